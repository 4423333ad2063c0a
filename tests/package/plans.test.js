// Plans and curves across the JavaScript boundary: the reference cases, the quoting calls, and basis files.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { testCases } from "../support/cases.js";
import { engine, refusalOf } from "../support/engine.js";

testCases("plans.json", ["plans", "basis"]);

const basis = { mortality: { kind: "table", id: "tmi4-2019" }, interest: 0.06 };
const flat = { format: "sehidup-basis", version: 1, name: "Contoh", basis };
const curve = { kind: "by-year", rates: [0.06, 0.05] };
const curved = { ...flat, version: 2, basis: { ...basis, interest: curve } };
const father = [{ age: 35, sex: "male" }];
const stages = [5, 11, 14, 17].map((year, stage) => ({ year, share: [0.2, 0.3, 0.4, 1][stage] }));
const schoolFees = {
  kind: "plan",
  sumAssured: 100e6,
  years: 17,
  benefits: [
    { kind: "death", ofCover: 1 },
    { kind: "survival", name: "Dana sekolah", while: "always", ofCover: stages },
  ],
};
const fees = { lives: father, product: schoolFees };

test.each([
  ["payer", { payer: "x" }, false],
  ["benefits[0].who", { benefits: [{ kind: "death", who: "x", ofCover: 1 }] }, false],
  ["benefits[0].who", { benefits: [{ kind: "loan", who: "x", loanRate: 0.1 }] }, false],
  ["benefits[0].after", { benefits: [{ kind: "income", after: "x", ofCover: 1 }] }, false],
  ["benefits[0].after", { benefits: [{ kind: "survival", after: "x", ofCover: 1 }] }, false],
  ["benefits[0].while", { benefits: [{ kind: "survival", while: "x", ofCover: 1 }] }, true],
  ["status", { status: "x" }, true],
])("a refusal of %s offers `always` only where it is allowed", (path, changes, allowed) => {
  const { field, message } = refusalOf(() => engine.quote({ ...fees, product: { ...schoolFees, ...changes } }, flat));
  expect(field).toBe(`product.${path}`);
  expect(message.split("one of: ")[1]).toBe(`joint, last-survivor, atLeast, life${allowed ? ", always" : ""}`);
});

describe("cover for life under a constant force of 0.02 is priced", () => {
  const LEVEL = [1, () => 1];
  const GROWING = [
    [
      { to: 10, share: 1, growth: 0.1 },
      { from: 11, share: 2.5 },
    ],
    (year) => (year <= 10 ? 1.1 ** (year - 1) : 2.5),
  ];
  const FLAT = [0.06, (year) => 1.06 ** -year];
  const DIP = [
    { kind: "by-year", rates: [0.06, -0.03, 0.06] },
    (year) => (year < 2 ? 1.06 ** -year : 1.06 ** (1 - year) / 0.97),
  ];
  // With no volatility, the short rate goes from its start to its mean exponentially.
  const RECOVERY = [
    { kind: "vasicek", start: -0.03, mean: 0.05, speed: 0.2, volatility: 0 },
    (year) => Math.exp(-0.05 * year + (0.08 * (1 - Math.exp(-0.2 * year))) / 0.2),
  ];

  test.each([
    ["where interest dips below 0", DIP, LEVEL],
    ["where the short rate starts below 0", RECOVERY, LEVEL],
    ["where the cover outgrows interest for ten years", FLAT, GROWING],
    ["with both", DIP, GROWING],
  ])("%s", (_, [interest, discount], [ofCover, share]) => {
    let [claims, annuity] = [0, 0];
    for (let year = 1; year <= 2000; year++) {
      const alive = Math.exp(-0.02 * (year - 1));
      annuity += alive * discount(year - 1);
      claims += alive * (1 - Math.exp(-0.02)) * share(year) * discount(year);
    }
    const request = {
      lives: father,
      product: { kind: "plan", sumAssured: 1, benefits: [{ kind: "death", ofCover }] },
      basis: { mortality: { kind: "weibull", shape: 1, scale: 50 }, interest },
    };
    expect(engine.price(request).netPremium / (claims / annuity)).toBeCloseTo(1, 9);
    expect(engine.reserves(request).states[0].net[0]).toBeCloseTo(0, 9);
  });
});

describe("quoting a plan", () => {
  test("quote, quoteTable and coverForBudget agree on its premium", () => {
    expect(engine.quote(fees, flat)).toMatchObject({ premium: 8_022_802, cover: 100e6 });
    expect(engine.quoteTable(fees, flat, { ages: [[35]], years: [17] }).premiums).toEqual([[8_022_802]]);
    const bought = engine.coverForBudget(fees, { ...flat, rules: { coverStep: 1e6 } }, { budget: 16_050_000 });
    expect(bought.product).toMatchObject({ ...schoolFees, sumAssured: 200e6 });
  });

  test("an insurer's limits hold its sum assured", () => {
    const refusal = refusalOf(() => engine.quote(fees, { ...flat, rules: { cover: { max: 50e6 } } }));
    expect(refusal).toMatchObject({ code: "cover-limit", field: "product.sumAssured" });
  });

  test("its schedule has a column for each benefit that pays, and returns the premiums as quoted", () => {
    const benefits = [
      { kind: "death", ofCover: [{ year: 30, share: 1 }] },
      { kind: "death", ofCover: 1, ofPremiums: 1 },
      { kind: "survival", ofPremiums: 0.5 },
      { kind: "income", while: "always", after: "joint", ofCover: 0.1 },
    ];
    const request = { lives: father, product: { ...schoolFees, years: 3, benefits }, premiums: { frequency: 12 } };
    const file = { ...flat, rules: { modalFactors: { monthly: 0.09 }, premiumRounding: { step: 1000 } } };
    const yearly = 12 * engine.quote(request, file).premium;
    const { events, benefitIndices, years } = engine.quoteSchedule(request, file);
    expect(events).toEqual([{ kind: "claim" }, { kind: "maturity" }, { kind: "income", sets: [[false]] }]);
    expect(benefitIndices).toEqual([1, 2, 3]);
    expect(years.map((year) => year.benefits)).toEqual([
      [100e6 + yearly, 0, 10e6],
      [100e6 + 2 * yearly, 0, 10e6],
      [100e6 + 3 * yearly, 1.5 * yearly, 10e6],
    ]);
  });

  test("premiums are returned as scheduled, even after their payer's table has ended", () => {
    const benefits = [schoolFees.benefits[0], { kind: "survival", ofPremiums: 0.1 }];
    const product = { ...schoolFees, years: 20, status: { life: 0 }, payer: { life: 1 }, benefits };
    const request = { lives: [...father, { age: 100, sex: "male" }], product };
    const { premium } = engine.quote(request, flat);
    expect(engine.quoteSchedule(request, flat).years[19].benefits[1]).toBeCloseTo(2 * premium, 6);
  });

  test("compareCover refuses it", () => {
    const couple = { ...fees, lives: [...father, { age: 33, sex: "female" }] };
    const refusal = refusalOf(() => engine.compareCover(couple, flat));
    expect(refusal).toMatchObject({ code: "not-applicable", field: "product.kind" });
  });
});

test("benefitAmounts and benefitSchedule give each stage in its own year", () => {
  const byYear = Array.from(
    { length: 17 },
    (_, at) => 100e6 * (stages.find(({ year }) => year === at + 1)?.share ?? 0),
  );
  expect(engine.benefitAmounts({ ...fees, basis }).benefits).toEqual([
    { name: null, kind: "death", amounts: Array(17).fill(100e6) },
    { name: "Dana sekolah", kind: "survival", amounts: byYear },
  ]);
  expect(engine.benefitSchedule({ ...fees, basis }).years.map(({ maturity }) => maturity)).toEqual(byYear);
});

test("reserves can still be handed to map, and refuses options that it does not know", () => {
  const request = { ...fees, basis };
  expect([request, request].map(engine.reserves)[1]).toEqual(engine.reserves(request));
  const refusal = refusalOf(() => engine.reserves(request, { premiums: 1 }));
  expect(refusal).toMatchObject({ code: "unknown-key", field: "premiums" });
  expect(refusalOf(() => engine.reserves(request, 9e6)).code).toBe("wrong-type");
});

test.each(["habel", "ramadhan", "satyahadewi"])("the paper of %s refuses improvement, and never drops it", (name) => {
  const mortality = { kind: "improved", table: basis.mortality, baseYear: 2019, issueYear: 2027, rates: 0.01 };
  expect(refusalOf(() => engine.study(name, { mortality }))).toMatchObject({
    code: "not-applicable",
    field: "mortality",
  });
});

describe("a basis with an interest curve", () => {
  const term = { lives: [...father, ...father], product: { kind: "term", sumAssured: 1e8, years: 10 } };

  test.each([
    ["checkBasis", (file) => [file]],
    ["quote", (file) => [term, file]],
    ["quoteTable", (file) => [term, file, { ages: [[35, 35]] }]],
    ["quoteSchedule", (file) => [term, file]],
    ["compareCover", (file) => [term, file]],
    ["coverForBudget", (file) => [term, file, { budget: 1e6 }]],
    ["elasticities", (file) => [{ ...term, basis: file.basis }]],
  ])("is refused by name in %s", (call, args) => {
    for (const version of [1, 2]) {
      const refusal = refusalOf(() => engine[call](...args({ ...curved, version })));
      expect(refusal).toMatchObject({ code: "flat-interest-only", field: "basis.interest" });
    }
  });

  test("is version 2, and a flat one version 1 with the fingerprint that it always had", () => {
    const sample = JSON.parse(readFileSync(new URL("../samples/basis-v2.json", import.meta.url), "utf8"));
    expect(engine.checkBasisFile(sample).file).toMatchObject(sample);
    expect(engine.checkBasisFile({ ...flat, version: 2 })).toEqual(engine.checkBasis(flat));
    const refused = (version) => refusalOf(() => engine.checkBasisFile({ ...curved, version }));
    expect(refused(1)).toMatchObject({ code: "wrong-format", field: "version" });
    expect(refused(3)).toMatchObject({ code: "newer-version", field: "version" });
  });
});

test("every new assumption moves the fingerprint", () => {
  const model = { start: 0.05, mean: 0.06, speed: 0.2, volatility: 0.01 };
  const improved = { kind: "improved", table: basis.mortality, baseYear: 2019, issueYear: 2027, rates: 0.01 };
  const changes = [
    {},
    ...[
      curve,
      { ...curve, rates: [0.06] },
      { kind: "spot", points: [{ years: 1, rate: 0.06 }] },
      { kind: "spot", points: [{ years: 2, rate: 0.06 }] },
      { kind: "cir", ...model },
      { kind: "vasicek", ...model },
      ...Object.keys(model).map((key) => ({ kind: "vasicek", ...model, [key]: 0.03 })),
    ].map((interest) => ({ interest })),
    ...[
      ...["gompertz", "weibull"].map((kind) =>
        kind === "weibull" ? { kind, shape: 2, scale: 3 } : { kind, b: 2, c: 3 },
      ),
      improved,
      { ...improved, baseYear: 2018 },
      { ...improved, issueYear: 2028 },
      { ...improved, table: { kind: "table", id: "tmi3-2011" } },
      ...["male", "unisex"].map((sex) => ({ ...improved, rates: { firstAge: 0, [sex]: [0.01] } })),
    ].map((mortality) => ({ mortality })),
    ...["clayton", "frank", "gumbel", "joe", "fgm"].map((kind) => ({ dependence: { kind, theta: 1 } })),
  ];
  const fingerprint = (change) => engine.checkBasisFile({ ...curved, basis: { ...basis, ...change } }).fingerprint;
  expect(new Set(changes.map(fingerprint)).size).toBe(changes.length);
});
