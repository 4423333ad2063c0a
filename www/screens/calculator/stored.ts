// All that has been entered in the calculator, as it is kept on the device.
import type { BasisFile } from "#core";
import { ownBasis } from "../../insurance/bases/stored/held";
import { MOST_LIVES } from "../../insurance/people/survivors";
import type { Need } from "../../insurance/products/product";
import { isTyped, type Typed } from "../../kit/form/form";
import type { Keeping } from "../../platform/work";
import { type Case, NEEDS, readCase } from "./needs";
import { fromVersion1 } from "./version-1";

/** Inputs are keys of `Typed`, and an absent one shows its default, so a new input needs no new version. */
export interface Draft {
  need: Need;
  cases: Partial<Record<Need, Case>>;
  /** What holds for every need, such as the client and the budget. */
  typed: Typed;
  /** This quote's own basis, in place of the active one. */
  basis?: BasisFile;
  /** What was typed over the basis. */
  assumptions: Typed;
  /** The fingerprint of the basis that was active when those two were set. */
  madeOn: string;
}

export const freshDraft = (): Draft => ({ need: "protect", cases: {}, typed: {}, assumptions: {}, madeOn: "" });

/** Its values are checked when it is priced, but a case that the form chokes on would break the page at every visit. */
function isSound(need: Need, one: Case = { typed: {} }): boolean {
  const { opened, typed, carriedFrom = need } = one;
  const fits = !opened || (Array.isArray(opened.lives) && typeof opened.product.kind === "string");
  const lives = fits && isTyped(typed) && NEEDS.includes(carriedFrom) ? readCase(need, one).people.length : 0;
  return lives >= 1 && lives <= MOST_LIVES;
}

function revive(draft: Draft): Draft {
  const sound =
    NEEDS.includes(draft.need) &&
    [draft.typed, draft.assumptions].every(isTyped) &&
    NEEDS.every((need) => !(need in draft.cases) || isSound(need, draft.cases[need]));
  if (!sound) throw new Error("the stored draft is damaged");
  return { ...draft, basis: draft.basis === undefined ? undefined : ownBasis(draft.basis).file };
}

export const KEEPING: Keeping<Draft> = {
  name: "draft",
  version: 2,
  fresh: freshDraft,
  migrations: { 1: fromVersion1 },
  revive,
};
