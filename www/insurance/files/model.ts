// What the panels hand to the basis.
import { type BasisFile, deathRates, type Mortality, type NamedBasis, type Sex } from "#core";
import { guarded } from "../../platform/engine/core";

/** Rates, and perhaps a dependence, to put in a basis. */
export type Model = Pick<NamedBasis["basis"], "mortality" | "dependence"> & Pick<NamedBasis, "tableName" | "incidence">;

export interface PanelProps {
  /** The basis in use now, whose rates a sex that the new ones lack can keep. */
  present: BasisFile;
  onUse: (model: Model) => void;
}

export const BOTH_SEXES = ["male", "female"] as const;

/** A basis file allows this many characters. */
export const asTableName = (text: string): string => [...text.trim()].slice(0, 120).join("");

export function hasRatesFor(mortality: Mortality, sex: Sex): boolean {
  try {
    return Boolean(guarded(() => deathRates(mortality, sex)));
  } catch {
    return false;
  }
}

export const otherSex = (sex: Sex): Sex => (sex === "male" ? "female" : "male");

/** `own` for one sex, and `present` for the other. */
export function besidePresent(own: Mortality, sex: Sex, present: Mortality): Mortality {
  const other = present.kind === "by-sex" ? present[otherSex(sex)] : present;
  return sex === "male" ? { kind: "by-sex", male: own, female: other } : { kind: "by-sex", male: other, female: own };
}
