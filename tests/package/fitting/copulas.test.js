// Fitted copulas, against the textbook likelihood and against the models that made the data.
// @module-tag slow
import { describe, expect, test } from "vitest";
import { frankCouples, LAWS } from "../../support/couples.js";
import { engine, refusalOf } from "../../support/engine.js";

const { exp, log } = Math;
const COPULAS = {
  independent: (u, v) => u * v,
  clayton: (u, v, t) => (u ** -t + v ** -t - 1) ** (-1 / t),
  frank: (u, v, t) => -log(1 + ((exp(-t * u) - 1) * (exp(-t * v) - 1)) / (exp(-t) - 1)) / t,
  gumbel: (u, v, t) => exp(-(((-log(u)) ** t + (-log(v)) ** t) ** (1 / t))),
  fgm: (u, v, t) => u * v * (1 + t * (1 - u) * (1 - v)),
  joe: (u, v, t) => 1 - ((1 - u) ** t + (1 - v) ** t - ((1 - u) * (1 - v)) ** t) ** (1 / t),
};

/** From the joint survival function alone: densities are its differences. */
function logLikelihood({ male, female }, family, [hisLnB, hisLnC, herLnB, herLnC, theta]) {
  const dead = (lnB, lnC, age) => 1 - exp((-exp(lnB) * (exp(lnC * age) - 1)) / lnC);
  const survival = (x, y) => {
    const [u, v] = [dead(hisLnB, hisLnC, x), dead(herLnB, herLnC, y)];
    return 1 - u - v + COPULAS[family](u, v, theta);
  };
  const STEP = 0.005;
  const at = (died, age, chance) => (died ? (chance(age - STEP) - chance(age + STEP)) / (2 * STEP) : chance(age));
  return male.died.reduce((sum, _, i) => {
    const seen = at(male.died[i], male.exitAge[i], (x) => at(female.died[i], female.exitAge[i], (y) => survival(x, y)));
    return sum + log(seen / survival(male.entryAge[i], female.entryAge[i]));
  }, 0);
}

const parametersOf = ({ male, female, theta }) => [log(male.b), log(male.c), log(female.b), log(female.c), theta];
const fitOf = (couples, family) =>
  engine
    .fitCopulas(couples, { families: family === "independent" ? [] : [family] })
    .fits.find((fit) => (fit.family ?? "independent") === family);

describe.each(Object.keys(COPULAS))("%s", (family) => {
  // FGM reaches only weak dependence.
  const couples = frankCouples(1500, family === "fgm" ? 0.8 : 4);

  test("reports the textbook likelihood, at its peak", () => {
    const fit = fitOf(couples, family);
    const peak = logLikelihood(couples, family, parametersOf(fit));
    expect(fit.logLikelihood).toBeCloseTo(peak, 3);
    expect(fit.aic).toBeCloseTo(2 * (fit.family ? 5 : 4) - 2 * peak, 2);
    for (const [index, step] of [2e-3, 2e-5, 2e-3, 2e-5, 5e-3].slice(0, fit.family ? 5 : 4).entries()) {
      for (const sign of [-1, 1]) {
        const beside = parametersOf(fit).map((value, at) => value + (at === index ? sign * step : 0));
        expect(logLikelihood(couples, family, beside)).toBeLessThan(peak);
      }
    }
  });
});

test.each([4, -3, 15])("finds Frank's θ = %d and the laws from truncated, censored lifetimes", (theta) => {
  const { fits } = engine.fitCopulas(frankCouples(8000, theta));
  expect(fits.map(({ aic }) => aic)).toEqual(fits.map(({ aic }) => aic).sort((a, b) => a - b));
  const [best] = fits;
  expect(best.family).toBe("frank");
  expect(Math.abs(best.theta - theta)).toBeLessThan(3 * best.standardError);
  for (const sex of ["male", "female"]) {
    const force = ({ b, c }) => b * c ** 78;
    expect(force(best[sex]) / force(LAWS[sex])).toBeCloseTo(1, 1);
  }
});

test("the standard error is the scatter of θ over samples", () => {
  const fits = Array.from(
    { length: 60 },
    (_, seed) => engine.fitCopulas(frankCouples(600, 4, seed + 1), { families: ["frank"] }).fits[0],
  );
  const scores = fits.map(({ theta, standardError }) => (theta - 4) / standardError);
  const spread = Math.sqrt(scores.reduce((sum, score) => sum + score ** 2, 0) / scores.length);
  // Three standard errors of a standard deviation from 60 draws.
  expect(Math.abs(spread - 1)).toBeLessThan(3 / Math.sqrt(120));
});

test.each(["clayton", "frank", "gumbel", "joe"])("gives back the %s basis that the engine simulated", (kind) => {
  const mortality = {
    kind: "by-sex",
    male: { kind: "gompertz", ...LAWS.male },
    female: { kind: "gompertz", ...LAWS.female },
  };
  const lives = [
    { age: 65, sex: "male" },
    { age: 62, sex: "female" },
  ];
  const product = { kind: "term", sumAssured: 1, years: 20, status: "last-survivor" };
  const basis = { mortality, interest: 0.05, dependence: { kind, tau: 0.5, from: "birth" } };
  const { lifetimes } = engine.simulate({ lives, product, basis }, { draws: 4000, keep: 4000 });
  const [male, female] = lives.map(({ age }, life) => ({
    entryAge: lifetimes.map(() => age),
    exitAge: lifetimes.map((years) => age + Math.min(years[life], 30)),
    died: lifetimes.map((years) => years[life] < 30),
  }));
  const [best] = engine.fitCopulas({ male, female }).fits;
  expect(best.dependence).toEqual({ kind, theta: best.theta, couples: "deaths", from: "birth" });
  expect(Math.abs(best.theta - engine.copulaStrength({ kind, tau: 0.5 }).theta)).toBeLessThan(3 * best.standardError);
  const chance = (basis) => engine.price({ lives, product, basis }).claimChance;
  const [fitted, truth] = [chance({ ...basis, mortality: best.mortality, dependence: best.dependence }), chance(basis)];
  expect(Math.abs(fitted - truth)).toBeLessThan(3 * Math.sqrt((truth * (1 - truth)) / 4000));
});

test("families that cannot be negative end at independence, with no standard error", () => {
  const { fits, failed } = engine.fitCopulas(frankCouples(2000, -5));
  const independent = fits.find(({ family }) => family === null);
  expect(failed).toEqual([]);
  for (const [family, theta] of [
    ["clayton", 0],
    ["gumbel", 1],
    ["joe", 1],
  ]) {
    const fit = fits.find((fit) => fit.family === family);
    expect(fit).toEqual({ ...independent, family, theta, aic: independent.aic + 2 });
  }
});

test("couples who die together end on the upper bound", () => {
  const { male } = frankCouples(500, 4);
  const [best] = engine.fitCopulas({ male, female: male }).fits;
  expect(best.tau).toBeCloseTo(0.95, 9);
  expect(best.standardError).toBeNull();
});

test("small samples and lives seen from birth give finite figures that price, or a refusal", () => {
  let fitted = 0;
  for (let seed = 1; seed <= 60; seed++) {
    const couples = frankCouples(60 + seed, [-8, 0.01, 3, 30][seed % 4], seed);
    if (seed % 5 === 0) couples.male.entryAge[0] = couples.female.entryAge[0] = 0;
    try {
      for (const { mortality, dependence, aic, tau } of engine.fitCopulas(couples).fits) {
        expect(Number.isFinite(aic + tau)).toBe(true);
        const lives = [
          { age: 50, sex: "male" },
          { age: 50, sex: "female" },
        ];
        const product = { kind: "term", sumAssured: 1, years: 10 };
        expect(
          engine.price({ lives, product, basis: { mortality, dependence, interest: 0 } }).netPremium,
        ).toBeGreaterThan(0);
      }
      fitted++;
    } catch (error) {
      expect(error.code, error.message).toMatch(/^(too-few|no-fit)$/);
    }
  }
  expect(fitted).toBeGreaterThan(50);
});

test("progress only rises, and ends at 1", () => {
  const shares = [];
  engine.fitCopulas(frankCouples(300, 4), {}, (share) => shares.push(share));
  expect(shares.length).toBeGreaterThan(20);
  expect(shares).toEqual([...shares].sort((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);
});

test.each([
  ["wrong-length", "female.died", ({ female }) => female.died.pop()],
  ["out-of-range", "male.exitAge[3]", ({ male }) => (male.exitAge[3] = 10)],
  ["not-finite", "male.entryAge[0]", ({ male }) => (male.entryAge[0] = NaN)],
  ["too-few", "female.died", ({ female }) => female.died.fill(false)],
  ["too-large", "male.entryAge", ({ male }) => (male.entryAge = new Float64Array(200_001))],
  ["no-fit", "", ({ male }) => (male.exitAge = [...male.entryAge])],
])("refuses with %s at %s", (code, field, spoil) => {
  const couples = frankCouples(100, 4);
  spoil(couples);
  expect(refusalOf(() => engine.fitCopulas(couples))).toMatchObject({ code, field });
});
