// Rates that were imported, or that came with a basis.
import type { BasisFile, Incidence, Mortality, Sex } from "#core";
import { capitalised } from "../../kit/i18n/format";
import { t } from "./messages";
import { TABLES } from "./tables";
import { JOIN, mortalityNames } from "./words";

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

/** Men first, so that `nameOfSex` can take it apart again. */
export const joinedName = (male: string, female: string): string =>
  [male, female].map((name) => name.split(JOIN).join("+")).join(JOIN);

/** The name of the table that a basis has for one sex, which may be half of the basis's name for its rates. */
export function nameOfSex({ basis: { mortality }, tableName }: BasisFile, sex: Sex): string {
  if (mortality.kind !== "by-sex") return mortalityNames(mortality, tableName).join();
  const otherNames = mortalityNames(mortality[sex === "male" ? "female" : "male"], "");
  const parts = tableName?.split(JOIN).filter((part) => !otherNames.some((other) => other && part === other));
  const own = parts?.length === 2 ? parts[sex === "male" ? 0 : 1] : parts?.join(JOIN);
  return mortalityNames(mortality[sex], own || undefined).join();
}

/** `tables` with the rates of `file` among them. A table keeps its place, by which a form names it. */
export function withTablesOf(file: BasisFile, tables: OwnTable[]): OwnTable[] {
  const { tableName, incidence, basis } = file;
  const bySex = basis.mortality.kind === "by-sex" ? basis.mortality : undefined;
  const all = [...tables];
  for (const mortality of sourcesOf(file).filter(({ kind }) => kind === "rates")) {
    const sex = (["male", "female"] as const).find((sex) => bySex?.[sex] === mortality);
    const name = tableName && sex ? nameOfSex(file, sex) : tableName;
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
