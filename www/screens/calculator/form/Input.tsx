// The calculator's controls on the screen. Each follows only itself, so that a keystroke redraws little else.
import { computed } from "@preact/signals";
import { useMemo } from "preact/hooks";
import { ControlView } from "../../../kit/form/ControlView";
import type { Control } from "../../../kit/form/form";
import { formatExactMoney, formatMoneyInWords, formatPercent, formatTyped } from "../../../kit/i18n/format";
import { undoable } from "../../../platform/work";
import { controls, faults, forms } from "../controls";
import { typeIn } from "../draft";
import { steady } from "../quoted";
import { t } from "./messages";

/** `read`'s value, with a new render only when that changes. `key` tells one `read` from another. */
export const useSelected = <T,>(read: () => T, key: unknown): T => useMemo(() => computed(read), [key]).value;

export const useProblemIn = (fold: string): boolean =>
  useSelected(() => faults.value.some((fault) => fault.fold === fold), fold);

export const useControl = (name: string): Control | undefined =>
  useMemo(() => steady(() => controls.value.get(name)), [name]).value;

function echoAmount(amount: number): Partial<Control> {
  const [figures, words] = [formatExactMoney(amount), formatMoneyInWords(amount)];
  if (amount === 0 || amount >= 1000) {
    return { hint: words.includes(" ") ? `${figures} (${words.replace("Rp", "")})` : figures };
  }
  // Whoever types `500` hardly means Rp500. It is still priced as typed, since a paper's cover may be 1.
  const meanings = (amount < 100 ? [1e6, 1e9] : [1e3, 1e6]).map((scale) => Math.round(amount * scale));
  return {
    hint: t().only(figures),
    choices: meanings.map((meant) => ({ label: formatMoneyInWords(meant), text: formatTyped(meant) })),
  };
}

/** Says what an amount was understood to be, and a percentage if it could have been meant otherwise, such as `0.06`. */
function withEcho(control: Control): Control {
  const { kind, value, text, hint = "" } = control;
  if (kind === "money" && value !== undefined) return { ...control, ...echoAmount(value) };
  if (kind !== "percent") return control;
  const echo = value !== undefined && !/^\d+$/.test(text) ? `${formatPercent(value)}. ` : "";
  return { ...control, keyboard: "decimal", hint: echo + hint };
}

const remove = (name: string, text: string, { label }: Control): void =>
  undoable(
    (language) => (name === "lives[]" ? t(language).removed(label) : t(language).removedItem),
    () => typeIn(name, text),
  );

/** Any control whose text is kept in the draft. */
export const Shown = ({ control }: { control: Control }) => (
  <ControlView control={withEcho(control)} onType={typeIn} onRemove={remove} />
);

export function Input({ name }: { name: string }) {
  const control = useControl(name);
  return control ? <Shown control={control} /> : null;
}

/** Which controls there are, without what they hold. */
export const layout = steady(() =>
  forms.value.flatMap((form) =>
    form.groups.map(({ title, controls }) => ({
      title,
      controls: controls.map(({ name, kind, look, place }) => ({ name, kind, look, place })),
    })),
  ),
);

export const inputsOf = (controls: { name: string }[]) => controls.map(({ name }) => <Input key={name} name={name} />);

/** The controls that were given this place, in a box of class `as`. Nothing if there are none. */
export function Inputs({ place, as }: { place: string; as?: string }) {
  const here = layout.value.flatMap((group) => group.controls).filter((control) => control.place === place);
  return as && here.length > 0 ? <div class={as}>{inputsOf(here)}</div> : <>{inputsOf(here)}</>;
}
