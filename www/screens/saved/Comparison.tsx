import { productComparison } from "../../insurance/catalogues/comparison";
import { benefitsPart } from "../../insurance/catalogues/document";
import { type ComparisonRow, ComparisonTable } from "../../insurance/illustrations/ComparisonTable";
import { contentOf } from "../../insurance/illustrations/content";
import { claimChanceOf, modeLabel, summaryOf } from "../../insurance/illustrations/summary";
import { DASH, formatExactMoney } from "../../kit/i18n/format";
import { translations } from "../../kit/i18n/language";
import { t as words } from "../../insurance/illustrations/messages";
import { describeRating } from "../../insurance/people/ratings";
import { describeCover } from "../../insurance/products/cover";
import {
  type AnyIllustration,
  classesOf,
  type Illustration,
  policiesOf,
  type PolicyIllustration,
} from "../../insurance/illustrations/illustration";
import { totalNotes } from "../../insurance/proposals/describe";
import type { SavedQuote } from "../../insurance/saved/quotes";
import { Notice } from "../../kit/ui";
import { t } from "./messages";

// `lives` and `total` head rows that may hold a syariah quote beside another, so they suit both.
const own = translations({
  en: { paying: "Premiums are paid", lives: "For", total: "All payments as quoted, at most" },
  id: { paying: "Pembayaran premi", lives: "Untuk", total: "Total pembayaran, paling banyak" },
});

function ratingsOf(illustration: Illustration): string {
  const { request, basis } = illustration;
  const classes = classesOf(illustration);
  return request.lives.map(({ rating }, life) => describeRating(rating, classes[life], basis.incidence)).join("; ");
}

/** All that a premium depends on has a row, so that two premiums never differ for no reason shown. */
export function comparisonOf(all: Illustration[]): ComparisonRow[] {
  const modes = [
    ...new Set(all.flatMap(({ quote }) => quote.modes.map(({ frequency }) => modeLabel(quote, frequency)))),
  ];
  const premiumIn = ({ quote }: Illustration, mode: string) =>
    quote.modes.find(({ frequency }) => modeLabel(quote, frequency) === mode)?.premium;
  const totalOf = ({ quote, schedule: { years } }: Illustration) =>
    `${formatExactMoney(years[years.length - 1]?.totalPaid)} (${modeLabel(quote, quote.frequency).toLowerCase()})`;
  const claims = [...new Set(all.flatMap((one) => claimChanceOf(one)?.label ?? []))];
  const chanceOf = (one: Illustration, label: string) => {
    const claim = claimChanceOf(one);
    return claim?.label === label ? claim.chance : DASH;
  };
  const rows: [string, (illustration: Illustration) => string][] = [
    [t().rows.cover, (one) => summaryOf(one).cover],
    [t().rows.lives, (one) => summaryOf(one).lives],
    [words().lifeColumns.rating, ratingsOf],
    ...modes.map((mode): (typeof rows)[number] => [mode, (one) => formatExactMoney(premiumIn(one, mode))]),
    [own().paying, ({ request, basis, names }) => describeCover(request, basis, names).premiums],
    [t().rows.total, totalOf],
    [t().rows.expenses, ({ quote }) => (quote.net ? t().net : t().gross)],
    ...claims.map((label): (typeof rows)[number] => [label, (one) => chanceOf(one, label)]),
    [t().rows.pays, (one) => contentOf(one).benefits.join(" ")],
    [words().caveats, (one) => contentOf(one).caveats.join(" ") || DASH],
    [words().assumptions, (one) => contentOf(one).assumptions.slice(1).join(" ")],
    [t().rows.basis, (one) => `${summaryOf(one).basis} (${one.quote.fingerprint})`],
    [t().rows.date, (one) => summaryOf(one).date],
  ];
  return rows
    .map(([label, cell]) => ({ label, cells: all.map(cell) }))
    .filter(({ cells }) => cells.some((cell) => cell !== DASH));
}

const totalPaid = (one: PolicyIllustration): number =>
  (one.kind ? one.quote.years : one.schedule.years).slice(-1)[0]?.totalPaid ?? 0;

const notesOf = (one?: AnyIllustration): string[] => (one?.kind === "proposal" ? totalNotes(one) : []);

const benefitsOf = (one: PolicyIllustration): string[] =>
  one.kind ? (benefitsPart(one).bullets ?? []) : contentOf(one).benefits;

/** Quotes of different kinds, or proposals: what all kinds have in common. */
function mixedComparison(all: AnyIllustration[]): ComparisonRow[] {
  const summaries = all.map(summaryOf);
  const policies = all.map(policiesOf);
  const { cover, premium, expenses, pays, basis, date } = t().rows;
  const { lives, total } = own();
  const rows: [string, string[]][] = [
    [cover, summaries.map((it) => it.cover)],
    [lives, summaries.map((it) => it.lives)],
    [premium, summaries.map((it, at) => [`${it.premium} ${it.per}`, ...notesOf(all[at])].join(". "))],
    [total, policies.map((its) => formatExactMoney(its.reduce((sum, one) => sum + totalPaid(one), 0)))],
    [expenses, summaries.map((it) => (it.net ? t().net : t().gross))],
    [pays, policies.map((its) => its.flatMap(benefitsOf).join(" "))],
    [basis, summaries.map((it) => it.basis)],
    [date, summaries.map((it) => it.date)],
  ];
  return rows.map(([label, cells]) => ({ label, cells }));
}

function rowsOf(all: AnyIllustration[]): ComparisonRow[] {
  if (all.every((one) => one.kind === "product")) return productComparison(all);
  return all.every((one) => one.kind === undefined) ? comparisonOf(all) : mixedComparison(all);
}

export function Comparison({ quotes }: { quotes: SavedQuote[] }) {
  const all = quotes.map(({ illustration }) => illustration);
  const heads = quotes.map(({ id, illustration }) => <a href={`#/saved/${id}`}>{summaryOf(illustration).who}</a>);
  return (
    <>
      <h1>{t().comparison}</h1>
      {new Set(all.map(({ quote }) => quote.fingerprint)).size > 1 && (
        <Notice kind="warning">
          {all.flatMap(policiesOf).every(({ kind }) => kind) ? t().product.ratesDiffer : t().basesDiffer}
        </Notice>
      )}
      <ComparisonTable caption={t().comparisonCaption} corner={t().client} heads={heads} rows={rowsOf(all)} />
    </>
  );
}
