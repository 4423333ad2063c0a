// The families of copulas, in the order in which they are offered. The compiler asks for each one that the engine has.
import type { Dependence } from "#core";
import { clayton } from "./clayton";
import type { AnyCopula, Family, FamilyKind } from "./family";
import { fgm } from "./fgm";
import { frank } from "./frank";
import { gumbel } from "./gumbel";
import { joe } from "./joe";

export const COPULAS: Record<FamilyKind, Family> = {
  clayton,
  frank,
  gumbel,
  joe,
  fgm,
};

export const FAMILY_KINDS = Object.keys(COPULAS) as FamilyKind[];

export const isFamily = (kind: string | undefined): kind is FamilyKind => FAMILY_KINDS.includes(kind as FamilyKind);

export const isCopula = (dependence: Dependence | undefined): dependence is AnyCopula => isFamily(dependence?.kind);
