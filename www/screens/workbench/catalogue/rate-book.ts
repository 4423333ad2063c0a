// A product's tables as a workbook, with ages down and terms or years across.
import type { CatalogueTable, TableCell, TableKey } from "#full";
import { readPart } from "../../../insurance/catalogues/parts";
import { sexName } from "../../../insurance/people/events";
import type { ExportCell, ExportTable } from "../../../kit/export/table";
import { workbookFile } from "../../../kit/export/xlsx";
import type { TablePart } from "./draft";
import { t } from "./messages";

export function cellText(key: TableKey | undefined, cell: TableCell | undefined): string | number {
  if (!Array.isArray(cell))
    return key?.startsWith("sex") ? sexName(cell as "male") : cell === "" ? t().noClass : (cell ?? "");
  const [min, max] = cell;
  return min === null ? (max === null ? t().any : `≤${max}`) : max === null ? `${min}+` : `${min}-${max}`;
}

const lowEnd = (cell?: TableCell): number => Number(Array.isArray(cell) ? cell[0] : cell);

function pivoted(name: string, { by, rows }: CatalogueTable): ExportTable {
  const across = by.indexOf((["year", "years", "months"] as const).find((key) => by.includes(key)) as TableKey);
  const [years, paid] = [by.indexOf("years"), by.indexOf("premiumYears")];
  // Premiums for the whole term would otherwise give each term a row of its own.
  const shown = (row: TableCell[], at: number) =>
    at === paid && years >= 0 && row[at] === row[years] ? t().payings.whole : cellText(by[at], row[at]);
  const others = by.flatMap((_, at) => (at === across ? [] : at));
  const headings = new Map(rows.map((row) => [cellText(by[across], row[across]), lowEnd(row[across])]));
  const headers = [...headings].sort((a, b) => a[1] - b[1]).map(([header]) => header);
  const lines = new Map<string, ExportCell[]>();
  for (const row of rows) {
    const cells = others.map((at) => shown(row, at));
    const line = lines.get(JSON.stringify(cells)) ?? [...cells, ...headers.map(() => null)];
    line[others.length + headers.indexOf(cellText(by[across], row[across]))] = row[by.length] as number;
    lines.set(JSON.stringify(cells), line);
  }
  const label = (header: string | number) =>
    across < 0 ? t().figure : `${t().keys[by[across] as TableKey]} ${header}`;
  return {
    name,
    columns: [
      ...others.map((at) => ({ header: t().keys[by[at] as TableKey] })),
      ...headers.map((header) => ({ header: label(header), format: "decimal" as const })),
    ],
    rows: [...lines.values()],
  };
}

/** `about` goes on a last sheet. */
export async function rateBook(
  tables: { rates?: TablePart; cashValues?: TablePart },
  about: ExportCell[][],
): Promise<Blob> {
  const sheets = (["rates", "cashValues"] as const).flatMap((key) => {
    const part = tables[key];
    return part ? readPart<CatalogueTable>(part).then((table) => pivoted(t().tables[key], table)) : [];
  });
  return workbookFile([
    ...(await Promise.all(sheets)),
    { name: t().about, columns: [{ header: t().about }, { header: "" }], rows: about },
  ]);
}
