// One earner's need, in its parts, and the way to its premium.
import type { CoverNeeded } from "#second";
import { enteredInCalculator, openInCalculator } from "../../insurance/handover";
import { yearsInWords } from "../../insurance/products/phrases";
import { formatMoney, formatMoneyInWords } from "../../kit/i18n/format";
import { Button, Card } from "../../kit/ui";
import { type Share, Shares } from "../../kit/ui/Shares";
import { t } from "./messages";
import { type Earner, roundedNeed, termFor } from "./read";
import { answers } from "./work";

interface Props extends Earner {
  answer: CoverNeeded;
  place: number;
  goalNames: string[];
}

function price({ person: { life, name }, household, answer, place }: Props): void {
  // The calculator is about to hold one person only.
  answers.change();
  const { client, lives } = enteredInCalculator();
  // The same person keeps a rating that was entered there.
  const same = lives.find(({ age, born, sex }) => age === life.age && born === life.born && sex === life.sex);
  openInCalculator(
    {
      lives: [{ ...life, rating: same?.rating }],
      product: { kind: "term", sumAssured: roundedNeed(answer.need), years: termFor(household) },
    },
    { names: [name.trim() || (place > 0 ? t().partner : "")], classes: [same?.class ?? ""], client, amends: true },
  );
}

const share = (label: string, amount: number, look: Share["look"], name?: string): Share => ({
  label,
  amount,
  text: formatMoney(amount),
  look,
  name,
});

export function Picture(props: Props) {
  const { person, household, answer, place, goalNames } = props;
  const whole = Math.max(answer.total, answer.held);
  const cover = roundedNeed(answer.need);
  const wanted = [
    share(t().incomePart(yearsInWords(household.incomeYears)), answer.income, 0),
    share(t().debts, answer.debts, 1),
    ...answer.goals.map((amount, goal) => share(goalNames[goal] ?? "", amount, 2)),
  ];
  return (
    <Card title={t().without(person.called)} name={`picture-${place}`}>
      <div>
        <h3 class="need-side">
          {t().wanted} <span>{formatMoney(answer.total)}</span>
        </h3>
        <Shares shares={wanted} whole={whole} />
      </div>
      <div>
        <h3 class="need-side">{t().has}</h3>
        <Shares
          shares={[share(t().held, answer.held, 3), share(t().gap, answer.need, "gap", `exact-${place}`)]}
          whole={whole}
        />
      </div>
      {cover === 0 ? (
        <p>{t().covered}</p>
      ) : (
        <div class="need-price no-print">
          <Button kind="primary" name={`price-${place}`} onClick={() => price(props)}>
            {t().price(formatMoneyInWords(cover))}
          </Button>
          <p class="muted small">{t().priceNote(yearsInWords(termFor(household)))}</p>
        </div>
      )}
    </Card>
  );
}
