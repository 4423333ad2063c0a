// What the calculator's worker can be asked. These choose the cases; the engine prices them.
import { compareCover, coverForBudget, quoteTable, realValue, survival } from "#core";
import type { NamedBasis, Product, QuoteRequest } from "#core";
import { headline, premiumOrNull } from "./headline";

function resized(product: Product, factor: number): Product {
  const amounts = ["sumAssured", "maturityBenefit", "loan", "payment", "income"];
  const resize = (key: string, value: unknown) => {
    if (key === "incomeByDeaths") return (value as number[]).map((income) => income * factor);
    return amounts.includes(key) && typeof value === "number" ? value * factor : value;
  };
  return JSON.parse(JSON.stringify(product), resize) as Product;
}

const byAges = (request: QuoteRequest, file: NamedBasis, ages: number[][]) =>
  quoteTable(request, file, { ages }).premiums.flat();

const byTerms = (request: QuoteRequest, file: NamedBasis, ages: number[][], years: number[]) =>
  years.length > 0 ? quoteTable(request, file, { ages, years }).premiums.flat() : [];

export interface Changes {
  /** Years added to everyone's age. */
  later: number[];
  terms: number[];
  /** Multiples of the cover. */
  sizes: number[];
}

export const tasks = {
  headline,
  compareCover,
  coverForBudget,
  survival,
  byAges,
  byTerms,
  changes(request: QuoteRequest, file: NamedBasis, ages: number[], { later, terms, sizes }: Changes) {
    const older = later.map((years) => ages.map((age) => age + years));
    return {
      later: byAges(request, file, older),
      terms: byTerms(request, file, [ages], terms),
      sizes: sizes.map((size) => premiumOrNull({ ...request, product: resized(request.product, size) }, file)),
    };
  },
  inflation(request: QuoteRequest, file: NamedBasis, eroded: { amount: number; inflation: number; years: number }) {
    const supposed = { ...file, basis: { ...file.basis, inflation: eroded.inflation } };
    const premiumWith = (indexation: string) =>
      premiumOrNull({ ...request, product: { ...request.product, indexation } as Product }, supposed);
    return { worth: realValue(eroded), level: premiumWith("none"), rising: premiumWith("yearly") };
  },
};

export type Tasks = typeof tasks;
