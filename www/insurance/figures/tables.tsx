// Figures as a table or a list, with the buttons that export them.
import "./tables.css";
import type { HeldBasis } from "../bases/stored/held";
import { significant } from "../../kit/chart/numbers";
import { ExportButtons } from "./ExportButtons";
import type { Setting } from "./settings";
import type { ExportTable } from "../../kit/export/table";
import { DASH, formatNumber, formatPercent } from "../../kit/i18n/format";
import { ScrollTable } from "../../kit/ui";

export type Column = ExportTable["columns"][number];
export type Cell = string | number | null;
export type Table = Omit<ExportTable, "rows"> & { rows: Cell[][] };
/** What an export names as the source of its figures. */
export interface Source {
  contract: object;
  basis: HeldBasis;
}

/** Money is whole rupiah, unless even the `largest` amount beside it is small, as per 1,000 of sum assured. */
export function cellText(cell: Cell | undefined, format: Column["format"], largest = Math.abs(Number(cell))): string {
  if (typeof cell !== "number") return cell ?? DASH;
  const tiny = cell !== 0 && Math.abs(cell) < 1e-4;
  switch (format) {
    case "money":
      return formatNumber(cell, largest >= 1000 || largest < 1e-6 ? 0 : largest < 1 ? 6 : 4);
    case "cents":
      return formatNumber(cell, 2);
    case "integer":
      return formatNumber(cell);
    case "percent":
      return tiny ? `${significant(cell * 100, 2)}%` : formatPercent(cell, 2);
    case "decimal":
      return formatNumber(cell, 4);
    case "rate":
      return tiny ? significant(cell, 3) : formatNumber(cell, 6);
    default:
      return significant(cell, 8);
  }
}

const largestMoney = (cells: (readonly [Cell | undefined, Column["format"]])[]): number =>
  cells.reduce((most, [cell, format]) => (format === "money" ? Math.max(most, Math.abs(Number(cell)) || 0) : most), 0);

interface ExportProps {
  /** Absent for figures that rest on no basis. */
  source?: Source;
  settings?: Setting[];
}

export const Exports = ({ table, source, settings }: ExportProps & { table: () => ExportTable }) => (
  <ExportButtons table={table} basis={source?.basis.file ?? null} contract={source?.contract} settings={settings} />
);

interface TableProps extends ExportProps {
  name: string;
  table: Table;
  /** A last row that stays in view. */
  total?: Cell[];
  /** Shown in place of the first column, whose meaning the caption then gives. */
  rowLabels?: string[];
  /** Likewise in place of the other columns' headers, where those are numbers. */
  columnLabels?: string[];
  note?: string | false;
}

/** The first column heads the rows. */
export function DataTable({ name, table, total, note, rowLabels, columnLabels, ...provenance }: TableProps) {
  const { columns, rows } = table;
  const largest = largestMoney(rows.flatMap((row) => columns.map(({ format }, at) => [row[at], format] as const)));
  const line = (row: Cell[], index: number) => (
    <tr key={index}>
      <th scope="row" class={typeof row[0] === "string" && row !== total ? "bench-words" : undefined}>
        {rowLabels?.[index] ?? cellText(row[0], columns[0]?.format)}
      </th>
      {columns.slice(1).map(({ format }, at) => (
        <td key={at}>{cellText(row[at + 1], format, largest)}</td>
      ))}
    </tr>
  );
  return (
    <div class="bench-table" data-testid={name}>
      <ScrollTable caption={table.name}>
        <thead>
          <tr>
            {columns.map(({ header }, index) => (
              <th key={index} scope="col">
                {index === 0 && rowLabels ? (
                  <span class="visually-hidden">{header}</span>
                ) : (
                  (columnLabels?.[index - 1] ?? header)
                )}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{rows.map(line)}</tbody>
        {total && <tfoot>{line(total, 0)}</tfoot>}
      </ScrollTable>
      {note && <p class="muted small">{note}</p>}
      <Exports table={() => ({ ...table, rows: total ? [...rows, total] : rows })} {...provenance} />
    </div>
  );
}

export type Figure = [label: string, value: number | null | undefined, format: Column["format"]];

interface ListProps {
  name: string;
  title: string;
  /** Those whose value is undefined are left out. */
  figures: Figure[];
  source: Source;
  note?: string | false;
}

/** Exported as one row, so that each figure keeps its own format. */
export function FigureList({ name, title, figures, source, note }: ListProps) {
  const shown = figures.filter(([, value]) => value !== undefined);
  const largest = largestMoney(shown.map(([, value, format]) => [value, format]));
  const table = () => ({
    name: title,
    columns: shown.map(([header, , format]) => ({ header, format })),
    rows: [shown.map(([, value]) => value ?? null)],
  });
  return (
    <div class="bench-table" data-testid={name}>
      <dl class="bench-figures">
        {shown.map(([label, value, format]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>
              {cellText(value, format, largest).replace(
                /^-?(?=\d)/,
                format === "money" || format === "cents" ? "$&Rp" : "$&",
              )}
            </dd>
          </div>
        ))}
      </dl>
      {note && <p class="muted small">{note}</p>}
      <Exports table={table} source={source} />
    </div>
  );
}
