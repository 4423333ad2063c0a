// A table on its way out of the page.

/** `null`, NaN and infinities are written as a dash. */
export type ExportCell = string | number | null;

/** How a spreadsheet shows the column. Every digit is kept whatever the format; `percent` values are fractions. */
export type ExportFormat = "money" | "cents" | "integer" | "percent" | "decimal" | "rate";

export interface ExportTable<Cell = ExportCell> {
  name: string;
  columns: readonly { header: string | number; format?: ExportFormat; headerIsPercent?: boolean }[];
  /** Read once, so a generator spares a large table a copy. */
  rows: Iterable<readonly Cell[]>;
  /** For the progress bar, where `rows` is not an array. */
  rowCount?: number;
}

/** Awaited between pieces of a long export, with the share done. It throws to cancel. */
export type Pause = (share: number | undefined) => Promise<void>;

/** The table is larger than a sheet can be. */
export class TooLargeForSheet extends Error {}

const CELLS_PER_PIECE = 10_000;

export const isFigure = (cell: unknown): cell is number => Number.isFinite(cell);

/** A for 0, AA for 26. */
export const columnLetters = (column: number): string =>
  (column < 26 ? "" : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

/** Gives `take` the table's text a piece at a time. `line` gets the header as row 0. */
export async function writeRows<Cell>(
  { columns, rows, rowCount = Array.isArray(rows) ? rows.length : undefined }: ExportTable<Cell>,
  line: (cells: readonly (Cell | ExportCell)[], row: number) => string,
  take: (piece: string) => void,
  pause?: Pause,
): Promise<void> {
  const headers = columns.map(({ header }) => header);
  let [piece, cellsInPiece, row] = [line(headers, 0), 0, 0];
  for (const cells of rows) {
    piece += line(cells, ++row);
    cellsInPiece += cells.length;
    if (cellsInPiece < CELLS_PER_PIECE) continue;
    take(piece);
    [piece, cellsInPiece] = ["", 0];
    await pause?.(rowCount && row / rowCount);
  }
  take(piece);
}
