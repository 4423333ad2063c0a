// The ages in a year-by-year table.
import { deathRates } from "#core";
import { personName } from "../people/events";
import { guarded } from "../../platform/engine/core";
import { formatList } from "../../kit/i18n/format";
import type { Illustration } from "./illustration";
import { t } from "./messages";
import { formatAge } from "./summary";

/** A law of mortality has no last age. */
const NEVER_REACHED = 121;

/** The first age that each life cannot reach. A table may run on for a younger one. */
export const ageLimitsOf = ({ request, basis }: Illustration): number[] =>
  request.lives.map(({ sex, rating, mortality }, life) => {
    try {
      const source = mortality ?? basis.mortalityByLife?.[life] ?? basis.basis.mortality;
      const { firstAge, rates } = guarded(() => deathRates(source, sex));
      return Math.min(NEVER_REACHED, firstAge + rates.length - (rating?.ageShift ?? 0));
    } catch {
      // A saved quote is shown even if this release no longer reads its rates.
      return NEVER_REACHED;
    }
  });

/** When a deferred income starts. Undefined if there is none. */
export function incomeStartOf(illustration: Illustration): string | undefined {
  const { events, years } = illustration.schedule;
  const first = years.find(({ benefits }) =>
    benefits.some((amount, at) => amount > 0 && events[at]?.kind === "income"),
  );
  if (!first || first.year === 1) return undefined;
  const limits = ageLimitsOf(illustration);
  const ages = first.ages.flatMap((age, life) =>
    age < (limits[life] ?? NEVER_REACHED) ? t().aged(personName(illustration.names, life), formatAge(age)) : [],
  );
  return ages.length > 0 ? t().incomeStart(first.year, formatList(ages)) : undefined;
}
