// The inputs that would give a request.
import type { Premiums, Product, QuoteRequest, Rating, Status } from "#core";
import { formatTyped, formatTypedPercent } from "../../kit/i18n/format";
import { formatTypedDate, today } from "../../kit/input/date";
import { CHOICES, type Draft, freshDraft, type LifeDraft, NEEDS, uses } from "./model";

export function typedRating({ multiplier = 1, flatExtra = 0, ageShift = 0 }: Partial<Rating> = {}) {
  return {
    multiplier: multiplier === 1 ? "" : formatTyped(multiplier),
    flatExtra: flatExtra === 0 ? "" : formatTypedPercent(flatExtra),
    ageShift: ageShift === 0 ? "" : formatTyped(ageShift),
  };
}

function statusChoice(status: Status = "joint"): Draft["status"] {
  if (typeof status === "string") return status;
  if (status.atLeast === 1) return "last-survivor";
  return CHOICES.status.find((choice) => choice === status.atLeast) ?? "joint";
}

/** The inputs that hold a product's amounts. */
export function typedAmounts(product: Product): Partial<Draft> {
  switch (product.kind) {
    case "mortgage":
      return { loan: formatTyped(product.loan) };
    case "annuity":
    case "reversionary-annuity":
      return { payment: formatTyped(product.payment) };
    case "family":
      return {
        lumpSum: formatTyped(product.maturityBenefit),
        incomeByDeaths: freshDraft().incomeByDeaths.map((_, deaths) =>
          formatTyped(product.incomeByDeaths[deaths] ?? 0),
        ),
        incomeBySurvivors: (product.incomeBySurvivors ?? []).map((set) => ({
          ...set,
          income: formatTyped(set.income),
        })),
      };
    case "endowment":
      return {
        sumAssured: formatTyped(product.sumAssured),
        maturityBenefit: product.maturityBenefit == null ? "" : formatTyped(product.maturityBenefit),
      };
    default:
      return { sumAssured: formatTyped(product.sumAssured) };
  }
}

function ownInputs(product: Product): Partial<Draft> {
  switch (product.kind) {
    case "mortgage":
      return { loanRate: formatTypedPercent(product.loanRate), schedule: product.schedule ?? "annuity" };
    case "annuity":
    case "reversionary-annuity":
      return {
        incomeFrequency: product.frequency ?? 1,
        timing: product.timing ?? "advance",
        ...(product.kind === "annuity"
          ? { survivorShare: formatTypedPercent(product.survivorShare ?? 1) }
          : { beneficiary: product.annuitant as Draft["beneficiary"] }),
      };
    case "contingent":
      return { life: product.life as Draft["life"], order: product.order as Draft["order"] };
    case "family":
      return { refundPremiums: product.refundPremiums ?? false };
    default:
      return {};
  }
}

function premiumInputs(premiums: Premiums, product: Product): Partial<Draft> {
  const { frequency = 1, indexation = "none", status } = premiums;
  const years = premiums.years ?? (uses(product.kind, "payment") ? 1 : undefined);
  const once = years === 1 && frequency === 1;
  return {
    paying: years === undefined ? "throughout" : once ? "once" : "limited",
    ...(years !== undefined && !once && { premiumYears: String(years) }),
    frequency,
    premiumStatus: status ? statusChoice(status) : "as-cover",
    premiumIndexation: indexation,
  };
}

export function draftFromRequest(request: QuoteRequest, names: string[] = []): Draft {
  const { product, date } = request;
  const lives = request.lives.map(({ age, born, sex, rating }, index): LifeDraft => ({
    name: names[index] ?? "",
    age: born ? formatTypedDate(born) : age === undefined ? "" : formatTyped(age),
    sex,
    ...typedRating(rating),
  }));
  const needs = CHOICES.need.filter((need) => NEEDS[need].some((kind) => kind === product.kind));
  const common = product as Partial<Omit<Extract<Product, { kind: "term" }>, "kind">>;
  return {
    ...freshDraft(),
    need: needs[lives.length > 2 ? needs.length - 1 : 0] ?? "protect",
    kind: product.kind,
    lives,
    date: date && date !== today() ? formatTypedDate(date) : "",
    ...(common.years == null ? { lifelong: uses(product.kind, "lifelong") } : { years: String(common.years) }),
    deferredYears: String(common.deferredYears ?? 0),
    status: statusChoice(common.status),
    claims: common.claims ?? "end-of-year",
    indexation: common.indexation ?? "none",
    ...typedAmounts(product),
    ...ownInputs(product),
    ...premiumInputs(request.premiums ?? {}, product),
  };
}
