import "./form.css";
import { computed } from "@preact/signals";
import { formatDate } from "../../../kit/i18n/format";
import { Button, Fold } from "../../../kit/ui";
import { startAfresh } from "../draft";
import { assumptionsSummary, clientInputs, quoted } from "../quoted";
import { Assumptions } from "./Assumptions";
import { Budget } from "./Budget";
import { Client } from "./Client";
import { Cover, Options, Premiums } from "./Cover";
import { useProblemIn } from "./folds";
import { Lives } from "./Lives";
import { t } from "./messages";

export { Faults } from "./Faults";

/** A date or a rating changes the price, so it must show while it is folded away. */
const clientSummary = computed(() => {
  const { client, date } = clientInputs.value;
  const request = quoted.value?.request;
  const facts = [client.trim(), date && formatDate(date), request?.lives.some((life) => life.rating) && t().rated];
  return facts.filter(Boolean).join(" · ") || t().clientSummary;
});

export default function Form() {
  return (
    <div class="form card no-print">
      <Lives />
      <Cover />
      <Premiums />
      <div>
        <Fold name="budget" title={t().budget} summary={t().budgetSummary}>
          <Budget />
        </Fold>
        <Fold name="options" title={t().options} summary={t().optionsSummary} open={useProblemIn("options")}>
          <Options />
        </Fold>
        <Fold name="client" title={t().client} summary={clientSummary} open={useProblemIn("client")}>
          <Client />
        </Fold>
        <Fold
          name="assumptions"
          title={t().assumptions}
          summary={assumptionsSummary}
          open={useProblemIn("assumptions")}
        >
          <Assumptions />
        </Fold>
        <div class="form-end">
          <Button kind="quiet" name="startAfresh" onClick={startAfresh}>
            {t().startAfresh}
          </Button>
        </div>
      </div>
    </div>
  );
}
