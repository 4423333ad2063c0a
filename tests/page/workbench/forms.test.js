// A case that is opened in the workbench's forms, or typed again as they show it, must stay the same case.
import { describe, expect, test } from "vitest";
import { language } from "../../../www/kit/i18n/language";
import { withTablesOf } from "../../../www/insurance/bases/own-tables";
import { summariseBasis } from "../../../www/insurance/bases/words";
import { readAssumptions } from "../../../www/insurance/bases/fields";
import { readContract } from "../../../www/insurance/products/read";
import { describeAt } from "../../../www/kit/form/describe";
import { Form } from "../../../www/kit/form/form";
import { engine } from "../../support/engine.js";

const TMI = { kind: "table", id: "tmi3-2011" };
const LAW = { kind: "makeham", a: 0.00022, b: 2.7e-6, c: 1.124 };
const OWN = { kind: "rates", firstAge: 0, unisex: engine.tableRates("tmpi-2023").male };
const lives = [
  { age: 41.125, sex: "female", rating: { multiplier: 1.375, ageShift: -2 } },
  { age: 38, sex: "female" },
  { age: 12.5, sex: "male" },
];
const sum = { sumAssured: 1_234_567.5 };

const CONTRACTS = [
  { product: { kind: "term", ...sum, years: 7, deferredYears: 2, status: { atLeast: 2 }, claims: "end-of-month" } },
  {
    product: { kind: "whole-life", sumAssured: 1000, status: { atLeast: 1 } },
    premiums: { years: 9, status: { atLeast: 3 } },
  },
  {
    product: { kind: "endowment", ...sum, years: 5, maturityBenefit: 0 },
    premiums: { frequency: 4, indexation: "yearly" },
  },
  { product: { kind: "pure-endowment", ...sum, years: 5, status: "last-survivor", indexation: "continuous" } },
  {
    product: { kind: "mortgage", loan: 3e8, loanRate: 0.07125, years: 3, schedule: "flat" },
    premiums: { frequency: "continuous" },
  },
  {
    product: {
      kind: "annuity",
      payment: 1,
      frequency: 12,
      timing: "arrears",
      status: "last-survivor",
      survivorShare: 2 / 3,
    },
  },
  { product: { kind: "reversionary-annuity", payment: 5e6, years: 8, annuitant: 2 }, premiums: { years: 3 } },
  { product: { kind: "contingent", ...sum, years: 4, life: 1, order: 2, claims: "immediate" } },
  {
    product: {
      kind: "family",
      years: 6,
      maturityBenefit: 9e6,
      incomeByDeaths: [2e6, 1e6],
      incomeBySurvivors: [{ alive: [false, true, true], income: 0 }],
      refundPremiums: true,
    },
  },
  {
    product: {
      kind: "plan",
      ...sum,
      years: 9,
      status: "always",
      payer: { life: 1 },
      benefits: [
        { kind: "death", name: "A", who: { atLeast: 2 }, claims: "immediate", ofPremiums: [{ to: -3, share: 1.125 }] },
        { kind: "loan", who: "last-survivor", loanRate: 0.07125, months: 30, schedule: "flat" },
        {
          kind: "survival",
          ofCover: [
            { year: -2, share: 0.125 },
            { from: 2, to: 4, share: 1, step: -0.25, growth: 0.03 },
          ],
        },
        { kind: "survival", while: { life: 2 }, after: { life: 0 }, indexation: "yearly", ofCover: 0, ofPremiums: 0.5 },
        { kind: "income", while: "last-survivor", after: "joint", frequency: 12, timing: "arrears", ofCover: 1 / 3 },
      ],
    },
  },
];

const BASES = {
  "a copula by τ": { basis: { dependence: { kind: "frank", tau: -0.125, couples: "survivals", from: "birth" } } },
  "a law for each sex": {
    basis: { mortality: { kind: "by-sex", male: LAW, female: OWN }, fractionalAges: "balducci" },
  },
  "widowhood and shock": {
    basis: {
      dependence: { kind: "widowhood", multipliers: [1.25, 2.125] },
      shock: { probability: 1e-5, lethality: 1, strikes: "all" },
    },
  },
  "rates by year": { version: 2, basis: { interest: { kind: "by-year", rates: [0.07125, -0.01, 1 / 30] } } },
  "spot rates": {
    version: 2,
    basis: {
      interest: {
        kind: "spot",
        points: [
          { years: 2, rate: 0.05125 },
          { years: 30, rate: 0.07 },
        ],
      },
    },
  },
  "a short rate": {
    version: 2,
    basis: { interest: { kind: "cir", start: 0.04, mean: 0.06, speed: 1.125, volatility: 0.06 } },
  },
  improvement: {
    basis: { mortality: { kind: "improved", table: OWN, baseYear: 2023, issueYear: 2027, rates: -0.00125 } },
    mortalityByLife: [
      {
        kind: "improved",
        table: TMI,
        baseYear: 2011,
        issueYear: 2030,
        rates: { firstAge: 20, male: [0.02, 0.01], unisex: [0.015] },
      },
      null,
    ],
  },
  "mortality by life": { mortalityByLife: [null, OWN, null, { kind: "de-moivre", omega: 105.125 }] },
  "critical illness": { incidence: "critical-illness", tableName: "CI", basis: { mortality: OWN, interest: -0.01125 } },
};

/** What `read` gives untouched, and with every control's text typed back in. */
function readings(source, read) {
  const form = new Form(source, {});
  const untouched = read(form);
  const retyped = new Form(
    source,
    Object.fromEntries(form.controls.filter(({ list }) => !list).map(({ name, text }) => [name, text])),
  );
  const all = [untouched, read(retyped)];
  expect([form.unread, retyped.unread]).toEqual([undefined, undefined]);
  return all;
}

describe.each(["id", "en"])("in %s", (chosen) => {
  test.each(CONTRACTS)("$product.kind keeps its price", (terms) => {
    language.value = chosen;
    const [contract, basis] = [
      { lives, ...terms },
      { mortality: TMI, interest: 0.05, inflation: 0.03 },
    ];
    for (const read of readings(contract, readContract)) {
      expect(engine.price({ ...read, basis })).toEqual(engine.price({ ...contract, basis }));
    }
  });

  test.each(Object.entries(BASES))("%s keeps its fingerprint", (_, parts) => {
    language.value = chosen;
    const basis = { mortality: TMI, interest: 0.0575, ...parts.basis };
    const { file, fingerprint } = engine.checkBasisFile({
      format: "sehidup-basis",
      version: 1,
      name: "A",
      ...parts,
      basis,
    });
    for (const changes of readings(file, (form) =>
      readAssumptions(form, file, { tables: withTablesOf(file, []), lives: 2 }),
    )) {
      expect(engine.checkBasisFile({ ...file, ...changes })).toMatchObject({ fingerprint, file });
    }
  });
});

test("kinds from a later release keep their own names, and an unknown mortality is not replaced", () => {
  language.value = "en";
  const basis = { mortality: { kind: "kannisto", a: 1 }, interest: { kind: "hull-white" }, dependence: { kind: "t" } };
  expect(summariseBasis({ basis })).toEqual(["kannisto", "interest curve (hull-white)", "t", "no expenses"]);
  const file = { basis: { mortality: basis.mortality, interest: 0.06 } };
  expect(readAssumptions(new Form(file, {}), file, { tables: [], lives: 1 }).basis.mortality).toBe(basis.mortality);
});

describe("another way of giving a value starts from the value that it replaces", () => {
  const improved = { kind: "improved", table: TMI, baseYear: 2012, issueYear: 2027, rates: 0.015 };
  const file = { basis: { mortality: improved, interest: 0.06 } };
  function basisAfter(typed) {
    language.value = "en";
    const form = new Form(file, typed);
    return { form, ...readAssumptions(form, file, { tables: [], lives: 2 }).basis };
  }

  test("a curve from the flat rate", () => {
    const curve = (kind) => basisAfter({ "basis.interest": "4", "basis.interest.kind": kind }).interest;
    expect(curve("by-year").rates).toEqual([0.04]);
    expect(curve("spot").points.map(({ rate }) => rate)).toEqual([0.04, 0.04]);
    expect(curve("cir")).toMatchObject({ start: 0.04, mean: 0.04 });
  });

  test("improvement by age from the level rate", () => {
    const byAge = { "basis.mortality.rates.by": "by-age" };
    expect(basisAfter(byAge).mortality.rates).toMatchObject({ male: [0.015], female: [0.015] });
    expect(basisAfter({ ...byAge, "basis.mortality.rates": "2" }).mortality.rates.male).toEqual([0.02]);
  });

  test("but another table brings its own year", () => {
    expect(basisAfter({}).mortality.baseYear).toBe(2012);
    expect(basisAfter({ "basis.mortality": "tmi4-2019" }).mortality.baseYear).toBe(2019);
  });

  test("a year's limits are written as years, and pasted headings are named as the fault", () => {
    const { form, ...basis } = basisAfter({ "basis.mortality.issueYear": "27" });
    let refusal;
    try {
      engine.checkBasisFile({ format: "sehidup-basis", version: 1, name: "A", basis });
    } catch (error) {
      refusal = error;
    }
    expect(describeAt(form.blame(refusal), refusal)).toBe("This must be a year from 1800 to 2300.");
    const pasted = basisAfter({ "basis.interest.kind": "spot", "basis.interest.points": "Term\tYield\n1\t5\n10\t6" });
    expect(pasted.form.unread.error).toMatch(/line of headings/);
  });
});
