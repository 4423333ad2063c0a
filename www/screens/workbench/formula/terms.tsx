// A contract's benefits and premium annuity in actuarial notation.
import type { ComponentChildren as Math } from "preact";
import type { Price } from "#full";
import { isOneLife, neededAlive, type Who } from "../../../insurance/people/status";
import { typeOf } from "../../../insurance/products";
import { payerOf, premiumYearsOf } from "../../../insurance/products/cover";
import { type Symbols, type Terms, termsOf } from "../../../insurance/products/product";
import type { Contract } from "../../../insurance/products/read";
import { formatNumber } from "../../../kit/i18n/format";
import { Angle, Over, Symbol } from "./notation";

export const isIndexed = ({ indexation = "none" }: Terms): boolean => indexation !== "none";

const figure = (value: number) => formatNumber(value, 0, 4);
type Lives = Pick<Contract, "lives">;

const agesOf = ({ lives }: Lives) => lives.map(({ age }) => figure(age));

export function statusOf(request: Lives, who?: Who): Math {
  const ages = agesOf(request);
  if (isOneLife(who)) return ages[who.life];
  const least = neededAlive(who, ages.length);
  if (least === ages.length) return ages.join(":");
  return (
    <Over line="bar" mark={least > 1 && least}>
      {ages.join(":")}
    </Over>
  );
}

/** `marked` lives have a number over them, so the upper script goes before them. */
function symbol(letter: string, lives: Math, terms: Terms, perYear?: number, marked = false): Math {
  const { years, deferredYears } = terms;
  const above = `${perYear && perYear > 1 ? `(${perYear})` : ""}${isIndexed(terms) ? "π" : ""}`;
  return (
    <Symbol
      before={!!deferredYears && `${deferredYears}|`}
      above={!marked && above}
      below={[lives, years && [!!lives && ":", <Angle>{years}</Angle>]]}
    >
      <Symbol above={marked && above}>
        <i>{letter}</i>
      </Symbol>
    </Symbol>
  );
}

export const insurance = (lives: Math, terms: Terms): Math =>
  symbol(
    terms.claims === "immediate" ? "Ā" : "A",
    lives,
    terms,
    terms.claims === "end-of-month" ? 12 : 1,
    typeof lives !== "string",
  );

export function annuity(lives: Math, terms: Terms): Math {
  if (terms.frequency === "continuous") return symbol("ā", lives, terms);
  return symbol(terms.timing === "arrears" ? "a" : "ä", lives, terms, terms.frequency);
}

/** A variable with its scripts. */
export const letter = (name: string, below?: Math, before?: Math, above?: Math): Math => (
  <Symbol before={before} below={below} above={above}>
    <i>{name}</i>
  </Symbol>
);

export const power = (exponent: Math) => letter("v", undefined, undefined, exponent);
export const sigma = (index: string) => <Symbol below={<i>{index}</i>}>Σ</Symbol>;
const pureEndowment = (lives: Math, terms: Terms) => letter("E", lives, terms.years, isIndexed(terms) && "π");

/** A status, marked as failing within the term. */
export function failing(request: Lives, who?: Who): Math {
  const status = statusOf(request, who);
  const isJoint = typeof status === "string" && !isOneLife(who) && request.lives.length > 1;
  return (
    <Over mark="1" line={isJoint ? "brace" : undefined}>
      {status}
    </Over>
  );
}

/** For a product whose status is `who`. */
export const symbolsFor = (request: Lives, who?: Who): Symbols => ({
  ages: agesOf(request),
  joint: statusOf(request),
  status: statusOf(request, who),
  failing: failing(request, who),
  times: (amount, ...factor) => [figure(amount), " · ", ...factor],
  insurance,
  annuity,
  pureEndowment,
  letter,
  discount: power,
  sum: sigma,
  ordered: (order, age) => <Over mark={order}>{age}</Over>,
});

/** The product's own notation, or a plain B if it has none. */
export function benefits(request: Contract): Math {
  const { product } = request;
  const { status } = termsOf(product);
  return (
    typeOf(product).notation?.(product, symbolsFor(request, status === "always" ? undefined : status)) ?? letter("B")
  );
}

export function premiumAnnuity(request: Contract, price: Price): Math {
  const years = premiumYearsOf(request) && price.premiumYears;
  const { frequency, indexation } = request.premiums ?? {};
  return annuity(statusOf(request, payerOf(request)), { frequency, indexation, years });
}

/** The value of returning 1 a year of premium at the first death. */
export function refunds(request: Contract): Math {
  const k = <i>k</i>;
  return [sigma("k"), " ", letter("C", k), " ", power(k), " ", letter("q", statusOf(request), [k, "−1|"])];
}
