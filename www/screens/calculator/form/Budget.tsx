import { computed } from "@preact/signals";
import type { BudgetCover, Product } from "#core";
import { hasExpenses } from "../../../insurance/bases/words";
import { coverInWords, hasSeveralAmounts, typeOf } from "../../../insurance/products";
import { perPeriod } from "../../../insurance/products/phrases";
import { parseCover } from "../../../insurance/products/plain";
import { describeAt } from "../../../kit/form/describe";
import { Form, without } from "../../../kit/form/form";
import { formatExactMoney } from "../../../kit/i18n/format";
import { Button } from "../../../kit/ui";
import { undoable } from "../../../platform/work";
import { useJobOn } from "../../../platform/worker/job";
import { JobStatus, Progress } from "../../../platform/worker/JobStatus";
import { figuresOf } from "../controls";
import { typeAll } from "../draft";
import { t as shared } from "../messages";
import { readCase } from "../needs";
import {
  basisInUse,
  contract,
  need,
  presentCase,
  quoted,
  ratingClasses,
  requestOf,
  shape,
  sharedTyped,
} from "../quoted";
import { background } from "../work/background";
import { Shown } from "./Input";
import { t } from "./messages";

/** How long typing must pause first, since a screen reader speaks each answer. */
const QUIET_MS = 120;

/** Whoever starts from a budget may have emptied the cover's field. Its size matters only beside other amounts. */
const asked = computed(() => {
  if (quoted.value) return quoted.value.request;
  const { form, product } = contract.value;
  const cover = form.controls.find(({ field }) => field === `product.${typeOf(product).amounts[0]}`);
  if (!cover || hasSeveralAmounts(product)) return undefined;
  const typed = without(presentCase.value.typed, cover.name);
  return requestOf(readCase(need.value, { ...presentCase.value, typed }, undefined, ratingClasses.value));
});

function readBudget(form: Form, single: boolean) {
  const budget = form.optional("budget", t().labels.budget, "money", "", { parse: parseCover });
  const periods = (["12", "1"] as const).map((value) => ({ value, label: t().budgetPeriods[value] }));
  const per = single ? "1" : form.choice("budgetFrequency", t().labels.per, periods, "12", { look: "segmented" });
  return { budget, frequency: Number(per) as 1 | 12 };
}

export default function Budget() {
  const [request, file, { single }] = [asked.value, basisInUse.value?.file, shape.value];
  const form = new Form({}, sharedTyped.value);
  const { budget, frequency } = readBudget(form, single);
  const ready = request && file && budget !== undefined;
  const job = useJobOn(
    background,
    ready ? (run) => run.coverForBudget(request, file, { budget, frequency }) : undefined,
    [request, file, budget, frequency],
    QUIET_MS,
  );
  const error = job.status === "failed" ? job.error : undefined;
  const blamed = form.blame(error);
  if (blamed) form.refuse(blamed.name, describeAt(blamed, error));

  const use = ({ product }: BudgetCover) =>
    undoable(
      (language) => t(language).coverUsed,
      () => typeAll({ ...figuresOf(product), ...(!single && { "premiums.frequency": String(frequency) }) }),
    );
  const describe = (bought: BudgetCover, product: Product) => (
    <>
      <p>
        {t().buys} <strong data-testid="budget-cover">{coverInWords(product, formatExactMoney(bought.cover))}</strong>
      </p>
      <p class="small">
        {t().costing(formatExactMoney(bought.premium), perPeriod({ frequency, single }))}{" "}
        {bought.limited && t().limited} {hasSeveralAmounts(product) && t().inProportion}{" "}
        {file && !hasExpenses(file) && `${shared().netShort}.`}
      </p>
      <Button name="useBudget" onClick={() => use(bought)}>
        {t().useCover}
      </Button>
    </>
  );
  return (
    <>
      <div class="amount-and-term">
        {form.controls.map((control) => (
          <Shown key={control.name} control={control} />
        ))}
      </div>
      <div class={budget === undefined || blamed ? undefined : "bought"} role="status">
        {budget !== undefined && !ready && t().budgetWaits}
        {job.status === "working" && (
          <div aria-hidden="true">
            <Progress label={shared().working} />
          </div>
        )}
        {error !== undefined && !blamed && <JobStatus job={job} />}
        {job.value && request && describe(job.value, request.product)}
      </div>
    </>
  );
}
