// The ages and terms to show around the quoted ones.
import { typeOf } from "../../../insurance/products";
import { termsOf } from "../../../insurance/products/product";
import type { Priced } from "../answer";

/** The term, if it can be varied. */
export const termOf = ({ request: { product } }: Priced): number | undefined =>
  typeOf(product).followsChild ? undefined : termsOf(product).years;

/** Without the binary noise of 40.1 + 5. */
const tidied = (value: number): number => Number(value.toFixed(9));

/** `count` values, `step` apart and none below `least`, with `centre` as near their middle as can be. */
export function around(centre: number, step: number, count: number, least = 0): number[] {
  const before = Math.min(Math.floor(count / 2), Math.floor((centre - least) / step));
  return Array.from({ length: count }, (_, index) =>
    index === before ? centre : tidied(centre + (index - before) * step),
  );
}

/** Every whole step from `centre` that lies from `least` to `most`; the range grows to hold `centre`. */
export function between(centre: number, least: number, most: number): number[] {
  const [before, after] = [centre - least, most - centre].map((gap) => Math.max(0, Math.floor(gap))) as [
    number,
    number,
  ];
  return Array.from({ length: before + 1 + after }, (_, index) => tidied(centre + index - before));
}

export const withAge = (ages: number[], life: number, age: number): number[] =>
  ages.map((old, at) => (at === life ? age : old));
