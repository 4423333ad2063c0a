// The expenses and rules of the basis in use. Every valid change applies at once.
import { useRef } from "preact/hooks";
import { readRules } from "../../insurance/bases/rules/read";
import { RulesFields } from "../../insurance/bases/rules/RulesFields";
import { activeBasis, editActiveBasis } from "../../insurance/bases/stored/active";
import { editBasis, type HeldBasis } from "../../insurance/bases/stored/held";
import { Form, isTyped, type Typed, typeOver } from "../../kit/form/form";
import { describeRefusal } from "../../kit/i18n/refusal";
import { Notice } from "../../kit/ui";
import { guarded } from "../../platform/engine/core";
import { keep } from "../../platform/work";
import { t } from "./messages";

interface Typing {
  /** The expenses and rules as they were when the typing began. */
  source: object;
  typed: Typed;
  /** The fingerprint of the basis that the typing left in use. Under any other, it no longer counts. */
  applied: string;
}

const typing = keep<Typing>({
  name: "settings",
  version: 1,
  shared: true,
  fresh: () => ({ source: {}, typed: {}, applied: "" }),
  revive(stored) {
    if (!isTyped(stored.typed)) throw new Error("the typed rules are damaged");
    readRules(new Form(stored.source, stored.typed));
    return stored;
  },
});
typing.open();

function typingOn({ file, fingerprint }: HeldBasis): Typing {
  if (typing.value.applied === fingerprint) return typing.value;
  return { source: { basis: { expenses: file.basis.expenses }, rules: file.rules }, typed: {}, applied: fingerprint };
}

function read({ source, typed }: Typing, held: HeldBasis): { form: Form; edited?: HeldBasis; refusal?: unknown } {
  const form = new Form(source, typed);
  const { expenses, rules } = readRules(form);
  if (form.unread) return { form };
  try {
    return { form, edited: guarded(() => editBasis(held, { basis: { ...held.file.basis, expenses }, rules })) };
  } catch (refusal) {
    return { form, refusal };
  }
}

export function Rules() {
  const { form, edited, refusal } = read(typingOn(activeBasis.value), activeBasis.value);
  // Typing 150 passes through 1 and 15. If it ends in error, the value from before the typing applies, not 15.
  const beforeField = useRef<Typing>(undefined);

  function type(name: string, text: string): void {
    const held = activeBasis.peek();
    const present = typingOn(held);
    const next = { ...present, typed: typeOver(present.typed, { [name]: text }) };
    const applied = read(next, held).edited ?? (beforeField.current && read(beforeField.current, held).edited) ?? held;
    typing.value = { ...next, applied: applied.fingerprint };
    editActiveBasis(applied);
  }

  const elsewhere = refusal !== undefined && !form.blame(refusal) && describeRefusal(refusal);
  return (
    <div class="stack" onFocusIn={() => (beforeField.current = edited && typingOn(activeBasis.value))}>
      <RulesFields form={form} refusal={refusal} onType={type} />
      {!edited && (
        <div class="rules-pending">
          <Notice kind="warning">{[elsewhere, t().pending].filter(Boolean).join(" ")}</Notice>
        </div>
      )}
    </div>
  );
}
