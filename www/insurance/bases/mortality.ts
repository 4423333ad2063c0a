// The form's mortality: a built-in table, one of the user's own, a law, or one for each sex.
import type { Incidence, Mortality, NamedBasis, TableId } from "#core";
import { TABLES } from "./words";
import { upTo } from "../products/read";
import type { Form } from "../../kit/form/form";
import { t } from "./messages";

/** Rates that were imported, or that came with a basis. */
export interface OwnTable {
  name?: string;
  mortality: Mortality;
  incidence?: Incidence;
}

const MOST_TABLES = 12;

const same = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

const leaves = (mortality: Mortality | null): Mortality[] =>
  mortality?.kind === "by-sex" ? [mortality.male, mortality.female].flatMap(leaves) : mortality ? [mortality] : [];

const sourcesOf = ({ basis, mortalityByLife = [] }: Pick<NamedBasis, "basis" | "mortalityByLife">): Mortality[] =>
  [basis.mortality, ...mortalityByLife].flatMap(leaves);

/** `tables` with the rates of `file` at its end. Those that were used longest ago make room. */
export function withTablesOf(file: NamedBasis, tables: OwnTable[]): OwnTable[] {
  const { tableName: name, incidence } = file;
  const own = sourcesOf(file).filter(
    (source, index, all) => source.kind === "rates" && all.findIndex((other) => same(other, source)) === index,
  );
  const others = tables.filter((table) => !own.some((source) => same(source, table.mortality)));
  return [...others, ...own.map((mortality) => ({ name, mortality, incidence }))].slice(
    -Math.max(MOST_TABLES, own.length),
  );
}

/** Numbered where two have one name. */
export function ownTableNames(tables: OwnTable[]): string[] {
  const names = tables.map(({ name }) => name ?? t().ownRates);
  const taken = [...Object.values(TABLES), ...names];
  return names.map((name, index) =>
    taken.filter((other) => other === name).length > 1 ? `${name} (${index + 1})` : name,
  );
}

function readSource(form: Form, path: string, label: string, tables: OwnTable[], extra: Record<string, string>) {
  const given = form.at<Mortality>(path);
  const initial =
    given?.kind === "table"
      ? given.id
      : given?.kind === "rates"
        ? `own-${tables.findIndex((table) => same(table.mortality, given))}`
        : (given?.kind ?? "basis");
  const own = ownTableNames(tables).map((name, index) => [`own-${index}`, name]);
  const { basis, ...last } = extra;
  const options = { ...(basis && { basis }), ...TABLES, ...Object.fromEntries(own), ...t().laws, ...last };
  return form.choice<string>(path, label, options, initial);
}

function mortalityOf(form: Form, path: string, source: string, tables: OwnTable[]): Mortality {
  const parameter = (key: string, label: string, fallback: number, hint?: string) =>
    form.number(`${path}.${key}`, label, "decimal", { fallback, hint, signed: true });
  const gompertz = (hint?: string) => ({ b: parameter("b", "B", 0.00004, hint), c: parameter("c", "c", 1.1) });
  const forSex = (sex: "male" | "female") =>
    mortalityOf(form, `${path}.${sex}`, readSource(form, `${path}.${sex}`, t().sourceFor[sex], tables, {}), tables);
  switch (source) {
    case "by-sex":
      return { kind: source, male: forSex("male"), female: forSex("female") };
    case "de-moivre":
      return { kind: source, omega: parameter("omega", t().omega, 111) };
    case "gompertz":
      return { kind: source, ...gompertz("μ = B·cˣ") };
    case "makeham":
      return { kind: source, a: parameter("a", "A", 0.0005, "μ = A + B·cˣ"), ...gompertz() };
    default:
      return tables[Number(source.replace("own-", ""))]?.mortality ?? { kind: "table", id: source as TableId };
  }
}

type Parts = Pick<NamedBasis, "mortalityByLife" | "tableName" | "incidence"> &
  Pick<NamedBasis["basis"], "mortality" | "fractionalAges">;

export function readMortality(form: Form, file: NamedBasis, tables: OwnTable[], lives: number): Parts {
  const bySex = { "by-sex": t().bySex };
  form.group(t().mortality);
  const source = readSource(form, "basis.mortality", t().source, tables, bySex);
  const mortality = mortalityOf(form, "basis.mortality", source, tables);
  const fractionalAges = form.choice("basis.fractionalAges", t().fractionalAges, t().fractions);

  const given = file.mortalityByLife ?? [];
  const perLife = form.flag("ownMortalityByLife", t().perLife, given.some(Boolean));
  const mortalityByLife = upTo(perLife ? Math.max(lives, given.length) : 0).map((life) => {
    const path = `mortalityByLife[${life}]`;
    form.alias(path, `lives[${life}].mortality`);
    const source = readSource(form, path, t().mortalityOf(life + 1), tables, { ...bySex, basis: t().asAbove });
    return source === "basis" ? null : mortalityOf(form, path, source, tables);
  });

  const sources = sourcesOf({ basis: { ...file.basis, mortality }, mortalityByLife });
  const used = tables.filter((table) => sources.includes(table.mortality));
  const names = [...new Set(used.flatMap(({ name }) => name ?? []))].join(", ");
  // The built-in tables count deaths; anything else may count diagnoses.
  const builtIn = sources.every(({ kind }) => kind === "table") && !same(sources, sourcesOf(file));
  const asks = !builtIn && (file.incidence === "critical-illness" || sources.some(({ kind }) => kind !== "table"));
  const initial = used[0] ? (used[0].incidence ?? "death") : file.incidence;
  return {
    mortality,
    fractionalAges,
    mortalityByLife,
    tableName: [...names].slice(0, 120).join("") || (same(sources, sourcesOf(file)) ? file.tableName : undefined),
    incidence: asks ? form.choice("incidence", t().incidence, t().incidences, initial) : "death",
  };
}
