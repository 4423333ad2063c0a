// An insurer's expenses and rules as typed, to and from a basis.
import type { AgeRule, NamedBasis, RoundingDirection } from "#core";
import { guarded } from "../../../platform/engine/core";
import { isRefusal } from "../../../kit/refusal";
import { formatTyped, formatTypedDecimal, formatTypedPercent } from "../../../kit/i18n/format";
import { describeRefusal, type Unit } from "../../../kit/i18n/refusal";
import { parseAmount, parseDecimal, parsePercent, parseWhole } from "../../../kit/input/number";
import type { Choice, Reading } from "../../../kit/input/reading";
import { editBasis, type HeldBasis } from "../stored/held";

export type Kind = "money" | "percent" | "decimal" | "years";

const KINDS: Record<Kind, { parse: (text: string) => Reading<number>; write: (value: number) => string; unit: Unit }> =
  {
    money: { parse: parseAmount, write: formatTyped, unit: "money" },
    percent: { parse: parsePercent, write: formatTypedPercent, unit: "percent" },
    decimal: { parse: parseDecimal, write: formatTypedDecimal, unit: "number" },
    years: { parse: parseWhole, write: formatTypedDecimal, unit: "number" },
  };

/** By path in the basis file. Left blank, each takes its default. */
const FIGURES: Record<string, Kind> = {
  "basis.expenses.firstYear.ofSumAssured": "percent",
  "basis.expenses.firstYear.ofPremium": "percent",
  "basis.expenses.firstYear.fixed": "money",
  "basis.expenses.renewal.ofSumAssured": "percent",
  "basis.expenses.renewal.ofPremium": "percent",
  "basis.expenses.renewal.fixed": "money",
  "rules.modalFactors.halfYearly": "decimal",
  "rules.modalFactors.quarterly": "decimal",
  "rules.modalFactors.monthly": "decimal",
  "rules.premiumRounding.step": "money",
  "rules.coverStep": "money",
  "rules.entryAge.min": "years",
  "rules.entryAge.max": "years",
  "rules.cover.min": "money",
  "rules.cover.max": "money",
};
const CLASS_FIGURES: Record<string, Kind> = { multiplier: "decimal", flatExtra: "percent", ageShift: "decimal" };

export interface RulesForm {
  age: AgeRule;
  direction: RoundingDirection;
  /** The rating classes' names. */
  classes: string[];
  /** By path. */
  texts: Record<string, string>;
}

export type Problems = Record<string, { message: string; choices?: Choice[] }>;

export const classPath = (index: number, field: string): string => `rules.ratingClasses[${index}].${field}`;

/** Every typed figure of a form with that many rating classes. */
export function figuresOf(classes: number): Record<string, Kind> {
  const ofClass = (_: unknown, index: number) =>
    Object.entries(CLASS_FIGURES).map(([field, kind]) => [classPath(index, `rating.${field}`), kind] as const);
  return { ...FIGURES, ...Object.fromEntries(Array.from({ length: classes }, ofClass).flat()) };
}

type Branch = Record<string, unknown>;
const keysOf = (path: string): string[] => path.split(/[.[\]]+/);

function put(tree: Branch, path: string, value: number): void {
  const keys = keysOf(path);
  const last = keys.pop() ?? "";
  keys.reduce((branch, key) => (branch[key] ??= {}) as Branch, tree)[last] = value;
}

export function formOf(file: NamedBasis): RulesForm {
  const classes = (file.rules?.ratingClasses ?? []).map(({ name }) => name);
  const texts: Record<string, string> = {};
  for (const [path, kind] of Object.entries(figuresOf(classes.length))) {
    const value = keysOf(path).reduce<unknown>((branch, key) => (branch as Branch | undefined)?.[key], file);
    // A limit of 0 says something; an expense of 0 does not.
    if (typeof value !== "number" || (value === 0 && kind !== "years")) continue;
    texts[path] = KINDS[kind].write(value);
  }
  const direction = file.rules?.premiumRounding?.direction ?? "nearest";
  return { age: file.rules?.age ?? "last-birthday", direction, classes, texts };
}

export function withoutClass(form: RulesForm, removed: number): RulesForm {
  const texts = { ...form.texts };
  for (let index = removed; index < form.classes.length; index++) {
    for (const field of Object.keys(CLASS_FIGURES)) {
      texts[classPath(index, `rating.${field}`)] = texts[classPath(index + 1, `rating.${field}`)] ?? "";
    }
  }
  return { ...form, texts, classes: form.classes.filter((_, index) => index !== removed) };
}

/** `held` under the form's rules, or what keeps them from applying. */
export function applyForm(form: RulesForm, held: HeldBasis): { edited?: HeldBasis; problems: Problems } {
  const ratingClasses = form.classes.map((name) => ({ name: name.trim(), rating: {} }));
  const changes = {
    basis: { ...held.file.basis, expenses: undefined },
    rules: { age: form.age, premiumRounding: { direction: form.direction }, ratingClasses },
  };
  const figures = figuresOf(form.classes.length);
  const problems: Problems = {};
  for (const [path, kind] of Object.entries(figures)) {
    const text = form.texts[path]?.trim();
    if (!text) continue;
    const reading = KINDS[kind].parse(text);
    if (reading.ok) put(changes, path, reading.value);
    else problems[path] = reading;
  }
  if (Object.keys(problems).length > 0) return { problems };
  try {
    return { edited: guarded(() => editBasis(held, changes)), problems };
  } catch (error) {
    const path = isRefusal(error) ? error.field : "";
    return { problems: { [path]: { message: describeRefusal(error, KINDS[figures[path] ?? "decimal"].unit) } } };
  }
}
