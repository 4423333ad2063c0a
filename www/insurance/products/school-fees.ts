// Pays a child's fees at set ages, whatever happens. The parents are the lives, and a death ends the premiums.
import type { Indexation, Plan, Product, Step, SurvivalBenefit } from "#core";
import { formatList, formatMoneyInWords as money } from "../../kit/i18n/format";
import { translations } from "../../kit/i18n/language";
import { parseWhole } from "../../kit/input/number";
import { type Reading, unread } from "../../kit/input/reading";
import { fails } from "../people/status";
import { t as phrases, yearsInWords } from "./phrases";
import { plan } from "./plan";
import type { NamedPlanType, Questions } from "./product";

/** The ages at which a child enters SD, SMP and SMA. */
const SCHOOLS = [6, 12, 15];
/** The ages at which the first and the last year of university are paid for. */
const [FIRST_FEE, LAST_FEE] = [18, 21];

const t = translations({
  en: {
    name: "School fees",
    choice: "A child's school fees",
    childAge: "Child's age",
    tooOld: `This must be from 0 to ${FIRST_FEE - 1}.`,
    fees: "University fees a year",
    schools: ["primary school (SD)", "junior high (SMP)", "senior high (SMA)"],
    entry: (school?: string) => `On entering ${school}`,
    none: "Nothing",
    pays: (amount: string, wait: string) =>
      `${amount} a year for your child from age ${FIRST_FEE} to ${LAST_FEE}, starting in ${wait}, whatever happens to you.`,
    onEntering: (amount: string, school: string | undefined, age: number) => `${amount} for ${school} at ${age}`,
    also: (entries: string) => `Also ${entries}.`,
    waiver: (event: string) => `If ${event}, the premiums stop and the fees are still paid. Nothing more is paid.`,
    level: "These amounts are fixed, while fees rise. Choose what you expect them to be by then.",
    untilFees: `Until the child is ${FIRST_FEE}`,
  },
  id: {
    name: "Dana pendidikan",
    choice: "Dana pendidikan anak",
    childAge: "Usia anak",
    tooOld: `Nilainya harus dari 0 sampai ${FIRST_FEE - 1}.`,
    fees: "Biaya kuliah per tahun",
    schools: ["SD", "SMP", "SMA"],
    entry: (school) => `Uang masuk ${school}`,
    none: "Tidak perlu",
    pays: (amount, wait) =>
      `${amount} per tahun untuk anak Anda pada usia ${FIRST_FEE} sampai ${LAST_FEE}, mulai ${wait} lagi, apa pun yang terjadi pada Anda.`,
    onEntering: (amount, school, age) => `${amount} untuk masuk ${school} pada usia ${age}`,
    also: (entries) => `Ditambah ${entries}.`,
    waiver: (event) => `Jika ${event}, premi berhenti dan dana tetap dibayar. Tidak ada santunan lain.`,
    level: "Jumlah ini tetap, sedangkan biaya sekolah naik. Isilah perkiraan biayanya nanti.",
    untilFees: `Sampai anak ${FIRST_FEE} tahun`,
  },
});

interface Answers {
  childAge: number;
  fees: number;
  /** For each school. Absent if there is nothing for any. */
  entries?: (number | undefined)[];
  indexation?: Indexation;
  /** The benefit's, by which a plan is known to be for a child. */
  name?: string;
}

function answersIn({ sumAssured: fees, years = 0, benefits }: Plan): Answers {
  const { ofCover, indexation = "none", name } = (benefits[0] ?? {}) as SurvivalBenefit;
  const childAge = LAST_FEE - years;
  const entries = SCHOOLS.map((age) => {
    const steps = Array.isArray(ofCover) && age > childAge ? ofCover : [];
    const step = steps.find(({ year }) => year === age - childAge);
    return step && Math.round(100 * fees * step.share) / 100;
  });
  const isForChild = childAge >= 0 && childAge < FIRST_FEE && [t("en").name, t("id").name].includes(name ?? "");
  return {
    childAge,
    fees,
    entries: entries.some(Boolean) ? entries : undefined,
    indexation,
    name: isForChild ? name : undefined,
  };
}

const planOf: NamedPlanType<Answers>["planOf"] = ({ childAge, fees, entries = [], indexation, name = t().name }) => {
  const onEntering = SCHOOLS.flatMap((age, school): Step[] => {
    const amount = entries[school];
    return amount ? [{ year: age - childAge, share: amount / fees }] : [];
  });
  const ofCover = [...onEntering, { from: FIRST_FEE - childAge, share: 1 }];
  return {
    kind: "plan",
    sumAssured: fees,
    // No plan has a term of 0, so one that is out of a child's range is never taken for this.
    years: childAge >= 0 && childAge < FIRST_FEE ? LAST_FEE - childAge : 0,
    status: "always",
    payer: "joint",
    benefits: [{ kind: "survival", name, indexation, ofCover }],
  };
};

function parseChildAge(text: string): Reading<number> {
  const age = parseWhole(text);
  return age.ok && age.value >= FIRST_FEE ? unread(t().tooOld) : age;
}

function read(ask: Questions): Answers {
  const { form } = ask;
  const fees = ask.cover("fees", t().fees, 50e6, "sumAssured");
  const details = { fallback: 5, parse: parseChildAge, suffix: phrases().yearsUnit, field: "product.years" };
  const childAge = form.number("product.childAge", t().childAge, "whole", { ...details, place: "amounts" });
  const entries = SCHOOLS.map((age, school) =>
    childAge >= age
      ? undefined
      : form.optional(`product.entries[${school}]`, t().entry(t().schools[school]), "money", t().none, {
          place: "choices",
          field: "product.benefits",
        }),
  );
  return { childAge, fees, entries, ...ask.indexation() };
}

/** Undefined for any other product. */
export function childAgeIn(product: Product): number | undefined {
  const answers = product.kind === "plan" ? answersIn(product) : undefined;
  return answers?.name ? answers.childAge : undefined;
}

export const schoolFees: NamedPlanType<Answers> = {
  ...plan,
  words: t,
  needs: ["school"],
  answersIn,
  planOf,
  read: (ask) => planOf(read(ask)),
  amounts: ["sumAssured", "entries"],
  coverPer: 1,
  pays(product) {
    const { childAge, fees, entries = [] } = answersIn(product);
    const onEntering = SCHOOLS.flatMap((age, school) =>
      entries[school] ? t().onEntering(money(entries[school]), t().schools[school], age) : [],
    );
    return [
      t().pays(money(fees), yearsInWords(FIRST_FEE - childAge)),
      onEntering.length > 0 && t().also(formatList(onEntering)),
    ];
  },
  caveats: (product, facts) => [
    t().waiver(fails("joint", facts)),
    answersIn(product).indexation === "none" && t().level,
  ],
  column: () => t().name,
  throughout: { label: () => t().untilFees, years: ({ years = 0 }) => years - (LAST_FEE - FIRST_FEE) },
  hasIndexedPart: undefined,
  followsChild: true,
  fixedPeople: undefined,
};
