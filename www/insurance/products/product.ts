// What the page must know about a kind of product. Each kind has one file, which index.ts registers.
import type { ComponentChildren as Math } from "preact";
import type { BenefitEvent, Claims, Frequency, Indexation, Plan, Premiums, Product, Status, Timing } from "#core";
import type { Form } from "../../kit/form/form";
import type { People, Who } from "../people/status";

export type Kind = Product["kind"];
export type ProductOf<K extends Kind> = Extract<Product, { kind: K }>;

/** The plans that a buyer is offered by name, each with a few questions of its own. */
export type NamedPlan = "family-income" | "school-fees" | "premiums-back";
export type CoverKind = Kind | NamedPlan;

/** What a buyer comes to the calculator for. */
export type Need = "protect" | "loan" | "monthly" | "school" | "back" | "save" | "family" | "income";

/** A sentence, or nothing where it does not apply. */
export type Line = string | false | undefined;

/**
 * Where the calculator puts a control: in the row of amounts, under it, among the choices, or in "More options". One for
 * the workbench is read but not shown.
 */
export type Place = "amounts" | "cover" | "choices" | "options" | "workbench";

export interface ProductWords {
  name: string;
  /** The workbench's name for it, where an actuary would look for another. */
  termOfArt?: string;
  /** As one of the kinds of cover that meet a need. */
  choice: string;
  /** Under an illustration's year-by-year table. */
  scheduleNote?: string;
  /** Says why inflation does not erode the cover. */
  inflationNote?: string;
  /** Explains the letters of its `notation`. */
  notationKey?: string;
}

export interface ProductType<P extends Product = Product> {
  words: () => ProductWords;
  /** The needs that it meets, its own first. */
  needs: Need[];
  /** How it is usually sold, where that is not its fields' default. The calculator starts from this. */
  usual?: { product?: Partial<P>; premiums?: Premiums };

  /** Its fields. */
  read(ask: Questions): P;
  /** The keys, at any depth, that hold money and so grow with the cover. The cover's own comes first. */
  amounts: [cover: string, ...others: string[]];
  /** A sum assured or a loan's balance, which bear expenses; a year's income; or a sum at the end, beside others. */
  coverIs: "sum" | "balance" | "income" | "maturity";

  /** So many of the cover are paid in a year, where it is no lump sum and `coverIs` does not say so. */
  coverPer?: 1 | 12;

  /** What it pays, and what a buyer might not expect. */
  pays(product: P, facts: Facts): Line[];
  caveats(product: P, facts: Facts): Line[];
  /** The heading of a column of its year-by-year table, in place of the usual one. `benefit` is a plan's. */
  column?(product: P, event: BenefitEvent, people: People, benefit?: number): string | undefined;
  /** The value of its benefits in actuarial notation. Without it, the workbench writes a plain letter. */
  notation?(product: P, symbols: Symbols): Math;

  /** Whose survival the premiums last for, if the product says so itself. They are then not asked for a status. */
  payer?(product: P): Who;
  /** What paying for the full term means, if not for as long as the contract; `false` if that is not offered. */
  throughout?: false | { label(): string; years(product: P): number };

  /** First death, last death and separate policies can be compared, and it pays on a death or to the living. */
  compared?: "on-death" | "while-alive";
  /** What it pays differently once anyone has died, for that comparison. */
  afterFirstDeath?(product: P): Line;
  /** It pays also if nobody dies, so its chance of a claim must say "on a death". */
  alsoAtEnd?: true;
  /** Whether some part of it follows inflation, where it has no one `indexation`. */
  hasIndexedPart?(product: P): boolean;
  /** It has no term to vary. */
  lifelong?: true;
  /** Its term follows from a child's age, so neither the term nor the start can be varied alone. */
  followsChild?: true;
  /** Only the workbench offers it. The calculator still prices one that it is given. */
  forActuaries?: true;
  /** Rates of critical illness can price it. */
  onDiagnoses?: true;
  /** Its parts name people by their place in ways that the calculator cannot edit, so it adds and removes none. */
  fixedPeople?: true;
  /** Pricing it takes integrals, which may be too slow between keystrokes, for a reason other than `Terms` show. */
  needsIntegrals?(product: P): boolean;
}

/** A named plan is stored, priced and edited in the workbench as the plan that it is. */
export interface NamedPlanType<Answers extends object = object> extends ProductType<ProductOf<"plan">> {
  /** The buyer's answers, keyed as its controls are under `product`. It may be given any plan. */
  answersIn(plan: Plan): Answers;
  planOf(answers: Answers): ProductOf<"plan">;
}

/** The fields that several products share. Each product has some of them. */
export interface Terms {
  years?: number;
  deferredYears?: number;
  status?: Who | "always";
  claims?: Claims;
  frequency?: Frequency;
  timing?: Timing;
  indexation?: Indexation;
}

export const termsOf = (product: Product): Terms => product as Terms;

export interface Facts extends People {
  /** Whether premiums are still due after the first death. */
  premiumsGoOn: boolean;
}

/**
 * The shared fields, as the calculator asks a buyer for them (plain.ts) or the workbench an actuary (read.ts).
 * A `key` is the field's key in the product, and most methods give a part to spread into it.
 */
export interface Questions {
  form: Form;
  /** Whether it is a buyer who is asked. */
  plain: boolean;
  /** `lives[id]` is the path of a person's controls. */
  people: { id: number; name: string }[];
  /** The amount that the cover is measured by. `field` is its key in the product, where that is not `key`. */
  cover(key: string, label: string, fallback: number, field?: string): number;
  sumAssured(): { sumAssured: number };
  years(): { years: number };
  yearsOrLife(): { years?: number };
  deferral(place?: Place): { deferredYears: number };
  status(pays?: "on-death" | "while-alive"): { status?: Status };
  claims(): { claims: Claims };
  indexation(): { indexation: Indexation };
  /** An income's instalments. */
  instalments(): { frequency: Frequency; timing: Timing };
  /** One of the people, as their place among them. */
  life(key: string, label: string, place: Place): number;
}

/** The workbench's actuarial symbols, for one contract. */
export interface Symbols {
  ages: string[];
  /** All the lives; the product's status; and that status marked as failing within the term. */
  joint: Math;
  status: Math;
  failing: Math;
  /** An amount times the rest. */
  times(amount: number, ...factor: Math[]): Math;
  insurance(lives: Math, terms: Terms): Math;
  annuity(lives: Math, terms: Terms): Math;
  pureEndowment(lives: Math, terms: Terms): Math;
  /** A variable, with its scripts. */
  letter(name: string, below?: Math, before?: Math): Math;
  /** v to a power. */
  discount(time: Math): Math;
  sum(index: string): Math;
  /** A life with its place in the order of deaths over it. */
  ordered(order: number, age: string): Math;
}
