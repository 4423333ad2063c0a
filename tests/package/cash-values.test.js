// Cash values, against sums worked out here on a table with one rate for every age.
import { expect, test } from "vitest";
import { testCases } from "../support/cases.js";
import { engine, refusalOf } from "../support/engine.js";

testCases("plans.json", ["cash"]);

const [Q, INTEREST, YEARS, COVER] = [0.02, 0.05, 10, 1e8];
const V = 1 / (1 + INTEREST);
const basis = { mortality: { kind: "rates", firstAge: 0, unisex: [...Array(100).fill(Q), 1] }, interest: INTEREST };
const man = { age: 30, sex: "male" };
const request = (product, more) => ({
  lives: [man],
  product: { sumAssured: COVER, years: YEARS, ...product },
  basis,
  ...more,
});

const alive = (years, lives = 1) => (V * (1 - Q) ** lives) ** years;
const annuity = (years, lives) => (1 - alive(years, lives)) / (1 - alive(1, lives));
const insurance = (years) => V * Q * annuity(years);
const endowment = (years, lives) => 1 - (1 - V) * annuity(years, lives);

/** `wanted` gives the cash value and the paid-up cover from the year and the years left. Nothing is left at the end. */
function expectYears({ years }, wanted) {
  const near = (amount) => (amount === null ? null : expect.closeTo(amount, 3));
  const all = Array.from({ length: YEARS }, (_, past) => {
    const [cashValue, paidUpCover] = (past + 1 < YEARS ? wanted(past + 1, YEARS - past - 1) : [0, null]).map(near);
    return { year: past + 1, cashValue, paidUpCover };
  });
  expect(years).toEqual(all);
}

test.each([1, 2])("an endowment's on %i lives is a share of 1 − ä(left)/ä(term)", (lives) => {
  const values = engine.cashValues(request({ kind: "endowment" }, { lives: Array(lives).fill(man) }), {
    shares: [0, 0.5, 0.9],
  });
  expectYears(values, (year, left) => {
    const value = ([0, 0.5][year - 1] ?? 0.9) * COVER * (1 - annuity(left, lives) / annuity(YEARS, lives));
    return [value, value / endowment(left, lives)];
  });
});

test("a first year's expense lowers the gross one, never below 0, and leaves the net one", () => {
  const costly = request(
    { kind: "endowment" },
    { basis: { ...basis, expenses: { firstYear: { ofSumAssured: 0.2 } } } },
  );
  const held = (expense) => (_, left) => {
    const value = COVER * Math.max(0, 1 - ((1 + expense) * annuity(left)) / annuity(YEARS));
    return [value, value / endowment(left)];
  };
  expectYears(engine.cashValues(costly), held(0.2));
  expectYears(engine.cashValues(costly, { reserve: "net" }), held(0));
});

test("a survival benefit that is due is left out, and a policy that is paid for keeps its cover", () => {
  const benefits = [
    { kind: "death", ofCover: 1 },
    { kind: "survival", ofCover: [{ year: 4, share: 0.3 }] },
  ];
  const values = engine.cashValues(request({ kind: "plan", benefits }, { premiums: { years: 1 } }));
  expectYears(values, (year, left) => [COVER * (insurance(left) + (year < 4 ? 0.3 * alive(4 - year) : 0)), COVER]);
});

test("there is no paid-up cover while premiums are still to be returned", () => {
  const benefits = [
    { kind: "death", ofCover: 1 },
    { kind: "survival", ofPremiums: [{ year: 4, share: 0.5 }] },
  ];
  const premium = (COVER * insurance(YEARS)) / (1 - 0.5 * alive(4));
  const values = engine.cashValues(request({ kind: "plan", benefits }, { premiums: { years: 1 } }));
  expectYears(values, (year, left) =>
    year < 4 ? [COVER * insurance(left) + 0.5 * premium * alive(4 - year), null] : [COVER * insurance(left), COVER],
  );
});

test.each([
  ["out-of-range", "shares[1]", { shares: [0, 70] }],
  ["missing", "shares", { shares: [] }],
  ["unknown-value", "reserve", { reserve: "zillmer" }],
  ["unknown-key", "share", { share: 1 }],
])("%s at %s", (code, field, options) => {
  expect(refusalOf(() => engine.cashValues(request({ kind: "endowment" }), options))).toMatchObject({ code, field });
});

test("the family plan is refused", () => {
  const product = { kind: "family", years: YEARS, maturityBenefit: COVER, incomeByDeaths: [1e6] };
  const refusal = refusalOf(() => engine.cashValues({ lives: [man, man], product, basis }));
  expect(refusal).toMatchObject({ code: "not-applicable", field: "product.kind" });
});
