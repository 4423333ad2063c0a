import { computed } from "@preact/signals";
import { editInWorkbench } from "../../../insurance/handover";
import { formatDate } from "../../../kit/i18n/format";
import { Button, Fold, lazy } from "../../../kit/ui";
import { priced } from "../answer";
import { startAfresh } from "../draft";
import { clientInputs, entered, quoted } from "../quoted";
import { Client } from "./Client";
import { KindOfCover, Options } from "./Cover";
import { Inputs, useProblemIn, useSelected } from "./Input";
import { Lives } from "./Lives";
import { t } from "./messages";

const Budget = lazy(() => import("./Budget"));

/** A date or a rating changes the price, so it must show while it is folded away. */
const clientSummary = computed(() => {
  const { client, date } = clientInputs.value;
  const request = quoted.value?.request;
  const facts = [client.trim(), date && formatDate(date), request?.lives.some((life) => life.rating) && t().rated];
  return facts.filter(Boolean).join(" · ") || t().clientSummary;
});

/** What a phone's first screen holds. */
export const Basics = () => (
  <section class="question-inputs card form form-basics no-print" aria-label={t().basics}>
    <Lives />
    <Inputs place="amounts" as="amount-and-term" />
    <Inputs place="cover" />
  </section>
);

function toWorkbench(): void {
  const now = priced.peek();
  if (now) editInWorkbench({ request: now.request, basis: now.basis, ages: now.quote.ages, entered: entered.peek() });
}

export const Choices = () => (
  <section class="question-more card form form-choices no-print">
    <h2>{t().choices}</h2>
    <KindOfCover />
    <Inputs place="choices" />
    <Inputs place="paying" as="pair" />
    <Inputs place="premiums" />
    <div>
      <Fold name="budget" title={t().budget} summary={t().budgetSummary}>
        <Budget />
      </Fold>
      <Fold name="options" title={t().options} open={useProblemIn("options")}>
        <Options />
      </Fold>
      <Fold name="client" title={t().client} summary={clientSummary} open={useProblemIn("client")}>
        <Client />
      </Fold>
      <div class="form-end">
        <Button kind="quiet" name="toWorkbench" disabled={useSelected(() => !priced.value, "")} onClick={toWorkbench}>
          {t().toWorkbench}
        </Button>
        <Button kind="quiet" name="startAfresh" onClick={startAfresh}>
          {t().startAfresh}
        </Button>
      </div>
    </div>
  </section>
);
