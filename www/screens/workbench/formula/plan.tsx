// A plan's benefits in actuarial notation: each is a sum over the policy years of that year's amount times its value.
import type { ComponentChildren as Math } from "preact";
import type { Benefit, Lasting, Plan, Request, Who } from "#full";
import { mortgage } from "../../../insurance/products/mortgage";
import { paysBackPremiums, usualWho } from "../../../insurance/products/plan";
import { translations } from "../../../kit/i18n/language";
import { Symbol } from "./notation";
import { annuity, failing, insurance, isIndexed, letter, power, sigma, statusOf, symbolsFor } from "./terms";

const t = translations({
  en: {
    cover: "b is what the benefit with that number pays of the sum assured in policy year k.",
    premiums: "r is the share of the premiums that it pays back in that year.",
    after: "u|w is the time while w lasts and u has failed, and an empty w lasts always.",
  },
  id: {
    cover: "b adalah bagian uang pertanggungan, dalam rupiah, yang dibayar manfaat bernomor itu pada tahun polis k.",
    premiums: "r adalah bagian premi yang dikembalikannya pada tahun itu.",
    after: "u|w adalah masa ketika w masih utuh dan u telah gugur; w yang kosong berarti selalu.",
  },
});

type Scheduled = Exclude<Benefit, { kind: "loan" }>;
type Contract = Pick<Request, "lives">;

const k = <i>k</i>;
const deferred = (oneYear: Math) => <Symbol before={[k, "−1|"]}>{oneYear}</Symbol>;
const summed = (terms: Math[]): Math =>
  terms.map((term, at) => [
    at > 0 && " ",
    <span class="math-term">
      {at > 0 && "+ "}
      {term}
    </span>,
  ]);

/** Undefined for payments that are certain. */
function livesOf(contract: Contract, lasting: Lasting, after?: Who): Math {
  const alive = lasting === "always" ? undefined : statusOf(contract, lasting);
  return after ? [statusOf(contract, after), "|", alive] : alive;
}

/** The value of 1 that the benefit pays for policy year k. */
function valueOfOne(contract: Contract, plan: Plan, benefit: Scheduled): Math {
  const terms = { ...benefit, years: 1 };
  if (benefit.kind === "death") return deferred(insurance(failing(contract, benefit.who ?? usualWho(plan)), terms));
  const lives = livesOf(contract, benefit.while ?? plan.status ?? "joint", benefit.after);
  if (benefit.kind === "income") return deferred(annuity(lives, terms));
  if (lives || isIndexed(benefit)) return letter("E", lives, k, isIndexed(benefit) && "π");
  return power(k);
}

const share = (name: string, place: number) => letter(name, k, undefined, `[${place + 1}]`);

export function planBenefits(contract: Contract, plan: Plan): Math {
  const terms = plan.benefits.flatMap((benefit, place): Math[] => {
    if (benefit.kind !== "loan") {
      return benefit.ofCover ? [[sigma("k"), " ", share("b", place), " ", valueOfOne(contract, plan, benefit)]] : [];
    }
    const loan = { ...benefit, kind: "mortgage", loan: plan.sumAssured, years: 0 } as const;
    return [mortgage.notation?.(loan, symbolsFor(contract, benefit.who ?? usualWho(plan)))];
  });
  return terms.length > 0 ? summed(terms) : "0";
}

/** The value of paying back 1 a year of premium. */
export function planRefunds(contract: Contract, plan: Plan): Math {
  const terms = plan.benefits.flatMap((benefit, place): Math[] => {
    if (benefit.kind === "loan" || !paysBackPremiums(benefit)) return [];
    const value = valueOfOne(contract, plan, { ...benefit, indexation: "none" });
    return [[sigma("k"), " ", share("r", place), " ", letter("C", k), " ", value]];
  });
  return terms.length > 1 ? ["(", summed(terms), ")"] : terms;
}

export const planKey = ({ benefits }: Plan): (string | false | undefined)[] => [
  benefits.some((benefit) => "ofCover" in benefit && benefit.ofCover) && t().cover,
  benefits.some(({ kind }) => kind === "loan") && mortgage.words().notationKey,
  benefits.some(paysBackPremiums) && t().premiums,
  benefits.some((benefit) => "after" in benefit && benefit.after) && t().after,
];
