// What an illustration says, in the reader's language. The screen and the PDF both lay this out.
import type { TextTable } from "../../kit/pdf/sheet";
import type { QuoteYear } from "#core";
import { typeOf } from "../products";
import { describeCover } from "../products/cover";
import { personName, sexName } from "../people/events";
import { describeRating } from "../people/ratings";
import type { PlotSeries, PlotSpec } from "../figures";
import { DASH, formatDate, formatExactMoney, formatNumber } from "../../kit/i18n/format";
import { caveatsOf } from "./caveats";
import { classesOf, type Illustration } from "./illustration";
import { ageLimitsOf, incomeStartOf } from "./ages";
import { assumptionsOf } from "./assumptions";
import { eventName } from "./events";
import { t } from "./messages";
import { claimChanceOf, formatAge, modeLabel } from "./summary";

/** More lines than this cannot be told apart. */
const MOST_PLOTTED = 6;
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

function plotOf({ schedule }: Illustration, events: string[]): PlotSpec {
  const x = schedule.years.map(({ year }) => year);
  const series = (name: string, amounts: (number | undefined)[]): PlotSeries => {
    const y = amounts.map((amount) => amount || null);
    return { name, x, y, mark: y.filter(Boolean).length > 1 ? "line" : "points" };
  };
  const benefits = events.map((name, at) =>
    series(
      name,
      schedule.years.map((row) => row.benefits[at]),
    ),
  );
  const paid = series(
    t().scheduleColumns.total,
    schedule.years.map((row) => row.totalPaid),
  );
  return {
    title: t().plot,
    x: { label: t().scheduleColumns.year, unit: "whole" },
    y: { label: t().rupiah, unit: "money", include: [0] },
    series: [...benefits.slice(0, MOST_PLOTTED - 1), paid],
  };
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
