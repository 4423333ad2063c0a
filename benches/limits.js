// The limits on work: the engine's estimates beside the clock, and the slowest requests that have no limit on time.
import { engine, memory } from "../tests/support/engine.js";
import { printTable, shown } from "./lib/timing.js";

const MOST_MEGABYTES = 256;

/** Of the processor, so that a busy machine matters less. */
function seconds(job) {
  const start = process.cpuUsage();
  job();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

/** The seconds that the engine expects `job` to take, if it refuses it for that. */
function estimateOf(job) {
  try {
    job();
  } catch (error) {
    if (error.code === "too-much-work") return error.details.value;
    throw error;
  }
}

const lives = (count, age = 40) =>
  Array.from({ length: count }, (_, life) => ({ age: age - 2 * life, sex: life % 2 ? "female" : "male" }));
const evenly = (count, low = 25, high = 55) =>
  Array.from({ length: count }, (_, index) => low + Math.floor((index * (high - low)) / count));
const basis = (dependence, more) => ({
  mortality: { kind: "table", id: "tmi4-2019" },
  interest: 0.06,
  dependence,
  ...more,
});
const INDEPENDENT = { kind: "independent" };
const GUMBEL = { kind: "gumbel", theta: 2 };
const FROM_BIRTH = { ...GUMBEL, from: "birth" };
const TERMS = [5, 10, 15, 20, 25, 30];
const monthly = { frequency: 12 };

const death = (claims) => ({ kind: "death", ofCover: 1, claims });
const fees = { kind: "survival", while: "always", ofCover: [{ share: 0.1 }] };
const income = { kind: "income", while: "always", after: "joint", frequency: "continuous", ofCover: 0.1 };
const plan = (status, ...benefits) => ({ kind: "plan", sumAssured: 1e8, years: 30, status, benefits });
const request = (count, product, assumed, premiums) => ({ lives: lives(count), product, basis: assumed, premiums });

// Work that grows in proportion: the estimate is that of a refusal, and the time is scaled up from a small run.
const book = (asked, years) => (side) => {
  const ages = asked.lives.map(() => evenly(side));
  return { run: () => engine.rateBook(asked, { ages, years }), size: side ** ages.length };
};
const draws = (asked) => (count) => ({ run: () => engine.simulate(asked, { draws: count }), size: count });
const sweep = (asked) => (count) => {
  const options = { taus: Array.from({ length: count }, (_, index) => (index + 0.5) / count) };
  return { run: () => engine.sweep(asked, options), size: count };
};
const weibull = { mortality: { kind: "weibull", shape: 7, scale: 80 } };
const widowhood = { kind: "widowhood", multipliers: [2, 2] };
const scaled = [
  [
    "Book, two independent lives, monthly",
    book(request(2, plan("joint", death("end-of-month"), fees), basis(INDEPENDENT), monthly)),
    40,
    1400,
  ],
  [
    "Book, two lives under FGM, six terms",
    book(request(2, plan("joint", death("immediate")), basis({ kind: "fgm", theta: 1 })), TERMS),
    20,
    570,
  ],
  ["Book, widowhood, continuous income", book(request(2, plan("joint", income), basis(widowhood))), 20, 1400],
  [
    "Book, four lives from birth, last survivor",
    book(request(4, plan("last-survivor", death()), basis(FROM_BIRTH))),
    6,
    37,
  ],
  [
    "Sweep, five lives, claims at once",
    sweep(request(5, plan("last-survivor", death("immediate"), income), basis(GUMBEL))),
    8,
    1000,
  ],
  [
    "Simulation, two lives, three benefits",
    draws(request(2, plan("joint", death(), fees, income), basis(GUMBEL))),
    3e5,
    5e7,
  ],
  [
    "Simulation, six lives under Weibull",
    draws(request(6, plan("joint", ...Array(20).fill(income)), basis(INDEPENDENT, weibull))),
    3e4,
    5e7,
  ],
].map(([name, atSize, small, large]) => {
  const [trial, whole] = [atSize(small), atSize(large)];
  trial.run();
  return [name, estimateOf(whole.run), (seconds(trial.run) * whole.size) / trial.size];
});

/** The longest term that is accepted, timed in full, beside the estimate that refused the next longer one. */
function longestAccepted(name, call, asked) {
  for (let years = 100, estimate; ; years--) {
    let refused;
    const time = seconds(() => (refused = estimateOf(() => call({ ...asked, product: { ...asked.product, years } }))));
    if (!refused) return [`${name}, ${years} years`, estimate ?? NaN, time];
    estimate = refused;
  }
}
const young = (asked) => ({ ...asked, lives: lives(asked.lives.length, 15) });
const whole = [
  longestAccepted(
    "Reserves, six lives from birth, monthly",
    engine.reserves,
    young(request(6, plan("last-survivor", death()), basis(FROM_BIRTH), monthly)),
  ),
  longestAccepted(
    "Modified reserves, five lives, claims at once",
    engine.modifiedReserves,
    young(request(5, plan("last-survivor", death("immediate"), fees, income), basis(FROM_BIRTH), monthly)),
  ),
];

const compared = [...scaled, ...whole];
printTable(
  ["New kind of request", "Estimate, s", "Measured, s", "Measured ÷ estimate"],
  compared.map(([name, estimate, time]) => [name, shown(estimate), shown(time), shown(time / estimate)]),
);

// What takes most memory: thousands of years in 63 states, and every draw of a loss.
const slowLaw = basis(INDEPENDENT, { mortality: { kind: "weibull", shape: 1, scale: 75 }, interest: 0 });
engine.reserves(request(6, { ...plan("last-survivor", death()), years: undefined }, slowLaw));
engine.lossAtIssue(request(2, plan("joint", death("immediate"), income), basis(INDEPENDENT)), { draws: 2e6 });
const megabytes = memory.buffer.byteLength / 1e6;
printTable(["Memory", "MB", "Limit"], [["The module's peak", shown(megabytes), MOST_MEGABYTES]]);

const lastDeath = { kind: "term", sumAssured: 5e8, years: 20, status: "last-survivor" };
const wholeLife = { kind: "whole-life", sumAssured: 1e8, status: "last-survivor" };
const file = { format: "sehidup-basis", version: 1, name: "Benchmark", basis: basis(FROM_BIRTH) };
const projected = (share, job) => shown(seconds(job) / share);
const fourLives = request(4, lastDeath, file.basis);
const mortgage = request(2, { kind: "mortgage", loan: 1e8, loanRate: 0.09, years: 20 }, file.basis);
const sixLives = { lives: lives(6), product: wholeLife, premiums: monthly };
const rows = evenly(10).map((age) => lives(6, age).map((life) => life.age));
printTable(
  ["Without a limit on time, under Gumbel from birth", "s"],
  [
    ["A last-survivor book of 950,000 cells on four lives", projected(6 ** 4 / 950e3, book(fourLives)(6).run)],
    ["The same with six terms", projected((6 * 5 ** 4) / 950e3, book(fourLives, TERMS)(5).run)],
    [
      "quoteTable, 2,500 rows of six lives, whole life, monthly",
      projected(10 / 2500, () => engine.quoteTable(sixLives, file, { ages: rows })),
    ],
    [
      "modifiedReserves, five lives of about 11, whole life, monthly",
      projected(1, () => engine.modifiedReserves(young(request(5, wholeLife, file.basis, monthly)))),
    ],
    ["simulate, 41 million draws of a mortgage", projected(0.01, draws(mortgage)(410e3).run)],
  ],
);

const off = compared.filter(([, estimate, time]) => !(time / estimate > 0.1 && time / estimate < 2));
if (off.length > 0) throw new Error(`the estimate is too far out for: ${off.map(([name]) => name).join("; ")}`);
if (megabytes > MOST_MEGABYTES) throw new Error(`a new kind of request took over ${MOST_MEGABYTES} MB`);
