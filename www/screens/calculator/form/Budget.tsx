import { computed } from "@preact/signals";
import type { BudgetCover } from "#core";
import { isRefusal } from "../../../kit/refusal";
import { formatExactMoney } from "../../../kit/i18n/format";
import { describeRefusal } from "../../../kit/i18n/refusal";
import { today } from "../../../kit/input/date";
import { Button, Segmented } from "../../../kit/ui";
import { change, draft } from "../draft";
import { typedAmounts } from "../from-request";
import { t as shared } from "../messages";
import { freshDraft, uses } from "../model";
import { basisInUse, quoted } from "../quoted";
import { parseCover, readDraft } from "../to-request";
import { hasExpenses } from "../../../insurance/bases/words";
import { perPeriod } from "../../../insurance/products/cover";
import { useJobOn } from "../../../platform/worker/job";
import { background, QUIET_MS } from "../work/background";
import { AmountField, optionsOf, useChoice, useText } from "./controls";
import { t } from "./messages";
import { shape } from "./shape";

/** Whoever starts from a budget may have emptied the cover's field. */
const contract = computed(() => {
  if (quoted.value) return quoted.value.request;
  const { sumAssured, loan, payment } = freshDraft();
  const sizeMatters = draft.value.kind === "endowment" && draft.value.maturityBenefit.trim() !== "";
  return sizeMatters ? undefined : readDraft({ ...draft.value, sumAssured, loan, payment }, today()).request;
});

export function Budget() {
  const [field, per] = [useText("budget"), useChoice("budgetFrequency")];
  const [request, file] = [contract.value, basisInUse.value?.file];
  const single = shape.value.paying === "once";
  const frequency = single ? 1 : per.value;
  const typed = field.value.trim() === "" ? undefined : parseCover(field.value);
  const budget = typed?.ok ? typed.value : undefined;
  const ready = request && file && budget !== undefined;
  const job = useJobOn(
    background,
    ready ? (run) => run.coverForBudget(request, file, { budget, frequency }) : undefined,
    [request, file, budget, frequency],
    QUIET_MS.inView,
  );
  const [bought, error] = [job.value, job.status === "failed" ? job.error : undefined];
  const ownFault = isRefusal(error) && error.field === "budget";
  const unread = typed && !typed.ok ? typed : undefined;

  const Bought = ({ cover, product, premium, limited }: BudgetCover) => (
    <>
      <p>
        {uses(product.kind, "payment") ? t().buysIncome : t().buys}{" "}
        <strong data-testid="budget-cover">{formatExactMoney(cover)}</strong>
      </p>
      <p class="small">
        {t().costing(formatExactMoney(premium), perPeriod({ frequency, single }))} {limited && t().limited}{" "}
        {("incomeByDeaths" in product || "maturityBenefit" in product) && t().inProportion}{" "}
        {file && !hasExpenses(file) && `${shared().netShort}.`}
      </p>
      <Button name="useBudget" onClick={() => change({ ...typedAmounts(product), ...(!single && { frequency }) })}>
        {t().useCover}
      </Button>
    </>
  );
  return (
    <>
      <div class="amount-and-term">
        <AmountField
          {...field}
          error={ownFault ? describeRefusal(error, "money") : unread?.message}
          choices={unread?.choices}
        />
        {!single && (
          <Segmented {...per} options={optionsOf([12, 1] as const, (choice) => t().choices.budgetFrequency[choice])} />
        )}
      </div>
      <div class={budget === undefined || ownFault ? undefined : "bought"} role="status">
        {budget !== undefined && !ready && t().budgetWaits}
        {error !== undefined && !ownFault && describeRefusal(error)}
        {bought && Bought(bought)}
      </div>
    </>
  );
}
