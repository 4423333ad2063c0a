// Lists of numbers, typed or pasted from a sheet into one box.
import { formatNumber } from "../i18n/format";
import { type Language, translations } from "../i18n/language";
import { describeRefusal } from "../i18n/refusal";
import { unitOf } from "./describe";
import { type Reading, understood, unread } from "../input/reading";
import { isRefusal } from "../refusal";
import { type Format, type NumberKind, NUMBERS } from "./control";
import type { Details, Form } from "./form";

const t = translations({
  en: {
    entry: (place: string, fault: string) => `Entry ${place}: ${fault}`,
    line: (place: string, fault: string) => `Line ${place}: ${fault}`,
    headings: "Leave out the line of headings, and give numbers only.",
    oneColumn: "Give one column, or one row with semicolons between its entries.",
    width: (count: number) => `Give ${count} numbers, with a semicolon between them.`,
  },
  id: {
    entry: (place, fault) => `Isian ke-${place}: ${fault}`,
    line: (place, fault) => `Baris ${place}: ${fault}`,
    headings: "Hapus baris judul, dan isikan angka saja.",
    oneColumn: "Isikan satu kolom, atau satu baris yang dipisahkan titik koma.",
    width: (count) => `Isikan ${count} angka yang dipisahkan titik koma.`,
  },
});

const LINES = 4;

const ordinal = (index: number): string => formatNumber(index + 1);

/** A comma parts two cells only before a space, since it may be a decimal mark. An empty cell keeps its place. */
function cellsOf(text: string): string[][] {
  const lines = text.trim().split(/\r\n?|\n/);
  return lines.map((line) =>
    line
      .trim()
      .replace(/[,;]$/, "")
      .replace(/ +%/g, "%")
      .split(/ *[;\t] *|,? +/),
  );
}

const hasHeadings = (text: string): boolean => /^\s*\p{L}.*[\r\n]\s*-?\d/u.test(text);

/** Every reading's value, or the first fault with its place. */
function allOf<T>(readings: Reading<T>[], say: (place: string, fault: string) => string): Reading<T[]> {
  const values: T[] = [];
  for (const [index, reading] of readings.entries()) {
    if (!reading.ok) return unread(say(ordinal(index), reading.message));
    values.push(reading.value);
  }
  return understood(values);
}

/** Words a refusal of one entry of a list, such as `rates[2]` or `points[2].years`, with that entry's place. */
const describeEntry =
  (say: (place: string, fault: string) => string, kindOf: (key: string) => NumberKind | undefined) =>
  (refusal: unknown) => {
    const [, index, key = ""] = (isRefusal(refusal) && /\[(\d+)\](?:\.(\w+))?$/.exec(refusal.field)) || [];
    return index && say(ordinal(Number(index)), describeRefusal(refusal, unitOf(kindOf(key))));
  };

/** One column or one row. Undefined if it cannot be read, or is blank, which a `placeholder` allows. */
export function readList(form: Form, name: string, label: string, kind: NumberKind, details: Details<number[]> = {}) {
  const format: Format<number[]> = {
    parse(text, typedIn) {
      if (hasHeadings(text)) return unread(t().headings);
      const rows = cellsOf(text);
      // A column of years beside the values must not be taken for values.
      if (rows.length > 1 && rows.some((cells) => cells.length > 1)) return unread(t().oneColumn);
      return allOf(
        rows.flat().map((cell) => NUMBERS[kind].parse(cell, typedIn)),
        t().entry,
      );
    },
    write: (values) => values.map((value) => NUMBERS[kind].write(value)).join("; "),
  };
  return form.parsed(name, label, format, { lines: LINES, describe: describeEntry(t().entry, () => kind), ...details });
}

/** A record on each line, whose cells are `columns` in their order. Undefined as for `readList`. */
export function readRows<Key extends string>(
  form: Form,
  name: string,
  label: string,
  columns: Record<Key, NumberKind>,
  details: Details<Record<Key, number>[]> = {},
) {
  type Row = Record<Key, number>;
  const keys = Object.keys(columns) as Key[];
  function parseRow(cells: string[], typedIn: Language): Reading<Row> {
    if (cells.length !== keys.length) return unread(t().width(keys.length));
    const readings = keys.map((key, at) => NUMBERS[columns[key]].parse(cells[at] ?? "", typedIn));
    const row = allOf(readings, (_, fault) => fault);
    return row.ok ? understood(Object.fromEntries(keys.map((key, at) => [key, row.value[at]])) as Row) : row;
  }
  const format: Format<Row[]> = {
    parse(text, typedIn) {
      if (hasHeadings(text)) return unread(t().headings);
      const rows = cellsOf(text).map((cells) => parseRow(cells, typedIn));
      return allOf(rows, t().line);
    },
    write: (rows) => rows.map((row) => keys.map((key) => NUMBERS[columns[key]].write(row[key])).join("; ")).join("\n"),
  };
  const describe = describeEntry(t().line, (key) => columns[key as Key]);
  return form.parsed(name, label, format, { lines: LINES + 2, describe, ...details });
}
