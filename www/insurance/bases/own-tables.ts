// Rates that were imported, or that came with a basis.
import type { BasisFile, Incidence, Mortality } from "#core";
import { capitalised } from "../../kit/i18n/format";
import { t } from "./messages";
import { TABLES } from "./tables";

export interface OwnTable {
  name?: string;
  mortality: Mortality;
  incidence?: Incidence;
}

export const sameRates = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The tables and laws that these are made of. */
export function sourcesIn(mortalities: (Mortality | null)[]): Mortality[] {
  return mortalities.flatMap((mortality) => {
    if (mortality?.kind === "by-sex") return sourcesIn([mortality.male, mortality.female]);
    return mortality?.kind === "improved" ? mortality.table : (mortality ?? []);
  });
}

export const sourcesOf = ({ basis, mortalityByLife = [] }: BasisFile): Mortality[] =>
  sourcesIn([basis.mortality, ...mortalityByLife]);

/** `tables` with the rates of `file` among them. A table keeps its place, by which a form names it. */
export function withTablesOf(file: BasisFile, tables: OwnTable[]): OwnTable[] {
  const { tableName: name, incidence } = file;
  const all = [...tables];
  for (const mortality of sourcesOf(file).filter(({ kind }) => kind === "rates")) {
    const place = all.findIndex((table) => sameRates(table.mortality, mortality));
    if (place < 0) all.push({ name, mortality, incidence });
    else all[place] = { name: name ?? all[place]?.name, mortality, incidence };
  }
  return all;
}

/** Numbered where two have one name. */
export function ownTableNames(tables: OwnTable[]): string[] {
  const names = tables.map(({ name }) => name ?? capitalised(t().ownRates));
  const taken = [...Object.values(TABLES), ...names];
  return names.map((name, index) =>
    taken.filter((other) => other === name).length > 1 ? `${name} (${index + 1})` : name,
  );
}
