import {
  formatChange,
  formatExactMoney,
  formatMoney,
  formatMoneyInWords,
  formatPercent,
} from "../../../kit/i18n/format";
import { parsePercent } from "../../../kit/input/number";
import { type Reading, unread } from "../../../kit/input/reading";
import { Card } from "../../../kit/ui";
import type { Priced } from "../answer";
import { PercentField, useText } from "../form/controls";
import { shape } from "../form/shape";
import { basisInUse } from "../quoted";
import { perPeriod, yearsInWords } from "../../../insurance/products/cover";
import type { Run } from "../work/background";
import { t } from "./messages";
import { Panel, type ViewProps } from "./Panel";
import { termOf } from "./ranges";

/** How far to look when the cover has no end. */
const LIFELONG_YEARS = 20;

function parseInflation(text: string): Reading<number> {
  const rate = parsePercent(text);
  return rate.ok && (rate.value < 0 || rate.value > 1) ? unread(t().inflationRange) : rate;
}

async function erosion(priced: Priced, run: Run, inflation: number) {
  const { request, basis, quote } = priced;
  const deferred = ("deferredYears" in request.product && request.product.deferredYears) || 0;
  const term = termOf(priced);
  const years = term === undefined ? Math.max(deferred, LIFELONG_YEARS) : deferred + term;
  return {
    inflation,
    years,
    ...(await run.inflation(request, basis.file, { amount: quote.cover, inflation, years })),
  };
}

function Erosion({ priced: { quote, request, basis }, figures }: ViewProps<Awaited<ReturnType<typeof erosion>>>) {
  const { inflation, years, worth, level, rising } = figures;
  const indexed =
    "indexation" in request.product && request.product.indexation !== "none" && basis.file.basis.inflation;
  const other = indexed ? level : rising;
  const bars = [
    [t().today, quote.cover],
    [t().after(yearsInWords(years)), worth],
  ] as const;
  return (
    <div class="stack figure">
      <div class="bars" aria-hidden="true">
        {bars.map(([label, amount]) => (
          <div key={label}>
            <p>
              {label} <strong>{formatMoney(amount)}</strong>
            </p>
            <span style={{ width: `${(100 * amount) / Math.max(quote.cover, worth)}%` }} />
          </div>
        ))}
      </div>
      <p data-testid="erosion">
        {t().erodes(formatPercent(inflation), yearsInWords(years), formatMoneyInWords(quote.cover), formatMoney(worth))}
      </p>
      {other !== null && (
        <p>
          {indexed ? t().levelCosts : t().risingCosts}{" "}
          <strong data-testid="indexed-premium">{formatExactMoney(other)}</strong> {perPeriod(quote)} (
          {formatChange(quote.premium, other)}).
        </p>
      )}
    </div>
  );
}

export function Inflation() {
  const field = useText("supposedInflation");
  if (shape.value.kind === "mortgage") {
    return (
      <Card title={t().inflation}>
        <p>{t().loanIsFixed}</p>
      </Card>
    );
  }
  const assumed = basisInUse.value?.file.basis.inflation;
  const typed = parseInflation(field.value);
  const inflation = assumed || (typed.ok ? typed.value : undefined);
  return (
    <Panel
      name="inflation"
      title={t().inflation}
      work={inflation === undefined ? undefined : (priced, run) => erosion(priced, run, inflation)}
      inputs={[inflation]}
      View={Erosion}
    >
      {!assumed && (
        <div class="panel-control no-print">
          <PercentField {...field} suffix={t().aYearSuffix} error={typed.ok ? undefined : typed.message} />
        </div>
      )}
    </Panel>
  );
}
