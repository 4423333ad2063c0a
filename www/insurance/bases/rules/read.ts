// An insurer's expenses and rules, on a form whose source is a basis file.
import type { AgeRule, Basis, NamedBasis, RatingClass } from "#core";
import type { Control, Form, NumberDetails, NumberKind } from "../../../kit/form/form";
import { t } from "./messages";

export type Part = "expenses" | "factors" | "rounding" | "limits" | "ratings";

export interface InsurersRules {
  expenses: Basis["expenses"];
  rules: NamedBasis["rules"];
}

export const RATING_CLASSES = "rules.ratingClasses";

export const isRule = (control?: Control): boolean => /^(rules|basis\.expenses)\./.test(control?.name ?? "");

export function readRatingClasses(form: Form, name: string): RatingClass[] {
  const place = "ratings";
  const list = { add: t().addClass, title: (at: number) => t().ratingClass(at + 1), place };
  return form.list(name, list, (path) => ({
    name: form.text(`${path}.name`, t().className, { place }).trim(),
    rating: {
      multiplier: form.optional(`${path}.rating.multiplier`, t().multiplier, "decimal", "1", { place }),
      flatExtra: form.optional(`${path}.rating.flatExtra`, t().flatExtra, "percent", "0", { place }),
      ageShift: form.optional(`${path}.rating.ageShift`, t().ageShift, "decimal", "0", { place, signed: true }),
    },
  }));
}

/** Each control's `place` is its part. A figure that is left blank takes the engine's default. */
export function readRules(form: Form): InsurersRules {
  let place: Part;
  const start = (part: Part, title = "") => {
    place = part;
    form.group(title);
  };
  const figure = (name: string, label: string, kind: NumberKind, blank: string, details?: NumberDetails) =>
    form.optional(name, label, kind, blank, { place, ...details });

  function readExpenses(year: "firstYear" | "renewal") {
    start("expenses", t()[year]);
    const path = `basis.expenses.${year}`;
    return {
      ofSumAssured: figure(`${path}.ofSumAssured`, t().ofSumAssured, "percent", "0"),
      ofPremium: figure(`${path}.ofPremium`, t().ofPremium, "percent", "0"),
      fixed: figure(`${path}.fixed`, t().fixed, "money", "0"),
    };
  }
  const expenses = { firstYear: readExpenses("firstYear"), renewal: readExpenses("renewal") };

  start("factors");
  const factor = (mode: "halfYearly" | "quarterly" | "monthly") =>
    figure(`rules.modalFactors.${mode}`, t()[mode], "decimal", t().none);
  const modalFactors = { halfYearly: factor("halfYearly"), quarterly: factor("quarterly"), monthly: factor("monthly") };

  start("rounding");
  const premiumRounding = {
    direction: form.choice("rules.premiumRounding.direction", t().direction, t().directions, undefined, {
      place: "rounding",
      fallback: "nearest",
    }),
    step: figure("rules.premiumRounding.step", t().premiumStep, "money", "1"),
  };
  const coverStep = figure("rules.coverStep", t().coverStep, "money", "1");

  start("limits");
  const age = form.choice<AgeRule>("rules.age", t().ageRule, t().ageRules, undefined, { place: "limits" });
  const entryAge = {
    min: figure("rules.entryAge.min", t().youngest, "whole", t().none),
    max: figure("rules.entryAge.max", t().oldest, "whole", t().none),
  };
  start("limits");
  const cover = {
    min: figure("rules.cover.min", t().leastCover, "money", t().none),
    max: figure("rules.cover.max", t().mostCover, "money", t().none),
  };

  start("ratings");
  const ratingClasses = readRatingClasses(form, RATING_CLASSES);

  return { expenses, rules: { age, modalFactors, premiumRounding, coverStep, entryAge, cover, ratingClasses } };
}
