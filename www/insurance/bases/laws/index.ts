// The laws of mortality, in the order in which they are offered. The compiler asks for each one that the engine has.
import { deMoivre } from "./de-moivre";
import { gompertz } from "./gompertz";
import type { Law, LawKind } from "./law";
import { makeham } from "./makeham";
import { weibull } from "./weibull";

export const LAWS: { [Kind in LawKind]: Law<Kind> } = {
  gompertz,
  makeham,
  "de-moivre": deMoivre,
  weibull,
};

export const LAW_KINDS = Object.keys(LAWS) as LawKind[];

export const isLaw = (kind: string): kind is LawKind => LAW_KINDS.includes(kind as LawKind);
