// What is wrong with a bank's file or one of its rows, and what was assumed in reading it.
import type { FileNote, Loan, LoansFile, ProductOutline, RefusalData } from "#full";
import { COLUMN } from "../../../insurance/files/Mapping";
import { describeFileRefusal } from "../../../insurance/files/refusals";
import { columnLetters } from "../../../kit/export/table";
import { isRefusal } from "../../../kit/refusal";
import { t } from "./messages";
import { roleOption, ROLES } from "./roles";

/** The control that settles each doubt. */
export const SETTLED_BY = {
  "ambiguous-date": "loans-date-order",
  "ambiguous-letter": "loans-letter-p",
  "ambiguous-rate": "loans-rate-unit",
  "ambiguous-number": "loans-decimal",
} as const;

const isDoubt = (code: string): code is keyof typeof SETTLED_BY => code in SETTLED_BY;

export function controlsToMend(error: unknown): string[] {
  if (!isRefusal(error)) return [];
  const { code, details } = error;
  if (code === "ambiguous-columns") return [details.other, details.column].map((at = 0) => COLUMN + columnLetters(at));
  return isDoubt(code) ? [SETTLED_BY[code]] : [];
}

/** Why no loan was quoted. It stands under the controls that it speaks of. */
export function describeFileFault(error: unknown, product: ProductOutline): string {
  if (!isRefusal(error)) return describeFileRefusal(error);
  const { code, details } = error;
  const { row = 0, column = 0, other = 0, life } = details;
  const say = t(product);
  if (isDoubt(code)) return `${say.cell(row, columnLetters(column))}: ${say.doubts[code]}`;
  if (code === "ambiguous-columns") return say.sameColumns(columnLetters(other), columnLetters(column));
  const role = code === "missing-loan-column" ? ROLES[details.role ?? -1] : undefined;
  if (!role) return describeFileRefusal(error);
  return role === "date" ? say.needsStart : say.needs(roleOption({ role, life }, product).label);
}

export type Row = Partial<Pick<Loan, "cells"> & Pick<LoansFile, "headings">>;

/** Names the cell by its heading and its text, since the rows that come back are numbered otherwise. */
export function describeCellFault(refusal: RefusalData, { cells = [], headings = [] }: Row): string {
  const { column } = refusal.details;
  const cause = describeFileRefusal({ ...refusal, details: {} });
  if (column === undefined) return cause;
  const text = cells[column] ?? "";
  const heading = headings[column] || t().column(columnLetters(column));
  return `${heading}${text === "" ? "" : ` “${text}”`}: ${cause}`;
}

/** `Notes` words the rows that were left out for a table of rates, which has no totals and no loans. */
export function wordedNote(note: FileNote, product: ProductOutline): FileNote {
  const { code, warning, text = "" } = note;
  const say = t(product);
  if (code !== "ignored-rows") return note;
  return { ...note, code: "left-out", message: `${say.leftOut(text)}${warning ? ` ${say.mayBeLoan}` : ""}` };
}
