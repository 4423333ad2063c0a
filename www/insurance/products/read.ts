// The contract's form: every field of the engine's request but the basis.
import type { Frequency, Life, Premiums, Product, Request, Status, SurvivorIncome } from "#core";
import type { Form } from "../../kit/form/form";
import { t } from "./messages";
import { inOrderOfSurvivors, survivorsName } from "./words";

export type Contract = Omit<Request, "basis">;

const MOST_LIVES = 6;
/** For a life that is added. */
const USUAL_AGES = [40, 35, 15, 12, 10, 8];

export const EXAMPLE: Contract = {
  lives: [
    { age: 40, sex: "male" },
    { age: 35, sex: "female" },
  ],
  product: { kind: "term", sumAssured: 500_000_000, years: 20 },
};

export const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

/** Every set of lives but the empty one. */
export const survivorSets = (lives: number): { alive: boolean[] }[] =>
  upTo(2 ** lives - 1).map((set) => ({ alive: upTo(lives).map((life) => ((set + 1) >> life) % 2 === 1) }));

/** Options for the numbers from `first` on. */
const numbered = (count: number, first: number, label: (number: number) => string): Record<string, string> =>
  Object.fromEntries(upTo(count).map((index) => [index + first, label(index + 1)]));

export const readLifeCount = (form: Form): number =>
  Number(form.choice("lives", t().lives, numbered(MOST_LIVES, 1, String), String(form.at("lives.length"))));

export function readContract(form: Form): Contract {
  const lives = readLifeCount(form);
  return {
    lives: upTo(lives).map((index) => readLife(form, index)),
    product: readProduct(form, lives),
    premiums: readPremiums(form, lives),
  };
}

function readLife(form: Form, index: number): Life {
  const path = `lives[${index}]`;
  form.group(t().life(index + 1));
  const life: Life = {
    age: form.number(`${path}.age`, t().age, "decimal", { fallback: USUAL_AGES[index] }),
    sex: form.choice(`${path}.sex`, t().sex, t().sexes, form.at(`${path}.sex`) ?? (index % 2 ? "female" : "male")),
  };
  if (form.flag(`${path}.rated`, t().rated, Boolean(form.at(`${path}.rating`)))) {
    life.rating = {
      multiplier: form.number(`${path}.rating.multiplier`, t().multiplier, "decimal", { fallback: 1 }),
      flatExtra: form.number(`${path}.rating.flatExtra`, t().flatExtra, "decimal", {
        fallback: 0,
        hint: t().flatExtraHint,
      }),
      ageShift: form.number(`${path}.rating.ageShift`, t().ageShift, "decimal", { fallback: 0, signed: true }),
    };
  }
  return life;
}

/** `labels` words the choices other than "at least k". */
function readStatus(form: Form, name: string, label: string, lives: number, labels: Record<string, string>) {
  if (lives === 1) return undefined;
  const given = form.at<Status>(name);
  const least = typeof given === "object" ? given.atLeast : undefined;
  const initial = least === 1 ? "last-survivor" : least === lives ? "joint" : least ? `at-least-${least}` : undefined;
  const between = upTo(lives - 2).map((index) => [`at-least-${index + 2}`, t().atLeast(index + 2)]);
  const picked = form.choice<string>(name, label, { ...labels, ...Object.fromEntries(between) }, initial);
  if (picked.startsWith("at-least-")) return { atLeast: Number(picked.slice("at-least-".length)) };
  return picked === "product" ? undefined : (picked as Status);
}

function readFrequency(form: Form, name: string): Frequency {
  const picked = form.choice<string>(name, t().frequency, t().frequencies);
  return picked === "continuous" ? picked : (Number(picked) as Frequency);
}

function readProduct(form: Form, lives: number): Product {
  form.group(t().benefits);
  const kind = form.choice("product.kind", t().product, t().products);
  const money = (key: string, label: string, fallback: number) =>
    form.number(`product.${key}`, label, "money", { fallback });
  const sumAssured = () => ({ sumAssured: money("sumAssured", t().sumAssured, 500e6) });
  const years = () => ({ years: form.number("product.years", t().term, "whole", { fallback: 20 }) });
  const yearsOrLife = () => ({ years: form.optional("product.years", t().term, "whole", t().forLife) });
  const deferral = () => ({
    deferredYears: form.number("product.deferredYears", t().deferral, "whole", { fallback: 0 }),
  });
  const status = () => ({
    status: readStatus(form, "product.status", t().status, lives, {
      joint: t().joint,
      "last-survivor": t().lastSurvivor,
    }),
  });
  const claims = () => ({ claims: form.choice("product.claims", t().claims, t().claimTimes) });
  const indexation = () => ({ indexation: form.choice("product.indexation", t().indexation, t().indexations) });
  const whichLife = (key: string, label: string) =>
    Number(form.choice(`product.${key}`, label, numbered(lives, 0, t().life)));
  const income = () => ({
    payment: money("payment", t().payment, 60e6),
    ...yearsOrLife(),
    ...deferral(),
    frequency: readFrequency(form, "product.frequency"),
    timing: form.choice("product.timing", t().timing, t().timings),
  });

  switch (kind) {
    case "term":
      return { kind, ...sumAssured(), ...years(), ...deferral(), ...status(), ...claims(), ...indexation() };
    case "whole-life":
      return { kind, ...sumAssured(), ...status(), ...claims(), ...deferral(), ...indexation() };
    case "endowment":
      return {
        kind,
        ...sumAssured(),
        maturityBenefit: form.optional("product.maturityBenefit", t().maturityBenefit, "money", t().sameAsSum),
        ...status(),
        ...claims(),
        ...years(),
        ...indexation(),
      };
    case "pure-endowment":
      return { kind, ...sumAssured(), ...status(), ...years(), ...indexation() };
    case "mortgage":
      return {
        kind,
        loan: money("loan", t().loan, 500e6),
        loanRate: form.number("product.loanRate", t().loanRate, "percent", { fallback: 0.09 }),
        ...years(),
        schedule: form.choice("product.schedule", t().schedule, t().schedules),
        ...status(),
        ...claims(),
      };
    case "annuity":
      return {
        kind,
        ...income(),
        ...status(),
        survivorShare: form.number("product.survivorShare", t().survivorShare, "percent", { fallback: 1 }),
        ...indexation(),
      };
    case "reversionary-annuity":
      return { kind, ...income(), annuitant: whichLife("annuitant", t().annuitant), ...indexation() };
    case "contingent":
      return {
        kind,
        ...sumAssured(),
        life: whichLife("life", t().insured),
        order: Number(form.choice("product.order", t().order, numbered(lives, 1, String))),
        ...claims(),
        ...yearsOrLife(),
        ...indexation(),
      };
    case "family":
      return {
        kind,
        maturityBenefit: money("maturityBenefit", t().maturityBenefit, 200e6),
        incomeByDeaths: upTo(lives - 1).map((index) =>
          money(`incomeByDeaths[${index}]`, t().incomeAfter(index + 1), 24e6),
        ),
        ...years(),
        ...indexation(),
        refundPremiums: form.flag("product.refundPremiums", t().refund),
        incomeBySurvivors: readIncomeBySurvivors(form, lives),
      };
  }
}

function readIncomeBySurvivors(form: Form, lives: number): SurvivorIncome[] {
  const given = form.at<SurvivorIncome[]>("product.incomeBySurvivors") ?? [];
  if (lives === 1 || !form.flag("product.bySurvivors", t().bySurvivors, given.length > 0)) return [];
  form.group(t().incomeBySurvivors);
  const sets = survivorSets(lives).filter(({ alive }) => alive.includes(false));
  return inOrderOfSurvivors(sets).flatMap(({ alive }) => {
    const name = `product.incomeBySurvivors.${alive.map(Number).join("")}`;
    const initial = given.find((entry) => entry.alive.join() === alive.join())?.income;
    const income = form.optional(name, survivorsName(alive), "money", t().byDeaths, { initial });
    return income === undefined ? [] : { alive, income };
  });
}

function readPremiums(form: Form, lives: number): Premiums {
  form.group(t().premiums);
  const statuses = { product: t().productStatus, joint: t().allAlive, "last-survivor": t().anyAlive };
  return {
    years: form.optional("premiums.years", t().premiumYears, "whole", t().usual, { hint: t().premiumYearsHint }),
    frequency: readFrequency(form, "premiums.frequency"),
    status: readStatus(form, "premiums.status", t().paidWhile, lives, statuses),
    indexation: form.choice("premiums.indexation", t().indexation, t().indexations),
  };
}
