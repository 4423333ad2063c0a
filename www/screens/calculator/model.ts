// Every input of the calculator, as it was typed.
import type { NamedBasis, Product } from "#core";
import { formatTyped } from "../../kit/i18n/format";
import { type Language, language } from "../../kit/i18n/language";

export const MAX_LIVES = 6;

export type Kind = Product["kind"];

/** The products that meet each need; the first is the one offered. */
export const NEEDS = {
  protect: ["term", "whole-life", "contingent"],
  loan: ["mortgage"],
  save: ["endowment", "pure-endowment"],
  family: ["family", "term", "whole-life"],
  income: ["annuity", "reversionary-annuity"],
} as const satisfies Record<string, Kind[]>;

export type Need = keyof typeof NEEDS;

const FREQUENCIES = [1, 2, 4, 12, "continuous"] as const;
const INDEXATIONS = ["none", "yearly", "continuous"] as const;
/** A number is "at least so many alive". */
const STATUSES = ["joint", "last-survivor", 2, 3, 4, 5] as const;
const PLACES = [0, 1, 2, 3, 4, 5] as const;

/** The inputs that are picked from a list. */
export const CHOICES = {
  need: Object.keys(NEEDS) as Need[],
  kind: Object.values(NEEDS).flat(),
  status: STATUSES,
  claims: ["end-of-year", "end-of-month", "immediate"],
  indexation: INDEXATIONS,
  schedule: ["annuity", "flat"],
  incomeFrequency: FREQUENCIES,
  timing: ["advance", "arrears"],
  beneficiary: PLACES,
  life: PLACES,
  order: [1, 2, 3, 4, 5, 6],
  paying: ["throughout", "limited", "once"],
  frequency: FREQUENCIES,
  premiumStatus: ["as-cover", ...STATUSES],
  premiumIndexation: INDEXATIONS,
  budgetFrequency: [1, 12],
} as const;

export type Choices = { -readonly [Name in keyof typeof CHOICES]: (typeof CHOICES)[Name][number] };

export const AMOUNTS = ["sumAssured", "maturityBenefit", "loan", "payment", "lumpSum", "budget"] as const;

export type TextName =
  | (typeof AMOUNTS)[number]
  | "years"
  | "deferredYears"
  | "premiumYears"
  | "loanRate"
  | "survivorShare"
  | "supposedInflation"
  | "client"
  | "date";

export interface LifeDraft {
  name: string;
  /** An age or a date of birth. */
  age: string;
  sex: "male" | "female";
  /** The three parts of a rating; blank for none. */
  multiplier: string;
  flatExtra: string;
  ageShift: string;
}

export type Assumptions = Record<
  "table" | "interest" | "inflation" | "dependence" | "measure" | "strength" | "widowed0" | "widowed1",
  string
>;

export interface Draft extends Choices, Record<TextName, string> {
  /** In which the amounts were typed: `1 M` depends on it. */
  language: Language;
  lives: LifeDraft[];
  /** Family members who are left out while another need is chosen. */
  setAside: LifeDraft[];
  lifelong: boolean;
  refundPremiums: boolean;
  /** The family plan's income after one death, two deaths, and so on. */
  incomeByDeaths: string[];
  incomeBySurvivors: { alive: boolean[]; income: string }[];
  /** This quote's own basis, in place of the active one. */
  basis?: NamedBasis;
  /** What was typed over the basis. */
  assumptions: Partial<Assumptions>;
  /** The fingerprint of the basis that was active when those two were set. */
  madeOn: string;
}

export const newLife = (age: string, sex: LifeDraft["sex"]): LifeDraft => ({
  name: "",
  age,
  sex,
  multiplier: "",
  flatExtra: "",
  ageShift: "",
});

/** What the page opens with. */
export const freshDraft = (): Draft => ({
  language: language.peek(),
  need: "protect",
  kind: "term",
  lives: [newLife("40", "male"), newLife("35", "female")],
  setAside: [],
  sumAssured: formatTyped(500e6),
  maturityBenefit: "",
  loan: formatTyped(500e6),
  loanRate: "9",
  schedule: "annuity",
  payment: formatTyped(60e6),
  incomeFrequency: 12,
  timing: "advance",
  survivorShare: "100",
  beneficiary: 1,
  life: 0,
  order: 1,
  lumpSum: formatTyped(200e6),
  incomeByDeaths: Array.from({ length: MAX_LIVES - 1 }, () => formatTyped(24e6)),
  incomeBySurvivors: [],
  refundPremiums: false,
  years: "20",
  lifelong: false,
  deferredYears: "0",
  status: "joint",
  claims: "end-of-year",
  indexation: "none",
  paying: "throughout",
  premiumYears: "10",
  frequency: 1,
  premiumStatus: "as-cover",
  premiumIndexation: "none",
  budget: "",
  budgetFrequency: 12,
  supposedInflation: "3",
  client: "",
  date: "",
  basis: undefined,
  assumptions: {},
  madeOn: "",
});

/** The products that have each input. */
const USERS = {
  sumAssured: ["term", "whole-life", "endowment", "pure-endowment", "contingent"],
  payment: ["annuity", "reversionary-annuity"],
  lifelong: ["annuity", "reversionary-annuity", "contingent"],
  deferredYears: ["term", "whole-life", "annuity", "reversionary-annuity"],
  status: ["term", "whole-life", "endowment", "pure-endowment", "mortgage", "annuity"],
  claims: ["term", "whole-life", "endowment", "mortgage", "contingent"],
} satisfies Record<string, Kind[]>;

export const uses = (kind: Kind, input: keyof typeof USERS): boolean => (USERS[input] as Kind[]).includes(kind);

export const hasTerm = ({ kind, lifelong }: Draft): boolean =>
  kind !== "whole-life" && !(lifelong && uses(kind, "lifelong"));

/** How many must be alive for a status to hold. */
export const neededAlive = (status: Choices["status"], lives: number): number =>
  status === "joint" ? lives : status === "last-survivor" ? 1 : Math.min(status, lives);

/** Whether premiums could stop at an earlier death than the one that ends the cover. */
export const mayStopEarlier = ({ kind, status, lives }: Draft): boolean =>
  uses(kind, "status") && neededAlive(status, lives.length) < lives.length;
