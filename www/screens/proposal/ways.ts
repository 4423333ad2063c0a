// Ways to bring a proposal within its budget. Each is quoted through the forms before it is offered.
import type { PolicyIllustration } from "../../insurance/illustrations/illustration";
import { coverInWords } from "../../insurance/products";
import { distinctName } from "../../insurance/proposals/describe";
import { paymentOf } from "../../insurance/proposals/payment";
import { monthlyTotal } from "../../insurance/proposals/proposal";
import { NUMBERS } from "../../kit/form/form";
import { formatList, formatMoneyInWords, formatPercent } from "../../kit/i18n/format";
import type { Remote } from "../../platform/worker";
import { typedInto } from "./draft";
import { t } from "./messages";
import { type Context, type PolicyReading, readPolicy } from "./policy";
import { outcomeOf } from "./quoting";
import type { PolicyDraft } from "./stored";

export interface Way {
  says: string;
  policies: PolicyDraft[];
  /** For a month. */
  total: number;
}

interface Line {
  reading: PolicyReading;
  policy: PolicyDraft;
  illustration: PolicyIllustration;
}

const HALVINGS = 10;

/** Down to three digits, so that it looks like a sum that one would ask for. */
function roundedDown(amount: number): number {
  const step = 10 ** Math.max(0, Math.floor(Math.log10(amount)) - 2);
  return Math.floor(amount / step) * step;
}

/** Undefined if so small a cover is not sold. */
async function lowered(engine: Remote, context: Context, { reading }: Line, share: number): Promise<Line | undefined> {
  const texts = reading.amounts.map(({ name, value = 0 }) => [
    reading.keptAs(name),
    NUMBERS.money.write(roundedDown(value * share)),
  ]);
  const policy = typedInto(reading.policy, Object.fromEntries(texts));
  const { illustration } = await outcomeOf(engine, readPolicy(policy, context));
  return illustration && { reading, policy, illustration };
}

const totalOf = (lines: Line[]): number => monthlyTotal(lines.map(({ illustration }) => illustration));

const wayOf = (says: string, lines: Line[]): Way => ({
  says,
  policies: lines.map(({ policy }) => policy),
  total: totalOf(lines),
});

export async function waysToFit(
  engine: Remote,
  context: Context,
  readings: PolicyReading[],
  illustrations: PolicyIllustration[],
): Promise<Way[]> {
  const { budget = Infinity } = context.household;
  const lines = readings.map(
    (reading, place) => ({ reading, policy: reading.policy, illustration: illustrations[place] }) as Line,
  );
  const monthly = lines.filter(({ illustration }) => paymentOf(illustration).monthly);
  const lowerable = monthly.filter(({ reading }) => reading.amounts.length > 0);
  const nameOf = (line: Line) =>
    distinctName(
      readings.map(({ name }) => name),
      lines.indexOf(line),
    );

  /** The largest share of these policies' covers that fits, with all the lines as they then are. */
  async function lower(some: Line[]): Promise<{ share: number; lines: Line[] } | undefined> {
    let [low, high, best] = [0, 1, undefined as Awaited<ReturnType<typeof lower>>];
    for (let halving = 0; halving < HALVINGS; halving++) {
      const share = (low + high) / 2;
      const tried = await Promise.all(
        lines.map((line) => (some.includes(line) ? lowered(engine, context, line, share) : line)),
      );
      const isSold = tried.every((line) => line !== undefined);
      if (isSold && totalOf(tried) > budget) high = share;
      else [low, best] = [share, isSold ? { share, lines: tried } : best];
      // The search takes many quotes, and typing must not wait for them.
      await new Promise((resume) => setTimeout(resume));
    }
    return best;
  }

  const ways: Way[] = [];
  const all = lowerable.length > 1 && (await lower(lowerable));
  if (all)
    ways.push(
      wayOf(
        (lowerable.length < lines.length ? t().lowerSome : t().lowerAll)(
          formatPercent(all.share, 0),
          formatList(lowerable.map((line) => String(lines.indexOf(line) + 1))),
        ),
        all.lines,
      ),
    );
  for (const line of lowerable.filter((line) => totalOf(lines.filter((other) => other !== line)) < budget)) {
    const fitted = (await lower([line]))?.lines;
    const now = fitted?.[lines.indexOf(line)]?.illustration;
    if (!fitted || !now) continue;
    const cover = formatMoneyInWords(now.quote.cover);
    const says = t().lowerOne(nameOf(line), now.kind ? cover : coverInWords(now.request.product, cover));
    ways.push(wayOf(line.reading.amounts.length > 1 ? t().withTheRest(says) : says, fitted));
  }
  for (const line of lines.length > 1 ? monthly : []) {
    const rest = lines.filter((other) => other !== line);
    if (totalOf(rest) <= budget) ways.push(wayOf(t().drop(nameOf(line)), rest));
  }
  return ways;
}
