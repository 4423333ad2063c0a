// What a surrender pays, and the cover that it would buy.
import { DataTable } from "../../../insurance/figures/tables";
import { Analysis } from "../analysis/Analysis";
import { AnalysisPlot } from "../analysis/AnalysisPlot";
import { t as shared } from "../analysis/options";
import { contractInputs } from "../inputs";
import { t } from "./messages";
import { readCashRule } from "./read";

export const CashValues = () => (
  <Analysis
    name="cash"
    title={t().cashTitle}
    lead={t().cashLead}
    unfit={contractInputs.value.contract.product.kind === "family" && t().noFamily}
    read={(form) => readCashRule(form, "cash")}
    run={({ engine, request, options }) => engine.cashValues(request, options)}
  >
    {({ years }, source) => {
      // The last year's 0 says only that the policy has ended, and would look like a fall.
      const running = years.slice(0, Math.max(1, years.length - 1));
      const x = running.map(({ year }) => year);
      const series = [
        { name: t().cashValue, x, y: running.map(({ cashValue }) => cashValue) },
        { name: t().paidUp, x, y: running.map(({ paidUpCover }) => paidUpCover) },
      ];
      return (
        <>
          <AnalysisPlot
            name="cash-plot"
            spec={{
              title: t().cashTitle,
              x: { label: shared().year, unit: "whole" },
              y: { label: t().rupiah, unit: "money", include: [0] },
              series: series.filter(({ y }) => y.some((value) => value !== null)),
            }}
          />
          <DataTable
            name="cash-table"
            source={source}
            note={t().paidUpNote}
            table={{
              name: t().cashTitle,
              columns: [
                { header: shared().year, format: "integer" },
                ...series.map(({ name }) => ({ header: name, format: "money" as const })),
              ],
              rows: years.map(({ year, cashValue, paidUpCover }) => [year, cashValue, paidUpCover]),
            }}
          />
        </>
      );
    }}
  </Analysis>
);
