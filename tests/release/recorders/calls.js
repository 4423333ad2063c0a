// Records what a built release answers: `node tests/release/recorders/calls.js FOLDER`, with its pkg/ in FOLDER.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { frankCouples } from "../../support/couples.js";
import { ANYTHING, INTEGRALS, revive, SUMS } from "../recording.js";
import * as files from "./files.js";
import * as seeded from "./requests.js";

const { DEPENDENCES, EXPENSES, MORTALITIES, PRODUCTS, maybe, pick, table, upTo, whole } = seeded;
const folder = resolve(process.argv[2]);
const release = await import(pathToFileURL(join(folder, "pkg/node.js")));
await release.default();

const shared = { ...seeded.OWN_RATES, couples: frankCouples(400, 3) };
const calls = [];

/** Wording may change. So may the notes on a file, which a later reader can add to. */
function promised(value, key) {
  if (["message", "text", "note"].includes(key) && typeof value === "string") return ANYTHING;
  if (key === "details") return {};
  if (typeof value === "number") return Number(value.toPrecision(13));
  if (value === null || typeof value !== "object") return value;
  if (key === "notes" && value[0]?.code) return { $includes: value.map(({ code, warning }) => ({ code, warning })) };
  if (key === "notes" && value.length === 0) return { $includes: [] };
  if (value.length === undefined) {
    return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, promised(part, name)]));
  }
  const most = { cells: 60, series: 8, methods: 7, states: 7, male: 8, female: 8 }[key] ?? 6;
  if (value.length <= most) return Array.from(value, (entry) => promised(entry));
  const kept = [0, 1, value.length - 1, ...upTo(most - 3).map(() => whole(2, value.length - 2))];
  return { length: value.length, ...Object.fromEntries(kept.map((at) => [at, promised(value[at])])) };
}

const amountsOf = (product) =>
  ["sumAssured", "maturityBenefit", "loan", "payment"].map((amount) => Number(product[amount]) || 0);

function attempt(call, args) {
  const passed = revive(JSON.parse(JSON.stringify(args)), shared);
  try {
    return { passed, result: release[call](...passed) };
  } catch (refusal) {
    if (!refusal.code) throw refusal;
    return { passed, refusal };
  }
}

/** `mask` takes out of the result what the release did not promise. Returns the result, if there is one. */
function record(call, args, { mask = (result) => result, accuracy } = {}) {
  while (args.length > 0 && args.at(-1) === undefined) args.pop();
  const { passed, result, refusal } = attempt(call, args);
  if (refusal) return void calls.push({ call, args, code: refusal.code, field: refusal.field });
  const { product, premiums, basis = passed[1]?.basis } = passed[0] ?? {};
  const timings = [product?.kind, product?.claims, product?.frequency, premiums?.frequency, basis?.dependence?.kind];
  const integrated = /contingent|immediate|continuous|widowhood/.test(String(timings));
  calls.push({
    call,
    args,
    accuracy: accuracy ?? (integrated ? INTEGRALS : SUMS),
    scale: product && Math.max(...amountsOf(product)),
    premium: promised(result.price?.grossPremium ?? result.netPremium?.mean ?? result.premium ?? result.netPremium),
    result: promised(mask(result, passed)),
  });
  if (call === "rateBook") delete calls.at(-1).premium;
  return result;
}

function refuse(call, ...args) {
  if (record(call, args) !== undefined) throw new Error(`${call} accepts ${JSON.stringify(args).slice(0, 300)}`);
}

/** A request that has a price. */
function priced(kind, lives, dependence) {
  for (;;) {
    const any = dependence === undefined ? pick(...DEPENDENCES) : dependence;
    const count = seeded.needsTwo(any) ? 2 : Math.max(lives, kind === "reversionary-annuity" ? 2 : 1);
    const request = seeded.request(kind, count, any ?? undefined);
    if (attempt("price", [request]).result) return request;
  }
}

const KINDS = Object.keys(PRODUCTS);
const eachProduct = (times, lives, use) =>
  upTo(times).forEach(() => KINDS.forEach((kind) => use(priced(kind, pick(...lives)))));

// The engine.

for (const kind of KINDS) {
  for (const dependence of DEPENDENCES) record("price", [priced(kind, pick(2, 2, 2, 3), dependence ?? null)]);
  for (const lives of [1, 1, 1, 4, 5, 6]) record("price", [priced(kind, lives, pick(null, ...DEPENDENCES.slice(6)))]);
}

/** Whether a very rare state has a reserve or null depends on rounding. */
const unlessRare = (reserves, { probability }) =>
  reserves.map((reserve, year) => (probability[year] > 0 && probability[year] < 1e-9 ? ANYTHING : reserve));
const maskReserves = (result) => ({
  ...result,
  states: result.states.map((own) => ({ ...own, net: unlessRare(own.net, own), gross: unlessRare(own.gross, own) })),
});
function maskModified(result, [request]) {
  const { states } = release.reserves(request);
  const masked = (own, at) => ({ ...own, reserve: unlessRare(own.reserve, states[at]) });
  return { ...result, methods: result.methods.map((method) => ({ ...method, states: method.states.map(masked) })) };
}

eachProduct(7, [1, 2, 2, 2, 3], (request) => record("reserves", [request], { mask: maskReserves }));
for (const lives of [4, 6]) record("reserves", [priced("endowment", lives, null)], { mask: maskReserves });
eachProduct(2, [1, 2], (request) => {
  const options = maybe({ zillmerShare: 0.04, zillmerYears: maybe(2, 5) });
  record("modifiedReserves", [{ ...request, premiums: { years: 2 } }, options], { mask: maskModified });
});
eachProduct(4, [1, 2, 2, 3], (request) => record("working", [request]));
eachProduct(2, [1, 2, 3, 5], (request) => record("survival", [request]));
eachProduct(3, [1, 2, 3], (request) => record("benefitSchedule", [request]));
eachProduct(2, [1, 2], (request) => record("elasticities", [request]));
eachProduct(3, [1, 2, 2, 3], (request) => {
  const ages = request.lives.map((_, life) => (life ? [whole(20, 60)] : [whole(20, 60), 47.5, 150]));
  record("rateBook", [request, { ages, years: request.product.kind === "whole-life" ? undefined : maybe([10, 25]) }]);
});
eachProduct(1, [2, 2, 3], (request) => {
  const options = pick(
    { taus: [0.2, 0.7] },
    { thetas: [-2, 1.5], families: ["frank", "gumbel"], couples: "survivals" },
  );
  record("sweep", [request, { ...options, from: maybe("issue", "birth") }]);
});
eachProduct(3, [1, 2, 2, 3], (request) => {
  const options = { premium: maybe("net", "gross"), percentiles: maybe([0.37, 0.993]), policies: maybe(5000) };
  const args = [request, { ...options, confidence: maybe(0.99), draws: 2000, seed: whole(1, 99) }];
  // A loss that is certain has no shape to hold.
  if (attempt("lossAtIssue", args).result?.standardDeviation > 1) record("lossAtIssue", args);
});
DEPENDENCES.forEach((dependence, at) => {
  const request = priced(KINDS[at % KINDS.length], pick(1, 2, 2, 4), dependence ?? null);
  record("simulate", [request, { draws: 2000, seed: maybe(whole(2, 99)), keep: maybe(2) }]);
});

const BASIS = { mortality: table("tmi4-2019"), interest: 0.06 };
const LIVES = [
  { age: 40, sex: "male" },
  { age: 35, sex: "female" },
];
const TERM = { kind: "term", sumAssured: 500e6, years: 20 };
shared.couple = { lives: LIVES, product: TERM, basis: BASIS };
const changed = (name, set) => ({ $shared: name, set });
const couple = (set) => changed("couple", set);
const ON_A_REQUEST = ["price", "survival", "benefitSchedule", "reserves", "modifiedReserves", "working"].concat([
  "elasticities",
  "sweep",
  "lossAtIssue",
  "simulate",
]);
for (const call of ON_A_REQUEST) record(call, [couple()]);
for (const product of [{ ...TERM, kind: "endowment", years: 25 }, { kind: "whole-life", sumAssured: 1e8 }, TERM]) {
  record("modifiedReserves", [couple({ product, premiums: { years: 15 } })], { mask: maskModified });
  for (const dependence of [{ kind: "independent" }, ...seeded.FAMILIES.map((kind) => ({ kind, tau: 0.4 }))]) {
    const status = pick("joint", "last-survivor");
    const basis = { ...BASIS, dependence, expenses: maybe(EXPENSES) };
    const grid = { ages: [upTo(9).map((at) => 20 + 6 * at), [25, 58.5]], years: product.years && [1, 10, 30] };
    record("rateBook", [couple({ product: { ...product, status }, basis }), grid]);
  }
}

for (const dependence of DEPENDENCES.slice(1)) record("copulaStrength", [dependence]);
for (const mortality of MORTALITIES) record("deathRates", [mortality, pick("male", "female")]);
for (const id of ["tmi4-2019", "tmi3-2011", "tmpi-2023"]) record("tableRates", [id]);
for (const given of [{ interest: 0.06 }, { interest: 0.155, inflation: 0.05 }]) record("interestRates", [given]);
record("version", [], { mask: () => ANYTHING });

// Quotes.

const named = (basis, more) => ({ format: "sehidup-basis", version: 1, name: "Tarif 2027", basis, ...more });
const rules = () => ({
  age: maybe("last-birthday", "nearest-birthday", "next-birthday"),
  modalFactors: maybe({ monthly: 0.09 }, { halfYearly: 0.52, quarterly: 0.27, monthly: 0.095 }),
  premiumRounding: maybe({ step: pick(1, 100, 1000), direction: pick("up", "nearest", "down") }),
  coverStep: maybe(1e6, 5e6),
  entryAge: maybe({ min: 0, max: 80 }),
  cover: maybe({ min: 100, max: 1e11 }),
  ratingClasses: maybe([{ name: "Perokok", rating: { multiplier: 1.5 } }]),
});
const eachQuote = (times, use) =>
  eachProduct(times, [1, 2, 2, 3], ({ basis, lives, ...rest }) => {
    const born = ({ age, ...life }) => ({
      ...life,
      born: `${2026 - Math.floor(age)}-0${whole(1, 9)}-${whole(10, 28)}`,
    });
    const request = { ...rest, lives: lives.map((life) => pick(life, born(life))), date: "2027-01-15" };
    const labels = { insurer: maybe("Asuransi Contoh"), mortalityByLife: pick(undefined, [null, table("tmi3-2011")]) };
    use(request, named(basis, { ...labels, rules: maybe(rules(), rules()) }));
  });

eachQuote(4, (request, basis) => record("quote", [request, basis, maybe({ modes: [12, 2] })]));
eachQuote(3, (request, basis) => record("quoteSchedule", [request, basis]));
eachQuote(2, (request, basis) => record("compareCover", [request, basis]));
eachQuote(3, (_, basis) => record("checkBasis", [basis]));
eachQuote(2, (request, basis) => {
  const ages = [30, 55, 150].map((age) => request.lives.map((_, life) => age - 3 * life));
  record("quoteTable", [request, basis, { ages, years: request.product.years && [10, 20] }]);
});
eachQuote(3, (request, basis) => {
  // Only where premiums are rounded up: under the other rules, the release could buy a step too little.
  const up = { ...basis, rules: { ...basis.rules, coverStep: 1e6, premiumRounding: { step: 1000, direction: "up" } } };
  const args = [request, up, { budget: pick(25e6, 400e6), frequency: maybe(1, 12) }];
  if (attempt("coverForBudget", args).result) record("coverForBudget", args);
});
record("realValue", [{ amount: 500e6, inflation: 0.045, years: 20 }]);
record("realValue", [{ amount: 121, inflation: -0.1, years: 2.5 }]);

// Files, fitting and the papers.

for (const [file, options] of files.TABLES) record("readTable", [file, "tarif.csv", options]);
for (const [file] of files.TABLES.slice(0, 3).concat(files.TABLES.slice(-4))) record("previewTable", [file]);
for (const [file] of files.EXPERIENCES) ["readExperience", "previewExperience"].forEach((call) => record(call, [file]));
for (const args of files.COUPLES) ["readCouples", "previewCouples"].forEach((call) => record(call, [...args]));

const ages = upTo(12).map((at) => 30 + 5 * at);
const deaths = [21, 24, 31, 39, 60, 88, 131, 215, 340, 560, 905, 1490];
shared.experience = { kind: "experience", ages, deaths, exposures: ages.map(() => 10_000) };
for (const law of ["gompertz", "makeham"]) {
  const ofTable = { kind: "table", mortality: table("tmi3-2011"), sex: "male" };
  const ofSomeAges = { ...ofTable, mortality: table("tmi4-2019"), sex: "female", fromAge: 30, toAge: 90 };
  for (const data of [ofTable, ofSomeAges, changed("experience"), changed("experience", { exposure: "initial" })]) {
    record("fitLaw", [{ law, data }]);
  }
}
for (const options of [undefined, { families: ["frank"] }]) record("fitCopulas", [changed("couples"), options]);
record(
  "kendallTau",
  upTo(2).map(() => upTo(40).map(() => whole(1, 12))),
);

const OTHER_INPUTS = {
  habel: { firstAge: 40, lastAge: 43, theta: 2, draws: 500 },
  ramadhan: { terms: [15], interest: 0.05 },
  satyahadewi: { lethality: 0.5, survivors: "mortality" },
  miasary: { husbandAge: 45, interest: 0.04 },
  nadilia: { years: 8, mortality: table("tmi3-2011") },
};
for (const [name, inputs] of Object.entries(OTHER_INPUTS)) {
  // Miasary's sound figures rest on a fit.
  const accuracy = name === "miasary" ? 1e-4 : INTEGRALS;
  for (const overrides of [undefined, inputs]) record("study", [name, overrides], { accuracy });
}

// Refusals: first of one wrong value in each place of a sound argument, then those that take more.

/** `place` puts the argument among the others. Changes that are accepted are left out. */
function spoil(call, name, sound, place = (argument) => [argument], under = "") {
  shared[name] = JSON.parse(JSON.stringify(sound));
  function visit(node, path) {
    const at = (value) => changed(name, { [path]: value });
    const changes = [];
    if (typeof node === "number") changes.push(at("many"), at(-1e30), at(-1), at(Number.isInteger(node) ? 2.5 : 1e30));
    else if (path) changes.push(at(typeof node === "string" ? "nonsense" : 7));
    if (/[a-z]$/.test(path)) changes.push({ $shared: name, unset: path });
    if (node?.constructor === Object) changes.push(changed(name, { [path ? `${path}.colour` : "colour"]: 1 }));
    const outcomes = new Set();
    for (const change of path.startsWith(under) ? changes : []) {
      const { refusal } = attempt(call, place(change));
      if (refusal && !outcomes.has(refusal.code)) record(call, place(change));
      outcomes.add(refusal?.code);
    }
    if (typeof node !== "object" || node === null) return;
    for (const [key, part] of Object.entries(node).slice(0, Array.isArray(node) ? 1 : undefined)) {
      visit(part, path ? `${path}.${key}` : key);
    }
  }
  const { refusal } = attempt(call, place(changed(name)));
  if (refusal) throw refusal;
  visit(shared[name], "");
}

const rating = { multiplier: 1.5, flatExtra: 0.001, ageShift: 1 };
spoil("price", "everything", {
  lives: [{ age: 40.5, sex: "male", rating, mortality: table("tmi3-2011") }, LIVES[1]],
  product: TERM,
  premiums: { years: 10, frequency: 12, status: { atLeast: 2 }, indexation: "yearly" },
  basis: {
    ...BASIS,
    fractionalAges: "udd",
    inflation: 0.03,
    dependence: { kind: "clayton", theta: 1.5, couples: "deaths", from: "issue" },
    shock: { probability: 0.01, lethality: 0.2, strikes: "each" },
    expenses: EXPENSES,
  },
});
for (const kind of KINDS) {
  const fields = Object.assign({}, ...upTo(12).map(() => JSON.parse(JSON.stringify(PRODUCTS[kind](2)))));
  spoil("price", kind, { ...shared.couple, product: { kind, ...fields } }, undefined, "product");
}
const shortSelect = { firstAge: 35, unisex: upTo(6).map(() => [0.001]) };
const open = { kind: "rates", firstAge: 30, unisex: upTo(35).map(() => 0.01) };
for (const mortality of [{ ...open, select: shortSelect }, ...MORTALITIES.slice(5)]) {
  const request = { ...shared.couple, basis: { ...BASIS, mortality } };
  spoil("price", `on ${mortality.kind}`, request, undefined, "basis.mortality");
}
for (const dependence of [DEPENDENCES[4], ...seeded.FAMILIES.map((kind) => ({ kind, tau: 0.3 }))]) {
  spoil("copulaStrength", dependence.kind, dependence);
}

const afterCouple = (argument) => [couple(), argument];
spoil("rateBook", "grid", { ages: [[40], [35]], years: [10] }, afterCouple);
spoil("sweep", "sweep", { families: ["frank"], taus: [0.3], couples: "deaths", from: "issue" }, afterCouple);
const lossOptions = { premium: "net", percentiles: [0.5], policies: 10, confidence: 0.9, draws: 100, seed: 1 };
spoil("lossAtIssue", "loss", lossOptions, afterCouple);
spoil("simulate", "simulation", { draws: 100, seed: 1, keep: 1 }, afterCouple);
spoil("modifiedReserves", "modified", { zillmerShare: 0.02, zillmerYears: 5 }, afterCouple);
spoil("interestRates", "rates", { interest: 0.06, inflation: 0.03 });
spoil("realValue", "future", { amount: 100, inflation: 0.03, years: 10 });
spoil("fitLaw", "law of deaths", { law: "makeham", data: shared.experience });
spoil("fitLaw", "law of a table", {
  law: "gompertz",
  data: { kind: "table", mortality: BASIS.mortality, sex: "male", fromAge: 30, toAge: 90 },
});
spoil("study", "ramadhan", { husbandAges: [35], terms: [10], interest: 0.05 }, (inputs) => ["ramadhan", inputs]);

const insurer = named(BASIS, {
  insurer: "Asuransi Contoh",
  incidence: "death",
  rules: {
    age: "nearest-birthday",
    modalFactors: { monthly: 0.09 },
    premiumRounding: { step: 1000, direction: "up" },
    coverStep: 1e6,
    entryAge: { min: 18, max: 60 },
    cover: { min: 1e7, max: 1e9 },
    ratingClasses: [{ name: "Perokok", rating: { multiplier: 1.5 } }],
  },
});
spoil("checkBasis", "insurer", insurer);
const client = { lives: [{ born: "1982-05-20", sex: "male" }, LIVES[1]], product: TERM, date: "2027-01-15" };
const onInsurer = (argument) => [changed("client"), changed("insurer"), argument];
spoil("quote", "client", client, (request) => [request, changed("insurer")]);
spoil("quote", "modes", { modes: [12] }, onInsurer);
spoil("quoteTable", "quote grid", { ages: [[40, 35]], years: [10] }, onInsurer);
spoil("coverForBudget", "budget", { budget: 750_000, frequency: 12 }, onInsurer);
record("coverForBudget", onInsurer({ budget: 500e6 }));
refuse("coverForBudget", ...onInsurer({ budget: 100 }));
refuse("checkBasis", changed("insurer", { version: 99 }));
refuse("checkBasis", changed("insurer", { modified: true }));

const THREE = [...LIVES, { age: 10, sex: "male" }];
const family = { kind: "family", years: 30, maturityBenefit: 1e8, incomeByDeaths: [1e7], refundPremiums: true };
const allOfIt = { ofPremium: 1 };
const BAD_CONTRACTS = [
  { lives: [] },
  { lives: upTo(7).map(() => LIVES[0]) },
  { "lives.1.age": 112 },
  { "lives.0.age": { $number: "NaN" } },
  { "basis.interest": { $number: "Infinity" } },
  { "basis.interest": 6 },
  { "basis.mortality": { ...open, unisex: undefined, male: open.unisex } },
  { "basis.mortality": open, "product.years": 40 },
  { lives: THREE, "basis.dependence": DEPENDENCES[4] },
  { lives: THREE, "basis.dependence": { kind: "frank", theta: -1 } },
  { lives: [LIVES[0]], product: { kind: "reversionary-annuity", payment: 1, annuitant: 0 } },
  { "basis.dependence": { kind: "clayton", theta: 1, tau: 0.3 } },
  { premiums: { years: 21 } },
  { premiums: { status: "last-survivor" } },
  { product: { ...family, incomeByDeaths: [1, 2] } },
  { product: family, "product.status": "joint" },
  { product: family, "basis.interest": -0.05, "lives.0.age": 60 },
  { "basis.expenses": { firstYear: allOfIt, renewal: allOfIt } },
  { "lives.0.age": 110, "lives.1.age": 110, "basis.dependence": { kind: "frank", theta: 1, from: "birth" } },
];
const GRID = { ages: [[40], [35]] };
for (const set of BAD_CONTRACTS) {
  refuse("price", couple(set));
  for (const call of ON_A_REQUEST.slice(1)) if (attempt(call, [couple(set)]).refusal) refuse(call, couple(set));
}
refuse("rateBook", couple({ "basis.interest": 6 }), GRID);
refuse("rateBook", couple(), { ages: [[40]] });
refuse("rateBook", couple({ product: { kind: "whole-life", sumAssured: 1 } }), { ...GRID, years: [10] });
refuse("sweep", couple(), { taus: [0.3], thetas: [2] });
refuse("simulate", couple(), { draws: 60e6 });
const heavy = couple({
  lives: [...THREE, ...THREE],
  product: { kind: "whole-life", sumAssured: 1, status: "last-survivor", claims: "immediate" },
  "basis.dependence": { kind: "joe", theta: 2 },
});
refuse("rateBook", heavy, { ages: upTo(6).map(() => upTo(11)) });
refuse("rateBook", heavy, { ages: upTo(6).map(() => upTo(12)) });
const lastInstant = { age: 70, sex: "male", rating: { multiplier: 0.05 } };
refuse("price", {
  lives: [lastInstant, lastInstant],
  product: { kind: "contingent", sumAssured: 1, life: 0, order: 2 },
  basis: { ...BASIS, mortality: { kind: "de-moivre", omega: 100 } },
});

const QUOTING = {
  quote: undefined,
  quoteSchedule: undefined,
  compareCover: undefined,
  quoteTable: { ages: [[40, 35]] },
  coverForBudget: { budget: 5e6 },
};
const BAD_QUOTES = [
  [{ "lives.0.born": "1982-02-30" }],
  [{ "lives.0.born": "2030-01-01" }],
  [{ "lives.0.age": 44 }],
  [{ "lives.1.age": 61 }],
  [{ "product.sumAssured": 2e9 }],
  [{ "product.kind": "endowment" }, { incidence: "critical-illness" }],
  [{}, { "basis.interest": 6 }],
];
for (const [call, last] of Object.entries(QUOTING)) {
  for (const [request, basis] of BAD_QUOTES) {
    const args = [changed("client", request), changed("insurer", basis), ...(last ? [last] : [])];
    if (attempt(call, args).refusal) refuse(call, ...args);
  }
}

for (const [file, options] of files.BAD_TABLES) refuse("readTable", file, "tarif.csv", options);
for (const [file] of files.BAD_EXPERIENCES) refuse("readExperience", file);
for (const [file] of files.BAD_COUPLES) refuse("readCouples", file);
for (const call of ["previewTable", "previewExperience", "previewCouples"]) refuse(call, "");
refuse("fitLaw", { law: "gompertz", data: changed("experience", { deaths: deaths.toReversed() }) });
refuse("fitLaw", { law: "gompertz", data: changed("experience", { deaths: deaths.map(() => 0) }) });
refuse("fitCopulas", frankCouples(3, 3));
refuse("fitCopulas", changed("couples", { "male.died": [true] }));
refuse("fitCopulas", changed("couples"), { families: ["nonsense"] });
refuse("kendallTau", [1, 2, 3], [1, 2]);
refuse("kendallTau", [1, 1, 1], [1, 2, 3]);
refuse("deathRates", BASIS.mortality, "nonsense");
refuse("deathRates", { kind: "rates", firstAge: 0, male: [0.1] }, "female");
refuse("tableRates", "nonsense");
refuse("study", "nonsense");

const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
// Later releases have these four pages as two.
const pages = ["api", "api-quotes", "tables", "fitting"].map((page) => join(folder, `docs/${page}.md`));
const manual = pages.filter(existsSync).map((page) => readFileSync(page));
const codeTables = String(manual).match(/^\| Code \|.*\n(\|.*\n)+/gm);
const head = {
  functions: Object.keys(release),
  codes: [
    ...new Set(
      codeTables
        .join("")
        .match(/^\|[^|]*/gm)
        .join("")
        .match(/(?<=`)[a-z-]+(?=`)/g),
    ),
  ],
  scripts: Object.keys(manifest.scripts),
  exports: manifest.exports,
};
const lines = (entries) => entries.map((entry) => JSON.stringify(entry)).join(",\n");
writeFileSync(
  new URL(`../recorded/calls-${manifest.version}.json`, import.meta.url),
  `${JSON.stringify(head).slice(0, -1)},\n"shared":${JSON.stringify(shared)},\n"calls":[\n${lines(calls)}\n]}\n`,
);
