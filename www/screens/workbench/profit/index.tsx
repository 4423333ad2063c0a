// The profit test, and what follows from it.
import type { ProfitParts, ProfitTest } from "#full";
import { Settings, settingsOf } from "../../../insurance/figures/settings";
import { DataTable, FigureList } from "../../../insurance/figures/tables";
import { Notice } from "../../../kit/ui";
import { said } from "../../../kit/said";
import { Analysis } from "../analysis/Analysis";
import { AnalysisPlot } from "../analysis/AnalysisPlot";
import { t as shared } from "../analysis/options";
import { contractInputs } from "../inputs";
import type { Priced } from "../pricing";
import { Filed } from "./Filed";
import { ByAgeAndTerm } from "./Margins";
import { t } from "./messages";
import { presentProfit, readProfit, shownMargin, testProfit } from "./read";
import { Shocks } from "./Shocks";

export function Profit() {
  const isFamily = contractInputs.value.contract.product.kind === "family";
  const { form, assumptions } = presentProfit();
  return (
    <>
      <Analysis
        name="profit"
        title={t().title}
        lead={t().lead}
        unfit={isFamily && t().noFamily}
        read={readProfit}
        run={({ engine, request, options }) => testProfit(engine, request, options)}
      >
        {({ test }, priced) => <Result test={test} source={priced} />}
      </Analysis>
      {!isFamily && (
        <Settings.Provider value={settingsOf(form)}>
          <Shocks assumptions={assumptions} />
          <ByAgeAndTerm assumptions={assumptions} />
          <Filed assumptions={assumptions} />
        </Settings.Provider>
      )}
    </>
  );
}

function Result({ test, source }: { test: ProfitTest; source: Priced }) {
  const { premium, npv, margin, irr, payback, signature, years } = test;
  // A textbook's amounts are small, and it gives them to the cent.
  const money = premium < 100_000 ? ("cents" as const) : ("money" as const);
  const parts = (Object.keys(t().parts) as (keyof ProfitParts)[]).filter((part) => years.some((it) => it.parts[part]));
  // Less than this is rounding error.
  const noise = 1e-6 * premium;
  const firstGain = signature.findIndex((profit) => profit > noise);
  const losesLater = firstGain >= 0 && signature.slice(firstGain).some((profit) => profit < -noise);
  return (
    <>
      {losesLater && <Notice kind="warning">{t().lateLosses}</Notice>}
      <FigureList
        name="profit-figures"
        title={t().title}
        source={source}
        note={said([irr === null && t().noIrr, payback === null && t().noPayback]).join(" ")}
        figures={[
          [t().premium, premium, money],
          [t().npv, npv, money],
          [t().margin, shownMargin(margin), "percent"],
          [t().irr, irr, "percent"],
          [t().payback, payback, "integer"],
        ]}
      />
      <AnalysisPlot
        name="profit-plot"
        spec={{
          title: t().signature,
          x: { label: shared().year, unit: "whole" },
          y: { label: t().profitAxis, unit: "money", include: [0] },
          series: [{ name: t().profit, x: years.map(({ year }) => year), y: signature, mark: "bars" }],
        }}
      />
      <DataTable
        name="profit-table"
        source={source}
        note={t().partsNote}
        table={{
          name: t().partsTitle,
          columns: [
            { header: shared().year, format: "integer" },
            ...[t().profit, ...parts.map((part) => t().parts[part]), t().reserveHeld].map((header) => ({
              header,
              format: money,
            })),
            { header: t().allAlive, format: "percent" },
          ],
          rows: years.map(({ year, parts: own, reserve, allAlive }) => [
            year,
            signature[year] ?? null,
            ...parts.map((part) => own[part]),
            reserve,
            allAlive,
          ]),
        }}
      />
    </>
  );
}
