// The profit test, against a sum over every pair of years of death, and against identities.
import { expect, test } from "vitest";
import { testCases } from "../support/cases.js";
import { engine, refusalOf } from "../support/engine.js";

testCases("plans.json", ["profit"]);

const upTo = (count) => Array.from({ length: count }, (_, at) => at);
const sum = (terms) => terms.reduce((total, term) => total + term, 0);
const near = (figures, digits) => figures.map((figure) => expect.closeTo(figure, digits));

const COUPLE = [
  { age: 50, sex: "male" },
  { age: 45, sex: "female" },
];
const EXPENSES = {
  firstYear: { fixed: 2e5, ofSumAssured: 0.002, ofPremium: 0.4 },
  renewal: { fixed: 5e4, ofPremium: 0.05 },
};
const BASIS = { mortality: { kind: "table", id: "tmi4-2019" }, interest: 0.06, expenses: EXPENSES };
const ENDOWMENT = { lives: COUPLE, product: { kind: "endowment", sumAssured: 1e8, years: 10 }, basis: BASIS };

test.each([
  ["independent", undefined, (u, v) => u * v],
  ["linked", { kind: "clayton", theta: 2 }, (u, v) => (u * v === 0 ? 0 : (u ** -2 + v ** -2 - 1) ** -0.5)],
])("on %s lives, only couples lapse and a survivor's policy goes on", (_, dependence, copula) => {
  const [N, COVER, PREMIUM, I, Q] = [5, 1000, 190, 0.05, [0.08, 0.05]];
  const [lapses, cashValues] = [
    [0.3, 0.2, 0.1, 0.1],
    [0, 150, 350, 600],
  ];
  const dead = (life, year) => (year > N ? 1 : 1 - (1 - Q[life]) ** year);
  const both = (first, second) => copula(dead(0, first), dead(1, second));
  const signature = Array(N + 1).fill(0);
  let premiums = 0;
  // A year of death of N + 1 is outliving the term.
  for (const [first, second] of upTo(N + 1).flatMap((a) => upTo(N + 1).map((b) => [a + 1, b + 1]))) {
    let inForce = both(first, second) - both(first - 1, second) - both(first, second - 1) + both(first - 1, second - 1);
    const last = Math.max(first, second);
    for (let year = 1; year <= Math.min(last, N); year++) {
      const kept = PREMIUM * (year === 1 ? 0.7 : 0.95) - 10 * 1.1 ** (year - 1) - 0.003 * COVER;
      const lapsing = year < N && year < Math.min(first, second) ? lapses[year - 1] : 0;
      signature[year] +=
        inForce * (kept * (1 + I) - (year === Math.min(last, N) ? COVER : lapsing * cashValues[year - 1]));
      premiums += (inForce * PREMIUM) / 1.12 ** (year - 1);
      inForce *= 1 - lapsing;
    }
  }

  const rates = (q) => [...Array(100).fill(q), 1];
  const costs = { fixed: 10, ofSumAssured: 0.003 };
  const mortality = { kind: "rates", firstAge: 0, male: rates(Q[0]), female: rates(Q[1]) };
  const tested = engine.profitTest(
    {
      lives: COUPLE,
      product: { kind: "endowment", sumAssured: COVER, years: N, status: "last-survivor" },
      basis: { mortality, interest: I, dependence, expenses: { firstYear: costs, renewal: costs } },
    },
    { premium: PREMIUM, riskRate: 0.12, lapses, cashValues, commission: [0.3, 0.05], expenseInflation: 0.1 },
  );
  expect(tested.signature).toEqual(near(signature, 9));
  expect(tested.margin).toBeCloseTo(sum(signature.map((profit, year) => profit / 1.12 ** year)) / premiums, 11);
});

const WHOLE_LIFE = { kind: "whole-life", sumAssured: 1e8, status: "last-survivor", claims: "immediate" };
const CONTRACTS = [
  ENDOWMENT,
  {
    ...ENDOWMENT,
    product: WHOLE_LIFE,
    premiums: { frequency: 12 },
    basis: { ...BASIS, dependence: { kind: "frank", tau: 0.3 } },
  },
  { ...ENDOWMENT, product: { kind: "mortgage", loan: 1e8, loanRate: 0.1, years: 15 }, premiums: { years: 1 } },
  {
    ...ENDOWMENT,
    product: {
      kind: "annuity",
      payment: 1e7,
      deferredYears: 10,
      timing: "arrears",
      survivorShare: 0.6,
      status: "last-survivor",
    },
  },
  {
    ...ENDOWMENT,
    product: { kind: "contingent", sumAssured: 1e8, years: 20, life: 0, order: 2 },
    basis: { ...BASIS, shock: { probability: 0.01, lethality: 0.5 } },
  },
  {
    ...ENDOWMENT,
    product: {
      kind: "plan",
      sumAssured: 1e8,
      years: 12,
      benefits: [
        { kind: "death", ofCover: 1, ofPremiums: 1 },
        { kind: "survival", while: "always", ofCover: [{ from: 9, share: 0.2 }] },
      ],
    },
    premiums: { frequency: "continuous", indexation: "yearly" },
    basis: { ...BASIS, inflation: 0.04 },
  },
];

test.each(CONTRACTS)(
  "$product.kind: at the rate earned, the gross premium makes nothing and reserves change nothing",
  (request) => {
    const reserves = (kind) => ({
      kind,
      basis: { ...request.basis, mortality: { kind: "table", id: "tmi3-2011" }, interest: 0.04 },
    });
    const lapsing = { riskRate: 0.06, lapses: [0.2, 0.05], cashValues: [0, 1e6] };
    const { npv } = engine.profitTest(request, lapsing);
    expect(engine.profitTest(request, { riskRate: 0.06 }).margin).toBeCloseTo(0, 7);
    for (const kind of ["net", "gross"]) {
      const held = engine.profitTest(request, { ...lapsing, reserves: reserves(kind) });
      expect(Math.max(...held.years.map(({ reserve }) => reserve))).toBeGreaterThan(1e4);
      expect(held.npv).toBeCloseTo(npv, 1);
      expect(held.years.map(({ parts }) => sum(Object.values(parts)))).toEqual(near(held.signature, 4));
    }
  },
);

test("with gross reserves on its own basis, a dearer premium's profit comes as it is paid or at once", () => {
  const { grossPremium } = engine.price(ENDOWMENT);
  const cheap = engine.profitTest(ENDOWMENT, {
    premium: 0.9 * grossPremium,
    riskRate: 0.1,
    reserves: { kind: "gross", basis: BASIS },
  });
  const loss = engine.reserves(ENDOWMENT, { premium: 0.9 * grossPremium }).states[0].gross[0];
  expect(cheap.signature).toEqual(near([-loss, ...Array(10).fill(0)], 3));
  expect([cheap.irr, cheap.payback]).toEqual([null, null]);
});

test("a stress is the same as that basis, with the reserves left alone", () => {
  const options = { premium: 9e6, riskRate: 0.1, lapses: [0.1], acquisition: { fixed: 1e5 } };
  const double = (costs) => Object.fromEntries(Object.entries(costs).map(([key, cost]) => [key, 2 * cost]));
  const interest = { kind: "by-year", rates: [0.05, 0.07] };
  const stressed = engine.profitTest(
    { ...ENDOWMENT, basis: { ...BASIS, interest } },
    { ...options, stress: { mortality: 1.5, interest: -0.01, lapses: 2, expenses: 2 } },
  );
  const expenses = { firstYear: double(EXPENSES.firstYear), renewal: double(EXPENSES.renewal) };
  const direct = engine.profitTest(
    {
      ...ENDOWMENT,
      lives: COUPLE.map((life) => ({ ...life, rating: { multiplier: 1.5 } })),
      basis: { ...BASIS, interest: { ...interest, rates: [0.04, 0.06] }, expenses },
    },
    { ...options, lapses: [0.2], acquisition: { fixed: 2e5 } },
  );
  expect(stressed.signature).toEqual(near(direct.signature, 4));

  const { years } = engine.profitTest(ENDOWMENT, {
    ...options,
    reserves: { kind: "net", basis: BASIS },
    stress: { mortality: 3 },
  });
  expect(years[5].reserve / years[5].allAlive).toBeCloseTo(engine.reserves(ENDOWMENT).states[0].net[5], 3);
});

test.each([
  ["target", { premium: 1, target: { margin: 0.1 } }],
  ["target.margin", { target: { margin: 0.95 } }],
  ["premium", { premium: 0 }],
  ["riskRate", { riskRate: 12 }],
  ["lapses[1]", { lapses: [0.1, 8] }],
  ["cashValues[0]", { cashValues: [-1] }],
  ["acquisition.fixed", { acquisition: { fixed: -1 } }],
  ["stress.mortality", { stress: { mortality: 0 } }],
  ["reserves.basis.interest", { reserves: { kind: "net", basis: { ...BASIS, interest: 5 } } }],
])("a bad %s is refused", (field, options) => {
  expect(refusalOf(() => engine.profitTest(ENDOWMENT, { riskRate: 0.1, ...options })).field).toBe(field);
});

test("a margin just below the stated limit is reached, and work past the limit is refused", () => {
  const solve = (margin) => engine.profitTest(ENDOWMENT, { riskRate: 0.1, target: { margin } });
  const { below } = refusalOf(() => solve(0.95)).details;
  expect(solve(below - 1e-4).margin).toBeCloseTo(below - 1e-4, 10);

  const lives = upTo(6).map((age) => ({ age, sex: "female" }));
  const heavy = { ...CONTRACTS[1], lives, premiums: { frequency: "continuous" } };
  expect(
    refusalOf(() =>
      engine.profitTest(heavy, { riskRate: 0.1, lapses: [0.05], reserves: { kind: "net", basis: heavy.basis } }),
    ).code,
  ).toBe("too-much-work");
});
