// Several policies on one household, frozen with what they pay if someone dies. Saving, links and the PDF show this.
import { type Sex, version } from "#core";
import { type Payout, payouts, type Scenario } from "#second";
import { second } from "../../platform/engine/second";
import { unavailable } from "../../platform/worker/unavailable";
import { planOf } from "../catalogues/describe";
import type { PolicyIllustration } from "../illustrations/illustration";
import { isChild } from "../people/names";
import { upTo } from "../people/survivors";
import { paymentOf } from "./payment";

export interface Policy<Quoted = PolicyIllustration> {
  /** Its lives, by their places in the household. */
  people: number[];
  illustration: Quoted;
}

export interface Proposal {
  kind: "proposal";
  client: string;
  /** One per life; may be blank. */
  names: string[];
  request: {
    date: string;
    lives: { age: number; born?: string; sex: Sex }[];
    /** For a month. */
    budget?: number;
    /** The policy year in which the deaths are supposed. */
    year: number;
  };
  policies: Policy[];
  /** `premium` is the sum of the monthly payments. `fingerprint` lists the policies'. */
  quote: { premium: number; fingerprint: string };
  /** `payouts` has a list for each policy. */
  scenarios: { died: number[]; payouts: Payout[][] }[];
  engine: string;
}

/** Undefined for cover on diagnoses, which a death does not set off. */
function contractOf(illustration: PolicyIllustration): Omit<Scenario, "alive" | "year"> | undefined {
  if (illustration.kind) {
    const { request, quote, product } = illustration;
    const { frequency = 1 } = request;
    // Riders' premiums never come back.
    const premium = (quote.lines[0]?.premium ?? 0) * Number(frequency);
    const premiums = { years: quote.premiumYears, frequency };
    return { product: { kind: "plan", ...planOf(illustration) }, premiums, premium, inflation: product.inflation };
  }
  const { request, quote, basis } = illustration;
  if (basis.incidence === "critical-illness") return undefined;
  const premium = quote.modes.find(({ frequency }) => frequency === quote.frequency)?.perYear ?? 0;
  return { product: request.product, premiums: request.premiums, premium, inflation: basis.basis.inflation };
}

/** Each adult, even one whom nothing insures, and each insured child; then both parents; then nobody. */
function deathsIn({ lives }: Proposal["request"], policies: Policy[]): number[][] {
  const adults = upTo(lives.length).filter((life) => !isChild({ age: lives[life]?.age }));
  const insured = (life: number) => policies.some(({ people }) => people.includes(life));
  const alone = upTo(lives.length).filter((life) => adults.includes(life) || insured(life));
  return [...alone.map((life) => [life]), ...(adults.length > 1 ? [adults.slice(0, 2)] : []), []];
}

/** To the sen, without binary noise. */
export const monthlyTotal = (policies: PolicyIllustration[]): number =>
  policies.map(paymentOf).reduce((sen, { premium, monthly }) => sen + (monthly ? Math.round(100 * premium) : 0), 0) /
  100;

/** Throws a refusal. */
export async function propose(given: Pick<Proposal, "client" | "names" | "request" | "policies">): Promise<Proposal> {
  await second.start().catch(unavailable);
  const { request, policies } = given;
  const paidBy = ({ people, illustration }: Policy, died: number[]) => {
    const contract = contractOf(illustration);
    const alive = people.map((life) => !died.includes(life));
    return contract
      ? second.guarded(() => payouts({ ...contract, alive, year: died.length > 0 ? request.year : 1 }))
      : [];
  };
  const illustrations = policies.map(({ illustration }) => illustration);
  const proposal: Proposal = {
    kind: "proposal",
    ...given,
    quote: {
      premium: monthlyTotal(illustrations),
      fingerprint: [...new Set(illustrations.map(({ quote }) => quote.fingerprint))].join(" "),
    },
    scenarios: deathsIn(request, policies).map((died) => ({
      died,
      payouts: policies.map((policy) => paidBy(policy, died)),
    })),
    engine: version(),
  };
  // As it will come back from a backup: without the keys that are undefined.
  return JSON.parse(JSON.stringify(proposal)) as Proposal;
}
