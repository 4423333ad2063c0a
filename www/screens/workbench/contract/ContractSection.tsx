import type { NamedBasis } from "#core";
import { hasExpenses } from "../../../insurance/bases/words";
import { typeOf } from "../../../insurance/products";
import { paysBackPremiums } from "../../../insurance/products/plan";
import { describeRefusal } from "../../../kit/i18n/refusal";
import { Card } from "../../../kit/ui";
import { useJob } from "../../../platform/worker";
import { FigureList } from "../../../insurance/figures/tables";
import { contractInputs } from "../inputs";
import { t } from "../messages";
import { type Priced, usePriced } from "../pricing";
import { SteadyHeight } from "../../../kit/ui/SteadyHeight";
import { orRefusal } from "../../../kit/refusal";
import { AsPlan } from "./AsPlan";
import { ContractForm } from "./ContractForm";
import { FromCalculator } from "./quote";
import { BenefitSchedule, ScheduleCard, useSchedules } from "./schedules";

export function ContractSection() {
  const priced = usePriced();
  const schedules = useSchedules();
  const isPlan = contractInputs.value.contract.product.kind === "plan";
  return (
    <>
      <Card name="contract" title={t().sections.contract}>
        <ContractForm underBenefit={(place) => <BenefitSchedule schedules={schedules.value} place={place} />} />
        {!isPlan && <AsPlan />}
        <FromCalculator />
      </Card>
      {isPlan && <ScheduleCard job={schedules} />}
      <Card title={t().price} lead={t().priceLead}>
        <SteadyHeight filled={!!priced}>{priced && <PriceFigures priced={priced} />}</SteadyHeight>
      </Card>
    </>
  );
}

function PriceFigures({ priced }: { priced: Priced }) {
  const { price, contract, basis } = priced;
  // Quoting refuses a basis with a curve, and the refusal is shown.
  const quote = useJob((engine) => orRefusal(engine.quote(contract, basis.file as NamedBasis)), [priced]).value;
  const { product } = contract;
  const paysBack =
    "benefits" in product
      ? product.benefits.some(paysBackPremiums)
      : "refundPremiums" in product && product.refundPremiums;
  const expenses = hasExpenses(basis.file) || undefined;
  return (
    <>
      <FigureList
        name="price"
        title={t().price}
        source={priced}
        note={paysBack && t().withoutRefunds}
        figures={[
          [t().benefitValue, price.benefitValue, "money"],
          [t().premiumAnnuity, price.premiumAnnuity, "rate"],
          [t().netPremium, price.netPremium, "money"],
          [t().expenseValue, expenses && price.expenseValue, "money"],
          [t().gross, expenses && price.grossPremium, "money"],
          [
            typeOf(product).alsoAtEnd ? t().deathClaimChance : t().claimChance,
            price.claimChance ?? undefined,
            "percent",
          ],
          [t().quoted, quote?.value?.premium ?? null, "money"],
        ]}
      />
      {!!quote?.refusal && <p class="muted small">{`${t().notQuoted} ${describeRefusal(quote.refusal)}`}</p>}
    </>
  );
}
