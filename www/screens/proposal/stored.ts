// All that has been entered for a proposal, as it is kept on the device.
import type { BasisFile, QuoteRequest } from "#core";
import { ownBasis } from "../../insurance/bases/stored/held";
import { type CatalogueLabel, isLabel } from "../../insurance/catalogues/shelf";
import { type Answers, reviveAnswers } from "../../insurance/people/answers";
import { MOST_LIVES } from "../../insurance/people/survivors";
import type { CoverKind } from "../../insurance/products/product";
import { MOST_POLICIES } from "../../insurance/proposals/shape";
import { isTyped, type Typed } from "../../kit/form/form";
import { fields, figure, listOf, maybe, text } from "../../platform/storage/shape";
import type { Keeping } from "../../platform/work";

export interface PolicyDraft {
  /** Stays the same when others are removed. */
  id: number;
  /** What the calculator would call it. Absent for a catalogue's product, whose id is `typed.product`. */
  kind?: CoverKind;
  /** A quote that was opened here. */
  opened?: Pick<QuoteRequest, "product" | "premiums">;
  /** A link has no dates of birth. This is the age that the insurer counted, for as long as the person's stays `given`. */
  counted?: { id: number; given: number; age: number }[];
  /** Beside its form's own: `who[id]` and `class[id]`. These and the riders go by each person's id. */
  typed: Typed;
}

/** What a proposal is quoted from. Each is set with the first policy that needs it, and stays whatever arrives later. */
export interface Rates {
  basis?: BasisFile;
  catalogue?: CatalogueLabel;
}

export interface Draft extends Answers, Rates {
  policies: PolicyDraft[];
}

const isPolicy = fields({
  id: figure,
  kind: maybe(text),
  opened: maybe(fields({ product: fields({ kind: text }) })),
  counted: maybe(listOf(fields({ id: figure, given: figure, age: figure }), MOST_LIVES)),
  typed: isTyped,
});

export const KEEPING: Keeping<Draft> = {
  name: "proposal",
  version: 1,
  fresh: () => ({ typed: {}, policies: [] }),
  revive(stored) {
    const isSound = listOf(isPolicy, MOST_POLICIES)(stored.policies) && maybe(isLabel)(stored.catalogue);
    if (!isSound) throw new Error("the stored proposal is damaged");
    return { ...reviveAnswers(stored), basis: stored.basis === undefined ? undefined : ownBasis(stored.basis).file };
  },
};
