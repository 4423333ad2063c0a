// Every control that bears on the premium, each with whatever stands in the premium's way.
import { computed } from "@preact/signals";
import type { Product } from "#core";
import { asEntered } from "../../insurance/products";
import { describeAt } from "../../kit/form/describe";
import type { Fault } from "../../kit/form/Faults";
import { type Control, NUMBERS, type NumberKind, valueAt } from "../../kit/form/form";
import { isRefusal } from "../../kit/refusal";
import { refusal } from "./answer";
import { t } from "./form/messages";
import { assumptionsForm, clientInputs, contract, presentCase } from "./quoted";

export const forms = computed(() => [contract.value.form, clientInputs.value.form, assumptionsForm.value]);

const blamed = computed((): Control | undefined => {
  const error = refusal.value;
  if (!isRefusal(error)) return undefined;
  // A life's mortality comes from the basis here, and is mended by choosing a table.
  const located = { code: error.code, field: error.field.replace(/^lives\[\d\]\.mortality/, "basis.mortality") };
  return forms.value.map((form) => form.blame(located)).find(Boolean);
});

/** A new person's age is still to come, which is no mistake. */
export const isAwaited = (name = ""): boolean =>
  name.endsWith(".age") && !(name in presentCase.value.typed) && contract.value.form.control(name)?.text === "";

/** By name. */
export const controls = computed(() => {
  const byName = new Map<string, Control>();
  for (const form of forms.value) for (const control of form.controls) byName.set(control.name, control);
  for (const [name, control] of byName) {
    if (isAwaited(name)) byName.set(name, { ...control, error: undefined, hint: t().awaitedAge });
  }
  const refused = blamed.value;
  if (refused) byName.set(refused.name, { ...refused, error: describeAt(refused, refusal.value) });
  return byName;
});

/** The calculator reads such a control, so that a quote keeps what was set, but leaves editing it to the workbench. */
export const isForActuaries = ({ name, place }: Pick<Control, "name" | "place">): boolean =>
  place === "workbench" || name.startsWith("basis.dependence");

const FOLD_OF_PLACE: Record<string, string | undefined> = { options: "options", sets: "options", client: "client" };

export const foldOf = (control: Control): string | undefined =>
  control.name.startsWith("basis.") || isForActuaries(control) ? "assumptions" : FOLD_OF_PLACE[control.place ?? ""];

export const faults = computed((): Fault[] => {
  if (refusal.value !== undefined && !blamed.value) return [{ message: describeAt(undefined, refusal.value) }];
  const byName = controls.value;
  return forms.value.flatMap((form) =>
    form.controls
      .filter(({ name }) => byName.get(name)?.error ?? isAwaited(name))
      .map((control) => ({
        name: control.name,
        fold: foldOf(control),
        label: form.fullLabel(control),
        message: byName.get(control.name)?.error ?? t().awaitedAge,
      })),
  );
});

/** The texts that give the product's number controls the figures of `product`, where they now hold others. */
export function figuresOf(product: Product): Record<string, string> {
  const source = { product: asEntered(product, contract.peek().kind) };
  const changes = contract.peek().form.controls.flatMap(({ name, field, kind, value }) => {
    // A named plan's answers go by their controls' names.
    const wanted = valueAt<number>(source, source.product.kind === product.kind ? field : name);
    const differs = kind in NUMBERS && Number.isFinite(wanted) && wanted !== value;
    return differs ? [[name, NUMBERS[kind as NumberKind].write(wanted ?? 0)]] : [];
  });
  return Object.fromEntries(changes) as Record<string, string>;
}
