// What the panels hand to the basis.
import { deathRates, type Mortality, type NamedBasis, type Sex } from "#core";
import { guarded } from "../../platform/engine/core";
import { basisInputs } from "../../screens/workbench/inputs";
import type { Model } from "../../screens/workbench/work";

export interface PanelProps {
  onUse: (model: Model) => void;
}

export const BOTH_SEXES = ["male", "female"] as const;

/** A basis file allows this many characters. */
export const asTableName = (text: string): string => [...text.trim()].slice(0, 120).join("");

export function presentBasis(): NamedBasis {
  const { held, source } = basisInputs.value;
  return (held ?? source).file;
}

export function hasRatesFor(mortality: Mortality, sex: Sex): boolean {
  try {
    return Boolean(guarded(() => deathRates(mortality, sex)));
  } catch {
    return false;
  }
}

export const otherSex = (sex: Sex): Sex => (sex === "male" ? "female" : "male");

/** `own` for one sex, and the present basis's mortality for the other. */
export function besidePresent(own: Mortality, sex: Sex): Mortality {
  const present = presentBasis().basis.mortality;
  const other = present.kind === "by-sex" ? present[otherSex(sex)] : present;
  return sex === "male" ? { kind: "by-sex", male: own, female: other } : { kind: "by-sex", male: other, female: own };
}
