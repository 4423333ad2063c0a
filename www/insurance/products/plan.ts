// A list of benefits, each put in a sentence. The fields that edit them are in plan-fields.ts.
import type { Benefit, Claims, Plan, Shares, Step } from "#core";
import { formatList, formatMoneyInWords, formatPercent } from "../../kit/i18n/format";
import { translations } from "../../kit/i18n/language";
import { fails, isOneLife, lasts, type People, type Who } from "../people/status";
import { t as phrases } from "./phrases";
import type { ProductOf, ProductType } from "./product";

export const t = translations({
  en: {
    name: "Plan of several benefits",
    choice: "Several benefits in one policy",
    kinds: { death: "Death benefit", loan: "Loan cover", survival: "Survival benefit", income: "Income" },
    if: (event: string) => `If ${event}`,
    while: (state: string) => `While ${state}`,
    after: (event: string, state?: string) => `After ${event}${state ? `, if ${state}` : ""}`,
    always: "Whatever happens",
    ofPremiums: (share: string) => `${share} of the premiums due so far`,
    plus: ", plus ",
    nothing: "nothing within this term",
    inYear: (year: number) => `in year ${year}`,
    fromYear: (year: number) => `from year ${year}`,
    atEnd: "at the end of the term",
    atYearEnd: "at the end of that year",
    aYear: " a year",
    changing: (change: string) => `changing by ${change} a year`,
    paid: (when: string) => `paid ${when}`,
    timing: { advance: " in advance", arrears: " in arrears" },
    balance: (loan: string, repaid: string, months: number) =>
      `the balance of a loan of ${loan}, repaid ${repaid} over ${months} months`,
    repaid: (rate?: string) => (rate ? `at ${rate} a year` : "in equal steps"),
    indexed: "The part that rests on the cover follows inflation.",
    standAlone: "Each benefit stands alone: paying one does not end the others.",
    noInterest: "Premiums that are paid back earn no interest.",
  },
  id: {
    name: "Paket beberapa manfaat",
    choice: "Beberapa manfaat dalam satu polis",
    kinds: {
      death: "Manfaat meninggal dunia",
      loan: "Pelunasan pinjaman",
      survival: "Manfaat hidup",
      income: "Penghasilan",
    },
    if: (event) => `Jika ${event}`,
    while: (state) => `Selama ${state}`,
    after: (event, state) => `Setelah ${event}${state ? `, jika ${state}` : ""}`,
    always: "Apa pun yang terjadi",
    ofPremiums: (share) => `${share} dari jumlah premi yang sudah jatuh tempo`,
    plus: ", ditambah ",
    nothing: "tidak ada pembayaran dalam masa ini",
    inYear: (year) => `pada tahun ke-${year}`,
    fromYear: (year) => `mulai tahun ke-${year}`,
    atEnd: "pada akhir masa asuransi",
    atYearEnd: "pada akhir tahun itu",
    aYear: " per tahun",
    changing: (change) => `berubah ${change} per tahun`,
    paid: (when) => `dibayar ${when}`,
    timing: { advance: " di awal periode", arrears: " di akhir periode" },
    balance: (loan, repaid, months) => `sisa pinjaman ${loan}, yang diangsur ${repaid} selama ${months} bulan`,
    repaid: (rate) => (rate ? `dengan bunga ${rate} per tahun` : "sama besar"),
    indexed: "Bagian dari uang pertanggungan mengikuti inflasi.",
    standAlone: "Tiap manfaat berdiri sendiri: pembayaran satu manfaat tidak mengakhiri yang lain.",
    noInterest: "Premi yang dikembalikan tidak berbunga.",
  },
});

/** What a `who` or `payer` that is left out stands for. */
export const usualWho = ({ status = "joint" }: Pick<Plan, "status">): Who => (status === "always" ? "joint" : status);

export const paysBackPremiums = (benefit: Benefit): boolean => "ofPremiums" in benefit && Boolean(benefit.ofPremiums);

/** Its own name; or its kind's, numbered by its place if the plan has another of that kind. */
export function benefitName({ benefits }: Plan, place: number): string {
  const { kind, name } = benefits[place] as Benefit;
  const alone = benefits.every((other, at) => at === place || other.kind !== kind);
  return name || `${t().kinds[kind] ?? kind}${alone ? "" : ` (${place + 1})`}`;
}

/** When an amount is said to be so much a year. A death benefit is paid only once. */
type Yearly = "always" | "in-a-run";
const YEARLY = { death: undefined, survival: "in-a-run", income: "always" } as const;

/** Its first and last policy years; undefined for a step that lies outside the term. */
export function yearsOfStep(step: Step, term?: number): [number, number] | undefined {
  const counted = (year: number) => (year < 0 ? (term ?? NaN) + 1 + year : year);
  const first = counted(step.year ?? step.from ?? 1);
  const last = Math.min(counted(step.year ?? step.to ?? Infinity), term ?? Infinity);
  return last >= Math.max(first, 1) ? [first, last] : undefined;
}

function describeStep(step: Step, term: number | undefined, amount: (share: number) => string, yearly?: Yearly) {
  const [first, last] = yearsOfStep(step, term) ?? [];
  if (first === undefined || last === undefined) return undefined;
  const years =
    first === last ? t().inYear(first) : last === Infinity ? t().fromYear(first) : phrases().between(first, last);
  const signed = (change: number, size: string) => (change > 0 ? "+" : "−") + size;
  const changes = [
    step.step && signed(step.step, amount(Math.abs(step.step))),
    step.growth && signed(step.growth, formatPercent(Math.abs(step.growth))),
  ].filter((change) => typeof change === "string");
  const perYear = yearly === "always" || (yearly === "in-a-run" && first !== last) ? t().aYear : "";
  return `${amount(step.share)}${perYear} ${years}${changes.length > 0 ? ` (${t().changing(formatList(changes))})` : ""}`;
}

function describeAmounts(benefit: Exclude<Benefit, { kind: "loan" }>, { sumAssured, years }: Plan): string {
  const yearly = YEARLY[benefit.kind];
  function part(shares: Shares | undefined, amount: (share: number) => string): string {
    if (!shares) return "";
    if (typeof shares !== "number")
      return formatList(shares.flatMap((step) => describeStep(step, years, amount, yearly) ?? []));
    return benefit.kind === "survival" ? `${amount(shares)} ${t().atEnd}` : amount(shares) + (yearly ? t().aYear : "");
  }
  const ofCover = part(benefit.ofCover, (share) => formatMoneyInWords(Number((sumAssured * share).toPrecision(15))));
  const ofPremiums =
    "ofPremiums" in benefit && part(benefit.ofPremiums, (share) => t().ofPremiums(formatPercent(share)));
  return [ofCover, ofPremiums].filter(Boolean).join(t().plus);
}

function describeCondition(benefit: Benefit, plan: Plan, people: People): string {
  if (benefit.kind === "death" || benefit.kind === "loan") return t().if(fails(benefit.who ?? usualWho(plan), people));
  const lasting = benefit.while ?? plan.status ?? "joint";
  const state = lasting === "always" ? undefined : lasts(lasting, people);
  // If one of two must be alive, the first death can only be the other's.
  const onlyOther = benefit.after === "joint" && people.lives === 2 && isOneLife(lasting);
  if (benefit.after) return t().after(fails(onlyOther ? { life: 1 - lasting.life } : benefit.after, people), state);
  return state ? t()[benefit.kind === "income" ? "while" : "if"](state) : t().always;
}

function describePayment(benefit: Benefit, plan: Plan, claimTiming: boolean): string {
  const timed = (paid: string, claims: Claims = "end-of-year") =>
    claimTiming ? `${paid}, ${t().paid(phrases().claims[claims])}` : paid;
  const amounts = benefit.kind === "loan" ? undefined : describeAmounts(benefit, plan);
  if (amounts === "") return t().nothing;
  switch (benefit.kind) {
    case "death":
      return timed(`${amounts}`, benefit.claims);
    case "loan": {
      const { loanRate, schedule, claims, months = 12 * (plan.years ?? NaN) } = benefit;
      const repaid = t().repaid(schedule === "flat" ? undefined : formatPercent(loanRate));
      return timed(t().balance(formatMoneyInWords(plan.sumAssured), repaid, months), claims);
    }
    case "survival": {
      const stepped = [benefit.ofCover, benefit.ofPremiums].some(Array.isArray);
      return amounts + (stepped ? `, ${t().paid(t().atYearEnd)}` : "");
    }
    case "income": {
      const { frequency = 1, timing = "advance" } = benefit;
      const when = phrases().every[frequency] + (frequency === "continuous" ? "" : t().timing[timing]);
      return `${amounts}, ${t().paid(when)}`;
    }
  }
}

/** When it pays, and what. */
export function describeBenefit(benefit: Benefit, plan: Plan, people: People, { claimTiming = true } = {}): string {
  const sentence = `${describeCondition(benefit, plan, people)}: ${describePayment(benefit, plan, claimTiming)}.`;
  return isIndexed(benefit) ? `${sentence} ${t().indexed}` : sentence;
}

export const isIndexed = (benefit: Benefit): boolean =>
  "indexation" in benefit && (benefit.indexation ?? "none") !== "none";

/** What a field that is left out stands for, where that depends on no other. */
const USUAL: Record<string, unknown> = {
  claims: "end-of-year",
  indexation: "none",
  timing: "advance",
  step: 0,
  growth: 0,
};

/** The same text for two plans that differ only in the order of their keys, and in defaults written out. */
export function spelling(plan: Plan): string {
  const { status = "joint", payer = usualWho(plan) } = plan;
  const benefits = plan.benefits.map((benefit) =>
    benefit.kind === "death" || benefit.kind === "loan"
      ? { ...benefit, who: benefit.who ?? usualWho(plan) }
      : { ...benefit, while: benefit.while ?? status },
  );
  return JSON.stringify({ ...plan, status, payer, benefits }, (key, value) => {
    if (value === null || value === USUAL[key]) return undefined;
    return typeof value === "object" && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort())
      : value;
  });
}

export const plan: ProductType<ProductOf<"plan">> = {
  words: t,
  needs: [],
  read: (ask) => ({
    benefits: [],
    ...ask.form.at<Plan>("product"),
    kind: "plan",
    ...ask.sumAssured(),
    ...(ask.form.at("product.years") !== undefined && ask.years()),
  }),
  amounts: ["sumAssured"],
  coverIs: "sum",
  pays: (product, facts) =>
    product.benefits.map(
      (benefit) => (benefit.name ? `${benefit.name}. ` : "") + describeBenefit(benefit, product, facts),
    ),
  caveats: ({ benefits }) => [benefits.length > 1 && t().standAlone, benefits.some(paysBackPremiums) && t().noInterest],
  column: (product, _event, _people, place) => (place === undefined ? undefined : benefitName(product, place)),
  payer: (product) => product.payer ?? usualWho(product),
  hasIndexedPart: ({ benefits }) => benefits.some(isIndexed),
  alsoAtEnd: true,
  fixedPeople: true,
  needsIntegrals: ({ benefits }) =>
    benefits.some(
      (benefit) =>
        ("claims" in benefit && benefit.claims === "immediate") ||
        ("frequency" in benefit && benefit.frequency === "continuous"),
    ),
};
