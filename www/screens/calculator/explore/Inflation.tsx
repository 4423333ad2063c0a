import { computed } from "@preact/signals";
import { typeOf } from "../../../insurance/products";
import { perPeriod, yearsInWords } from "../../../insurance/products/phrases";
import { termsOf } from "../../../insurance/products/product";
import { Form } from "../../../kit/form/form";
import {
  formatChange,
  formatExactMoney,
  formatMoney,
  formatMoneyInWords,
  formatPercent,
  formatTypedPercent,
} from "../../../kit/i18n/format";
import { parsePercent } from "../../../kit/input/number";
import { type Reading, unread } from "../../../kit/input/reading";
import { Button } from "../../../kit/ui";
import { undoable } from "../../../platform/work";
import type { Priced } from "../answer";
import { typeIn } from "../draft";
import { Shown } from "../form/Input";
import { lacksInflation, NoInflation } from "../form/NoInflation";
import { basisInUse, shape, sharedTyped } from "../quoted";
import type { Run } from "../work/background";
import { t } from "./messages";
import { Panel, Section, type ViewProps } from "./Panel";
import { termOf } from "./ranges";

/** How far to look when the cover has no end. */
const LIFELONG_YEARS = 20;

function parseInflation(text: string): Reading<number> {
  const rate = parsePercent(text);
  return rate.ok && (rate.value < 0 || rate.value > 1) ? unread(t().inflationRange) : rate;
}

async function erosion(priced: Priced, run: Run, inflation: number) {
  const { request, basis, quote } = priced;
  const deferred = termsOf(request.product).deferredYears ?? 0;
  const term = termOf(priced);
  const years = term === undefined ? Math.max(deferred, LIFELONG_YEARS) : deferred + term;
  return {
    inflation,
    years,
    ...(await run.inflation(request, basis.file, { amount: quote.cover, inflation, years })),
  };
}

/** The supposed rate becomes the quote's own, so that the headline is the figure that was offered. */
function quoteRising(inflation: number): void {
  const rate = formatPercent(inflation);
  undoable(
    (language) => t(language).risingQuoted(rate),
    () => {
      if (basisInUse.peek()?.file.basis.inflation !== inflation)
        typeIn("basis.inflation", formatTypedPercent(inflation));
      typeIn("product.indexation", "yearly");
    },
  );
}

function Erosion({ priced: { quote, request, basis }, figures }: ViewProps<Awaited<ReturnType<typeof erosion>>>) {
  const { inflation, years, worth, level, rising } = figures;
  const indexed = termsOf(request.product).indexation !== "none" && basis.file.basis.inflation;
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
      {other !== null && !indexed && inflation > 0 && (
        <p class="no-print">
          <Button name="quoteRising" onClick={() => quoteRising(inflation)}>
            {t().quoteRising}
          </Button>
        </p>
      )}
    </div>
  );
}

const assumedInflation = computed(() => basisInUse.value?.file.basis.inflation);

export function Inflation() {
  const { inflationNote } = typeOf(shape.value).words();
  // A supposed rate beside the quote's own 0% would make two.
  if (inflationNote || lacksInflation()) {
    return (
      <Section name="inflation" title={t().inflation}>
        {inflationNote ? <p>{inflationNote}</p> : <NoInflation />}
      </Section>
    );
  }
  // Benefits that each follow inflation or not have no one cover to erode.
  if (!shape.value.indexable) return null;
  const assumed = assumedInflation.value;
  const form = new Form({}, sharedTyped.value);
  const details = { fallback: 0.03, parse: parseInflation, suffix: t().aYearSuffix };
  const supposed = form.number("supposedInflation", t().supposedInflation, "percent", details);
  const inflation = assumed || (form.unread ? undefined : supposed);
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
          {form.controls.map((control) => (
            <Shown key={control.name} control={control} />
          ))}
        </div>
      )}
    </Panel>
  );
}
