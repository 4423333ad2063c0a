// The ages in a year-by-year table.
import { personName } from "../people/events";
import { formatList } from "../../kit/i18n/format";
import { endOfRates } from "./caveats";
import type { Illustration } from "./illustration";
import { t } from "./messages";
import { formatAge } from "./policy-summary";

/** A law of mortality has no last age. */
const NEVER_REACHED = 121;

/** The first age that each life cannot reach. A table may run on for a younger one. */
export const ageLimitsOf = (illustration: Illustration): number[] =>
  illustration.request.lives.map((_, life) => Math.min(NEVER_REACHED, endOfRates(illustration, life)));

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
