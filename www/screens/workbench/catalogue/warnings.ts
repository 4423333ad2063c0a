// Where a product's tables may not mean what its forms say. None of these stops it from being published.
import type { CatalogueProduct, CatalogueTable, CatalogueTerm, TableKey } from "#full";
import { termName } from "../../../insurance/catalogues/describe";
import { upTo } from "../../../insurance/people/survivors";
import { formatNumber } from "../../../kit/i18n/format";
import { said } from "../../../kit/said";
import { t } from "./messages";
import { type Product, readGeneration } from "./read-generation";

/** Whether two ways of paying for a term would be read from the same row. */
function paysAlike(terms: CatalogueTerm[], by: TableKey[]): boolean {
  const hasLength = by.includes("years") || by.includes("months");
  const lengthOf = ({ years, toAge }: CatalogueTerm) => (hasLength ? [years, toAge].join("|") : "");
  const paid = ({ years, premiumYears, premiumToAge }: CatalogueTerm) =>
    [premiumYears === years ? undefined : premiumYears, premiumToAge].join("|");
  const isTwin = (one: CatalogueTerm) => terms.some((it) => lengthOf(it) === lengthOf(one) && paid(it) !== paid(one));
  return !by.includes("premiumYears") && terms.some(isTwin);
}

export function warningsOf(own: Product): string[] {
  const { item, product, design, isStale, isOnBasis } = own;
  const { rates, cashValues } = item.source;
  if (isOnBasis || !rates) return said([isStale && t().stale]);
  const now = rates.madeWith === undefined ? undefined : readGeneration(own);
  const ratedLives = design.joint ? Infinity : rates.by.includes("age2") ? 2 : 1;
  return said([
    isStale ? t().stale : now && now.madeWith !== rates.madeWith && t().otherSettings,
    now && now.madeOn !== rates.madeOn && t().otherBasis,
    !!rates.unpriced && t().unpriced(formatNumber(rates.unpriced)),
    !isStale && design.cashRule && !cashValues?.madeFor && t().ruleUnused,
    design.joint && cashValues && !cashValues.by.includes("age2") && t().cashOfFirst,
    product.lives.max > ratedLives && (ratedLives === 1 ? t().firstLifeOnly : t().twoLivesOnly),
    paysAlike(product.terms, rates.by) && t().paysAlike,
  ]);
}

/** No term or age is above this. */
const LAST = 130;

/** The whole numbers that some row has under `key`. Undefined if the table does not go by it. */
function heldBy({ by, rows }: CatalogueTable, key: TableKey): Set<number> | undefined {
  const at = by.indexOf(key);
  if (at < 0) return undefined;
  const held = new Set<number>();
  for (const cell of new Set(rows.map((row) => row[at]))) {
    const [min, max] = (Array.isArray(cell) ? cell : [cell, cell]) as (number | null)[];
    for (let each = Math.ceil(min ?? 0); each <= Math.min(max ?? LAST, LAST); each++) held.add(each);
  }
  return held;
}

/** As in "18–29, 33". */
const runsOf = (rising: number[]): string =>
  rising
    .flatMap((value, at) =>
      rising[at - 1] !== value - 1 ? `, ${value}` : rising[at + 1] !== value + 1 ? `–${value}` : [],
    )
    .join("")
    .slice(2);

const between = (least: number, most: number): number[] =>
  upTo(Math.max(0, Math.min(most, LAST) - least + 1)).map((more) => least + more);

/** The first life's ages and the terms that are offered with no rate, and the terms whose rates are never read. */
export function gapsOf({ rates, terms, entryAge }: CatalogueProduct): string[] {
  if (!rates) return [];
  const [ages, years] = [heldBy(rates, "age"), heldBy(rates, "years")];
  const { min, max } = [entryAge].flat()[0] ?? {};
  const lacking = ages && min !== undefined && max !== undefined ? between(min, max).filter((it) => !ages.has(it)) : [];
  const lengthsOf = ({ years }: CatalogueTerm) =>
    Array.isArray(years) ? between(years[0], years[1]) : years ? [years] : between(1, LAST);
  const unrated = terms.filter((term) => years && !lengthsOf(term).some((it) => years.has(it)));
  const offered = new Set(terms.flatMap(lengthsOf));
  const at = rates.by.indexOf("years");
  const stated = new Set(rates.rows.map((row) => row[at]).filter((cell) => typeof cell === "number"));
  const unsold = [...stated].filter((it) => !offered.has(it)).sort((a, b) => a - b);
  return said([
    lacking.length > 0 && t().agesUnrated(runsOf(lacking)),
    unrated.length > 0 && t().termsUnrated(unrated.map((term) => termName(term, { isSyariah: false })).join("; ")),
    unsold.length > 0 && t().termsUnsold(runsOf(unsold)),
  ]);
}
