// What the calculator's panels can ask of their worker. These choose the cases; the engine prices them.
import { compareCover, coverForBudget, quote, quoteTable, realValue, survival } from "#second";
import type { NamedBasis, Product, QuoteRequest } from "#second";
import { unlessRefused } from "./unless-refused";

const premiumOrNull = (request: QuoteRequest, file: NamedBasis): number | null =>
  unlessRefused(() => quote(request, file, { modes: [] })) ?? null;

const byAges = (request: QuoteRequest, file: NamedBasis, ages: number[][]) =>
  quoteTable(request, file, { ages }).premiums.flat();

const byTerms = (request: QuoteRequest, file: NamedBasis, ages: number[][], years: number[]) =>
  years.length > 0 ? quoteTable(request, file, { ages, years }).premiums.flat() : [];

export interface Changes {
  /** Years added to everyone's age, with the contract that they would then buy. */
  later: { years: number; request: QuoteRequest }[];
  terms: number[];
  /** In place of the request's. */
  products: Product[];
}

export const tasks = {
  compareCover,
  coverForBudget,
  survival,
  byAges,
  byTerms,
  changes(request: QuoteRequest, file: NamedBasis, ages: number[], { later, terms, products }: Changes) {
    return {
      later: later.flatMap((start) => byAges(start.request, file, [ages.map((age) => age + start.years)])),
      terms: byTerms(request, file, [ages], terms),
      products: products.map((product) => premiumOrNull({ ...request, product }, file)),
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
