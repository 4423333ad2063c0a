// Sheets that are built a cell or a column at a time, each of which hands back its address.
import { columnLetters, type ExportFormat } from "../../../kit/export/table";
import type { Sheet, SheetCell } from "../../../kit/export/xlsx";

/** A column that has a row for each year from 0. */
export interface Column {
  at(year: number): string;
  over(from: number, to: number): string;
}

export class SheetByYear {
  private readonly columns: { header: string; format: ExportFormat; cell(year: number, own: Column): SheetCell }[] = [];

  /** `name` must be a plain word. */
  constructor(
    readonly name: string,
    private readonly years: number,
    yearHeader: string,
  ) {
    this.add(yearHeader, "integer", (year) => year);
  }

  /** `cell` is asked only when the sheet is written, so it may name later columns. */
  add(header: string, format: ExportFormat, cell: (year: number, own: Column) => SheetCell): Column {
    return this.column(this.columns.push({ header, format, cell }) - 1);
  }

  /** Every cell under the headings. */
  all(): string {
    return `${this.name}!A2:${columnLetters(this.columns.length - 1)}${this.years + 2}`;
  }

  written(): Sheet & { rows: SheetCell[][] } {
    const row = (year: number) => this.columns.map(({ cell }, at) => onSheet(this.name, cell(year, this.column(at))));
    return {
      name: this.name,
      columns: this.columns,
      rows: Array.from({ length: this.years + 1 }, (_, year) => row(year)),
    };
  }

  private column(index: number): Column {
    const at = (year: number) => columnLetters(index) + (year + 2);
    return { at: (year) => `${this.name}!${at(year)}`, over: (from, to) => `${this.name}!${at(from)}:${at(to)}` };
  }
}

/** A formula reads better without the name of its own sheet. */
export const onSheet = (name: string, cell: SheetCell): SheetCell =>
  cell && typeof cell === "object" && cell.formula
    ? { ...cell, formula: cell.formula.split(`${name}!`).join("") }
    : cell;

/** Leaves out the parts that are absent, and is 0 if all are. */
export const sum = (terms: (string | false | undefined)[]): string => terms.filter(Boolean).join("+") || "0";

export const product = (...factors: (string | false | undefined)[]): string => factors.filter(Boolean).join("*") || "1";
