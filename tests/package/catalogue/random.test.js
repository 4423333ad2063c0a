// Random catalogues and requests, against the plain rules of oracle.js.
// @module-tag slow
import fc from "fast-check";
import { expect, test } from "vitest";
import { engine } from "../../support/engine.js";
import { settings } from "../../support/fuzz.js";
import { single } from "./fixtures.js";
import { lookUp, overlap, quote, upTo } from "./oracle.js";

/** Draws from one seed, which is all that a failure needs to report. */
function dice(seed) {
  const next = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const whole = (min, max) => min + Math.floor(next() * (max - min + 1));
  return {
    whole,
    pick: (...choices) => choices[whole(0, choices.length - 1)],
    maybe: (chance, value) => (next() < chance ? value : undefined),
    some: (chance, list) => list.filter(() => next() < chance),
    shuffled: (list) =>
      list
        .map((entry) => [next(), entry])
        .sort(([a], [b]) => a - b)
        .map(([, entry]) => entry),
  };
}
const forSeeds = (runs, check) =>
  fc.assert(
    fc.property(fc.noBias(fc.noShrink(fc.nat())), (seed) => void check(dice(seed))),
    settings(runs),
  );

function outcome(call) {
  try {
    return call();
  } catch (error) {
    if (error instanceof Error && !error.code) throw error;
    return { refusal: error };
  }
}

const TEXTS = { sex: ["male", "female"], class: ["", "perokok", "tambang"] };
const RANGES = {
  age: [18, 60],
  attainedAge: [18, 90],
  years: [1, 30],
  year: [1, 30],
  premiumYears: [1, 30],
  months: [1, 360],
};

/** Cells that part a key's values among them. */
function cellsOf(key, { whole, pick, maybe }) {
  const name = key.replace("2", "");
  if (TEXTS[name]) return maybe(0.2, [[null, null]]) ?? TEXTS[name];
  const cut = () => (key === "cover" ? 5e7 * whole(1, 20) : whole(...RANGES[name]));
  const cuts = [...new Set(upTo(whole(0, 3)).map(cut))].sort((a, b) => a - b);
  const band = (min, max) => (min !== null && min === max ? min : [min, max]);
  return [pick(null, 0), ...cuts].map((min, at) => band(min, at < cuts.length ? cuts[at] - 1 : null));
}

/** Each part is cut afresh by the next key, so the bands differ from row to row. A few rows are left out. */
function table(keys, value, roll) {
  const by = roll.shuffled(roll.some(0.6, keys)).slice(0, 4);
  const rows = ([key, ...rest]) =>
    key ? cellsOf(key, roll).flatMap((cell) => rows(rest).map((row) => [cell, ...row])) : [[value()]];
  const [first, ...others] = roll.shuffled(rows(by));
  return { by, rows: [first, ...roll.some(0.98, others)] };
}

const ALONE = ["age", "sex", "class", "years", "premiumYears", "months", "cover"];
const TERMS = [
  { years: 10 },
  { years: 10, premiumYears: 5 },
  { years: [12, 15], premiumYears: 1 },
  { toAge: 65 },
  { toAge: 70, premiumToAge: 55, benefits: [{ kind: "survival", ofCover: 1 }] },
  { years: 25, premiumToAge: 60 },
];
const BENEFITS = [
  { kind: "death", ofCover: 1.5, ofPremiums: 1 },
  { kind: "survival", ofPremiums: 1.1 },
  { kind: "survival", while: "always", ofCover: [3, -2, 28].map((year) => ({ year, share: 0.2 })) },
  { kind: "survival", while: "always", after: "joint", ofCover: [{ year: -1, share: 0.5 }] },
  { kind: "income", while: "always", after: "joint", frequency: 12, ofCover: 0.1 },
];

function catalogueOf(roll) {
  const { whole, pick, maybe, some } = roll;
  const rate = () => whole(50, 9000) / 100;
  const rounding = (...steps) => maybe(0.7, { step: pick(...steps), direction: pick("up", "down", "nearest") });
  const rules = () =>
    JSON.parse(
      JSON.stringify({
        age: maybe(0.6, pick("last-birthday", "nearest-birthday", "next-birthday")),
        modalFactors: maybe(0.8, { quarterly: maybe(0.8, 0.265), monthly: pick(0.09, 0.085) }),
        premiumRounding: rounding(1, 100, 1000),
        coverRounding: rounding(1000, 1e5, 1e6),
      }),
    );
  const [lives, isLoan] = [whole(1, 3), maybe(0.3, true)];
  const joint = lives > 1 ? maybe(0.7, [1, 0.75, 0.6].slice(0, lives)) : undefined;
  const ofAll = lives > 1 ? [...ALONE, "age2", "sex2", "class2"] : ALONE;
  const byLife = (limit) =>
    pick(
      undefined,
      limit(),
      upTo(lives).map(() => pick(null, limit())),
    );
  const riders = ["r0", "r1", "waiver"].map((id) => ({
    ...{ id, name: id, toAge: maybe(0.5, whole(50, 70)), rates: table([...ALONE, "attainedAge"], rate, roll) },
    ...(id === "waiver" ? { per: "premium" } : { cover: maybe(0.3, { min: 2e7 }), maxOfCover: maybe(0.3, 2) }),
  }));
  const loan = {
    benefits: [{ kind: "loan", schedule: pick("annuity", "flat") }],
    terms: [{ years: [1, 18], premiumYears: 1 }],
    refund: { share: pick(0.5, 0.65, 1) },
  };
  const product = {
    lives: { min: joint ? 1 : lives, max: lives },
    ...(isLoan ? loan : { benefits: [pick(...BENEFITS), ...some(0.4, BENEFITS)], terms: TERMS }),
    ...{ joint, ageOf: maybe(0.3, 0), fee: maybe(0.6, 60_000), rules: maybe(0.5, rules()) },
    rates: table(joint ? ALONE : ofAll, rate, roll),
    entryAge: byLife(() => ({ min: whole(18, 22), max: whole(54, 60) })),
    maxEndAge: byLife(() => whole(68, 80)),
    cover: maybe(0.4, { min: 3e7, max: 1.1e9 }),
    premium: maybe(0.4, { min: 300_000 }),
    cashValues: maybe(0.5, table([...ofAll, "year"], rate, roll)),
    medical: maybe(
      0.5,
      table(ALONE, () => pick("NM", "A", "B"), roll),
    ),
    syariah: maybe(0.5, { ujrah: [0.6, 0.25, 0.1], tabarru: maybe(0.6, [0.4, 0.12]) }),
    riders: riders.map(({ id }) => id),
  };
  return single(product, {
    rules: rules(),
    riders,
    validFrom: maybe(0.3, "2027-01-20"),
    validTo: maybe(0.3, "2028-12-01"),
  });
}

function requestOf({ lives: count, refund }, { whole, pick, maybe, some }) {
  // Months' ends are where calendars go wrong.
  const day = (year) =>
    new Date(Date.UTC(year, whole(0, 11), pick(0, 0, -1, -2, 1, whole(1, 28)))).toISOString().slice(0, 10);
  const lives = upTo(whole(count.min, count.max)).map(() => ({
    ...pick({ age: whole(18, 58) }, { born: day(whole(1970, 2008)) }),
    ...{ sex: pick(...TEXTS.sex), class: pick("", "", "", "", ...TEXTS.class) },
  }));
  const date = day(whole(2027, 2028));
  const repaid = maybe(0.7, new Date(Date.parse(date) + 864e5 * pick(0, whole(1, 4000))).toISOString().slice(0, 10));
  const terms = [
    { years: 10, premiumYears: pick(5, 10) },
    { years: whole(10, 15) },
    { toAge: pick(65, 70) },
    { years: 25 },
  ];
  const rider = (id) => ({
    id,
    life: whole(0, lives.length - 1),
    cover: id === "waiver" ? undefined : maybe(0.5, 1e7 * whole(1, 30)),
  });
  return {
    ...{ product: "a", lives, date },
    ...(refund ? { months: whole(1, 230), loanRate: pick(0, 0.11), repaid } : pick(...terms)),
    ...pick(
      { cover: 5e7 * whole(1, 24) - whole(0, 1) },
      { cover: 1e5 * whole(100, 9000) },
      { premium: 1e5 * whole(1, 150) },
    ),
    frequency: refund ? maybe(0.05, 12) : pick(1, 1, 4, 12),
    loading: maybe(0.3, { ofRate: pick(0, 0.25, 0.5), perMille: pick(0, 2) }),
    riders: some(0.35, ["r0", "r1", "waiver"]).map(rider),
  };
}

/** Where `got` differs by more than a hundredth of a rupiah. It may hold more keys. */
function differences(got, wanted, path = "") {
  if (typeof wanted === "number" ? Math.abs(got - wanted) < 0.01 : got === wanted) return [];
  if (!wanted || typeof wanted !== "object" || got?.length !== wanted.length) return [`${path}: ${got}, not ${wanted}`];
  return Object.entries(wanted).flatMap(([key, part]) => differences(got?.[key], part, `${path}.${key}`));
}

test("quotes and refusals follow the rules", () => {
  const seen = {};
  const count = (name, isSeen = true) => (seen[name] = (seen[name] ?? 0) + Number(Boolean(isSeen)));
  forSeeds(150, (roll) => {
    const catalogue = catalogueOf(roll);
    const [product, handle] = [catalogue.products[0], engine.openCatalogue(JSON.stringify(catalogue))];
    for (const request of upTo(30).map(() => requestOf(product, roll))) {
      const [got, wanted] = [() => engine.quoteProduct(request, handle), () => quote(request, catalogue)].map(outcome);
      const context = `${JSON.stringify(request)} ${got.refusal ?? ""}`;
      if (wanted.refusal) {
        expect(got.refusal, context).toMatchObject(JSON.parse(JSON.stringify(wanted.refusal)));
        count(got.refusal.code);
        continue;
      }
      expect(differences(got, wanted), context).toEqual([]);
      count("joint", product.joint && request.lives.length > 1);
      count("from a premium, in bands", request.premium && product.rates.by.includes("cover"));
      count("riders", request.riders.length);
      count("refund", wanted.refund);
      count("savings", wanted.years[1]?.savings);
    }
    handle.free();
  });
  // Five kinds of quote and seven refusals, each often enough to mean something.
  expect(Object.keys(seen)).toHaveLength(12);
  expect(Object.entries(seen).filter(([, times]) => times < 20)).toEqual([]);
});

test("among boxes laid at random, a look-up finds the one that holds it, and any overlap is refused", () => {
  const by = ["age", "years", "cover", "class"];
  const verdicts = new Set();
  forSeeds(120, ({ whole, pick, maybe, shuffled }) => {
    const cell = (from = whole(1, 30)) =>
      maybe(0.03, pick([null, from], [from, null])) ?? pick(from, [from, from + whole(0, 9)], [from, from + 20]);
    const box = (rate) => [cell(), cell(), cell(), pick("", "x", "y", [null, null]), rate + 1];
    const rows = [];
    for (const row of upTo(whole(5, 600)).map(box)) if (!rows.some((other) => overlap(row, other))) rows.push(row);
    const catalogue = (rows) =>
      single({ terms: [{ years: [1, 40] }], rates: { by, rows } }, { rules: { premiumRounding: { step: 0.01 } } });

    const points = upTo(150).map(() => ({
      age: whole(0, 40),
      years: whole(1, 40),
      cover: whole(1, 40),
      class: pick("", "x", "z"),
    }));
    const requests = points.map(({ years, cover, ...life }) => ({
      product: "a",
      lives: [life],
      years,
      cover,
      loading: { ofRate: 9 },
    }));
    const rates = engine
      .quoteProducts(requests, catalogue(rows))
      .map(({ premium, cover, refusal }) => refusal?.code ?? Math.round((100 * premium) / cover));
    expect(rates).toEqual(points.map((point) => lookUp({ by, rows }, point) ?? "not-offered"));

    const more = shuffled([...rows, box(0)]);
    const pairs = more.flatMap((row, at) =>
      upTo(at)
        .filter((it) => overlap(row, more[it]))
        .map((it) => [at, it]),
    );
    const { refusal } = outcome(() => engine.checkCatalogue(catalogue(more)));
    verdicts.add(refusal?.code);
    if (pairs.length === 0) return expect(refusal).toBeUndefined();
    expect(pairs.map(([at, other]) => `products[0].rates.rows[${at}] ${other}`)).toContain(
      `${refusal?.field} ${refusal?.details.other}`,
    );
  });
  expect(verdicts).toEqual(new Set([undefined, "rows-overlap"]));
});
