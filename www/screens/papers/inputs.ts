// A paper's inputs: from what is typed to the engine's overrides.
import { computed } from "@preact/signals";
import type { Incidence, Mortality, TableId } from "#core";
import type { StudyInputs, StudyName } from "#full";
import { TABLES } from "../../insurance/bases/tables";
import { unitOf } from "../../kit/form/describe";
import { Form, type Format, isTyped, type NumberKind, NUMBERS, type Typed, typeOver } from "../../kit/form/form";
import { describeRefusal } from "../../kit/i18n/refusal";
import { understood, unread } from "../../kit/input/reading";
import { isRefusal } from "../../kit/refusal";
import { keep, undoable } from "../../platform/work";
import { t } from "./messages";

const IMPORTED = "imported";

/** What the printed numbers of lives limit. */
const BOUND_BY_PRINTED_LIVES = ["husbandAge", "wifeAge", "years"];

/** This paper takes any age and limits the term to fit. The others limit the ages. */
const LIMITS_THE_TERM: StudyName = "miasary";

/** A field of the study's `inputs`, or one entry of it, and how it is typed. A list there is typed as a list. */
export type InputSpec = [name: keyof ReturnType<typeof t>["labels"], kind: NumberKind | "choice"];

export interface ImportedTable {
  tableName?: string;
  mortality: Mortality;
  incidence?: Incidence;
}

interface Work {
  typed: Partial<Record<StudyName, Typed>>;
  imported?: ImportedTable;
}

const work = keep<Work>({
  name: "papers",
  version: 1,
  fresh: () => ({ typed: {} }),
  revive(stored) {
    const { mortality, tableName = "" } = stored.imported ?? { mortality: { kind: "table" } };
    const sound = Object.values(stored.typed).every(isTyped) && mortality.kind && typeof tableName === "string";
    if (!sound) throw new Error("the papers' inputs are damaged");
    return stored;
  },
});
work.open();

export const imported = computed(() => work.value.imported);

function retype(paper: StudyName, typed: Typed): void {
  work.value = { ...work.peek(), typed: { ...work.peek().typed, [paper]: typed } };
}

export const typeIn = (paper: StudyName, name: string, text: string): void =>
  retype(paper, typeOver(work.peek().typed[paper] ?? {}, { [name]: text }));

export function resetInputs(paper: StudyName): void {
  if (!work.peek().typed[paper]) return;
  undoable(
    (language) => t(language).wasReset,
    () => retype(paper, {}),
  );
}

export function importTable(table: ImportedTable): void {
  const put = () => void (work.value = { ...work.peek(), imported: table });
  if (imported.peek()) undoable((language) => t(language).tableReplaced, put);
  else put();
}

export const chooseImported = (paper: StudyName): void => typeIn(paper, "mortality", IMPORTED);

/** The imported table, if the paper is being recomputed on it. */
export const importedFor = (paper: StudyName): ImportedTable | undefined =>
  work.value.typed[paper]?.mortality === IMPORTED ? imported.value : undefined;

/** A comma separates entries only before a space, since it is also a decimal mark. */
const listOf = ({ parse, write }: Format<number>): Format<number[]> => ({
  parse(text, typedIn) {
    const entries = text.replace(/[;,\s]+$/, "").split(/;|,\s/);
    const values = [];
    for (const [index, entry] of entries.entries()) {
      const reading = parse(entry, typedIn);
      if (!reading.ok) return unread(`${t().entry(index + 1, reading.message)} ${t().separator}`);
      values.push(reading.value);
    }
    return understood(values);
  },
  write: (values) => values.map((value) => write(value)).join("; "),
});

/** A limit on a term depends on the ages, and one on an age depends on the term, which the range alone does not tell. */
function describeLimit(refusal: unknown, kind: NumberKind, name: string, limitsTerm: boolean): string {
  const isTooHigh = isRefusal(refusal) && (refusal.details?.value ?? 0) > (refusal.details?.max ?? Infinity);
  const isBound = limitsTerm ? name === "years" || name === "terms" : /(^a|A)ges?\b/.test(name);
  return [describeRefusal(refusal, unitOf(kind)), ...(isTooHigh && isBound ? [t().withinLife] : [])].join(" ");
}

function readList(
  form: Form,
  name: string,
  label: string,
  kind: NumberKind,
  limitsTerm: boolean,
): number[] | undefined {
  const describe = (refusal: unknown) => {
    const index = isRefusal(refusal) ? /\[(\d+)\]/.exec(refusal.field)?.[1] : undefined;
    return index === undefined
      ? undefined
      : t().entry(Number(index) + 1, describeLimit(refusal, kind, name, limitsTerm));
  };
  const suffix = kind === "percent" ? "%" : undefined;
  return form.parsed(name, label, listOf(NUMBERS[kind]), { hint: t().separator, suffix, describe });
}

function readMortality(form: Form, label: string): Mortality | undefined {
  const table = imported.value;
  const labels = { ...TABLES, ...(table && { [IMPORTED]: table.tableName ?? t().morbidity }) };
  const id = form.choice<TableId | typeof IMPORTED>("mortality", label, labels, form.at("mortality.id"));
  return id === IMPORTED ? table?.mortality : { kind: "table", id };
}

function readInput(form: Form, [name, kind]: InputSpec, limitsTerm: boolean): unknown {
  const label = t().labels[name];
  if (name === "mortality") return readMortality(form, label);
  if (kind === "choice") return form.choice(name, label, t().survivors);
  if (Array.isArray(form.at(name))) return readList(form, name, label, kind, limitsTerm);
  const describe = (refusal: unknown) =>
    BOUND_BY_PRINTED_LIVES.includes(name) && form.control("survivors")?.text === "printed"
      ? t().beyondPrinted
      : describeLimit(refusal, kind, name, limitsTerm);
  return form.number(name, label, kind, { signed: kind === "decimal" || kind === "percent", describe });
}

export interface PaperInputs {
  form: Form;
  /** Undefined while any control cannot be read. */
  inputs?: StudyInputs;
  /** The labels of the inputs that are not the paper's own. */
  changed: string[];
}

export function readInputs(paper: StudyName, specs: InputSpec[], own: StudyInputs): PaperInputs {
  const form = new Form(own, work.value.typed[paper] ?? {});
  const inputs = JSON.parse(JSON.stringify(own)) as Record<string, unknown>;
  const changed = specs.flatMap((spec) => {
    const [name] = spec;
    const value = readInput(form, spec, paper === LIMITS_THE_TERM);
    const [field = name, index] = name.split(/[[\]]/);
    if (index) (inputs[field] as unknown[])[Number(index)] = value;
    else inputs[field] = value;
    return JSON.stringify(value) === JSON.stringify(form.at(name)) ? [] : [t().labels[name]];
  });
  return { form, changed, inputs: form.unread ? undefined : (inputs as StudyInputs) };
}
