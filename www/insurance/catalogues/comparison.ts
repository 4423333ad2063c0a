// Products side by side, a row for each thing in which they can differ.
import { DASH, formatExactMoney, formatMoney } from "../../kit/i18n/format";
import type { ComparisonRow } from "../illustrations/ComparisonTable";
import * as describe from "./describe";
import { benefitsPart } from "./document";
import type { ProductIllustration } from "./illustration";
import { words } from "./messages";

const CASH_YEARS = [1, 5, 10, 20];

/** An undefined one has no quote, and gets dashes. */
export function productComparison(all: (ProductIllustration | undefined)[]): ComparisonRow[] {
  const kinds = new Set(all.flatMap((one) => one?.product.isSyariah ?? []));
  const say = words({ isSyariah: !kinds.has(false) });
  /** A row that has both kinds of product is headed in the words of both. */
  const both = (label: (of: typeof say) => string) => {
    const own = label(words({ isSyariah: true }));
    return kinds.size > 1 && own !== label(say) ? say.either(label(say), own) : label(say);
  };
  const cashAt = (year: number) => (one: ProductIllustration) => {
    const amount = one.quote.years[year - 1]?.cashValue;
    return !one.product.hasCashValues ? DASH : year < one.quote.termYears ? formatMoney(amount) : say.ended;
  };
  const cashYears = CASH_YEARS.filter((year) =>
    all.some((one) => one?.product.hasCashValues && year < one.quote.termYears),
  );
  const medical = (one: ProductIllustration) =>
    describe
      .medicalOf(one)
      .map((needed, life, { length }) => (length > 1 ? `${describe.personOf(one, life)}: ${needed}` : needed));
  const riders = (one: ProductIllustration) =>
    describe
      .linesOf(one)
      .slice(1)
      .map(({ name, premium }) => `${name}: ${premium}`);
  const rows: [string, (one: ProductIllustration) => string | undefined][] = [
    [say.rows.product, ({ product }) => product.name],
    [both(({ rows }) => rows.lives), (one) => describe.productSummary(one).lives],
    [both(({ cover }) => cover), ({ quote }) => formatExactMoney(quote.cover)],
    [say.term, describe.termOf],
    [both(({ rows }) => rows.premium), (one) => `${formatExactMoney(one.quote.premium)} ${describe.periodOf(one)}`],
    [say.riders, (one) => riders(one).join("; ")],
    [say.payments, (one) => describe.paymentNotes(one).join(" ")],
    [say.rows.total, ({ quote: { years } }) => formatExactMoney(years[years.length - 1]?.totalPaid)],
    ...cashYears.map((year): (typeof rows)[number] => [say.rows.cashAt(year), cashAt(year)]),
    [say.benefits, (one) => benefitsPart(one).bullets?.join(" ")],
    [both(({ refund }) => refund), describe.refundNote],
    [say.rows.medical, (one) => medical(one).join("; ")],
    [say.rows.catalogue, describe.ratesName],
    [say.rows.date, (one) => describe.productSummary(one).date],
  ];
  return rows
    .map(([label, cell]) => ({ label, cells: all.map((one) => (one && cell(one)) || DASH) }))
    .filter(({ cells }) => cells.some((cell) => cell !== DASH));
}
