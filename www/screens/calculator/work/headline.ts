import { deathRates, type NamedBasis, type Quote, quote, type QuoteRequest, type Request } from "#core";
import { termsOf } from "../../../insurance/products/product";

export interface Headline {
  quote: Quote;
  pastTable: boolean;
  /** The premium if the lives were independent, where they are not. */
  independent?: number;
}

/** The premium alone, for a contract that was not typed in and so may be refused. */
export function premiumOrNull(request: QuoteRequest, file: NamedBasis): number | null {
  try {
    return quote(request, file, { modes: [] }).premium;
  } catch (error) {
    if (error instanceof Error && "field" in error) return null;
    throw error;
  }
}

/** Younger than any closed table ends, so that most keystrokes need not ask. */
const SURELY_IN_TABLE = 80;

/** Whether the term, or the deferral of a lifelong cover, ends after someone's rates do. */
function runsPastTable({ lives, product, basis }: Request): boolean {
  const { years = 0, deferredYears = 0 } = termsOf(product);
  return lives.some(({ age, sex, mortality, rating }) => {
    const end = age + (rating?.ageShift ?? 0) + deferredYears + years;
    if (end <= SURELY_IN_TABLE) return false;
    const { firstAge, rates } = deathRates(mortality ?? basis.mortality, sex);
    return end > firstAge + rates.length;
  });
}

export function headline(request: QuoteRequest, file: NamedBasis): Headline {
  const quoted = quote(request, file, { modes: [1, 12] });
  const pastTable = runsPastTable(quoted.request);
  if (request.lives.length < 2 || (file.basis.dependence?.kind ?? "independent") === "independent")
    return { quote: quoted, pastTable };
  const independent = premiumOrNull(request, {
    ...file,
    basis: { ...file.basis, dependence: { kind: "independent" } },
  });
  return { quote: quoted, pastTable, independent: independent ?? undefined };
}
