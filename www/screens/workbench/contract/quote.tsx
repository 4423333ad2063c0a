// The calculator's quote, on its way to the workbench and back.
import { t as curves } from "../../../insurance/bases/stored/ForWorkbench";
import { type FlatBasis, isFlat } from "../../../insurance/bases/stored/held";
import {
  enteredInCalculator,
  openInCalculator,
  type Quoted,
  quotedInCalculator,
  type QuoteToEdit,
} from "../../../insurance/handover";
import { classesWithFigures } from "../../../insurance/people/ratings";
import type { Contract } from "../../../insurance/products/read";
import { Button, Notice } from "../../../kit/ui";
import { useOutcome } from "../../../platform/storage/controls";
import { remote } from "../../../platform/worker";
import { t } from "../messages";
import { usePriced } from "../pricing";
import { openCase, work } from "../work";

export function openQuote({ request, basis, entered, ages }: QuoteToEdit): void {
  const lives = request.lives.map(({ sex, rating }, life) => ({ age: ages[life] ?? 0, sex, rating }));
  const contract = { lives, product: request.product, premiums: request.premiums };
  openCase((language) => t(language).openedQuote, contract, basis, { ...entered, ages });
}

/** The quote turns dates of birth into ages, by the insurer's rule. */
async function takeFromCalculator(quoted: Quoted): Promise<undefined> {
  const entered = enteredInCalculator();
  const { ages } = await remote().quote(quoted.request, quoted.basis.file, { modes: [] });
  openQuote({ ...quoted, entered, ages });
}

export function FromCalculator() {
  const { attempt, report } = useOutcome();
  const asked = quotedInCalculator();
  const take = async () => asked && takeFromCalculator(asked);
  return (
    <>
      <p>
        <Button disabled={!asked} onClick={() => attempt(take, () => t().notOpened)}>
          {t().fromCalculator}
        </Button>
      </p>
      {report}
    </>
  );
}

/** Each person gets back the name, date of birth and class that still fit. */
function giveBack(contract: Contract, { file }: FlatBasis): void {
  const { lives: entered = [], ages = [], client, date } = work.peek().quote ?? {};
  const people = contract.lives.map(({ age, sex, rating }, life) => {
    const own = entered[life]?.sex === sex ? entered[life] : undefined;
    const fits = classesWithFigures(rating, file.rules?.ratingClasses).includes(own?.class ?? "");
    const aged = own?.born && ages[life] === age ? { born: own.born } : { age };
    return { life: { ...aged, sex, rating }, name: own?.name ?? "", class: (fits && own?.class) || "" };
  });
  openInCalculator(
    { ...contract, lives: people.map(({ life }) => life), date },
    { names: people.map(({ name }) => name), classes: people.map((it) => it.class), client, basis: file, amends: true },
  );
}

export function BackToCalculator() {
  const priced = usePriced();
  if (!work.value.quote) return null;
  const basis = priced && isFlat(priced.basis) ? priced.basis : undefined;
  return (
    <div class="no-print" data-testid="from-calculator">
      <Notice>
        <p>{priced && !basis ? curves().why(priced.basis.file.name) : t().editingQuote}</p>
        <Button
          kind="primary"
          name="backToCalculator"
          disabled={!basis}
          onClick={() => priced && basis && giveBack(priced.contract, basis)}
        >
          {t().backToCalculator}
        </Button>
      </Notice>
    </div>
  );
}
