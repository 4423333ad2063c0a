// The five papers through the package. Every count is made here, from the cells' own figures.
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { engine, refusalOf } from "../support/engine.js";

const NAMES = ["habel", "ramadhan", "satyahadewi", "miasary", "nadilia"];
const own = Object.fromEntries(NAMES.map((name) => [name, engine.study(name)]));

const matches = (at, place) => Object.entries(place).every(([key, value]) => at[key] === value);
const cellsOf = (study, table, place = {}) =>
  study.cells.filter((cell) => cell.table.match(`^${table}$`) && matches({ ...cell.at, ...cell }, place));
const printedIn = (study, table, place) => cellsOf(study, table, place).filter(({ published }) => published !== null);
const seriesOf = (study, plot, place = {}) =>
  study.series.filter((series) => series.plot === plot && matches({ ...series.at, ...series }, place));

function cellOf(study, table, place) {
  const found = cellsOf(study, table, place);
  expect(found).toHaveLength(1);
  return found[0];
}

const within = (amount) => (cell) => Math.abs(cell.replayed - cell.published) <= amount;
const withinShare = (share) => (cell) => Math.abs(cell.replayed / cell.published - 1) <= share;
const tally = (cells, met) => [cells.filter(met).length, cells.length];
const rises = (values) => values.every((value, index) => index === 0 || value > values[index - 1]);

describe("Habel et al.", () => {
  const study = own.habel;

  test("the 9 cells of table 2 reproduce", () => {
    const rounds = (cell) => Number(cell.replayed.toFixed(cell.quantity === "real-rate" ? 4 : 3)) === cell.published;
    expect(tally(printedIn(study, "table-2"), rounds)).toEqual([9, 9]);
    expect(study.inTables).toEqual({ printed: 9, reproduced: 9 });
  });

  test("of the text's figures only θ does, and the rest are marked unexplained", () => {
    expect(study.inText).toEqual({ printed: 17, reproduced: 1 });
    expect(cellOf(study, "dependence", { quantity: "theta-from-tau" }).sound).toBeCloseTo(9.099, 3);
    expect(cellOf(study, "dependence", { quantity: "tau" }).replayed).toBeCloseTo(0.9918, 4);
    expect(cellOf(study, "dependence", { quantity: "aic" }).replayed).toBeCloseTo(-739.59, 2);
    const unmet = study.cells.filter((cell) => cell.reproduces === false);
    expect(new Set(unmet.map((cell) => cell.reasons[0]))).toEqual(new Set(["unexplained"]));
  });

  test("the engine agrees with equations 15 and 6", () => {
    const figures = [
      ["premium-range", { inflation: 0, interest: 0.07, end: "lowest" }, 0.00932, 5],
      ["premium-range", { inflation: 0, interest: 0.07, end: "highest" }, 0.01609, 5],
      ["by-equation", { couples: "deaths" }, 0.009664, 6],
      ["by-equation", { couples: "survivals" }, 0.00919, 6],
    ];
    for (const [table, place, figure, digits] of figures)
      expect(cellOf(study, table, place).replayed).toBeCloseTo(figure, digits);
    for (const cell of cellsOf(study, "(premium-range|by-equation|table-2)"))
      expect(cell.sound / cell.replayed).toBeCloseTo(1, 6);
  });

  test("the benefit's value rises at every age, and premiums with inflation", () => {
    const benefits = seriesOf(study, "benefit-value", { source: "sound" });
    expect(tally(benefits, ({ y }) => rises(y))).toEqual([18, 18]);
    for (const { at, replayed, sound } of cellsOf(study, "elasticities")) {
      expect(Math.sign(sound)).toBe(at.factor === "inflation" ? 1 : -1);
      expect(replayed / sound).toBeCloseTo(1, 1);
    }
  });

  test("simulated first deaths lie within their error of the exact chance", () => {
    const errors = [0, -5, 3].flatMap((ageGap) => {
      const [[exact], [drawn]] = ["sound", "simulated"].map((source) =>
        seriesOf(study, "first-death", { ageGap, source }),
      );
      return exact.y.map(
        (chance, age) => (drawn.y[age] - chance) / Math.sqrt((chance * (1 - chance)) / study.inputs.draws),
      );
    });
    expect(Math.max(...errors.map(Math.abs))).toBeLessThan(4);
    expect(Math.hypot(...errors) / Math.sqrt(33)).toBeGreaterThan(0.5);
  });
});

describe("Ramadhan et al.", () => {
  const study = own.ramadhan;

  test("234 of 243 cells reproduce within Rp1", () => {
    const byTable = [2, 3, 4].map((number) => tally(printedIn(study, `table-${number}`), within(1)));
    expect(byTable.map(String)).toEqual(["72,81", "81,81", "81,81"]);
    expect(study.inTables).toEqual({ printed: 243, reproduced: 234 });
  });

  test("180 of them are true copulas", () => {
    expect(
      printedIn(study, "table-.").filter(
        (cell) => within(1)(cell) && (cell.table !== "table-4" || cell.at.theta === 1),
      ),
    ).toHaveLength(180);
    for (const cell of cellsOf(study, "table-4", { theta: 1 })) expect(cell.sound).toBeCloseTo(cell.replayed, 5);
    for (const cell of cellsOf(study, "table-4", { theta: 0.5 })) expect(cell.sound).toBeNull();
    for (const cell of cellsOf(study, "table-4", { theta: 1.5 })) expect(cell.sound).toBeLessThan(cell.published);
  });

  test("the other nine follow from the one-year rates of a wife of 45", () => {
    const unmet = study.cells.filter((cell) => cell.reproduces === false);
    expect(unmet).toEqual(cellsOf(study, "table-2", { husbandAge: 40, wifeAge: 35 }));
    expect(cellsOf(study, "other-age").map((cell) => cell.published)).toEqual(unmet.map((cell) => cell.published));
    expect(tally(cellsOf(study, "other-age"), within(1))).toEqual([9, 9]);
  });

  test("the sound premium and the lowest one", () => {
    expect(cellOf(study, "table-2", { husbandAge: 35, wifeAge: 35, theta: 1, years: 10 }).sound).toBeCloseTo(
      199_023,
      0,
    );
    const lowest = (family, quantity) => cellOf(study, "lowest", { years: 10, family, quantity });
    expect(lowest("any", "premium").replayed).toBeCloseTo(183_247, 0);
    expect(lowest("any", "theta").sound).toBe(1.5);
    expect(lowest("comonotonic", "premium").sound).toBeLessThan(lowest("any", "premium").sound);
  });
});

describe("Satyahadewi et al.", () => {
  const study = own.satyahadewi;

  test("all 316 cells reproduce to their last printed digit", () => {
    expect(tally(printedIn(study, "table-[345]"), within(5e-7))).toEqual([100, 100]);
    expect(tally(printedIn(study, "table-(6|7|8|9|10|11)"), within(0.005))).toEqual([216, 216]);
    expect(study.inTables).toEqual({ printed: 316, reproduced: 316 });
  });

  test("the mean ratio and the sound premiums", () => {
    expect(cellOf(study, "ratio", { scenario: "mean" }).replayed).toBeCloseTo(5.67, 2);
    expect(study.cases.map(({ netPremium }) => Math.round(netPremium))).toEqual([15_109_484, 2_876_419]);
    expect(cellOf(study, "table-3", { year: 1, sex: "male" }).sound).toBeCloseTo(0.011404, 12);
  });

  test("on the table's own survivors, table 3 is sound at any age", () => {
    const cells = cellsOf(
      engine.study("satyahadewi", { survivors: "mortality", husbandAge: 30, years: 20 }),
      "table-3",
    );
    expect(tally(cells, (cell) => Math.abs(cell.replayed - cell.sound) < 1e-12)).toEqual([40, 40]);
  });
});

describe("Miasary", () => {
  const study = own.miasary;

  test("all 60 cells of table 1 reproduce, and both survival probabilities", () => {
    expect(tally(printedIn(study, "table-1"), withinShare(5e-5))).toEqual([60, 60]);
    expect(tally(printedIn(study, "survival"), within(5e-9))).toEqual([2, 2]);
    expect(study.inTables).toEqual({ printed: 60, reproduced: 60 });
  });

  test("the sound premiums and fits", () => {
    expect(study.cases.map(({ netPremium }) => Math.round(netPremium))).toEqual([1_252_164, 1_230_413]);
    const estimates = (fit, source) => cellsOf(study, "fit", { fit }).map((cell) => cell[source]);
    const near = ([b, c], digits) => [expect.closeTo(b, digits), expect.closeTo(c, 5)];
    expect(estimates("paper", "replayed")).toEqual(near([0.005755, 1.024725], 6));
    expect(estimates("male", "sound")).toEqual(near([3.891e-5, 1.10124], 8));
    expect(estimates("female", "sound")).toEqual(near([2.455e-5, 1.10121], 8));
  });
});

describe("Nadilia et al.", () => {
  const study = own.nadilia;

  test("68 of 72 cells reproduce within 0.35%", () => {
    expect(tally(printedIn(study, "table-."), withinShare(0.0035))).toEqual([68, 72]);
    expect(study.inTables).toEqual({ printed: 72, reproduced: 68 });
    expect(study.cells.filter((cell) => cell.reproduces === false).map((cell) => cell.label)).toEqual([
      "a3, years 6",
      "a2, years 9",
      "premium, years 9",
      "unit-premium, years 9",
    ]);
  });

  test("the engine agrees with equation 1, and adds the further deaths to the reserves", () => {
    for (const cell of cellsOf(study, "table-[123]")) expect(cell.sound / cell.replayed).toBeCloseTo(1, 8);
    expect(cellOf(study, "table-4", { year: 1 }).sound).toBeCloseTo(9.409068, 6);
    const equalIncomes = engine.study("nadilia", { incomeByDeaths: [1, 1, 1] });
    expect(cellOf(equalIncomes, "table-4", { year: 1 }).sound).toBeCloseTo(9.185499, 6);
    const noFurtherIncome = engine.study("nadilia", { incomeByDeaths: [1, 0, 0] });
    expect(cellOf(noFurtherIncome, "table-4", { year: 1 }).sound).toBeCloseTo(8.742105, 6);
    const atIssue = (source) => seriesOf(study, "reserve-all-alive", { source }).map(({ y }) => y[0]);
    expect(tally(atIssue("sound"), (reserve) => Math.abs(reserve) < 1e-9)).toEqual([5, 5]);
    expect(tally(atIssue("replayed"), (reserve) => reserve < -0.1)).toEqual([5, 5]);
  });
});

describe.each(NAMES)("%s", (name) => {
  const study = own[name];

  test("every difference has a reason, and every cell a label of its own", () => {
    const unsound = ({ replayed, sound }) =>
      replayed !== null && sound !== null && Math.abs(replayed / sound - 1) > 1e-6;
    expect(study.cells.filter((cell) => (cell.reproduces === false || unsound(cell)) && !cell.note)).toEqual([]);
    expect(study.notes.map(({ reason }) => reason)).not.toContain("yearly-rates");
    expect(new Set(study.cells.map(({ table, label }) => table + label)).size).toBe(study.cells.length);
  });

  test("survives JSON, and its inputs and cases can be used again", () => {
    expect(JSON.stringify(engine.study(name, JSON.parse(JSON.stringify(study.inputs))))).toBe(JSON.stringify(study));
    expect(study.changed).toBe(false);
    for (const { request, netPremium } of study.cases) expect(engine.price(request).netPremium).toBe(netPremium);
  });

  const nudged = (value) => (Number.isInteger(value) ? value + 1 : value * 1.05);
  const OTHERS = { mortality: { kind: "makeham", a: 1e-4, b: 3e-5, c: 1.1 }, survivors: "mortality" };
  /** They move only the simulation, or the sound fit and the table beside it. */
  const NOT_REPLAYED = { habel: ["draws", "seed"], miasary: ["mortality"] };

  test.each(Object.keys(study.inputs))("a changed %s changes the replay", (key) => {
    // The printed numbers of lives allow no other ages, and owe nothing to the table.
    const base = name === "satyahadewi" && key !== "survivors" ? { survivors: "mortality" } : {};
    const given = study.inputs[key];
    const other = OTHERS[key] ?? (Array.isArray(given) ? [...given.slice(0, -1), nudged(given.at(-1))] : nudged(given));
    const [before, after] = [
      base.survivors ? engine.study(name, base) : study,
      engine.study(name, { ...base, [key]: other }),
    ];
    const figures = ({ cells, series }) =>
      NOT_REPLAYED[name]?.includes(key) ? series : cells.map((cell) => cell.replayed);
    expect(after.changed).toBe(true);
    expect(figures(after)).not.toEqual(figures(before));
  });
});

test.each([
  ["habel", { inflation: 0.05 }, "table-2", 3],
  ["ramadhan", { interest: 0.05 }, "table-.", 0],
  ["satyahadewi", { lethality: 0.3, sumAssured: 1e8 }, "table-\\d+", 20],
  ["miasary", { husbandAge: 40 }, "table-1", 0],
  ["nadilia", { interest: 0.1 }, "table-.", 1],
])(
  "%s on %j keeps the printed figures, and meets only those that do not depend on it",
  (name, overrides, table, met) => {
    const changed = engine.study(name, overrides);
    const published = (study) => printedIn(study, table).map((cell) => cell.published);
    expect(published(changed)).toEqual(published(own[name]));
    expect(changed.inTables.reproduced).toBe(met);
    expect(printedIn(changed, table, { reproduces: false })[0].reasons[0]).toBe("changed-inputs");
  },
);

test.each([
  ["nobody", undefined, "unknown-value", "name"],
  ["habel", { thetas: [2] }, "unknown-key", "thetas"],
  ["habel", { theta: 0.5 }, "out-of-range", "theta"],
  ["habel", { lastAge: 50 }, "out-of-range", "lastAge"],
  ["habel", { ageGaps: [0, -60] }, "out-of-range", "ageGaps[1]"],
  ["habel", { ageGaps: [3, 3] }, "conflict", "ageGaps[1]"],
  ["habel", { draws: 1e9 }, "out-of-range", "draws"],
  ["ramadhan", { interest: NaN }, "not-finite", "interest"],
  ["ramadhan", { interest: "6%" }, "wrong-type", "interest"],
  ["ramadhan", { terms: [] }, "missing", "terms"],
  ["ramadhan", { terms: [10, 5] }, "out-of-range", "terms[1]"],
  ["ramadhan", { terms: [1, 2, 3, 4, 5, 6] }, "too-large", "terms"],
  ["ramadhan", { wifeAges: [35.5] }, "not-whole", "wifeAges[0]"],
  ["ramadhan", { mortality: { kind: "rates", firstAge: 0, male: [0.1] } }, "no-rates-for-sex", "mortality"],
  ["ramadhan", { mortality: { kind: "rates", firstAge: 0, unisex: [0.1, 2] } }, "out-of-range", "mortality.unisex[1]"],
  ["satyahadewi", { husbandAge: 40 }, "out-of-range", "husbandAge"],
  ["miasary", { terms: [90] }, "out-of-range", "terms[0]"],
  ["nadilia", { ages: [50, 45] }, "wrong-length", "ages"],
  ["nadilia", { incomeByDeaths: [1, -1, 1] }, "out-of-range", "incomeByDeaths[1]"],
])("%s refuses %j", (name, overrides, code, field) => {
  expect(refusalOf(() => engine.study(name, overrides))).toMatchObject({ code, field });
});

test("a law, which a replay reads as yearly rates, is given as the reason for the difference", () => {
  const study = engine.study("habel", { mortality: { kind: "gompertz", b: 1e-4, c: 1.1 }, lastAge: 55 });
  expect(cellOf(study, "by-equation", { couples: "deaths" }).reasons).toEqual(["yearly-rates"]);
});

test("nothing but its binding uses the papers' arithmetic", () => {
  const naming = (folder, pattern) =>
    readdirSync(new URL(`../../${folder}`, import.meta.url), { recursive: true })
      .map((file) => `${folder}/${file.replaceAll("\\", "/")}`)
      .filter((path) => /\.(rs|tsx?)$/.test(path) && !/^(src\/studies|www\/screens\/papers)\//.test(path))
      .filter((path) => {
        const code = readFileSync(new URL(`../../${path}`, import.meta.url), "utf8").replace(/\/\/.*/g, "");
        return pattern.test(code.replace(/mod studies;|feature = "studies"/g, ""));
      });
  expect(naming("src", /\bstudies\b/)).toEqual(["src/wasm/studies.rs"]);
  expect(naming("www", /\bstudy\(|from "[./]*papers\//)).toEqual([]);
});
