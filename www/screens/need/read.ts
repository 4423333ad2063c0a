// The questions, and what each earner's answers come to.
import { type CoverNeeded, coverNeeded, type Household } from "#second";
import { type Person, readPeople } from "../../insurance/people/fields";
import { t as phrases } from "../../insurance/products/phrases";
import { type Fault, faultsOf } from "../../kit/form/Faults";
import type { Form } from "../../kit/form/form";
import { capitalised, formatMoneyInWords } from "../../kit/i18n/format";
import { isRefusal } from "../../kit/refusal";
import { answerOf } from "../../platform/engine/second";
import { t } from "./messages";

export const MOST_EARNERS = 2;
const MOST_GOALS = 8;

/** BPJS Ketenagakerjaan's death benefit (JKM), under Government Regulation 82 of 2019. */
const BPJS = 42e6;

export interface Earner {
  person: Person;
  household: Household;
  answer?: CoverNeeded;
}

const years = (form: Form, name: string, label: string, fallback: number, details = {}): number =>
  form.number(name, label, "whole", { fallback, suffix: phrases().yearsUnit, ...details });

const rate = (form: Form, name: string, label: string, fallback: number, place?: string): number =>
  form.number(name, label, "percent", { fallback, suffix: t().aYear, place });

const amount = (form: Form, name: string, label: string, fallback: number, help = ""): number =>
  form.optional(name, label, "money", "0", {
    fallback,
    hint: (sum) => `${formatMoneyInWords(sum)}${help && `. ${help}`}`,
  }) ?? 0;

function readEarner(form: Form, { id, called }: Person) {
  const path = `earners[${id}]`;
  form.group(capitalised(called));
  const income = amount(form, `${path}.income`, t().income, id === 0 ? 10e6 : 5e6);
  const periods = (["12", "1"] as const).map((value) => ({ value, label: t().periods[value] }));
  const frequency = Number(form.choice(`${path}.per`, t().per, periods, "12", { look: "segmented" }));
  return {
    income: income * frequency,
    incomeYears: years(form, `${path}.incomeYears`, t().incomeYears, 15, { hint: t().yearsHint }),
    coverHeld: amount(form, `${path}.coverHeld`, t().coverHeld, BPJS, t().heldHint),
  };
}

function readGoal(form: Form, path: string, id: number) {
  return {
    name: form.text(`${path}.name`, t().goalName, { fallback: id === 0 ? t().usualGoal : "" }).trim(),
    cost: amount(form, `${path}.cost`, t().cost, 150e6),
    years: years(form, `${path}.years`, t().due, 12),
    growth: rate(form, `${path}.growth`, t().rising, 0.08),
  };
}

export function readNeed(form: Form): { earners: Earner[]; goalNames: string[]; faults: Fault[] } {
  const people = readPeople(form, { most: MOST_EARNERS });
  Object.assign(form.control("lives.add") ?? {}, { label: t().addEarner });
  const own = people.map((person) => readEarner(form, person));

  form.group("");
  const debts = amount(form, "debts", t().debts, 100e6, t().debtsHint);
  const savings = amount(form, "savings", t().savings, 50e6, t().savingsHint);
  const list = { add: t().addGoal, title: (place: number) => t().goal(place + 1), most: MOST_GOALS, fallback: 1 };
  const named = form.list("goals", list, (path, _, id) => readGoal(form, path, id));
  const shared = {
    debts,
    savings,
    goals: named.map(({ cost, years, growth }) => ({ cost, years, growth })),
    incomeGrowth: rate(form, "incomeGrowth", t().growth, 0.03, "rates"),
    interest: rate(form, "interest", t().interest, 0.06, "rates"),
  };

  let refusal: unknown;
  const earners = people.map((person, place): Earner => {
    const household = { ...shared, ...own[place] } as Household;
    const { value, refusal: fault } = form.unread
      ? { value: undefined, refusal }
      : answerOf(() => coverNeeded(household));
    const isOwn = isRefusal(fault) && fault.field in (own[place] ?? {});
    refusal ??= isOwn ? { ...fault, field: `earners[${person.id}].${fault.field}` } : fault;
    return { person, household, answer: value };
  });
  const goalNames = named.map(({ name }, place) => name || t().goal(place + 1));
  return { earners, goalNames, faults: faultsOf(form, refusal) };
}

/** Upwards, to a sum that one would ask an insurer for. */
export function roundedNeed(need: number): number {
  const step = need > 100e6 ? 10e6 : 1e6;
  // A need that is a whole step but for binary noise stays at it.
  return Math.ceil(Math.round(need) / step) * step;
}

/** As long as the income or any plan still hangs on this person. */
export function termFor({ income, incomeYears, goals = [] }: Household): number {
  const longest = Math.max(income > 0 ? incomeYears : 0, ...goals.map(({ cost, years }) => (cost > 0 ? years : 0)));
  return longest || 10;
}
