// All that the user has entered in the workbench, and every way in which it changes.
import type { Request } from "#core";
import { ownChoice } from "../../insurance/bases/mortality-fields";
import { type OwnTable, withTablesOf } from "../../insurance/bases/own-tables";
import { activeBasis } from "../../insurance/bases/stored/active";
import { editBasis, type HeldBasis, standardBasis } from "../../insurance/bases/stored/held";
import { tableName } from "../../insurance/bases/words";
import type { Model } from "../../insurance/files/model";
import type { BasisLabels } from "../../insurance/handover";
import type { Contract } from "../../insurance/products/read";
import { type Control, typeOver, without } from "../../kit/form/form";
import { guarded } from "../../platform/engine/core";
import { keep, type Say, undoable } from "../../platform/work";
import { t } from "./messages";
import { type Work, WORKBENCH } from "./stored";

export const work = keep(WORKBENCH);

export function change(changes: Partial<Work>): void {
  work.value = { ...work.peek(), ...changes };
}

/** A change that takes the place of something that the user made. */
const replace = (say: Say, changes: Partial<Work>): void => undoable(say, () => change(changes));

/** The same for a whole contract or basis, which the device then keeps after this tab has closed. */
const displace = (say: Say, changes: Partial<Work>): void => undoable(say, () => change(changes), { lasting: true });

work.open();
const { before, ...present } = work.peek();
if (before) {
  work.value = before;
  undoable(
    (language) => t(language).openedCase,
    () => (work.value = present),
    { lasting: true },
  );
}

export function typeInContract(name: string, text: string): void {
  change({ contractTyped: typeOver(work.peek().contractTyped, { [name]: text }) });
}

export function removeFromContract(name: string, text: string, { label }: Control): void {
  replace((language) => t(language).removed(label), {
    contractTyped: typeOver(work.peek().contractTyped, { [name]: text }),
  });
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

/** The work's fields once it is on `basis`. Every table stays on offer. */
const onBasis = (basis: HeldBasis, basisId?: string): Partial<Work> => ({
  basis,
  basisId,
  basisTyped: {},
  tables: withTablesOf(basis.file, basisSource(work.peek()).tables),
  options: without(work.peek().options, "insurer"),
});

export const openBasis = (say: Say, basis: HeldBasis, basisId?: string): void => displace(say, onBasis(basis, basisId));

/** Gives every life this mortality, and the dependence if there is one. Throws a refusal. */
export function adoptModel({ mortality, dependence, ...labels }: Model): void {
  const source = basisSource(work.peek());
  const assumptions = { ...source.basis.file.basis, mortality, ...(dependence && { dependence }) };
  const changes = { basis: assumptions, mortalityByLife: [], tableName: labels.tableName, incidence: labels.incidence };
  const basis = guarded(() => editBasis(source.basis, changes));
  const replaced = ["basis.mortality", "mortalityByLife", "ownMortalityByLife", "incidence"];
  replace((language) => t(language).adopted(labels.tableName ?? tableName(basis.file)), {
    basis,
    tables: withTablesOf(basis.file, source.tables),
    basisTyped: without(work.peek().basisTyped, ...replaced, ...(dependence ? ["basis.dependence"] : [])),
  });
}

export function removeTable(place: number, name: string): void {
  const { tables } = basisSource(work.peek());
  // The form names a table by its place, so the choices of later ones move up with them.
  const renumbered = Object.entries(work.peek().basisTyped).flatMap(([control, text]) => {
    const chosen = control === "name" ? -1 : tables.findIndex((_, at) => ownChoice(at) === text);
    return chosen === place ? [] : [[control, chosen > place ? ownChoice(chosen - 1) : text]];
  });
  replace((language) => t(language).removed(name), {
    tables: tables.filter((_, at) => at !== place),
    basisTyped: Object.fromEntries(renumbered),
  });
}

export const openContract = (say: Say, contract: Contract): void => displace(say, { contract, contractTyped: {} });

/** Puts a contract and its basis in the place of the present ones. */
export function openCase(say: Say, contract: Contract, basis: HeldBasis, quote?: Work["quote"]): void {
  displace(say, { contract, contractTyped: {}, quote, ...onBasis(basis) });
}

/** Throws a refusal. */
export function openRequest({ basis, lives, ...rest }: Request, labels: BasisLabels): void {
  const mortalityByLife = lives.map(({ mortality }) => mortality ?? null);
  const held = guarded(() => editBasis(standardBasis(), { ...labels, basis, mortalityByLife }));
  const contract = { ...rest, lives: lives.map((life) => ({ ...life, mortality: undefined })) };
  openCase((language) => t(language).openedCase, contract, held);
}
