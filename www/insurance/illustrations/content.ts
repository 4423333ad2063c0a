// What a quote on a basis says, in the reader's language.
import type { TextTable } from "../../kit/pdf/sheet";
import type { QuoteYear } from "#core";
import { typeOf } from "../products";
import { describeCover } from "../products/cover";
import { personName, sexName } from "../people/events";
import { describeRating } from "../people/ratings";
import { productDocument } from "../catalogues/document";
import type { PlotSpec } from "../figures";
import { proposalDocument } from "../proposals/document";
import { DASH, formatDate, formatExactMoney, formatNumber } from "../../kit/i18n/format";
import { caveatsOf } from "./caveats";
import { amountsPlot, type Part, type QuoteDocument } from "./document";
import { type AnyIllustration, classesOf, type Illustration, withAges } from "./illustration";
import { ageLimitsOf, incomeStartOf } from "./ages";
import { assumptionsOf } from "./assumptions";
import { eventName } from "./events";
import { t } from "./messages";
import { formatAge } from "./policy-summary";
import { claimChanceOf, modeLabel } from "./summary";

const ALWAYS_LISTED = 30;

const present = <T>(items: (T | false | undefined)[]): T[] => items.filter((item): item is T => Boolean(item));

function livesOf(illustration: Illustration): TextTable {
  const { lives } = illustration.request;
  const { name, sex, born, age, rating } = t().lifeColumns;
  const numbered = lives.length > 1;
  const dated = lives.some((life) => life.born);
  return {
    columns: present([name, sex, dated && born, age, rating]).map((header) => ({ header, text: true })),
    rows: lives.map((life, at) =>
      present([
        numbered && illustration.names[at]
          ? `${at + 1}. ${illustration.names[at]}`
          : personName(illustration.names, at),
        sexName(life.sex),
        dated && formatDate(life.born ?? ""),
        formatAge(illustration.quote.ages[at]),
        describeRating(life.rating, classesOf(illustration)[at], illustration.basis.incidence),
      ]),
    ),
  };
}

function modesOf({ quote }: Illustration): TextTable | undefined {
  if (quote.modes.length < 2) return undefined;
  const { mode, each, year } = t().modeColumns;
  return {
    columns: [{ header: mode, text: true }, { header: each }, { header: year }],
    rows: quote.modes.map(({ frequency, premium, perYear }) => {
      const name = modeLabel(quote, frequency);
      return [
        frequency === quote.frequency ? t().chosen(name) : name,
        formatExactMoney(premium),
        formatExactMoney(perYear),
      ];
    }),
  };
}

/** How many years get a row each. A long table that ends in years all alike gives those one row between them. */
function yearsListed(years: QuoteYear[]): number {
  const figures = (year?: QuoteYear) => [year?.totalPaid, year?.premium, year?.benefits].join();
  const last = figures(years[years.length - 1]);
  const lastChange = years.map((year) => figures(year) !== last).lastIndexOf(true);
  const listed = Math.max(lastChange + 3, ALWAYS_LISTED);
  return listed + 5 < years.length ? listed : years.length;
}

function scheduleOf(illustration: Illustration, events: string[]): TextTable {
  const {
    basis,
    schedule: { years },
  } = illustration;
  const limits = ageLimitsOf(illustration);
  const { year, ages, premium, total } = t().scheduleColumns;
  const cents = Number.isInteger(basis.rules?.premiumRounding?.step ?? 1) ? 0 : 2;
  const amount = (value: number) => (value > 0 ? formatNumber(value, cents) : DASH);
  const listed = yearsListed(years);
  return {
    columns: [year, ages, premium, total, ...events].map((header, at) => ({ header, text: at === 0 })),
    rows: years
      .slice(0, listed + 1)
      .map((row, at) => [
        at < listed ? `${row.year}` : `${row.year}–${years.length}`,
        row.ages
          .map((age, life) => (age >= (limits[life] ?? Infinity) ? DASH : formatAge(age) + (at < listed ? "" : "+")))
          .join(" / "),
        ...[row.premium, row.totalPaid, ...row.benefits].map(amount),
      ]),
  };
}

function plotOf({ schedule: { years } }: Illustration, events: string[]): PlotSpec {
  const benefits = events.map((name, at) => ({ name, amounts: years.map((row) => row.benefits[at]) }));
  return amountsPlot(t().plot, benefits, [
    { name: t().scheduleColumns.total, amounts: years.map((row) => row.totalPaid) },
  ]);
}

export function contentOf(illustration: Illustration) {
  const { request, basis, quote, schedule, names } = illustration;
  const events = schedule.events.map((_, column) => eventName(illustration, column));
  const claim = claimChanceOf(illustration);
  const cover = describeCover(request, basis, names);
  return {
    premiumLabel: quote.net ? t().netPremium : t().premium,
    premiumNote: present([cover.premiums, claim && t().duringTerm(claim.label, claim.chance)]).join(" "),
    warnings: present([basis.modified && t().modifiedWarning, quote.net && t().netWarning]),
    lives: livesOf(illustration),
    benefits: present([...cover.pays, incomeStartOf(illustration)]),
    caveats: caveatsOf(illustration, cover),
    modes: modesOf(illustration),
    plot: plotOf(illustration, events),
    schedule: scheduleOf(illustration, events),
    scheduleNote: present([
      t().scheduleNote,
      quote.modes.length > 1 && t().modeNote(modeLabel(quote, quote.frequency).toLowerCase()),
      typeOf(request.product).words().scheduleNote,
    ]).join(" "),
    assumptions: assumptionsOf(illustration),
  };
}

export function documentOf(illustration: AnyIllustration): QuoteDocument {
  if (illustration.kind === "proposal") return proposalDocument(illustration, documentOf);
  if (illustration.kind === "product") return productDocument(illustration);
  const { basis, quote } = illustration;
  const { premiumLabel, premiumNote, warnings, caveats, modes, plot, ...content } = contentOf(illustration);
  const parts = present<Part>([
    { title: t().lives, people: content.lives },
    { name: "benefits", title: t().benefits, bullets: content.benefits },
    caveats.length > 0 && { name: "caveats", title: t().caveats, bullets: caveats },
    modes && { name: "quoted-modes", title: t().premiums, table: modes },
    { name: "schedule", title: t().schedule, note: content.scheduleNote, plot, table: content.schedule },
    { name: "assumptions", title: t().assumptions, bullets: content.assumptions },
  ]);
  return {
    issuer: basis.insurer,
    premiumLabel,
    premiumNote,
    reference: quote.fingerprint,
    marks: basis.modified ? [t().modified] : [],
    warnings,
    parts,
    disclaimer: t().disclaimer,
    source: { basis, contract: withAges(illustration) },
  };
}
