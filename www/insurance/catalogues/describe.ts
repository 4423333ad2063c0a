// A quoted product in words: its term, its lines and what it pays.
import type { Benefit, Plan } from "#core";
import type { CatalogueTerm } from "#full";
import {
  capitalised,
  formatDate,
  formatExactMoney,
  formatList,
  formatMoneyInWords,
  formatNumber,
  formatPercent,
} from "../../kit/i18n/format";
import { sexName } from "../people/events";
import { ADULT } from "../people/names";
import { lasts } from "../people/status";
import { perPeriod, t as phrases, yearsInWords } from "../products/phrases";
import { benefitName, describeBenefit, paysBackPremiums, usualWho } from "../products/plan";
import type { ProductIllustration } from "./illustration";
import { words } from "./messages";
import { catalogueName } from "./shelf";
import { verbatim, worded } from "./syariah";
import { said } from "../../kit/said";

/** As one of a product's choices: `20 years, paid for 5 years`. */
export function termName(term: Omit<CatalogueTerm, "benefits">, product: { isSyariah: boolean }): string {
  const { years = 0, toAge, premiumYears, premiumToAge } = term;
  const say = words(product);
  const length = toAge ? say.toAge(toAge) : Array.isArray(years) ? say.yearsBetween(...years) : yearsInWords(years);
  const paid =
    premiumYears === 1
      ? say.paidOnce
      : premiumYears && premiumYears !== years && say.paidFor(yearsInWords(premiumYears));
  return said([length, paid || (!!premiumToAge && say.paidToAge(premiumToAge))]).join(", ");
}

/** As it was quoted for these lives. */
export function termOf({ request, product, quote }: ProductIllustration): string {
  if (request.months) return words(product).months(request.months);
  const { toAge } = product.term;
  const length = toAge
    ? `${yearsInWords(quote.termYears)} (${words(product).toAge(toAge)})`
    : yearsInWords(quote.termYears);
  const isShorter = quote.premiumYears > 1 && quote.premiumYears < quote.termYears;
  return said([length, isShorter && words(product).paidFor(yearsInWords(quote.premiumYears))]).join(", ");
}

/** The one minor among several lives is called the child, as in the form. */
function childName({ quote: { ages } }: ProductIllustration, life: number): string {
  const minors = ages.flatMap((age, at) => (age < ADULT ? at : []));
  return ages.length > 1 && minors.length === 1 && minors[0] === life ? words().child : "";
}

export const personOf = (illustration: ProductIllustration, life: number): string =>
  illustration.names[life]?.trim() ||
  capitalised(childName(illustration, life)) ||
  words(illustration.product).person(life + 1);

export const periodOf = ({ request, quote }: ProductIllustration): string =>
  perPeriod({ frequency: request.frequency ?? 1, single: quote.premiumYears === 1 });

/** A rider's name, with whose it is where there is a choice. */
export function riderName(illustration: ProductIllustration, rider: number): string {
  const { product, quote } = illustration;
  const name = product.riders[rider]?.name ?? "";
  return quote.ages.length > 1 ? `${name} (${personOf(illustration, quote.riders[rider]?.life ?? 0)})` : name;
}

/** The product's line, and then each rider's. */
export const linesOf = (illustration: ProductIllustration): { name: string; premium: string }[] =>
  illustration.quote.lines.map(({ premium }, line) => ({
    name: line === 0 ? illustration.product.name : riderName(illustration, line - 1),
    premium: formatExactMoney(premium),
  }));

export function planOf({ request, product, quote }: ProductIllustration): Plan {
  const { loanRate = 0, months } = request;
  const benefits = product.benefits.map((it): Benefit => (it.kind === "loan" ? { ...it, loanRate, months } : it));
  return { sumAssured: quote.cover, years: quote.termYears, status: product.status, payer: product.payer, benefits };
}

const peopleOf = (illustration: ProductIllustration) => ({
  lives: illustration.quote.ages.length,
  names: illustration.names.map((name, life) => verbatim(name) || childName(illustration, life)),
});

export function benefitNames(illustration: ProductIllustration): string[] {
  const plan = planOf(illustration);
  return plan.benefits.map(
    ({ name }, place) => name ?? worded(benefitName(plan, place), illustration.product.isSyariah),
  );
}

/** A sentence for each benefit. When a claim is paid is the policy's matter, so it goes unsaid. */
export function benefitsOf(illustration: ProductIllustration): string[] {
  const [plan, people] = [planOf(illustration), peopleOf(illustration)];
  return plan.benefits.map((benefit) => {
    const sentence = worded(
      describeBenefit(benefit, plan, people, { claimTiming: false }),
      illustration.product.isSyariah,
    );
    const leavesRiders = paysBackPremiums(benefit) && illustration.quote.riders.length > 0;
    return said([
      benefit.name && `${benefit.name}.`,
      sentence,
      leavesRiders && words(illustration.product).ridersNotBack,
    ]).join(" ");
  });
}

/** When the premium is paid, and all that makes it other than it seems. */
export function paymentNotes(illustration: ProductIllustration): string[] {
  const { request, product, quote } = illustration;
  const say = words(product);
  const payer = lasts(product.payer ?? usualWho(product), peopleOf(illustration));
  const every = capitalised(phrases().every[request.frequency ?? 1]);
  const when = quote.premiumYears === 1 ? phrases().payOnce : phrases().pay(every, quote.premiumYears, payer);
  const ofRiders = quote.riders.flatMap(({ payments }, rider) => [
    new Set(payments).size > 1 && say.changes(riderName(illustration, rider)),
    payments.length < quote.premiumYears && say.stops(riderName(illustration, rider), yearsInWords(payments.length)),
  ]);
  const { ofRate = 0, perMille = 0 } = request.loading ?? {};
  const extras = said([
    ofRate > 0 && say.ofRate(formatPercent(ofRate)),
    perMille > 0 && say.perMille(formatNumber(perMille, 0, 4)),
  ]);
  return said([worded(when, product.isSyariah), ...ofRiders, extras.length > 0 && say.loading(formatList(extras))]);
}

/** The parts of a syariah product's contributions. Cover alone has no savings. */
export const splitOf = ({ quote }: ProductIllustration): ("ujrah" | "tabarru" | "savings")[] =>
  quote.years.some(({ savings = 0 }) => savings >= 0.5) ? ["ujrah", "tabarru", "savings"] : ["ujrah", "tabarru"];

export function refundNote({ request, product, quote }: ProductIllustration): string | undefined {
  if (quote.refund === undefined || !request.repaid) return undefined;
  return words(product).refundOn(formatExactMoney(quote.refund), formatDate(request.repaid));
}

export const medicalOf = ({ product, quote }: ProductIllustration): string[] =>
  product.hasMedical ? quote.medical.map((requirement) => requirement ?? words(product).noMedical) : [];

export function ratesName({ catalogue, product, unverified }: ProductIllustration): string {
  const marks = said([catalogue.sample && words(product).sampleMark, unverified && words(product).unverifiedMark]);
  return said([catalogueName(catalogue), marks.length > 0 && `(${marks.join(", ")})`]).join(" ");
}

/** In a few words, for lists and headings. */
export function productSummary(illustration: ProductIllustration) {
  const { request, product, quote } = illustration;
  const life = (age: number, at: number) => {
    const { sex, class: riskClass } = request.lives[at] ?? {};
    return said([sex ? `${sexName(sex)} ${age}` : words().aged(age), riskClass && `(${riskClass})`]).join(" ");
  };
  return {
    cover: [product.name, formatMoneyInWords(quote.cover), termOf(illustration)].join(" · "),
    lives: quote.ages.map(life).join(", "),
    premium: formatExactMoney(quote.premium),
    per: periodOf(illustration),
    net: "",
    date: formatDate(request.date),
    basis: ratesName(illustration),
  };
}
