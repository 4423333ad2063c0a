// Rates worked out from a basis, against each case priced by itself.
import { expect, test } from "vitest";
import { engine, refusalOf } from "../../support/engine.js";

const expenses = { firstYear: { fixed: 2e5, ofPremium: 0.4 }, renewal: { ofPremium: 0.05 } };
const basis = { mortality: { kind: "table", id: "tmi4-2019" }, interest: 0.06, expenses };
const benefits = [
  { kind: "death", ofCover: 1 },
  { kind: "survival", ofCover: 1 },
];
const SOLD = {
  id: "p",
  name: "P",
  need: "save",
  benefits,
  terms: [{ years: 10 }, { toAge: 50, premiumYears: 5 }],
  entryAge: { min: 38, max: 46 },
  maxEndAge: 55,
  fee: 50_000,
};
const DESIGN = { basis, classes: [{ name: "perokok", rating: { multiplier: 2 } }], cashValues: { shares: [0, 0.8] } };
const file = (product) => ({ format: "sehidup-catalogue", version: 1, name: "C", products: [product] });
const OPTIONS = {
  product: "p",
  cover: 2e8,
  rounding: { step: 0.01, direction: "up" },
  cashRounding: { step: 1, direction: "down" },
};
const generate = (options, changes) =>
  engine.generateRates({ ...OPTIONS, ...options }, file({ ...SOLD, ...DESIGN, ...changes }));

const SMOKER = { age: 41, sex: "female" };
const request = {
  lives: [{ ...SMOKER, rating: { multiplier: 2 } }],
  product: { kind: "endowment", sumAssured: 2e8, years: 9 },
  premiums: { years: 5 },
  basis,
};
const quoted = ({ rates, cashValues }) =>
  engine.quoteProduct(
    { product: "p", lives: [{ ...SMOKER, class: "perokok" }], toAge: 50, cover: 2e8 },
    file({ ...SOLD, rates, cashValues }),
  );

test("every case that is sold gets a rate, which with the fee is its gross premium rounded up", () => {
  const made = generate();
  // Ages 38 to 45 for each term, of both sexes and both classes.
  expect([made.rates.rows.length, made.unpriced]).toEqual([2 * 8 * 2 * 2, 0]);
  const { premium, years } = quoted(made);
  expect(premium).toBe(50_000 + 2000 * Math.ceil((engine.price(request).grossPremium - 50_000) / 2000));
  const cash = engine.cashValues(request, DESIGN.cashValues).years;
  expect(years.map(({ cashValue }) => cashValue)).toEqual(
    cash.map(({ cashValue }) => 2e5 * Math.floor(cashValue / 2e5)),
  );
});

test("a couple's rates are each its own price, for terms to an age as for terms in years", () => {
  const dependent = { ...basis, dependence: { kind: "clayton", theta: 0.9 } };
  const changes = { lives: { min: 2 }, basis: dependent, entryAge: { min: 39, max: 42 }, cashValues: undefined };
  const { rates } = generate({ sexes: ["male", "female"], rounding: { step: 1e-6, direction: "up" } }, changes);
  expect(rates.by.join()).toBe("age,sex,class,age2,sex2,class2,years,premiumYears");
  expect(rates.rows).toHaveLength(8 * 8 * 2);
  for (const row of rates.rows) {
    const life = ([age, sex, name]) => ({ age, sex, rating: { multiplier: name === "perokok" ? 2 : 1 } });
    const [years, premiumYears, rate] = row.slice(6);
    const { grossPremium } = engine.price({
      lives: [life(row), life(row.slice(3))],
      product: { kind: "endowment", sumAssured: 2e8, years },
      premiums: { years: premiumYears },
      basis: dependent,
    });
    // A catalogue's rounding forgives 1e-12 of the amount.
    expect(rate).toBe(Math.ceil(((grossPremium - 50_000) / 2e5) * 1e6 * (1 - 1e-12)) / 1e6);
  }
});

test("a rate for a margin earns it, at the cash values as they are filed", () => {
  const profit = { riskRate: 0.12, lapses: [0.1], commission: [0.2, 0] };
  const { premium, years } = quoted(generate({ profit: { ...profit, target: { margin: 0.08 } } }));
  const margin = (at) =>
    engine.profitTest(request, { ...profit, premium: at, cashValues: years.map(({ cashValue }) => cashValue) }).margin;
  expect([margin(premium) >= 0.08, margin(premium - 2000) < 0.08]).toEqual([true, true]);
});

test("two lives are keyed by both, and ages past the table are counted", () => {
  const changes = {
    lives: { min: 2 },
    classes: [],
    terms: [{ years: 1 }],
    entryAge: [
      { min: 110, max: 113 },
      { min: 30, max: 31 },
    ],
    maxEndAge: undefined,
  };
  const { rates, unpriced } = generate({ sexes: ["male", "female"] }, changes);
  expect([rates.by.join(), rates.rows.length, unpriced]).toEqual(["age,sex,age2,sex2,years,premiumYears", 4, 4]);
});

test.each([
  ["entryAge", {}, { entryAge: { min: 18 } }],
  ["cover", { cover: 0 }],
  ["rounding.step", { rounding: { step: 0 } }],
  ["sexes", { sexes: ["male", "male"] }],
  ["profit.target", { profit: { riskRate: 0.1 } }],
  ["profit.target.margin", { profit: { riskRate: 0.1, target: { margin: 0.99 } } }],
  ["lives.min", {}, { lives: { min: 3 } }],
  ["entryAge", {}, { lives: { min: 2 }, entryAge: { min: 0, max: 80 }, maxEndAge: undefined }],
  ["terms", {}, { terms: [{ years: 10 }, { toAge: 50, benefits: benefits.slice(1) }] }],
])("a bad %s is refused", (field, options, changes) => {
  expect(refusalOf(() => generate(options, changes)).field).toBe(field);
});
