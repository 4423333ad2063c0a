// Death rates as a table that `readTable` reads back the same.
import type { Rates } from "#core";
import { t } from "../../kit/export/messages";
import type { ExportTable } from "../../kit/export/table";

export const SEXES = ["male", "female", "unisex"] as const;

function columnsOf(rates: Rates) {
  const { select } = rates;
  const ultimate = SEXES.flatMap((sex) => {
    const values = rates[sex];
    return values ? [{ header: `qx ${t().sexes[sex]}`, firstAge: rates.firstAge, values }] : [];
  });
  const selected = SEXES.flatMap((sex) => {
    const rows = select?.[sex] ?? [];
    return Array.from({ length: Math.max(0, ...rows.map((row) => row.length)) }, (_, year) => ({
      header: `${t().sexes[sex]} ${t().selectYear(year + 1)}`,
      firstAge: select?.firstAge ?? 0,
      values: rows.map((row) => row[year]),
    }));
  });
  return [...ultimate, ...selected];
}

/** A row for each age: its ultimate rates, then the select rates of a life insured at that age. */
export function ratesTable(name: string, all: Rates[]): Omit<ExportTable, "rows"> & { rows: (string | number)[][] } {
  const columns = all.flatMap(columnsOf);
  const first = Math.min(...columns.map(({ firstAge }) => firstAge));
  const end = Math.max(...columns.map(({ firstAge, values }) => firstAge + values.length));
  return {
    name,
    columns: [
      { header: t().age, format: "integer" },
      ...columns.map(({ header }) => ({ header, format: "rate" as const })),
    ],
    rows: Array.from({ length: end - first }, (_, at) => first + at).map((age) => [
      age,
      ...columns.map(({ firstAge, values }) => values[age - firstAge] ?? ""),
    ]),
  };
}
