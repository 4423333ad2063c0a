// The catalogue in use, for a quote that is on another: with what the quote costs now, and would cost on it.
import { signal } from "@preact/signals";
import { productSummary } from "../../insurance/catalogues/describe";
import { describeCatalogueFault } from "../../insurance/catalogues/file-refusals";
import { openCatalogue } from "../../insurance/catalogues/open";
import { type CatalogueLabel, catalogueName } from "../../insurance/catalogues/shelf";
import { watchedToday } from "../../kit/input/day";
import { language } from "../../kit/i18n/language";
import { isRefusal } from "../../kit/refusal";
import { Button, Notice } from "../../kit/ui";
import { SteadyHeight } from "../../kit/ui/SteadyHeight";
import { type Remote, useJob } from "../../platform/worker";
import { draft, isLeavingSample, moveTo, typedOf } from "./draft";
import { t } from "../../insurance/catalogues/form/messages";
import { outcomeOf, whyNone } from "../../insurance/catalogues/form/quoting";
import { readQuote } from "../../insurance/catalogues/form/read";

/** The catalogue that was put off. That lasts until a reload. */
const putOff = signal<string>();

async function quoteInWords(engine: Remote, label: CatalogueLabel): Promise<string> {
  try {
    const catalogue = await openCatalogue(engine, label);
    const reading = readQuote(catalogue.outline, typedOf(draft.peek()));
    const outcome = await outcomeOf(engine, catalogue, reading);
    if (!outcome.illustration) return `${t(reading.product).noPremium}. ${whyNone(reading, catalogue, outcome)}`;
    const { premium, per, cover } = productSummary(outcome.illustration);
    return `${premium} ${per} (${cover})`;
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return describeCatalogueFault(error);
  }
}

interface Props {
  own: CatalogueLabel;
  newer: CatalogueLabel;
}

export const Offer = (props: Props) =>
  isLeavingSample(props.own, props.newer) ? <WayBack {...props} /> : <NewRates {...props} />;

/** The sample's premiums compare with no real ones. */
const WayBack = ({ newer }: Props) => (
  <div class="no-print" data-testid="catalogue-offer">
    <Notice>
      <p>{t().onSample(catalogueName(newer))}</p>
      <Button name="take-rates" onClick={() => moveTo(newer)}>
        {t().leaveSample}
      </Button>
    </Notice>
  </div>
);

function NewRates({ own, newer }: Props) {
  const isPutOff = putOff.value === newer.key;
  const { value: [now, then] = [] } = useJob(
    isPutOff ? undefined : async (engine) => [await quoteInWords(engine, own), await quoteInWords(engine, newer)],
    [own.key, newer.key, draft.value, language.value, watchedToday()],
  );
  if (isPutOff) {
    return (
      <p class="no-print">
        <Button name="earlier-rates" onClick={() => (putOff.value = undefined)}>
          {t().earlier}
        </Button>
      </p>
    );
  }
  return (
    <div class="no-print" data-testid="catalogue-offer">
      <Notice kind="warning">
        <p>{t().offer(catalogueName(newer))}</p>
        <SteadyHeight filled={!!then}>
          <ul>
            <li>
              {t().now(own.name)}: <strong>{now ?? "…"}</strong>
            </li>
            <li>
              {t().then(newer.name)}: <strong>{then ?? "…"}</strong>
            </li>
          </ul>
        </SteadyHeight>
        <div class="row">
          <Button name="take-rates" disabled={!then} onClick={() => moveTo(newer)}>
            {t().take}
          </Button>
          <Button onClick={() => (putOff.value = newer.key)}>{t().later}</Button>
        </div>
      </Notice>
    </div>
  );
}
