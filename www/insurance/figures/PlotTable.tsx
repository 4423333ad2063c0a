// A plot's figures as a table.
import { ExportButtons } from "./ExportButtons";
import type { Provenance } from "./provenance";
import type { ExportFormat, ExportTable } from "../../kit/export/table";
import { formatNumber } from "../../kit/i18n/format";
import { ScrollTable } from "../../kit/ui";
import { t } from "../../kit/chart/messages";
import { inFull } from "../../kit/chart/numbers";
import { figureOrNull, type PlotAxis, type PlotSpec, type PlotUnit } from "../../kit/chart/spec";
import { rowsOf } from "../../kit/chart/stops";

const MOST_ROWS = 300;
const FORMATS: Partial<Record<PlotUnit, ExportFormat>> = { money: "money", percent: "percent" };

function tableOf({ x, y, series = [], heat }: PlotSpec): { columns: PlotAxis[]; rows: (number | null)[][] } {
  if (!heat) {
    const columns = series.map(({ name }) => ({ ...y, label: series.length > 1 ? name : y.label }));
    return { columns: [x, ...columns], rows: rowsOf(series).map((row) => [row.x, ...row.ys]) };
  }
  const [across, down] = [x.categories ?? [], y.categories ?? []];
  return {
    columns: [{ ...y, label: `${y.label} \\ ${x.label}` }, ...across.map((label) => ({ label, unit: heat.unit }))],
    rows: down.map((_, row) => [row, ...across.map((_, at) => figureOrNull(heat.values[row * across.length + at]))]),
  };
}

export default function PlotTable({ spec, ...provenance }: { spec: PlotSpec } & Provenance) {
  const { columns, rows } = tableOf(spec);
  const exported = (): ExportTable => ({
    name: spec.title,
    columns: columns.map(({ label, unit = "number" }) => ({ header: label, format: FORMATS[unit] })),
    rows: rows.map((row) => row.map((cell, at) => columns[at]?.categories?.[cell ?? -1] ?? cell)),
  });
  return (
    <div class="plot-table stack">
      <ScrollTable caption={t().tableOf(spec.title)} hideCaption>
        <thead>
          <tr>
            {columns.map(({ label }, index) => (
              <th key={index} scope="col">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, MOST_ROWS).map((row, index) => {
            const [heading, ...cells] = columns.map((column, at) => inFull(row[at] ?? null, column));
            return (
              <tr key={index}>
                <th scope="row">{heading}</th>
                {cells.map((text, at) => (
                  <td key={at}>{text}</td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </ScrollTable>
      {rows.length > MOST_ROWS && (
        <p class="muted small">{t().firstRows(formatNumber(MOST_ROWS), formatNumber(rows.length))}</p>
      )}
      <ExportButtons table={exported} {...provenance} />
    </div>
  );
}
