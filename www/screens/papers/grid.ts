// A table's cells in rows and columns, and as a list for export.
import type { Study, StudyCell, StudyPlace, StudyReason } from "#full";
import type { ExportTable } from "../../kit/export/table";
import { DASH, formatNumber } from "../../kit/i18n/format";
import { t } from "./messages";
import type { TableLayout } from "./paper";
import { describePlace, heading, isPercent, phrase, type Quantity, reasonText } from "./words";

export const SOURCES = ["published", "replayed", "sound"] as const;
export type Source = (typeof SOURCES)[number];

const MONEY = ["premium", "total-premium", "present-value"];

export const distinct = <T>(values: T[]): T[] => [...new Set(values)];

const placeOf = ({ at, quantity }: StudyCell): StudyPlace => ({ quantity, ...at });

export interface Grid {
  /** What all the cells share. */
  caption: string;
  columns: string[];
  rows: { label: string; cells: (StudyCell | undefined)[] }[];
  /** The reasons of every cell, and those of only some, which get a letter. */
  common: StudyReason[];
  lettered: StudyReason[];
}

export function gridOf(cells: StudyCell[], { across = [] }: TableLayout): Grid {
  const places = cells.map(placeOf);
  const keys = distinct(places.flatMap(Object.keys)).filter((key) => !across.some((own) => own === key));
  const shared = keys.filter((key) => distinct(places.map((place) => place[key])).length === 1);
  const down = keys.filter((key) => !shared.includes(key) && key !== "scenario");
  const columnOf = (place: StudyPlace) => describePlace(place, across, "\n") || t().value;
  const columns = distinct(places.map(columnOf));
  const rows = new Map<string, Grid["rows"][number]>();
  for (const cell of cells) {
    const place = placeOf(cell);
    // Two scenarios may have the same inputs, and a mean has none.
    const label = describePlace(place, down) || describePlace(place, ["scenario"]) || t().figure;
    const row = rows.get(`${label} ${place.scenario}`) ?? { label, cells: columns.map(() => undefined) };
    row.cells[columns.indexOf(columnOf(place))] = cell;
    rows.set(`${label} ${place.scenario}`, row);
  }
  const reasons = distinct(cells.flatMap((cell) => cell.reasons));
  const common = reasons.filter((reason) => cells.every((cell) => cell.reasons.includes(reason)));
  return {
    caption: describePlace(places[0] ?? {}, shared),
    columns,
    rows: [...rows.values()],
    common,
    lettered: reasons.filter((reason) => !common.includes(reason)),
  };
}

/** A published figure gains no decimals that it was not printed with. */
export function figureText(cell: StudyCell, source: Source, { decimals }: TableLayout): string {
  const [value, quantity] = [cell[source], cell.quantity as Quantity];
  const places = typeof decimals === "number" ? decimals : (decimals[quantity] ?? 9);
  const asPrinted = quantity === "theta" || (source === "published" && !MONEY.includes(quantity));
  return value === null ? DASH : formatNumber(value, asPrinted ? 0 : places, places);
}

/** A row per cell, with every digit. */
export function exportOf(study: Study, name: string, cells: StudyCell[]): ExportTable {
  const keys = distinct(cells.flatMap(({ at }) => Object.keys(at)));
  const format = cells.every(({ quantity }) => MONEY.includes(quantity)) ? "money" : undefined;
  return {
    name,
    columns: [
      ...keys.map((key) => ({ header: heading(key), format: isPercent(key) ? ("percent" as const) : undefined })),
      { header: t().figure },
      ...SOURCES.map((source) => ({ header: t().sources[source], format }) as const),
      { header: t().reproduces },
      { header: t().why },
    ],
    rows: cells.map((cell) => [
      ...keys.map((key) => {
        const value = cell.at[key] ?? null;
        return typeof value === "string" ? phrase(key, value) : value;
      }),
      heading(cell.quantity),
      ...SOURCES.map((source) => cell[source]),
      cell.reproduces === null ? null : cell.reproduces ? t().yes : t().no,
      cell.reasons.map((reason) => reasonText(study, reason)).join(" "),
    ]),
  };
}
