// A family's questions, against sums worked out here.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { testCases } from "../support/cases.js";
import { engine, refusalOf } from "../support/engine.js";

testCases("plans.json", ["offer"]);

const upTo = (count) => Array.from({ length: count }, (_, at) => at);
const sum = (terms) => terms.reduce((total, term) => total + term, 0);

describe("the cover needed", () => {
  const household = {
    income: 120e6,
    incomeYears: 15,
    incomeGrowth: 0.03,
    interest: 0.06,
    debts: 400e6,
    goals: [{ cost: 200e6, years: 12, growth: 0.08 }],
    savings: 100e6,
    coverHeld: 42e6,
  };

  test("of the worked example is Rp1,991,928,717", () => {
    const { need, total, income, debts, goals, held } = engine.coverNeeded(household);
    expect(Math.round(need)).toBe(1_991_928_717);
    expect(goals).toEqual([expect.closeTo(200e6 * (1.08 / 1.06) ** 12, 4)]);
    expect([debts, held, total]).toEqual([400e6, 142e6, expect.closeTo(income + debts + goals[0], 4)]);
  });

  test("values the income as its payments, one by one, also where growth is all but the interest", () => {
    const rate = fc.integer({ min: -50, max: 500 }).map((thousandths) => thousandths / 1000);
    const nudge = fc.constantFrom(0, 1e-15, 1e-9);
    fc.assert(
      fc.property(fc.nat(100), rate, fc.option(rate), nudge, (incomeYears, interest, growth, by) => {
        const incomeGrowth = growth ?? Math.max(interest - by, -0.05);
        const wanted = sum(upTo(incomeYears).map((year) => ((1 + incomeGrowth) / (1 + interest)) ** year));
        const { need } = engine.coverNeeded({ income: 1, incomeYears, incomeGrowth, interest });
        expect(Math.abs(need - wanted)).toBeLessThanOrEqual(1e-12 * wanted);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  test("is nothing where more is held than is owed", () => {
    expect(engine.coverNeeded({ ...household, savings: 3e9 })).toMatchObject({ need: 0, held: 3_042e6 });
  });

  test.each([
    ["income", { income: -1 }],
    ["incomeYears", { incomeYears: 101 }],
    ["incomeYears", { incomeYears: 1.5 }],
    ["incomeGrowth", { incomeGrowth: 3 }],
    ["interest", { interest: 6 }],
    ["debts", { debts: NaN }],
    ["savings", { savings: -1 }],
    ["coverHeld", { coverHeld: Infinity }],
    ["goals", { goals: Array(21).fill({ cost: 1, years: 1 }) }],
    ["goals[0].growth", { goals: [{ cost: 1, years: 1, growth: 8 }] }],
  ])("refuses a bad %s", (field, change) => {
    expect(refusalOf(() => engine.coverNeeded({ ...household, ...change })).field).toBe(field);
  });
});

describe("an offer", () => {
  const [Q, INTEREST, YEARS, COVER, PREMIUM] = [0.02, 0.05, 10, 1e8, 9e6];
  const V = 1 / (1 + INTEREST);
  const basis = { mortality: { kind: "rates", firstAge: 0, unisex: [...Array(100).fill(Q), 1] }, interest: INTEREST };
  const request = (product, more) => ({
    lives: [{ age: 30, sex: "male" }],
    product: { sumAssured: COVER, years: YEARS, ...product },
    basis,
    ...more,
  });
  const endowment = request({ kind: "endowment" });
  const annuity = sum(upTo(YEARS).map((year) => (V * (1 - Q)) ** year));
  const accrued = (rate, years, perYear = 1) =>
    sum(upTo(years * perYear).map((paid) => (1 + rate) ** (years - paid / perYear))) / perYear;

  test("pays back its net premium over its own, whatever the basis's expenses", () => {
    const wanted = (COVER * (1 / annuity - (1 - V))) / PREMIUM;
    const expenses = { firstYear: { ofPremium: 0.5 } };
    for (const own of [basis, { ...basis, expenses }]) {
      expect(engine.valueOffer({ ...endowment, basis: own }, { premium: PREMIUM }).payoutRatio).toBeCloseTo(wanted, 12);
    }
  });

  test.each([1, 4, 12])("earns the rate at which %i premiums a year grow to the cover", (frequency) => {
    for (const rate of [-0.4, -0.01, 0, 0.0358, 0.9]) {
      const premium = COVER / accrued(rate, YEARS, frequency);
      const { maturityYield } = engine.valueOffer({ ...endowment, premiums: { frequency } }, { premium });
      expect(maturityYield).toBeCloseTo(rate, 11);
    }
  });

  test("paid continuously earns the rate of the closed form", () => {
    const premium = (COVER * Math.log(1.04)) / (1.04 ** YEARS - 1);
    const { maturityYield } = engine.valueOffer({ ...endowment, premiums: { frequency: "continuous" } }, { premium });
    expect(maturityYield).toBeCloseTo(0.04, 11);
  });

  test("with several yields gives the highest", () => {
    const ofCover = [
      { year: 1, share: 2.98 },
      { year: 3, share: 0.05 },
    ];
    const plan = request({ kind: "plan", sumAssured: 1, years: 3, benefits: [{ kind: "survival", ofCover }] });
    const worth = (rate) => -1 + 1.98 / (1 + rate) - 1 / (1 + rate) ** 2 + 0.05 / (1 + rate) ** 3;
    const roots = upTo(1990)
      .map((step) => 1 - step / 1000)
      .filter((rate) => worth(rate) * worth(rate - 0.001) < 0);
    const { maturityYield } = engine.valueOffer(plan, { premium: 1 });
    expect(roots.length).toBe(3);
    expect(worth(maturityYield)).toBeCloseTo(0, 11);
    expect(maturityYield).toBeCloseTo(roots[0], 2);
  });

  test("given up loses what was paid less the cash value", () => {
    const cashValues = [0, PREMIUM * accrued(-0.2, 2), PREMIUM * accrued(0.01, 3)];
    const { years, surrenderYields } = engine.valueOffer(endowment, { premium: PREMIUM, cashValues });
    expect(surrenderYields).toEqual([null, expect.closeTo(-0.2, 11), expect.closeTo(0.01, 11)]);
    expect(years.map(({ loss }) => loss)).toEqual(
      upTo(YEARS).map((past) =>
        expect.closeTo(PREMIUM * (past + 1) - (past + 1 === YEARS ? COVER : (cashValues[past] ?? 0)), 5),
      ),
    );
  });

  test("is set beside term cover and a deposit of the rest", () => {
    const beside = { termLoading: 0.5, depositRate: 0.04, depositTax: 0.2 };
    const { termPremium, years } = engine.valueOffer(endowment, { premium: PREMIUM, beside });
    expect(termPremium).toBeCloseTo(1.5 * V * Q * COVER, 5);
    expect(years.map(({ deposit }) => deposit)).toEqual(
      upTo(YEARS).map((past) =>
        expect.closeTo((PREMIUM - termPremium) * accrued(0.032, past + 1) - (past + 1 === YEARS ? COVER : 0), 4),
      ),
    );
  });

  test.each([
    ["premium", { premium: 0 }],
    ["cashValues", { cashValues: Array(YEARS + 1).fill(1) }],
    ["cashValues[1]", { cashValues: [1, -1] }],
    ["beside.depositRate", { beside: { depositRate: 4 } }],
    ["beside.depositTax", { beside: { depositRate: 0.04, depositTax: 20 } }],
    ["beside.termLoading", { beside: { depositRate: 0.04, termLoading: -1 } }],
  ])("is refused for a bad %s", (field, change) => {
    expect(refusalOf(() => engine.valueOffer(endowment, { premium: PREMIUM, ...change })).field).toBe(field);
  });
});

describe("what is paid", () => {
  const benefits = [
    { kind: "death", who: { life: 0 }, ofCover: 1, ofPremiums: 1 },
    { kind: "death", who: "last-survivor", ofCover: 2 },
    { kind: "income", after: "joint", while: "last-survivor", ofCover: 0.12, frequency: 12 },
    { kind: "survival", while: "always", ofCover: [{ from: 9, share: 0.3 }] },
    { kind: "survival", ofPremiums: 1 },
  ];
  const scenario = { product: { kind: "plan", sumAssured: 1000, years: 10, benefits }, premium: 50, year: 3 };
  const paid = (alive, more) =>
    engine
      .payouts({ ...scenario, alive, ...more })
      .map(({ kind, amount, from, to, total }) => [
        kind,
        ...[amount, from, to, total].map((it) => it && +it.toFixed(8)),
      ]);
  const fees = ["survival", 300, 9, 10, 600];
  const income = ["income", 10, 3, 10, 960];

  test("depends on who dies", () => {
    const his = ["death", 1150, 3, 3, 1150];
    expect(paid([true, true])).toEqual([fees, ["survival", 500, 10, 10, 500]]);
    expect(paid([false, true]).map(([kind]) => kind)).toEqual(["death", "income", "survival"]);
    expect(paid([false, true])[0]).toEqual(his);
    expect(paid([true, false])).toEqual([income, fees]);
    expect(paid([false, false])).toEqual([his, ["death", 2000, 3, 3, 2000], fees]);
  });

  test("is nothing after the term, and has no end for a lifelong income", () => {
    expect(paid([false, false], { year: 11 })).toEqual([]);
    const product = { kind: "annuity", payment: 1200, status: "last-survivor", frequency: 12 };
    expect(paid([false, true], { product })).toEqual([["income", 100, 3, null, null]]);
  });

  test.each([
    ["year", { year: 0 }],
    ["alive", { alive: [] }],
    ["premium", { premium: -1 }],
  ])("is refused for a bad %s", (field, change) => {
    expect(refusalOf(() => engine.payouts({ ...scenario, alive: [true, false], ...change })).field).toBe(field);
  });
});
