// The draft of version 1 had a field for each input, and one set of them for all needs.
import type { Copula, NamedBasis } from "#core";
import { activeBasis } from "../../insurance/bases/stored/active";
import { readRating } from "../../insurance/people/fields";
import { classWithFigures } from "../../insurance/people/ratings";
import { Form, type Typed, typeOver } from "../../kit/form/form";
import type { Language } from "../../kit/i18n/language";
import type { Draft } from "./stored";

type Need = "protect" | "loan" | "save" | "family" | "income";

interface Version1 extends Record<string, unknown> {
  language: Language;
  need: Need;
  lives: Record<string, string>[];
  /** The children, while another need than the family's was chosen. */
  setAside: Record<string, string>[];
  incomeByDeaths: string[];
  incomeBySurvivors: { alive: boolean[]; income: string }[];
  basis?: NamedBasis;
  assumptions: Record<string, string | undefined>;
  madeOn: string;
}

/** The fields that only one need showed, with what they opened on. */
const OWN_FIELDS: Record<Need, Record<string, unknown>> = {
  protect: { sumAssured: 500e6, life: 0, order: 1 },
  loan: { loan: 500e6, loanRate: 9, schedule: "annuity" },
  save: { maturityBenefit: "" },
  family: {
    lumpSum: 200e6,
    incomeByDeaths: Array(5).fill(24e6),
    incomeBySurvivors: [],
    refundPremiums: false,
    setAside: [],
  },
  income: { payment: 60e6, incomeFrequency: 12, timing: "advance", survivorShare: 100, beneficiary: 1 },
};

/** The fields that every need had, and those that choosing a need reset. */
const SHARED = ["sumAssured", "years", "indexation", "frequency", "premiumYears", "premiumIndexation"];
const TERMS = ["kind", "lifelong", "deferredYears", "status", "claims", "paying", "premiumStatus"];

/** The others are `product.` and their own name. */
const RENAMED: Record<string, string> = {
  lumpSum: "product.maturityBenefit",
  incomeFrequency: "product.frequency",
  beneficiary: "product.annuitant",
  paying: "premiums.paying",
  premiumYears: "premiums.years",
  frequency: "premiums.frequency",
  premiumStatus: "premiums.status",
  premiumIndexation: "premiums.indexation",
};

type Entries = [name: string, value: unknown][];

const listed = <T>(name: string, items: T[], entries: (item: T) => Entries): Entries => [
  [`${name}[]`, items.map((_, id) => id).join(" ")],
  ...items.flatMap((item, id) => entries(item).map(([key, value]): Entries[0] => [`${name}[${id}].${key}`, value])),
];

function entriesOf(old: Version1, field: string): Entries {
  const [name, value] = [RENAMED[field] ?? `product.${field}`, old[field]];
  if (field === "setAside") return [];
  if (field === "incomeByDeaths") return old.incomeByDeaths.map((income, at) => [`${name}[${at}]`, income]);
  if (field === "incomeBySurvivors") {
    return listed(name, old.incomeBySurvivors, ({ alive, income }) => [
      ...alive.map((lives, life): Entries[0] => [`alive[${life}]`, lives]),
      ["income", income],
    ]);
  }
  if (name.endsWith(".status") && typeof value === "number") return [[name, `at-least-${value}`]];
  return [[name, value === "as-cover" ? "product" : value]];
}

function typedOf(entries: Entries, typedIn: Language) {
  const textOf = (value: unknown) => {
    if (typeof value === "boolean") return value ? "yes" : "";
    if (typeof value === "string" || typeof value === "number") return String(value);
    throw new Error("the stored draft is damaged");
  };
  return typeOver({}, Object.fromEntries(entries.map(([name, value]) => [name, textOf(value)])), typedIn);
}

function caseEntries(old: Version1, need: Need): Entries {
  const people = need === "family" ? [...old.lives, ...old.setAside] : old.lives;
  const coming = old.need === "family" && need !== "family" ? people.slice(0, 2) : people;
  const fields = [...SHARED, ...Object.keys(OWN_FIELDS[need]), ...(need === old.need ? TERMS : [])];
  return [
    ...listed("lives", need === old.need ? old.lives : coming.slice(0, 6), (life) => [
      ...["name", "age", "sex"].map((part): Entries[0] => [part, life[part]]),
      ...["multiplier", "flatExtra", "ageShift"].map((part): Entries[0] => [`rating.${part}`, life[part]]),
    ]),
    ...fields.flatMap((field) => entriesOf(old, field)),
  ];
}

/** Choosing a rating class typed its figures. It is now kept by name. */
function withClasses(typed: Typed, { basis = activeBasis.peek().file as NamedBasis }: Version1): Typed {
  const named = new Form({}, typed).items("lives").flatMap((id) => {
    const form = new Form({}, typed);
    const name = classWithFigures(readRating(form, `lives[${id}].rating`), basis.rules?.ratingClasses);
    return name && !form.unread ? [[`lives[${id}].class`, name]] : [];
  });
  return { ...typed, ...Object.fromEntries(named) };
}

/** One text served as θ or τ, and stood for the basis's own figure until it was typed. */
function assumptionEntries({ assumptions, basis }: Version1): Entries {
  const { table, interest, inflation, dependence, measure, widowed0, widowed1 } = assumptions;
  const { theta, tau } = ((basis ?? activeBasis.peek().file).basis.dependence ?? {}) as Copula;
  const strength = assumptions.strength ?? (measure && `${theta ?? tau ?? 0.3}`.replace(/\.\d{3}$/, "$&0"));
  const inputs = {
    mortality: table,
    interest,
    inflation,
    "dependence.kind": dependence,
    "dependence.by": measure,
    "dependence.theta": strength,
    "dependence.tau": strength,
    "dependence.multipliers[0]": widowed0,
    "dependence.multipliers[1]": widowed1,
  };
  return Object.entries(inputs).flatMap(([name, text]): Entries =>
    text === undefined ? [] : [[`basis.${name}`, text]],
  );
}

/** Throws if the record is damaged. */
export function fromVersion1(record: Record<string, unknown>): Draft {
  const old = record as Version1;
  const ungrouped = (value: unknown) => [value].flat().map((one) => String(one).replace(/[.,](?=\d{3})/g, ""));
  const wasEntered = (need: Need) =>
    Object.entries(OWN_FIELDS[need]).some(([field, fresh]) => `${ungrouped(old[field])}` !== `${ungrouped(fresh)}`);
  const needs = (Object.keys(OWN_FIELDS) as Need[]).filter((need) => need === old.need || wasEntered(need));
  const shared = ["client", "date", "budget", "budgetFrequency", "supposedInflation"];
  if (old.lives.length < 1 || old.lives.length > 6) throw new Error("the stored draft is damaged");
  return {
    need: old.need,
    cases: Object.fromEntries(
      needs.map((need) => [need, { typed: withClasses(typedOf(caseEntries(old, need), old.language), old) }]),
    ),
    typed: typedOf(
      shared.map((field) => [field, old[field]]),
      old.language,
    ),
    basis: old.basis,
    assumptions: typedOf(assumptionEntries(old), old.language),
    madeOn: old.madeOn,
  };
}
