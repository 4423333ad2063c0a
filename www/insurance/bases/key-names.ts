// The keys of a basis in the words of its form, for the sheet that says what an export rests on.
import { t as fields } from "./field-messages";
import { LAWS } from "./laws";
import type { Parameter } from "./laws/law";
import { t as common } from "./messages";

export function basisKeyNames(): Record<string, string> {
  const [words, { interest, inflation, dependence, shock, measures }] = [fields(), common()];
  const parameters = Object.values(LAWS).flatMap((law) => Object.entries<Parameter>(law.parameters));
  return {
    ...Object.fromEntries(parameters.map(([key, { label }]) => [key, label()])),
    ...measures,
    mortality: words.mortality,
    fractionalAges: words.fractionalAges,
    incidence: words.incidence,
    baseYear: words.baseYear,
    issueYear: words.issueYear,
    firstAge: words.firstAge,
    interest,
    start: words.start,
    mean: words.mean,
    speed: words.speed,
    volatility: words.volatility,
    inflation,
    dependence,
    couples: words.couples,
    from: words.from,
    shock,
    probability: words.shockChance,
    lethality: words.lethality,
    strikes: words.strikes,
  };
}
