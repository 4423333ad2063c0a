// A paper's inputs: from what is typed to the engine's overrides.
import type { Incidence, Mortality, TableId } from "#core";
import type { StudyInputs, StudyName } from "#full";
import { signal } from "@preact/signals";
import { TABLES } from "../../insurance/bases/tables";
import { isRefusal } from "../../kit/refusal";
import { formatTyped, formatTypedDecimal, formatTypedPercent } from "../../kit/i18n/format";
import { describeRefusal } from "../../kit/i18n/refusal";
import { parseAmount, parseDecimal, parsePercent, parseWhole } from "../../kit/input/number";
import { type Reading, understood, unread } from "../../kit/input/reading";
import type { Option } from "../../kit/ui";
import { t } from "./messages";

const PARSERS = { whole: parseWhole, decimal: parseDecimal, percent: parsePercent, money: parseAmount };
const WRITERS = { whole: formatTyped, decimal: formatTypedDecimal, percent: formatTypedPercent, money: formatTyped };
const IMPORTED = "imported";

/** A field of the study's `inputs`, or one entry of it, and how it is typed. A list there is typed as a list. */
export type InputSpec = [name: keyof ReturnType<typeof t>["labels"], kind: keyof typeof PARSERS | "choice"];

export interface Control {
  name: InputSpec[0];
  kind: InputSpec[1];
  label: string;
  text: string;
  list: boolean;
  options?: Option<string>[];
  reading: Reading<unknown>;
  changed: boolean;
}

export interface ImportedTable {
  tableName?: string;
  mortality: Mortality;
  incidence?: Incidence;
}

/** Both last until the page is closed, so a visit to the calculator loses nothing. */
export const typed = signal<Partial<Record<StudyName, Record<string, string>>>>({});
export const imported = signal<ImportedTable>();

export function retype(paper: StudyName, texts: Record<string, string> | undefined): void {
  typed.value = { ...typed.value, [paper]: texts && { ...typed.value[paper], ...texts } };
}

export const chooseImported = (paper: StudyName): void => retype(paper, { mortality: IMPORTED });

/** The imported table, if the paper is being recomputed on it. */
export const importedFor = (paper: StudyName): ImportedTable | undefined =>
  typed.value[paper]?.mortality === IMPORTED ? imported.value : undefined;

type Fields = Record<string, unknown>;

function pathOf(name: string): [field: string, index?: number] {
  const [field = name, index] = name.split(/[[\]]/);
  return [field, index ? Number(index) : undefined];
}

/** A comma separates entries only before a space, since it is also a decimal mark. */
function readList(text: string, parse: (entry: string) => Reading<number>): Reading<number[]> {
  const values = [];
  for (const [index, entry] of text
    .replace(/[;,\s]+$/, "")
    .split(/;|,\s/)
    .entries()) {
    const reading = parse(entry);
    if (!reading.ok) return unread(`${t().entry(index + 1, reading.message)} ${t().separator}`);
    values.push(reading.value);
  }
  return understood(values);
}

function choice(name: string, own: unknown, picked?: string): Pick<Control, "text" | "options" | "reading"> {
  const optionsOf = (labels: Record<string, string>) =>
    Object.entries(labels).map(([value, label]) => ({ value, label }));
  if (name !== "mortality") {
    const text = picked ?? String(own);
    return { text, options: optionsOf(t().survivors), reading: understood(text) };
  }
  const [text, table] = [picked ?? (own as { id: TableId }).id, imported.value];
  const options = optionsOf({ ...TABLES, ...(table && { [IMPORTED]: table.tableName ?? t().morbidity }) });
  return { text, options, reading: understood(text === IMPORTED ? table?.mortality : { kind: "table", id: text }) };
}

function control([name, kind]: InputSpec, own: unknown, typedText?: string): Control {
  const list = Array.isArray(own);
  const read = (): Pick<Control, "text" | "reading"> => {
    if (kind === "choice") return choice(name, own, typedText);
    if (typedText !== undefined) {
      return { text: typedText, reading: list ? readList(typedText, PARSERS[kind]) : PARSERS[kind](typedText) };
    }
    const write = (value: number) => WRITERS[kind](value);
    return { text: [own as number | number[]].flat().map(write).join("; "), reading: understood(own) };
  };
  const parts = read();
  const changed = !parts.reading.ok || JSON.stringify(parts.reading.value) !== JSON.stringify(own);
  return { name, kind, label: t().labels[name], list, changed, ...parts };
}

/** `inputs` is undefined while any control cannot be read. */
export function readInputs(specs: InputSpec[], own: StudyInputs, texts: Record<string, string> = {}) {
  const inputs = structuredClone(own) as Fields;
  const controls = specs.map((spec) => {
    const [field, index] = pathOf(spec[0]);
    const [holder, key] = index === undefined ? [inputs, field] : [inputs[field] as Fields, index];
    const read = control(spec, holder[key], texts[spec[0]]);
    if (read.reading.ok) holder[key] = read.reading.value;
    return read;
  });
  return { controls, inputs: controls.every(({ reading }) => reading.ok) ? (inputs as StudyInputs) : undefined };
}

/** What is wrong with the control: as typed, or as the engine refused it. */
export function faultOf({ name, kind, list, reading }: Control, refusal: unknown): string | undefined {
  if (!reading.ok) return reading.message;
  if (!isRefusal(refusal) || !(refusal.field === name || refusal.field.replace(/[.[].*/, "") === name)) return;
  const [, index] = pathOf(refusal.field);
  const ofWholeList = list && index === undefined;
  const fault = describeRefusal(refusal, !ofWholeList && (kind === "money" || kind === "percent") ? kind : "number");
  return list && index !== undefined ? t().entry(index + 1, fault) : fault;
}
