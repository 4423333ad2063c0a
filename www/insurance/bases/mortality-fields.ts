// The form's mortality: a built-in table, one of the user's own, either of them improved, a law, or one for each sex.
import type { BasisFile, Incidence, Mortality, TableId } from "#core";
import type { Form } from "../../kit/form/form";
import { t } from "./field-messages";
import { readImprovement } from "./improvement-fields";
import { isLaw, LAW_KINDS, LAWS } from "./laws";
import type { LawKind, Parameter } from "./laws/law";
import { type OwnTable, ownTableNames, sameRates, sourcesIn, sourcesOf } from "./own-tables";
import { TABLES } from "./tables";
import { mortalityNames } from "./words";

/** The choice that keeps a kind of mortality for which the form has no fields. */
const AS_GIVEN = "given";
const AS_THE_BASIS = "basis";
const LONGEST_NAME = 120;

/** The choice that stands for the own table at this place. */
export const ownChoice = (place: number): string => `own-${place}`;

function choiceFor(given: Mortality, tables: OwnTable[]): string {
  if (given.kind === "improved") return choiceFor(given.table, tables);
  if (given.kind === "table") return given.id;
  if (given.kind === "rates") return ownChoice(tables.findIndex((table) => sameRates(table.mortality, given)));
  return given.kind;
}

function readLaw(form: Form, path: string, kind: LawKind): Mortality {
  const { formula, parameters } = LAWS[kind];
  const values = Object.entries<Parameter>(parameters).map(([key, { label, usual }], place) => {
    const details = { fallback: usual, hint: place === 0 ? formula : undefined, signed: true };
    return [key, form.number(`${path}.${key}`, label(), "decimal", details)];
  });
  return { kind, ...Object.fromEntries(values) };
}

/** `first` and `last` are further choices. Null for the choice of the basis's mortality. */
function readSource(
  form: Form,
  path: string,
  label: string,
  tables: OwnTable[],
  first = {},
  last = {},
): Mortality | null {
  const options: Record<string, string> = {
    ...first,
    ...TABLES,
    ...Object.fromEntries(ownTableNames(tables).map((name, place) => [ownChoice(place), name])),
    ...Object.fromEntries(LAW_KINDS.map((kind) => [kind, LAWS[kind].name])),
    ...last,
  };
  const given = form.at<Mortality>(path);
  let initial = given && choiceFor(given, tables);
  if (given && initial && !(initial in options)) {
    initial = AS_GIVEN;
    options[AS_GIVEN] = mortalityNames(given).join(" / ");
  }
  const choice = form.choice<string>(path, label, options, initial);

  if (choice === AS_THE_BASIS) return null;
  if (choice === AS_GIVEN) return given ?? null;
  if (isLaw(choice)) return readLaw(form, path, choice);
  if (choice === "by-sex") {
    const forSex = (sex: "male" | "female") =>
      readSource(form, `${path}.${sex}`, t().sourceFor[sex], tables) as Mortality;
    return { kind: choice, male: forSex("male"), female: forSex("female") };
  }
  const own = tables.find((_, place) => ownChoice(place) === choice);
  return readImprovement(form, path, own?.mortality ?? { kind: "table", id: choice as TableId });
}

export interface MortalityAsking {
  tables: OwnTable[];
  lives: number;
  /** Decides the words. */
  incidence?: Incidence;
}

type Parts = Pick<BasisFile, "mortalityByLife" | "tableName" | "incidence"> &
  Pick<BasisFile["basis"], "mortality" | "fractionalAges">;

export function readMortality(form: Form, file: BasisFile, { tables, lives, incidence }: MortalityAsking): Parts {
  const words = t(incidence);
  const bySex = { "by-sex": words.bySex };
  form.group(words.mortality);
  const mortality = readSource(form, "basis.mortality", words.source, tables, {}, bySex) as Mortality;
  const fractionalAges = form.choice("basis.fractionalAges", words.fractionalAges, words.fractions);

  const given = file.mortalityByLife ?? [];
  const perLife = form.flag("ownMortalityByLife", words.perLife, given.some(Boolean));
  const mortalityByLife = Array.from({ length: perLife ? Math.max(lives, given.length) : 0 }, (_, life) => {
    const path = `mortalityByLife[${life}]`;
    form.alias(path, `lives[${life}].mortality`);
    return readSource(form, path, words.mortalityOf(life + 1), tables, { [AS_THE_BASIS]: words.asAbove }, bySex);
  });

  const sources = sourcesIn([mortality, ...mortalityByLife]);
  const unchanged = sameRates(sources, sourcesOf(file));
  const used = tables.filter((table) => sources.includes(table.mortality));
  const names = [...new Set(used.flatMap(({ name }) => name ?? []))].join(", ");
  // The built-in tables count deaths; anything else may count diagnoses.
  const builtIn = sources.every(({ kind }) => kind === "table");
  const mayCountDiagnoses = !builtIn || (unchanged && file.incidence === "critical-illness");
  const initial = used[0] ? (used[0].incidence ?? "death") : file.incidence;
  return {
    mortality,
    fractionalAges,
    mortalityByLife,
    tableName: [...names].slice(0, LONGEST_NAME).join("") || (unchanged ? file.tableName : undefined),
    incidence: mayCountDiagnoses ? form.choice("incidence", words.incidence, words.incidences, initial) : "death",
  };
}
