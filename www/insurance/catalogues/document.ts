// What a client is handed of a product's quote. It shows no basis, no expenses and no fingerprint.
import type { ProductYear } from "#full";
import { DASH, formatDate, formatExactMoney, formatMoneyInWords, formatNumber } from "../../kit/i18n/format";
import type { TextTable } from "../../kit/pdf/sheet";
import { said } from "../../kit/said";
import { checksum } from "../../platform/storage/checksum";
import { amountsPlot, type Part, type QuoteDocument } from "../illustrations/document";
import { t as shared } from "../illustrations/messages";
import { sexName } from "../people/events";
import { yearsInWords } from "../products/phrases";
import * as describe from "./describe";
import type { ProductIllustration } from "./illustration";
import { textOf, words } from "./messages";

/** The same for the same figures, so that an agent can find a client's PDF among the saved quotes. */
export function referenceOf({ request, quote }: ProductIllustration): string {
  const lines = quote.lines.map(({ id, premium }) => [id, premium]);
  const sum = checksum(
    JSON.stringify([quote.fingerprint, request.date, quote.ages, quote.cover, quote.termYears, lines]),
  );
  return `${sum.slice(0, 4)}-${sum.slice(4)}`.toUpperCase();
}

function livesOf(illustration: ProductIllustration): TextTable {
  const { request, product, quote } = illustration;
  const say = words(product);
  const classed = request.lives.some((life) => life.class);
  const medical = describe.medicalOf(illustration);
  const people = quote.ages.map((_, life) => describe.personOf(illustration, life));
  const columns: [string, (string | undefined)[]][] = [
    [
      say.lifeColumns.name,
      people.map((name, life) => (new Set(people).size < people.length ? `${life + 1}. ${name}` : name)),
    ],
    [say.lifeColumns.sex, request.lives.map(({ sex }) => sex && sexName(sex))],
    [say.lifeColumns.born, request.lives.map(({ born }) => born && formatDate(born))],
    [say.lifeColumns.age, quote.ages.map(String)],
    [say.lifeColumns.class, request.lives.map((life) => (classed ? life.class || say.noClass : undefined))],
    [say.lifeColumns.medical, medical],
  ];
  const filled = columns.filter(([, cells]) => cells.some(Boolean));
  return {
    columns: filled.map(([header]) => ({ header, text: true })),
    rows: quote.ages.map((_, life) => filled.map(([, cells]) => cells[life] || DASH)),
  };
}

export function livesPart(illustration: ProductIllustration): Part {
  const { request, product } = illustration;
  const note = request.lives.some(({ born }) => born) ? shared().ageRules[product.ageRule] : undefined;
  return { title: words(product).lives, people: livesOf(illustration), note };
}

function linesTable(illustration: ProductIllustration): TextTable {
  const { product, quote } = illustration;
  const { lineColumns, waiver, total } = words(product);
  const terms = [
    { cover: quote.cover, years: quote.premiumYears },
    ...quote.riders.map(({ cover, payments }) => ({ cover, years: payments.length })),
  ];
  const rows = describe.linesOf(illustration).map(({ name, premium }, line) => {
    const { cover, years = 0 } = terms[line] ?? {};
    return [name, cover ? formatExactMoney(cover) : waiver, yearsInWords(years), premium];
  });
  const headers = [
    lineColumns.item,
    lineColumns.cover,
    lineColumns.years,
    `${lineColumns.premium} ${describe.periodOf(illustration)}`,
  ];
  return {
    columns: headers.map((header, at) => ({ header, text: at === 0 })),
    rows: [...rows, [total, "", "", formatExactMoney(quote.premium)]],
  };
}

type Column = [header: string, amount: (year: ProductYear) => number | undefined];

function byYear({ product, quote }: ProductIllustration, years: ProductYear[], columns: Column[]): TextTable {
  const say = words(product).columns;
  const cents = years.every(({ premium }) => Number.isInteger(premium)) ? 0 : 2;
  const amount = (value = 0) => (value > 0 ? formatNumber(value, cents) : DASH);
  return {
    columns: [say.year, say.ages, ...columns.map(([header]) => header)].map((header, at) => ({
      header,
      text: at === 0,
    })),
    rows: years.map((row) => [
      String(row.year),
      quote.ages.map((age) => age + row.year - 1).join(" / "),
      ...columns.map(([, amountOf]) => amount(amountOf(row))),
    ]),
  };
}

/** The table and the plot by year, and for a syariah product the split of its contributions. */
export function yearParts(illustration: ProductIllustration): Part[] {
  const { request, product, quote } = illustration;
  const say = words(product);
  const { premium, total, cashValue } = say.columns;
  const paid: Column[] = [
    [premium, (year) => year.premium],
    [total, (year) => year.totalPaid],
  ];
  const benefits = describe.benefitNames(illustration).map((name, at): Column => [name, (year) => year.benefits[at]]);
  const cash: Column[] = product.hasCashValues ? [[cashValue, (year) => year.cashValue]] : [];
  const series = (columns: Column[]) =>
    columns.map(([name, amountOf]) => ({ name, amounts: quote.years.map(amountOf) }));
  const schedule: Part = {
    name: "schedule",
    title: say.schedule,
    note: said([say.scheduleNote, product.hasCashValues && say.cashNote, !!request.months && say.loanNote]).join(" "),
    plot: amountsPlot(say.plot, series(benefits), series([...paid.slice(1), ...cash])),
    table: byYear(illustration, quote.years, [...paid, ...benefits, ...cash]),
  };
  if (!product.isSyariah) return [schedule];
  const split = byYear(illustration, quote.years.slice(0, quote.premiumYears), [
    [premium, (year) => year.premium],
    ...describe.splitOf(illustration).map((part): Column => [say.columns[part], (year) => year[part]]),
  ]);
  return [schedule, { name: "split", title: say.splitByYear, table: split }];
}

export function benefitsPart(illustration: ProductIllustration): Part {
  const { product, quote } = illustration;
  const ofRiders = quote.riders.map(({ cover }, rider) => {
    const name = said([describe.riderName(illustration, rider), !!cover && formatMoneyInWords(cover)]).join(": ");
    return said([`${name}.`, textOf(product.riders[rider]?.summary)]).join(" ");
  });
  return {
    name: "benefits",
    title: words(product).benefits,
    bullets: [...describe.benefitsOf(illustration), ...ofRiders],
  };
}

const paragraphsOf = (text: string): string[] => text.split("\n").filter((line) => line.trim());

export const sectionParts = ({ sections }: Pick<ProductIllustration["product"], "sections">): Part[] =>
  sections.map(({ title, text }) => ({ title: textOf(title), paragraphs: paragraphsOf(textOf(text)) }));

export function productDocument(illustration: ProductIllustration): QuoteDocument {
  const { catalogue, brand, product, quote, unverified } = illustration;
  const say = words(product);
  const reference = say.reference(referenceOf(illustration));
  const lines: Part[] = [{ name: "quoted-lines", title: say.payments, table: linesTable(illustration) }];
  return {
    issuer: catalogue.insurer,
    brand: { colour: brand.colour, logo: brand.logo, contact: paragraphsOf(textOf(brand.contact)) },
    premiumLabel: say.premium,
    premiumNote: said([
      ...describe.paymentNotes(illustration),
      describe.refundNote(illustration),
      catalogue.validTo && say.validTo(formatDate(catalogue.validTo)),
    ]).join(" "),
    reference,
    marks: said([catalogue.sample && say.sampleMark, unverified && say.unverifiedMark]),
    warnings: said([unverified && say.unverified, catalogue.sample && say.sample]),
    parts: [
      livesPart(illustration),
      ...(quote.riders.length > 0 ? lines : []),
      benefitsPart(illustration),
      ...yearParts(illustration),
      ...sectionParts(product),
    ],
    disclaimer: say.disclaimer,
    legal: paragraphsOf(textOf(brand.legal)),
  };
}
