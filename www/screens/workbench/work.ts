// All that the user has entered in the workbench, kept on the device.
import { signal } from "@preact/signals";
import type { Request } from "#core";
import { guarded } from "../../platform/engine/core";
import { activeBasis } from "../../insurance/bases/stored/active";
import { editBasis, type HeldBasis, reviveBasis, standardBasis } from "../../insurance/bases/stored/held";
import { readLocal, writeLocal } from "../../platform/storage/local";
import { type OwnTable, withTablesOf } from "../../insurance/bases/own-tables";
import type { Model } from "../../insurance/files/model";
import { type Contract, EXAMPLE, readContract } from "../../insurance/products/read";
import { Form, type Typed, typeOver, without } from "../../kit/form/form";
import type { BasisLabels } from "../../insurance/handover";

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
  /** The analyses' settings. */
  options: Typed;
  /** The work that a contract opened from another screen took the place of. */
  before?: Work;
}

const VERSION = 1;
const FRESH: Work = { contract: EXAMPLE, contractTyped: {}, basisTyped: {}, tables: [], options: {} };

export const trouble = signal<"damaged" | "not-stored">();

/** Counts the bases opened, so that an editor with text of its own can start afresh. */
export const basesOpened = signal(0);

const isTyped = (typed: unknown): boolean =>
  typeof typed === "object" && typed !== null && Object.values(typed).every((text) => typeof text === "string");

/** Throws if the record is damaged. The contract's values are checked when it is priced. */
function reviveWork(stored: unknown): Work {
  const { version, ...work } = stored as Work & { version: unknown };
  const { contract, contractTyped, basisTyped, options, tables, basis, before } = work;
  const sound =
    version === VERSION &&
    [contractTyped, basisTyped, options].every(isTyped) &&
    Array.isArray(contract.lives) &&
    tables.every(({ mortality, name = "" }) => mortality.kind && typeof name === "string");
  if (!sound) throw new Error("not the workbench's record");
  // A contract that the form chokes on would break the page at every visit.
  readContract(new Form(contract, contractTyped));
  return { ...work, basis: basis && reviveBasis(basis), before: before && reviveWork({ ...before, version }) };
}

function storedWork(): Work {
  try {
    return readLocal("workbench", reviveWork) ?? FRESH;
  } catch {
    trouble.value = "damaged";
    return FRESH;
  }
}

export const work = signal<Work>(storedWork());

export function change(changes: Partial<Work>): void {
  work.value = { ...work.peek(), ...changes };
  trouble.value = writeLocal("workbench", { version: VERSION, ...work.peek() }) ? undefined : "not-stored";
}

export function typeInContract(name: string, text: string): void {
  change({ contractTyped: typeOver(work.peek().contractTyped, { [name]: text }) });
}

export function typeInOptions(name: string, text: string): void {
  change({ options: typeOver(work.peek().options, { [name]: text }) });
}

/** The basis under what is typed, and the tables to choose from. */
export function basisSource({ basis, tables }: Pick<Work, "basis" | "tables">): {
  basis: HeldBasis;
  tables: OwnTable[];
} {
  return basis ? { basis, tables } : { basis: activeBasis.value, tables: withTablesOf(activeBasis.value.file, tables) };
}

export function typeInBasis(name: string, text: string): void {
  change({ ...basisSource(work.peek()), basisTyped: typeOver(work.peek().basisTyped, { [name]: text }) });
}

export function openBasis(basis: HeldBasis, basisId?: string): void {
  change({ basis, basisId, basisTyped: {}, tables: withTablesOf(basis.file, work.peek().tables) });
  basesOpened.value++;
}

export function restore(earlier: Work): void {
  change({ basis: undefined, basisId: undefined, before: undefined, ...earlier });
  basesOpened.value++;
}

/** Gives every life this mortality, and the dependence if there is one. Throws a refusal. */
export function adoptModel({ mortality, dependence, tableName, incidence }: Model): void {
  const source = basisSource(work.peek());
  const assumptions = { ...source.basis.file.basis, mortality, ...(dependence && { dependence }) };
  const basis = guarded(() =>
    editBasis(source.basis, { basis: assumptions, mortalityByLife: [], tableName, incidence }),
  );
  const replaced = ["basis.mortality", "mortalityByLife", "ownMortalityByLife", "incidence"];
  change({
    basis,
    tables: withTablesOf(basis.file, source.tables),
    basisTyped: without(work.peek().basisTyped, ...replaced, ...(dependence ? ["basis.dependence"] : [])),
  });
}

/** Puts a contract and its basis in the place of the present work, which `before` keeps. */
export function openCase(contract: Contract, basis: HeldBasis): void {
  const { before, ...present } = work.peek();
  // Opening one case after another must not push the user's own work out.
  const untouched = Object.keys({ ...present.contractTyped, ...present.basisTyped }).length === 0;
  change({ contract, contractTyped: {}, before: before && untouched ? before : present });
  openBasis(basis);
}

/** Throws a refusal. */
export function openRequest({ basis, lives, ...rest }: Request, labels: BasisLabels): void {
  const mortalityByLife = lives.map(({ mortality }) => mortality ?? null);
  const held = guarded(() => editBasis(standardBasis(), { ...labels, basis, mortalityByLife }));
  openCase({ ...rest, lives: lives.map((life) => ({ ...life, mortality: undefined })) }, held);
}
