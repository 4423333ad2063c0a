// Reads a draft: the request that it means, or what is wrong with each input.
import type { Premiums, Product, QuoteRequest, Rating, Status } from "#core";
import { translations } from "../../kit/i18n/language";
import { parseAgeOrBirth, parseDate } from "../../kit/input/date";
import { parseAmount, parseDecimal, parsePercent, parseWhole } from "../../kit/input/number";
import { type Reading, understood, type Unread, unread } from "../../kit/input/reading";
import { type Draft, hasTerm, type LifeDraft, mayStopEarlier, type TextName, uses } from "./model";

const t = translations({
  en: { positive: "This must be more than zero." },
  id: { positive: "Harus lebih dari nol." },
});

/** By the input's name, such as `sumAssured` or `lives.1.age`. */
export type Problems = Record<string, Unread>;

/** Gathers every input's problem, so that all are shown at once. */
export class Reader {
  readonly problems: Problems = {};

  take<T>(name: string, reading: Reading<T>): T | undefined {
    if (reading.ok) return reading.value;
    this.problems[name] = reading;
    return undefined;
  }

  number(name: string, reading: Reading<number>): number {
    return this.take(name, reading) ?? NaN;
  }

  get failed(): boolean {
    return Object.keys(this.problems).length > 0;
  }
}

export function parseCover(text: string): Reading<number> {
  const amount = parseAmount(text);
  return amount.ok && amount.value === 0 ? unread(t().positive) : amount;
}

/** `1,5`, `1,5x` or `150%`. */
export const parseMultiplier = (text: string): Reading<number> =>
  text.includes("%") ? parsePercent(text) : parseDecimal(text.replace(/^\s*[x×]|[x×]\s*$/i, ""));

/** Cut down to what the engine can hold, so that its refusal gives the limit on years and not that of its integers. */
function parseYears(text: string): Reading<number> {
  const years = parseWhole(text);
  return years.ok ? understood(Math.min(years.value, 1e9)) : years;
}

const blank = (text: string): boolean => text.trim() === "";

const statusOf = (choice: Draft["status"]): Status => (typeof choice === "number" ? { atLeast: choice } : choice);

function readRating(life: LifeDraft, index: number, reader: Reader): Rating | undefined {
  const part = (name: "multiplier" | "flatExtra" | "ageShift", parse: typeof parseDecimal, none: number) =>
    blank(life[name]) ? none : reader.number(`lives.${index}.${name}`, parse(life[name]));
  const rating = {
    multiplier: part("multiplier", parseMultiplier, 1),
    flatExtra: part("flatExtra", parsePercent, 0),
    ageShift: part("ageShift", parseDecimal, 0),
  };
  return rating.multiplier === 1 && rating.flatExtra === 0 && rating.ageShift === 0 ? undefined : rating;
}

function readLife(life: LifeDraft, index: number, reader: Reader): QuoteRequest["lives"][number] {
  const typed = reader.take(`lives.${index}.age`, parseAgeOrBirth(life.age));
  const rating = readRating(life, index, reader);
  return {
    ...(typed && "birthDate" in typed ? { born: typed.birthDate } : typed),
    sex: life.sex,
    ...(rating && { rating }),
  };
}

function readProduct(draft: Draft, reader: Reader): Product {
  const { kind, lives } = draft;
  const read = (name: TextName, parse: typeof parseWhole) => reader.number(name, parse(draft[name]));
  const common = {
    kind,
    ...(uses(kind, "sumAssured") && { sumAssured: read("sumAssured", parseCover) }),
    ...(uses(kind, "payment") && {
      payment: read("payment", parseCover),
      frequency: draft.incomeFrequency,
      timing: draft.timing,
    }),
    ...(hasTerm(draft) && { years: read("years", parseYears) }),
    ...(uses(kind, "deferredYears") && { deferredYears: read("deferredYears", parseYears) }),
    ...(uses(kind, "status") && { status: statusOf(draft.status) }),
    ...(uses(kind, "claims") && { claims: draft.claims }),
    ...(kind !== "mortgage" && { indexation: draft.indexation }),
  };
  const own = () => {
    switch (kind) {
      case "endowment":
        return blank(draft.maturityBenefit) ? {} : { maturityBenefit: read("maturityBenefit", parseAmount) };
      case "mortgage":
        return { loan: read("loan", parseCover), loanRate: read("loanRate", parsePercent), schedule: draft.schedule };
      case "annuity":
        return mayStopEarlier(draft) ? { survivorShare: read("survivorShare", parsePercent) } : {};
      case "reversionary-annuity":
        return { annuitant: draft.beneficiary };
      case "contingent":
        return { life: draft.life, order: draft.order };
      case "family":
        return {
          maturityBenefit: read("lumpSum", parseAmount),
          incomeByDeaths: draft.incomeByDeaths
            .slice(0, lives.length - 1)
            .map((income, index) => reader.number(`incomeByDeaths.${index}`, parseAmount(income))),
          incomeBySurvivors: draft.incomeBySurvivors.map(({ alive, income }, index) => ({
            alive,
            income: reader.number(`incomeBySurvivors.${index}`, parseAmount(income)),
          })),
          refundPremiums: draft.refundPremiums,
        };
      default:
        return {};
    }
  };
  return { ...common, ...own() } as Product;
}

function readPremiums(draft: Draft, product: Product, reader: Reader): Premiums {
  if (draft.paying === "once") return { years: 1, frequency: 1 };
  const { frequency, premiumStatus, premiumIndexation } = draft;
  return {
    ...(draft.paying === "limited"
      ? { years: reader.number("premiumYears", parseYears(draft.premiumYears)) }
      : product.kind === "annuity" && { years: product.deferredYears || 1 }),
    frequency,
    ...(premiumStatus !== "as-cover" && mayStopEarlier(draft) && { status: statusOf(premiumStatus) }),
    indexation: premiumIndexation,
  };
}

export function readDraft(draft: Draft, today: string): { request?: QuoteRequest; problems: Problems } {
  const reader = new Reader();
  const lives = draft.lives.map((life, index) => readLife(life, index, reader));
  const product = readProduct(draft, reader);
  const premiums = readPremiums(draft, product, reader);
  const date = blank(draft.date) ? today : reader.take("date", parseDate(draft.date));
  return { request: reader.failed ? undefined : { lives, product, premiums, date }, problems: reader.problems };
}
