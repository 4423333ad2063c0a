// Premiums over two axes: a heat map, lines and a table.
import { useMemo } from "preact/hooks";
import type { PlotSpec } from "../../../insurance/figures";
import { evenly } from "../../../kit/chart/spec";
import { formatNumber } from "../../../kit/i18n/format";
import { language } from "../../../kit/i18n/language";
import { describeRefusal } from "../../../kit/i18n/refusal";
import type { Grid } from "../../../platform/worker/price-grid";
import { Analysis, type Run } from "../analysis/Analysis";
import { AnalysisPlot } from "../analysis/AnalysisPlot";
import { type Cell, type Column, DataTable, Exports } from "../../../insurance/figures/tables";
import { t as frame } from "../messages";
import type { Priced } from "../pricing";
import { additions, basisFor, type GridOptions, isPercent, labelsOf, readGridOptions, variableName } from "./axes";
import { t } from "./messages";
import { WindowedTable } from "./WindowedTable";

/** A larger table is put in the page only as far as it is in view. */
const MOST_PLAIN_CELLS = 2500;
const MOST_LINES = 5;

const run = ({ engine, request, options, progress }: Run<GridOptions>) =>
  engine.priceGrid(
    { ...request, basis: basisFor(request.basis, options) },
    options.rows,
    options.columns,
    options.premium === "gross",
    progress,
  );

export const PremiumTables = () => (
  <Analysis name="grid" title={t().title} lead={t().lead} read={readGridOptions} run={run}>
    {(grid, priced, options) => <Premiums grid={grid} priced={priced} options={options} />}
  </Analysis>
);

function present({ premiums }: Grid, options: GridOptions) {
  const { rows, columns } = options;
  const [down, across] = [variableName(rows.variable), variableName(columns.variable)];
  const [rowLabels, columnLabels] = [labelsOf(rows), labelsOf(columns)];
  const premium = options.premium === "net" ? frame().netPremium : frame().gross;
  const name = [t().name(premium, down, across), ...additions(options)].join(" · ");
  const row = (index: number) => premiums.subarray(index * columnLabels.length, (index + 1) * columnLabels.length);
  const heat: PlotSpec = {
    title: [t().heat, ...additions(options)].join(" · "),
    x: { label: across, categories: columnLabels },
    y: { label: down, categories: rowLabels },
    heat: { label: `${premium} (Rp)`, unit: "money", values: premiums },
  };
  const lines: PlotSpec = {
    title: [t().lines, ...additions(options)].join(" · "),
    x: { label: across, unit: isPercent(columns) ? "percent" : "number" },
    y: { label: `${premium} (Rp)`, unit: "money" },
    series: evenly(rowLabels.length, MOST_LINES).map((at) => ({
      name: `${down}: ${rowLabels[at]}`,
      x: columns.values,
      y: row(at),
    })),
  };
  const headers: Column[] = [
    { header: `${down} \\ ${across}`, format: isPercent(rows) ? "percent" : undefined },
    ...columns.values.map((header): Column => ({ header, format: "money", headerIsPercent: isPercent(columns) })),
  ];
  function* cells(): Generator<Cell[]> {
    for (const [at, value] of rows.values.entries()) {
      yield [value, ...Array.from(row(at), (cell) => (Number.isNaN(cell) ? null : cell))];
    }
  }
  return { name, heat, lines, headers, cells, rowLabels, columnLabels };
}

function Premiums({ grid, priced, options }: { grid: Grid; priced: Priced; options: GridOptions }) {
  const { name, heat, lines, headers, cells, ...labels } = useMemo(
    () => present(grid, options),
    [grid, language.value],
  );
  const count = grid.premiums.length;
  const reasons = new Set(
    grid.refusals.map((fault) =>
      describeRefusal(fault, /interest|inflation|shock/.test(fault.field ?? "") ? "percent" : "number"),
    ),
  );
  const note = [t().cells(formatNumber(count)), ...(reasons.size > 0 ? [t().dash, ...reasons] : [])].join(" ");
  return (
    <>
      {count <= MOST_PLAIN_CELLS ? (
        <DataTable
          name="grid-table"
          {...labels}
          source={priced}
          note={note}
          table={{ name, columns: headers, rows: [...cells()] }}
        />
      ) : (
        <div class="bench-table" data-testid="grid-table">
          <WindowedTable caption={name} corner={String(headers[0]?.header)} values={grid.premiums} {...labels} />
          <p class="muted small">{note}</p>
          <Exports
            source={priced}
            table={() => ({ name, columns: headers, rows: cells(), rowCount: labels.rowLabels.length })}
          />
        </div>
      )}
      <AnalysisPlot name="grid-heat" spec={heat} />
      <AnalysisPlot name="grid-lines" spec={lines} />
    </>
  );
}
