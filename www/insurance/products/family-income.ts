// After a death, pays the family an income every month until the term ends.
import type { IncomeBenefit, Indexation, Plan, Status } from "#core";
import { formatMoneyInWords as money } from "../../kit/i18n/format";
import { translations } from "../../kit/i18n/language";
import { fails, isOneLife, neededAlive } from "../people/status";
import { t as phrases } from "./phrases";
import { plan, usualWho } from "./plan";
import type { NamedPlanType } from "./product";

const t = translations({
  en: {
    name: "Family income",
    choice: "A monthly income for the family",
    monthly: "Income per month",
    pays: (amount: string, event: string, years: number) =>
      `${amount} a month to the family if ${event}, from then until the end of year ${years}.`,
    fewer: "The later a death comes, the fewer payments there are.",
  },
  id: {
    name: "Santunan bulanan keluarga",
    choice: "Santunan bulanan untuk keluarga",
    monthly: "Santunan per bulan",
    pays: (amount, event, years) =>
      `${amount} per bulan untuk keluarga jika ${event}, sejak saat itu sampai akhir tahun ke-${years}.`,
    fewer: "Makin dekat ke akhir masa asuransi, makin sedikit bulan yang dibayar.",
  },
});

interface Answers {
  monthly: number;
  years: number;
  status?: Status;
  indexation?: Indexation;
}

/** The status of a named plan, which hangs on no one life. */
export function statusIn(given: Plan): Status {
  const who = usualWho(given);
  return isOneLife(who) ? "joint" : who;
}

const answersIn = (given: Plan): Answers => ({
  monthly: given.sumAssured,
  years: given.years ?? 0,
  status: statusIn(given),
  indexation: (given.benefits[0] as IncomeBenefit | undefined)?.indexation ?? "none",
});

const planOf: NamedPlanType<Answers>["planOf"] = ({ monthly, years, status = "joint", indexation }) => ({
  kind: "plan",
  sumAssured: monthly,
  years,
  status,
  // In arrears, so that even a death in the last month has a payment.
  benefits: [
    { kind: "income", while: "always", after: status, frequency: 12, timing: "arrears", indexation, ofCover: 12 },
  ],
});

export const familyIncome: NamedPlanType<Answers> = {
  ...plan,
  words: t,
  needs: ["monthly"],
  answersIn,
  planOf,
  read: (ask) =>
    planOf({
      monthly: ask.cover("monthly", t().monthly, 10e6, "sumAssured"),
      ...ask.years(),
      ...ask.status(),
      ...ask.indexation(),
    }),
  coverPer: 12,
  pays: (product, facts) => [t().pays(money(product.sumAssured), fails(statusIn(product), facts), product.years ?? 0)],
  caveats(product, { lives, premiumsGoOn }) {
    const say = phrases().caveats;
    const atFirst = neededAlive(statusIn(product), lives) === lives;
    return [!atFirst && say.notAtFirst, premiumsGoOn && say.premiumsGoOn, t().fewer, say.nothingBack];
  },
  hasIndexedPart: undefined,
  fixedPeople: undefined,
};
