// The workbench's record on the device, and the check of it.
import type { OwnTable } from "../../insurance/bases/own-tables";
import { type HeldBasis, reviveBasis } from "../../insurance/bases/stored/held";
import type { Entered } from "../../insurance/handover";
import { isEnteredLife } from "../../insurance/people/answers";
import { type Contract, EXAMPLE, readContract } from "../../insurance/products/read";
import { Form, isTyped, type Typed } from "../../kit/form/form";
import { fields, figure, listOf, maybe, text } from "../../platform/storage/shape";
import { filled, type Keeping } from "../../platform/work";

/** What was opened, and what has been typed over it. */
export interface Work {
  contract: Contract;
  contractTyped: Typed;
  /** The calculator's basis, until the user opens or edits one here. */
  basis?: HeldBasis;
  basisTyped: Typed;
  /** The saved basis that Save replaces. */
  basisId?: string;
  tables: OwnTable[];
  /** The settings of the analyses, the fits and the basis's issue. */
  options: Typed;
  /** Set while the contract is the calculator's quote: what to give back with it, and the entry ages that it came with. */
  quote?: Entered & { ages: number[] };
  /** Version 1 kept here the work that an opened case had displaced. It becomes a step to undo. */
  before?: Work;
}

const fresh = (): Work => ({ contract: EXAMPLE, contractTyped: {}, basisTyped: {}, tables: [], options: {} });

const isQuote = fields({ lives: listOf(isEnteredLife, 6), ages: listOf(figure, 6), client: text, date: maybe(text) });

/** The contract's values are checked when it is priced. */
function revive(work: Work): Work {
  const { contract, contractTyped, basisTyped, options, tables, basis, before } = work;
  const sound =
    [contractTyped, basisTyped, options].every(isTyped) &&
    Array.isArray(contract.lives) &&
    maybe(isQuote)(work.quote) &&
    tables.every(({ mortality, name = "" }) => mortality.kind && typeof name === "string");
  if (!sound) throw new Error("not the workbench's record");
  // A contract that the form chokes on would break the page at every visit.
  readContract(new Form(contract, contractTyped));
  return { ...work, basis: basis && reviveBasis(basis), before: before && revive(filled(fresh(), before)) };
}

export const WORKBENCH: Keeping<Work> = {
  name: "workbench",
  // Version 2 has the same fields. They may hold plans, curves and laws that version 1 would misread.
  version: 2,
  migrations: { 1: (work) => work },
  fresh,
  revive,
};
