import type { NamedBasis } from "#core";
import { type Quoted, quotedInCalculator } from "../../../insurance/handover";
import { hasExpenses } from "../../../insurance/bases/words";
import { typeOf } from "../../../insurance/products";
import { paysBackPremiums } from "../../../insurance/products/plan";
import { describeRefusal } from "../../../kit/i18n/refusal";
import { useOutcome } from "../../../platform/storage/controls";
import { Button, Card } from "../../../kit/ui";
import { remote, useJob } from "../../../platform/worker";
import { FigureList } from "../../../insurance/figures/tables";
import { contractInputs } from "../inputs";
import { t } from "../messages";
import { orRefusal, type Priced, usePriced } from "../pricing";
import { SteadyHeight } from "../../../kit/ui/SteadyHeight";
import { openCase } from "../work";
import { AsPlan } from "./AsPlan";
import { ContractForm } from "./ContractForm";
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

/** The quote turns dates of birth into ages, by the insurer's rule. */
async function takeFromCalculator({ request, basis }: Quoted): Promise<undefined> {
  const { lives, product, premiums } = (await remote().quote(request, basis.file)).request;
  const contract = { lives: lives.map(({ age, sex, rating }) => ({ age, sex, rating })), product, premiums };
  openCase((language) => t(language).openedQuote, contract, basis);
}

function FromCalculator() {
  const { attempt, report } = useOutcome();
  const asked = quotedInCalculator();
  return (
    <>
      <p>
        <Button
          disabled={!asked}
          onClick={() =>
            asked &&
            attempt(
              () => takeFromCalculator(asked),
              () => t().notOpened,
            )
          }
        >
          {t().fromCalculator}
        </Button>
      </p>
      {report}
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
