// What a buyer might not expect of a quote. The calculator, saved page, link and PDF all say this.
import { deathRates, type NamedBasis, type Quote, type QuoteRequest } from "#core";
import { formatList, formatNumber } from "../../kit/i18n/format";
import { translations } from "../../kit/i18n/language";
import { isRefusal } from "../../kit/refusal";
import { guarded } from "../../platform/engine/core";
import type { CoverInWords } from "../products/cover";
import { termsOf } from "../products/product";

const t = translations({
  en: {
    startsAt: (ages: string, several: boolean) => `It starts at ${several ? "ages" : "age"} ${ages}.`,
    pastTable: "This runs past the last age of the mortality table, which assumes that nobody lives longer.",
    neverPays: "On these inputs the cover would never pay anything.",
  },
  id: {
    startsAt: (ages) => `Manfaat mulai berlaku pada usia ${ages} tahun.`,
    pastTable: "Masa ini melewati usia terakhir tabel mortalitas, yang menganggap tidak ada yang hidup lebih lama.",
    neverPays: "Dengan isian ini, manfaat tidak akan pernah dibayar.",
  },
});

interface Quoted {
  request: QuoteRequest;
  basis: NamedBasis;
  quote: Pick<Quote, "ages" | "price">;
}

/** The first age that a life's rates do not reach. */
export function endOfRates({ request, basis }: Omit<Quoted, "quote">, life: number): number {
  const { sex, rating, mortality } = request.lives[life] as QuoteRequest["lives"][number];
  try {
    const source = mortality ?? basis.mortalityByLife?.[life] ?? basis.basis.mortality;
    const { firstAge, rates } = guarded(() => deathRates(source, sex));
    return firstAge + rates.length - (rating?.ageShift ?? 0);
  } catch {
    // A saved quote is shown even if this release no longer reads its rates.
    return Infinity;
  }
}

/** The engine says for how many years a table that stops too soon would do. A reader knows it by its last age. */
export function withLastAge(error: unknown, quoted: Omit<Quoted, "quote">): unknown {
  const life = isRefusal(error) && error.code === "table-ends" ? error.details?.life : undefined;
  if (life === undefined || !isRefusal(error)) return error;
  const lastAge = endOfRates(quoted, life) + (quoted.request.lives[life]?.rating?.ageShift ?? 0) - 1;
  return Number.isFinite(lastAge) ? { ...error, details: { ...error.details, lastAge } } : error;
}

/** Younger than any closed table ends, so that most keystrokes need not ask. */
const SURELY_IN_TABLE = 80;

export function caveatsOf(quoted: Quoted, cover: CoverInWords): string[] {
  const { request, quote } = quoted;
  const { years = 0, deferredYears = 0 } = termsOf(request.product);
  const pastTable = quote.ages.some((age, life) => {
    const end = age + deferredYears + years;
    return end + (request.lives[life]?.rating?.ageShift ?? 0) > SURELY_IN_TABLE && end > endOfRates(quoted, life);
  });
  const startingAges = quote.ages.map((age) => formatNumber(age + deferredYears, 0, 2));
  return [
    quote.price.benefitValue === 0 && t().neverPays,
    pastTable && t().pastTable,
    deferredYears > 0 && t().startsAt(formatList(startingAges), startingAges.length > 1),
    ...cover.caveats,
  ].filter((line) => line !== false);
}
