// What only JavaScript can pass in, and what it gets back.
import fc from "fast-check";
import { expect, test } from "vitest";
import { engine, memory, refusalOf } from "../support/engine.js";

const request = (changes = {}) => ({
  lives: [
    { age: 40, sex: "male" },
    { age: 35, sex: "female" },
  ],
  product: { kind: "term", sumAssured: 500_000_000, years: 20 },
  basis: { mortality: { kind: "table", id: "tmi4-2019" }, interest: 0.06, ...changes },
});
const ownRates = (unisex) => request({ mortality: { kind: "rates", firstAge: 0, unisex } });
const cycle = {};
cycle.again = cycle;
const throwing = {
  get probability() {
    throw new Error("no");
  },
};
const throwingList = Object.defineProperty([0, 0], 1, Object.getOwnPropertyDescriptor(throwing, "probability"));
const revoked = Proxy.revocable({}, {});
revoked.revoke();

test.each([
  ["NaN", request({ interest: NaN }), "not-finite", "basis.interest"],
  ["an infinity in a long list", ownRates([0, 0, 0, 0, 0, Infinity]), "not-finite", "basis.mortality.unisex[5]"],
  ["text in a long list", ownRates([0, 0, 0, 0, 0, "0.1"]), "wrong-type", "basis.mortality.unisex[5]"],
  ["a hole in a long list", ownRates(Object.assign(Array(6), [0, 0, 0])), "wrong-type", "basis.mortality.unisex[3]"],
  ["a BigInt", request({ interest: 1n }), "wrong-type", "basis.interest"],
  ["a Map", request({ expenses: new Map([["renewal", {}]]) }), "wrong-type", "basis.expenses"],
  ["a key with a comma", request({ "interest,inflation": 0 }), "unknown-key", "basis.interest,inflation"],
  ["a function", request({ interest: () => 0.06 }), "wrong-type", "basis.interest"],
  ["a getter that throws", request({ shock: throwing }), "wrong-type", "basis.shock"],
  ["a list with such a getter", ownRates(throwingList), "wrong-type", "basis.mortality.unisex"],
  ["a proxy that was revoked", request({ shock: revoked.proxy }), "wrong-type", "basis.shock"],
  ["a file's bytes in a request's place", Buffer.from(JSON.stringify(request())), "wrong-type", ""],
  ["a vast text", request({ fractionalAges: "é".repeat(100_001) }), "too-large", "basis.fractionalAges"],
  ["a vast sparse list", ownRates(Array(2 ** 31)), "too-large", "basis.mortality.unisex"],
  ["a cycle", request({ shock: cycle }), "too-large", expect.stringMatching(/^basis\.shock\.again/)],
])("%s is refused by name, and the next call works", (_, bad, code, field) => {
  expect(refusalOf(() => engine.price(bad))).toMatchObject({ code, field });
  expect(Math.round(engine.price(request()).netPremium)).toBe(2_851_420);
});

test("anything at all in any place is priced or refused, never a trap", () => {
  const anything = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withTypedArray: true,
    withSparseArray: true,
  });
  const keys = fc.constantFrom("mortality", "interest", "dependence", "shock", "expenses", "fractionalAges");
  const calls = fc.constantFrom("price", "reserves", "rateBook", "sweep", "simulate", "lossAtIssue", "deathRates");
  const property = fc.property(calls, keys, anything, fc.boolean(), (call, key, value, inBasis) => {
    try {
      engine[call](inBasis ? request({ [key]: value }) : request(), inBasis ? { draws: 2 } : (value ?? 0));
    } catch (error) {
      expect([error.code, error.field].map((part) => typeof part)).toEqual(["string", "string"]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});

test("amounts past 32 bits and typed arrays pass unharmed", () => {
  const large = { ...request(), product: { kind: "term", sumAssured: 5e9, years: 20 } };
  const book = engine.rateBook(large, { ages: [Float64Array.of(40), Uint8Array.of(35)] });
  expect(book.netPremium[0] / 10).toBeCloseTo(2_851_420, 0);
  const odd = engine.rateBook(large, { ages: [Buffer.of(40), Object.setPrototypeOf([35], null)] });
  expect(odd.netPremium).toEqual(book.netPremium);
});

test.each(["price", "reserves", "working", "survival", "elasticities", "sweep", "lossAtIssue", "simulate"])(
  "%s gives a result that survives JSON",
  (call) => {
    const result = engine[call](request());
    expect(JSON.parse(JSON.stringify(result))).toStrictEqual(result);
  },
);

test("a rate book's arrays are the caller's own, to keep or to hand to another thread", () => {
  const grid = { ages: [Array.from({ length: 600 }, (_, at) => 20 + at / 20), [35]] };
  const { netPremium, grossPremium } = engine.rateBook(request({ expenses: { renewal: { ofPremium: 0.5 } } }), grid);
  engine.rateBook(request({ interest: 0.01 }), grid);
  expect([netPremium.buffer.byteLength, grossPremium.buffer.byteLength]).toEqual([4800, 4800]);
  expect(Math.round(netPremium[400])).toBe(2_851_420);
  expect(grossPremium.every((gross, cell) => gross > netPremium[cell])).toBe(true);
});

test("texts of any script keep their letters, and half a character spoils only itself", () => {
  const names = ["Santunan", "é€𝄞", "\ud834", "\udd1e tail", "a,b c"];
  const benefits = names.map((name) => ({ kind: "death", name, ofCover: 1 }));
  const amounts = engine.benefitAmounts({ ...request(), product: { kind: "plan", sumAssured: 1, years: 1, benefits } });
  expect(amounts.benefits.map(({ name }) => name)).toEqual(names.map((name) => name.toWellFormed()));
});

test("a book of 200 terms, each with weights of its own at every time, keeps within the limit on memory", () => {
  const benefits = [
    { kind: "loan", loanRate: 0.1, claims: "immediate" },
    { kind: "death", claims: "immediate", ofPremiums: [{ from: -400, share: 0.001, growth: 0.001 }] },
  ];
  const basis = { dependence: { kind: "clayton", theta: 1 }, expenses: { renewal: { fixed: 1 } } };
  const plan = { ...request(basis), product: { kind: "plan", sumAssured: 1e8, years: 1, benefits } };
  const years = Array.from({ length: 200 }, (_, index) => index + 1);
  expect(engine.rateBook(plan, { ages: [[20.3], [30.7]], years }).refused).toEqual([]);
  expect(memory.buffer.byteLength).toBeLessThan(256e6);
});

test("ten thousand prices and refusals leave the module's memory as it was", () => {
  const round = () => [engine.price(request()), refusalOf(() => engine.price(request({ interest: 6 })))];
  round();
  const before = memory.buffer.byteLength;
  for (let count = 0; count < 10_000; count++) round();
  expect(memory.buffer.byteLength).toBe(before);
});
