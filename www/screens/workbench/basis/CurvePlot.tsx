// The basis's interest curve, year by year.
import { useMemo } from "preact/hooks";
import type { InterestCurve } from "#full";
import { Plot, type PlotSpec } from "../../../insurance/figures";
import { language } from "../../../kit/i18n/language";
import { useJob } from "../../../platform/worker";
import { basisInputs, contractInputs } from "../inputs";
import { t } from "./section-messages";

const FEWEST_YEARS = 30;
const MOST_YEARS = 200;
const HEIGHT = 260;

/** Far enough to show the whole contract, and every rate that was given. */
function yearsToPlot(curve: InterestCurve): number {
  const { product } = contractInputs.value.contract;
  const term = ("years" in product && product.years) || 0;
  const given =
    "rates" in curve ? [curve.rates.length] : "points" in curve ? curve.points.map(({ years }) => years) : [];
  return Math.min(MOST_YEARS, Math.max(FEWEST_YEARS, term, ...given));
}

export function CurvePlot() {
  const file = basisInputs.value.held?.file;
  const curve = typeof file?.basis.interest === "object" ? file.basis.interest : undefined;
  const count = curve ? yearsToPlot(curve) : 0;
  const job = useJob(curve ? (engine) => engine.interestByYear(curve, count) : undefined, [
    JSON.stringify(curve),
    count,
  ]);
  const years = job.value?.years;
  const spec = useMemo((): PlotSpec | undefined => {
    if (!years) return undefined;
    const x = years.map(({ year }) => year);
    return {
      title: t().curve,
      x: { label: t().policyYear, unit: "whole" },
      y: { label: t().effectiveRate, unit: "percent" },
      series: [
        { name: t().rateOfYear, x, y: years.map(({ rate }) => rate) },
        { name: t().spotRate, x, y: years.map(({ spot }) => spot) },
      ],
    };
  }, [years, language.value]);
  return (
    <div class="bench-curve">
      <Plot name="curve-plot" spec={spec} height={HEIGHT} basis={file ?? null} />
    </div>
  );
}
