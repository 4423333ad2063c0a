// The quote in the form beside up to three others, for the same people.
import { productComparison } from "../../insurance/catalogues/comparison";
import type { OpenCatalogue } from "../../insurance/catalogues/open";
import { ComparisonTable } from "../../insurance/illustrations/ComparisonTable";
import { DASH } from "../../kit/i18n/format";
import { Button, Card } from "../../kit/ui";
import { SteadyHeight } from "../../kit/ui/SteadyHeight";
import { ignoreSecondTap } from "../../platform/work";
import { JobStatus, useJob } from "../../platform/worker";
import { addToComparison, draft, MOST_COMPARED, openOption, removeFromComparison } from "./draft";
import { t } from "../../insurance/catalogues/form/messages";
import { ofClient } from "../../insurance/catalogues/form/names";
import { type Outcome, outcomeOf, type Quoting, whyNone } from "../../insurance/catalogues/form/quoting";
import { type Reading, readQuote } from "../../insurance/catalogues/form/read";

interface Props {
  catalogue: OpenCatalogue;
  quoting: Quoting;
}

function optionsOf({ outline }: OpenCatalogue): Reading[] {
  const { typed, compared } = draft.value;
  return compared.map((option) => readQuote(outline, { ...option, ...ofClient(typed) }));
}

const isAmong = (options: Reading[], { request }: Reading): boolean =>
  options.some((option) => request && JSON.stringify(option.request) === JSON.stringify(request));

export function CompareButton({ catalogue, quoting }: Props) {
  const options = optionsOf(catalogue);
  const { product, illustration } = quoting;
  const isFull = options.length >= MOST_COMPARED;
  function add(): void {
    ignoreSecondTap();
    if (product) addToComparison(product.id);
  }
  if (isAmong(options, quoting))
    return (
      <p class="muted small no-print" role="status">
        {t().added}
      </p>
    );
  if (isFull) return <p class="muted small no-print">{t().compareFull}</p>;
  return (
    <Button name="compare" disabled={!illustration} onClick={add}>
      {t().compare}
    </Button>
  );
}

export function Compared({ catalogue, quoting }: Props) {
  const options = optionsOf(catalogue);
  const columns = isAmong(options, quoting) ? options : [...options, quoting];
  const job = useJob(
    async (engine) => {
      const outcomes: Outcome[] = [];
      for (const reading of columns) outcomes.push(await outcomeOf(engine, catalogue, reading));
      return outcomes;
    },
    [catalogue, JSON.stringify(columns.map(({ request }) => request))],
  );

  const heads = columns.map((_, place) => {
    const option = draft.value.compared[place];
    if (!option) return t().inForm;
    const name = t().option(place + 1);
    return (
      <>
        {name}
        <span class="row compared-actions no-print">
          <Button kind="quiet" aria-label={`${t().open} ${name}`} onClick={() => openOption(option)}>
            {t().open}
          </Button>
          <Button kind="quiet" aria-label={`${t().remove} ${name}`} onClick={() => removeFromComparison(place)}>
            {t().remove}
          </Button>
        </span>
      </>
    );
  });
  const rowsOf = (outcomes: Outcome[]) => {
    const named = outcomes.map(
      ({ illustration }, at) => illustration && { ...illustration, names: columns[at]?.client.names ?? [] },
    );
    const reasons = columns.map((reading, at) => {
      const reason = whyNone(reading, catalogue, outcomes[at] ?? {});
      return reason ? [reading.product?.name, reason].filter(Boolean).join(". ") : DASH;
    });
    const refused = reasons.some((reason) => reason !== DASH) ? [{ label: t().noQuote, cells: reasons }] : [];
    return [...refused, ...productComparison(named)];
  };
  return (
    <Card title={t().comparison} lead={t().comparisonLead} name="compared">
      <SteadyHeight filled={!!job.value}>
        {job.value ? (
          <ComparisonTable
            caption={t().comparisonCaption}
            corner={t().options}
            heads={heads}
            rows={rowsOf(job.value)}
          />
        ) : (
          <div class="product-waiting">
            <JobStatus job={job} />
          </div>
        )}
      </SteadyHeight>
    </Card>
  );
}
