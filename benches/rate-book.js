// rateBook on 50 × 50 ages and six terms, beside the same job written for speed in JavaScript; then everyday books.
import { engine } from "../tests/support/engine.js";
import { median, milliseconds, once, printTable, shown } from "./lib/timing.js";

const AGES = Array.from({ length: 50 }, (_, index) => 20 + index);
const TERMS = [5, 10, 15, 20, 25, 30];
const { male, female } = engine.tableRates("tmi4-2019");

/** For each model, source text for a life's code, and for the chance that both are dead from two codes. */
const MODELS = [
  [{ kind: "independent" }, "dead", "one * other"],
  [{ kind: "frank", theta: 4 }, "Math.expm1(-4 * dead)", `Math.log1p(one * other * ${1 / Math.expm1(-4)}) * -0.25`],
  [{ kind: "clayton", theta: 2.5 }, "dead ** -2.5", "Math.exp(Math.log(one + other - 1) * -0.4)"],
  [{ kind: "gumbel", theta: 1.25 }, "(-Math.log(dead)) ** 1.25", "Math.exp(-Math.exp(Math.log(one + other) * 0.8))"],
];

/** A function of its own for each model, so that the compiler inlines everything. */
const inJavaScript = (code, both) =>
  new Function(`
    const [deads, codes] = [new Float64Array(3000), new Float64Array(3000)];
    const follow = (rates, from) => {
      for (let age = 20, at = from; age < 70; age++) {
        for (let year = 0, alive = 1; year < 30; year++, at++) {
          const dead = (deads[at] = 1 - (alive *= 1 - rates[age + year]));
          codes[at] = ${code};
        }
      }
    };
    const pair = (first, second, book, cell) => {
      for (let year = 0, left = 5, worth = 1, before = 0, claims = 0, annuity = 0; year < 30; year++) {
        const one = codes[first + year], other = codes[second + year];
        const failed = deads[first + year] + deads[second + year] - ${both};
        annuity += worth * (1 - before);
        claims += (worth *= ${1 / 1.06}) * (failed - before);
        before = failed;
        if (--left === 0) { book[cell++] = claims / annuity; left = 5; }
      }
    };
    return (male, female) => {
      follow(male, 0);
      follow(female, 1500);
      const book = new Float64Array(15000);
      for (let at = 0; at < 2500; at++) pair(((at / 50) | 0) * 30, 1500 + (at % 50) * 30, book, at * 6);
      return book;
    };`)();

const BASIS = { mortality: { kind: "table", id: "tmi4-2019" }, interest: 0.06 };
const COUPLE = ["male", "female"].map((sex) => ({ age: 20, sex }));
const TERM = { kind: "term", sumAssured: 1, years: 5 };
const GRID = { ages: [AGES, AGES], years: TERMS };
const requestOf = ({ lives = COUPLE, product = TERM, premiums, basis }) => ({
  lives,
  product,
  premiums,
  basis: { ...BASIS, ...basis },
});

const rates = [male, female].map((column) => Float64Array.from(column));
printTable(
  ["First-death term, 15,000 cells", "JavaScript, ms", "`rateBook`, ms", "Times as fast"],
  MODELS.map(([dependence, code, both]) => {
    const script = inJavaScript(code, both);
    const request = requestOf({ basis: { dependence } });
    const jobs = [() => script(...rates), () => engine.rateBook(request, GRID).netPremium];
    const [theirs, ours] = jobs.map((job) => job());
    if (!theirs.every((cell, at) => Math.abs(ours[at] / cell - 1) < 1e-9))
      throw new Error(`${dependence.kind} differs`);
    const runs = Array.from({ length: 600 }, () => jobs.map(once)).slice(200);
    const times = [0, 1].map((side) => median(runs.map((run) => run[side])));
    return [dependence.kind, ...times.map(shown), (times[0] / times[1]).toFixed(1)];
  }),
);

const clayton = { dependence: MODELS[2][0] };
const monthly = { frequency: 12 };
const loan = { kind: "mortgage", loan: 1, loanRate: 0.09, years: 5, claims: "immediate" };
const stages = [3, -1].map((year) => ({ year, share: 0.5 }));
const benefits = [
  { kind: "death", ofCover: 1 },
  { kind: "survival", ofCover: stages, ofPremiums: 0.5 },
];
const fine = Array.from({ length: 1000 }, (_, index) => 20 + index / 20);
const few = AGES.filter((age) => age % 4 === 0);
/** Each has a request, and may have a grid of its own. */
const BOOKS = {
  "One life": [{ lives: [COUPLE[0]] }, { ...GRID, ages: [AGES] }],
  "Monthly premiums": [{ premiums: monthly }],
  "Claims at once": [{ product: { ...TERM, claims: "immediate" } }],
  "Last survivor": [{ product: { ...TERM, status: "last-survivor" } }],
  "A home loan": [{ product: loan, premiums: { years: 1 } }],
  "Indexed cover, on a curve": [
    {
      product: { ...TERM, indexation: "yearly" },
      basis: { inflation: 0.03, interest: { kind: "by-year", rates: [0.04, 0.06] } },
    },
  ],
  "Common shock": [{ basis: { shock: { probability: 0.05, lethality: 0.2 } } }],
  "A plan with stages and premiums back": [{ product: { kind: "plan", sumAssured: 1, years: 5, benefits } }],
  "Whole life": [{ product: { kind: "whole-life", sumAssured: 1 } }, { ages: GRID.ages }],
  "Gumbel on survivals": [{ basis: { dependence: { ...MODELS[3][0], couples: "survivals" } } }],
  "Clayton, monthly premiums": [{ basis: clayton, premiums: monthly }],
  "Clayton, a home loan": [{ basis: clayton, product: loan, premiums: { years: 1 } }],
  "Clayton at θ = 1,000, past the range of the lanes": [{ basis: { dependence: { kind: "clayton", theta: 1000 } } }],
  "Clayton at fractional ages": [{ basis: clayton }, { ages: [fine, fine], years: [20] }],
  "Clayton from birth": [{ basis: { dependence: { ...clayton.dependence, from: "birth" } } }],
  "Plain path: widowhood": [{ basis: { dependence: { kind: "widowhood", multipliers: [2, 1.5] } } }],
  "Plain path: contingent cover": [{ product: { ...TERM, kind: "contingent", life: 0, order: 1 } }],
  "Plain path: three lives": [{ lives: [...COUPLE, COUPLE[0]] }, { ...GRID, ages: [few, few, few] }],
};
printTable(
  ["Book", "Cells", "ms", "Times as fast as a `price` for each cell"],
  Object.entries(BOOKS).map(([name, [changes, grid = GRID]]) => {
    const request = requestOf(changes);
    const cells = engine.rateBook(request, grid).netPremium.length;
    const time = milliseconds(() => engine.rateBook(request, grid));
    // The middle ages, at each term.
    const lives = request.lives.map((life, index) => ({
      ...life,
      age: grid.ages[index][grid.ages[index].length >> 1],
    }));
    const products = grid.years?.map((years) => ({ ...request.product, years })) ?? [request.product];
    const each = milliseconds(() => products.map((product) => engine.price({ ...request, lives, product })));
    return [name, cells, shown(time), shown(((each / products.length) * cells) / time)];
  }),
);
