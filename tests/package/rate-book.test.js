// Every cell of a rate book is `price`, in the build with SIMD and in the one without.
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as plain from "../../build/plain/sehidup.js";
import { engine } from "../support/engine.js";
import { settings } from "../support/fuzz.js";

plain.initSync({ module: readFileSync(new URL("../../build/plain/sehidup_bg.wasm", import.meta.url)) });

/** The documented floor of a price: 1e-18 of the sum assured. */
const NOTHING = 1e-10;

const one = fc.constantFrom;
const between = (min, max) => fc.integer({ min: 1000 * min, max: 1000 * max }).map((thousandths) => thousandths / 1000);
const maybe = (value) => fc.oneof(fc.constant(undefined), value);
const kind = (name, fields) => fc.record({ kind: fc.constant(name), ...fields }, { noNullPrototype: true });

const status = one("joint", "last-survivor");
const claims = one("end-of-year", "end-of-month", "immediate");
const frequency = one(1, 2, 4, 12, "continuous");
const timing = one("advance", "arrears");
const indexation = one("none", "yearly", "continuous");
const [sumAssured, years] = [fc.constant(1e8), fc.constant(5)];
const who = maybe(fc.oneof(status, one({ life: 0 }, { life: 1 })));
const shares = one(
  1,
  [{ from: 2, share: 0.5, step: 0.1 }],
  [{ share: 1, growth: -0.1 }],
  [
    { year: 1, share: 0.2 },
    { year: -1, share: 0.8 },
  ],
);
const benefit = fc.oneof(
  kind("death", { who, claims, indexation, ofCover: shares, ofPremiums: maybe(one(0.5)) }),
  kind("loan", { who, claims, loanRate: between(0, 0.2) }),
  kind("survival", { while: who, indexation, ofCover: shares, ofPremiums: maybe(one(0.3)) }),
  kind("income", { while: who, frequency, timing, indexation, ofCover: shares }),
  kind("income", { while: one("always"), after: one({ life: 0 }, "joint"), frequency, ofCover: shares }),
);
const deferredYears = one(0, 0, 7);
const product = fc.oneof(
  kind("term", { sumAssured, years, deferredYears, status, claims, indexation }),
  kind("whole-life", { sumAssured, deferredYears, status, claims, indexation }),
  kind("endowment", { sumAssured, years, status, claims, indexation }),
  kind("pure-endowment", { sumAssured, years, status, indexation }),
  kind("mortgage", { loan: sumAssured, loanRate: between(0, 0.2), years, status, claims }),
  kind("annuity", { payment: sumAssured, years: maybe(years), deferredYears, status, frequency, timing, indexation }),
  kind("reversionary-annuity", { payment: sumAssured, years: maybe(years), annuitant: one(0, 1), frequency }),
  {
    weight: 3,
    arbitrary: kind("plan", { sumAssured, years, status, benefits: fc.array(benefit, { minLength: 1, maxLength: 3 }) }),
  },
);

const couples = one("deaths", "survivals");
const tau = fc.oneof(between(0.05, 0.8), between(0.05, 0.8), one(1e-12, 0.9, 0.99999));
const dependence = fc.oneof(
  one({ kind: "independent" }),
  ...["clayton", "frank", "gumbel", "joe"].map((family) =>
    kind(family, { tau, couples, from: one("issue", "issue", "birth") }),
  ),
  kind("frank", { theta: between(-9, -1) }),
  kind("fgm", { theta: between(-1, 1) }),
);
const basis = fc.record({
  mortality: one(
    { kind: "table", id: "tmi4-2019" },
    { kind: "table", id: "tmi3-2011" },
    { kind: "makeham", a: 0.00022, b: 2.7e-6, c: 1.124 },
  ),
  fractionalAges: one("udd", "udd", "constant-force", "balducci"),
  interest: fc.oneof(between(-0.01, 0.12), one({ kind: "by-year", rates: [0.02, 0.05, 0.09] })),
  inflation: between(0, 0.05),
  dependence,
  shock: maybe(fc.record({ probability: between(0, 0.1), lethality: between(0, 1), strikes: one("each", "all") })),
  expenses: maybe(one({ firstYear: { fixed: 2e5, ofPremium: 0.4 }, renewal: { fixed: 1e4, ofPremium: 0.05 } })),
});
const premiums = fc.record({ frequency, indexation, years: maybe(one(1, 3)) });
const ages = fc.array(fc.oneof(fc.nat(90), fc.nat(112), between(0, 90)), { minLength: 1, maxLength: 3 });
const terms = fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 1, maxLength: 3 });

/** What `call` gives, or undefined if it refuses. */
function unlessRefused(call) {
  try {
    return call();
  } catch (error) {
    if (!error.field) throw error;
    return undefined;
  }
}

test.each([
  ["with SIMD", engine],
  ["without", plain],
])("every cell is its price to 1e-10, %s", (_, build) => {
  let compared = 0;
  const axes = fc.oneof(fc.tuple(ages), fc.tuple(ages, ages), fc.tuple(ages, ages), fc.tuple(ages, ages));
  const property = fc.property(product, premiums, basis, axes, terms, (product, premiums, basis, ages, terms) => {
    const at = (ages, years) => ({
      lives: ages.map((age, life) => ({ age, sex: life ? "female" : "male" })),
      product: { ...product, ...(years && { years }) },
      premiums,
      basis,
    });
    const groups = ages.reduce((groups, own) => groups.flatMap((group) => own.map((age) => [...group, age])), [[]]);
    const years = product.years && terms;
    const book = unlessRefused(() => build.rateBook(at(groups[0]), { ages, years }));
    const requests = groups.flatMap((group) => (years ?? [undefined]).map((term) => at(group, term)));
    requests.forEach((request, cell) => {
      const price = unlessRefused(() => build.price(request));
      expect(!book || book.refused.includes(cell)).toBe(!price);
      for (const premium of price ? ["netPremium", "grossPremium"] : []) {
        expect(Math.abs(book[premium][cell] - price[premium])).toBeLessThanOrEqual(1e-10 * price[premium] + NOTHING);
        compared++;
      }
    });
  });
  fc.assert(property, settings(300));
  expect(compared).toBeGreaterThan(1500);
});
