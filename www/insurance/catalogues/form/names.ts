// The names of the form's controls, which a stored draft holds.
import type { CatalogueTerm } from "#full";
import { only, type Typed, without } from "../../../kit/form/form";

/** Who the client is. It stays the same from product to product, and across a comparison. */
const OF_CLIENT = ["client", "date", "lives", "children"];
/** What only one product sells. The amounts and the mode of payment go along to the next product. */
const OF_PRODUCT = ["count", "term", "years", "riders", "loading"];

export const isOfProduct = (name: string): boolean => Object.keys(only({ [name]: "" }, ...OF_PRODUCT)).length > 0;
export const ofProduct = (typed: Typed): Typed => only(typed, ...OF_PRODUCT);
export const ofAllProducts = (typed: Typed): Typed => without(typed, ...OF_PRODUCT);
export const ofClient = (typed: Typed): Typed => only(typed, ...OF_CLIENT);
export const ofPolicy = (typed: Typed): Typed => without(typed, ...OF_CLIENT);

/** A child has controls of its own, so that a partner's age never turns into the child's. */
export const personPath = (life: number, isChild: boolean): string => `${isChild ? "children" : "lives"}[${life}]`;

export const riderControl = (id: string, life: number): string => `riders.${id}[${life}]`;

/** A name with its rider's life renumbered, or undefined if that life has no number. Other names stay as they are. */
export function withRiderOn(name: string, numberOf: (life: number) => number | undefined): string | undefined {
  const [, before, life, after] = /^(riders\..+\[)(\d+)(\].*)$/.exec(name) ?? [];
  if (!life) return name;
  const number = numberOf(Number(life)) ?? -1;
  return number < 0 ? undefined : `${before}${number}${after}`;
}

export const withRidersOn = (typed: Typed, numberOf: (life: number) => number | undefined): Typed =>
  Object.fromEntries(
    Object.entries(typed).flatMap(([name, text]) => {
      const renamed = withRiderOn(name, numberOf);
      return renamed ? [[renamed, text]] : [];
    }),
  );

/** By what it is and not by its place, which the next catalogue may change. */
export const termKey = ({ years, toAge, premiumYears, premiumToAge }: Omit<CatalogueTerm, "benefits">): string =>
  [
    Array.isArray(years) ? years.join("-") : (years ?? `to${toAge}`),
    premiumYears ?? (premiumToAge && `to${premiumToAge}`),
  ]
    .filter(Boolean)
    .join("/");
