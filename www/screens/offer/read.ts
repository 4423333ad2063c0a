// An insurer's illustration as its holder types it, and the plan that it describes.
import type { QuoteLife } from "#core";
import type { Benefit, CurveRequest, Offer, Plan, TableId } from "#second";
import { t as basisWords } from "../../insurance/bases/messages";
import { TABLES } from "../../insurance/bases/tables";
import { type Person, readPeople } from "../../insurance/people/fields";
import { ageToday } from "../../insurance/people/names";
import { upTo } from "../../insurance/people/survivors";
import { t as phrases } from "../../insurance/products/phrases";
import { parseCover, readPremiums } from "../../insurance/products/plain";
import type { Form } from "../../kit/form/form";
import { formatMoneyInWords } from "../../kit/i18n/format";
import { t } from "./messages";

export const MOST_INSURED = 2;
const MOST_STAGES = 30;
/** Past this, a term is refused before its cash values are asked for. */
const MOST_YEARS = 200;

export interface Reading {
  people: Person[];
  request: CurveRequest;
  offer: Offer;
  /** By year from the first. Undefined where none was typed. */
  cashValues: (number | undefined)[];
  table: string;
  interest: number;
}

const amount = (form: Form, name: string, label: string, fallback: number, place: string): number =>
  form.optional(name, label, "money", "0", { fallback, place }) ?? 0;

function readBenefits(form: Form, years: number): Pick<Plan, "sumAssured" | "benefits"> {
  const place = "benefits";
  form.group("");
  const death = amount(form, "death", t().death, 100e6, place);
  const atEnd = form.choice("atEnd", t().atEnd, t().ends, undefined, { place });
  const maturity = atEnd === "sum" ? amount(form, "maturity", t().maturity, 100e6, place) : 0;
  const back =
    atEnd === "premiums"
      ? form.number("back", t().back, "percent", { fallback: 1, place, field: "product.benefits" })
      : 0;

  const list = { add: t().addStage, title: (at: number) => t().stage(at + 1), most: MOST_STAGES, place };
  const stages = form.list("stages", list, (path) => {
    const year = form.number(`${path}.year`, t().stageYear, "whole", { place });
    if (year < 1 || year > years) form.refuse(`${path}.year`, t().withinTerm(years));
    return { year, amount: form.number(`${path}.amount`, t().stageAmount, "money", { place }) };
  });
  const always = stages.length > 0 && form.flag("always", t().always, false, { place });

  // A plan's shares have a limit, so the largest amount becomes its sum assured.
  const amounts = [...stages, { year: -1, amount: maturity }].filter(({ amount }) => amount > 0);
  const sumAssured = Math.max(1, death, ...amounts.map(({ amount }) => amount));
  const steps = amounts.map(({ year, amount }) => ({ year, share: amount / sumAssured }));
  const benefits: Benefit[] = [];
  if (death > 0) benefits.push({ kind: "death", ofCover: death / sumAssured });
  if (steps.length > 0) benefits.push({ kind: "survival", while: always ? "always" : undefined, ofCover: steps });
  if (back !== 0) benefits.push({ kind: "survival", ofPremiums: back });
  if (benefits.length === 0 && !form.unread) form.refuse("death", t().paysNothing);
  return { sumAssured, benefits };
}

const withAge = (life: QuoteLife) => ({ age: ageToday(life) ?? NaN, sex: life.sex });

export function readOffer(form: Form): Reading {
  const people = readPeople(form, { most: MOST_INSURED });
  form.group("");
  const place = "paying";
  const hint = (sum: number) => `${formatMoneyInWords(sum)}. ${t().ridersHint}`;
  const payment = form.number("premium", t().premium, "money", { fallback: 8.5e6, parse: parseCover, hint, place });
  const details = { fallback: 10, suffix: phrases().yearsUnit, hint: t().termHint, field: "product.years", place };
  const years = form.number("years", t().term, "whole", details);
  const premiums = readPremiums(
    form,
    { kind: "plan", sumAssured: 1, years, benefits: [] },
    { lives: people.length, names: [] },
  );
  const product = { kind: "plan", years, ...readBenefits(form, years) } as const;

  form.group("");
  const cashValues = upTo(years <= MOST_YEARS ? years - 1 : 0).map((year) =>
    form.optional(`cashValues[${year}]`, t().cashYear(year + 1), "money", "", { place: "cash" }),
  );
  const percent = (name: string, label: string, fallback: number, place: string, hint?: string) =>
    form.number(name, label, "percent", { fallback, place, hint });
  const beside = {
    depositRate: percent("beside.depositRate", t().depositRate, 0.04, "beside"),
    depositTax: percent("beside.depositTax", t().depositTax, 0.2, "beside"),
    termLoading: percent("beside.termLoading", t().termLoading, 1, "beside", t().loadingHint),
  };
  const id = form.choice<TableId>("basis.mortality", basisWords().table, TABLES, "tmi4-2019", { place: "basis" });
  const interest = percent("basis.interest", t().interest, 0.06, "basis");

  const lives = people.map(({ life }) => withAge(life));
  return {
    people,
    request: { lives, product, premiums, basis: { mortality: { kind: "table", id }, interest } },
    offer: { premium: payment * Number(premiums.frequency), cashValues: cashValues.map((value) => value ?? 0), beside },
    cashValues,
    table: TABLES[id],
    interest,
  };
}
