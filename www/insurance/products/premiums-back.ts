// Term cover that returns the premiums at its end, if there has been no claim.
import type { Claims, DeathBenefit, Plan, Status, SurvivalBenefit } from "#core";
import { formatMoneyInWords as money, formatPercent } from "../../kit/i18n/format";
import { translations } from "../../kit/i18n/language";
import { lasts } from "../people/status";
import { statusIn } from "./family-income";
import { claim, claimCaveats, yearsInWords } from "./phrases";
import { plan } from "./plan";
import type { NamedPlanType } from "./product";

const t = translations({
  en: {
    name: "Term insurance with premiums back",
    choice: "Cover, and the premiums back",
    back: "Premiums that come back",
    comesBack: (share: string, years: string, state: string) =>
      `${share} of the premiums back to you after ${years} if ${state}.`,
    onlyAtEnd: "The premiums come back without interest, and not after a claim.",
  },
  id: {
    name: "Asuransi jiwa dengan pengembalian premi",
    choice: "Proteksi, dan premi kembali",
    back: "Premi yang kembali",
    comesBack: (share, years, state) => `${share} premi kembali kepada Anda setelah ${years} jika ${state}.`,
    onlyAtEnd: "Premi kembali tanpa bunga, dan tidak kembali jika ada klaim.",
  },
});

interface Answers {
  sumAssured: number;
  years: number;
  status?: Status;
  claims?: Claims;
  back: number;
}

function answersIn(given: Plan): Answers {
  const [death, refund] = given.benefits as Partial<DeathBenefit & SurvivalBenefit>[];
  const back = typeof refund?.ofPremiums === "number" ? refund.ofPremiums : 1;
  return {
    sumAssured: given.sumAssured,
    years: given.years ?? 0,
    status: statusIn(given),
    claims: death?.claims,
    back,
  };
}

const planOf: NamedPlanType<Answers>["planOf"] = ({ claims, back, ...terms }) => ({
  kind: "plan",
  ...terms,
  benefits: [
    { kind: "death", claims, ofCover: 1 },
    { kind: "survival", ofPremiums: back },
  ],
});

export const premiumsBack: NamedPlanType<Answers> = {
  ...plan,
  words: t,
  needs: ["back"],
  answersIn,
  planOf,
  read: (ask) =>
    planOf({
      ...ask.sumAssured(),
      ...ask.years(),
      ...ask.status(),
      ...ask.claims(),
      back: ask.form.number("product.back", t().back, "percent", {
        fallback: 1,
        place: "choices",
        field: "product.benefits[1].ofPremiums",
      }),
    }),
  pays(product, facts) {
    const answers = answersIn(product);
    const { sumAssured, years, status, back } = answers;
    return [
      claim(money(sumAssured), answers, facts),
      t().comesBack(formatPercent(back), yearsInWords(years), lasts(status, facts)),
    ];
  },
  caveats: (product, facts) => [...claimCaveats(answersIn(product), facts), t().onlyAtEnd],
  fixedPeople: undefined,
};
