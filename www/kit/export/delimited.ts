// A table as CSV, or as the tab-separated text that a sheet takes from the clipboard.
import { DASH } from "../i18n/format";
import { type ExportCell, type ExportTable, isFigure, type Pause, writeRows } from "./table";

export type DecimalMark = "." | ",";

/** A fourth place keeps 1,125 from reading as a thousand where the other mark is expected. */
const figure = (value: number, mark: DecimalMark): string =>
  String(value)
    .replace(/^-?[1-9]\d*\.\d{3}$/, "$&0")
    .replace(".", mark);

/**
 * A spreadsheet runs a cell that starts with = + - or @. One that expects another separator starts a cell after that
 * separator, so the apostrophe goes there too.
 */
const defused = (text: string): string =>
  text.replace(/[\p{Cc}\u2028\u2029]+/gu, " ").replace(/(^|[,;])([\s"]*)(?=[=+\-@＝＋－＠])(?!-[\d.,]+%?$)/g, "$1$2'");

/** Most cells are such, and need neither defusing nor quotes. */
const PLAIN_TEXT = /^[\w ./%]*$/;

function field(cell: ExportCell, mark: DecimalMark): string {
  if (isFigure(cell)) return figure(cell, mark);
  if (typeof cell === "string" && PLAIN_TEXT.test(cell)) return cell;
  const text = typeof cell === "string" ? defused(cell) : DASH;
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

async function delimited(table: ExportTable, footnotes: string[], mark: DecimalMark, separator: string, pause?: Pause) {
  const line = (cells: readonly ExportCell[]) => `${cells.map((cell) => field(cell, mark)).join(separator)}\r\n`;
  const pieces: Blob[] = [];
  await writeRows(table, line, (piece) => pieces.push(new Blob([piece])), pause);
  // With no quotes round them, a reader that skips comments skips these.
  return [...pieces, line([]), ...footnotes.map((note) => line([`# ${note.replace(/[",;]/g, " ")}`]))];
}

/** Semicolons go with decimal commas. The byte order mark tells Excel that it is UTF-8. */
export async function csvFile(
  table: ExportTable,
  footnotes: string[],
  mark: DecimalMark,
  pause?: Pause,
): Promise<Blob> {
  const pieces = await delimited(table, footnotes, mark, mark === "," ? ";" : ",", pause);
  return new Blob(["\ufeff", ...pieces], { type: "text/csv;charset=utf-8" });
}

export async function pasteText(
  table: ExportTable,
  footnotes: string[],
  mark: DecimalMark,
  pause?: Pause,
): Promise<Blob> {
  return new Blob(await delimited(table, footnotes, mark, "\t", pause), { type: "text/plain" });
}
