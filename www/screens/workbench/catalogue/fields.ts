// Fields that a catalogue, its products and its riders have in common.
import type { AgeRule, CatalogueRules, Limits, Rounding, Wording } from "#full";
import { t as rules } from "../../../insurance/bases/rules/messages";
import type { Form, NumberKind } from "../../../kit/form/form";
import { t } from "./messages";

/** Undefined if all its values are. */
export const unlessEmpty = <T extends object>(value: T): T | undefined =>
  Object.values(value).some((inner) => inner !== undefined) ? value : undefined;

/** Gives the controls that `read` adds their place, which is the fold that they are in. */
export function inFold<T>(form: Form, place: string, read: () => T): T {
  const from = form.controls.length;
  form.group("");
  const value = read();
  for (const control of form.controls.slice(from)) control.place = place;
  return value;
}

export function readName(form: Form, name: string, label: string, hint?: string): string {
  const text = form.text(name, label, { hint, long: true }).trim();
  if (!text) form.refuse(name, t().needed);
  return text;
}

/** One text serves both languages, unless the other is given too. */
export function readWording(form: Form, name: string, label: string, lines?: number): Wording | undefined {
  const given = form.at<Wording>(name);
  const own = typeof given === "string" ? { id: given, en: "" } : given;
  const [id, en] = (["id", "en"] as const).map(
    (code) =>
      form
        .text(`${name}.${code}`, `${label} (${t().languages[code]})`, { initial: own?.[code], lines, long: true })
        .trim() || undefined,
  );
  return id && en ? { id, en } : en ? { en } : id;
}

export const readLimits = (
  form: Form,
  name: string,
  [least, most]: string[],
  kind: NumberKind,
  given = form.at<Limits>(name),
): Limits | undefined =>
  unlessEmpty({
    min: form.optional(`${name}.min`, least ?? "", kind, t().noLimit, { initial: given?.min }),
    max: form.optional(`${name}.max`, most ?? "", kind, t().noLimit, { initial: given?.max }),
  });

export function readRounding(
  form: Form,
  name: string,
  labels: string[],
  usual: Required<Rounding>,
  kind: NumberKind,
): Rounding {
  return {
    step: form.number(`${name}.step`, labels[0] ?? "", kind, { fallback: usual.step, long: true }),
    direction: form.choice(`${name}.direction`, labels[1] ?? "", rules().directions, undefined, {
      fallback: usual.direction,
    }),
  };
}

/** `usual` is what they start from: a product's own start from the catalogue's. */
export function readCatalogueRules(form: Form, usual: CatalogueRules = {}): CatalogueRules {
  const age = form.choice<AgeRule>("rules.age", rules().ageRule, rules().ageRules, undefined, { fallback: usual.age });
  form.group(rules().factors);
  const factors = form.at("rules.modalFactors") ? {} : usual.modalFactors;
  const factor = (mode: "halfYearly" | "quarterly" | "monthly") =>
    form.optional(`rules.modalFactors.${mode}`, rules()[mode], "decimal", t().notSold, { fallback: factors?.[mode] });
  const modalFactors = { halfYearly: factor("halfYearly"), quarterly: factor("quarterly"), monthly: factor("monthly") };
  form.group(rules().rounding);
  const rounding = (key: "premiumRounding" | "coverRounding") =>
    readRounding(
      form,
      `rules.${key}`,
      t()[key],
      { step: 1, direction: "nearest", ...(!form.at(`rules.${key}`) && usual[key]) },
      "money",
    );
  return { age, modalFactors, premiumRounding: rounding("premiumRounding"), coverRounding: rounding("coverRounding") };
}
