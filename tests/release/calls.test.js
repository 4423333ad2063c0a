// The package answers and refuses as each release did.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import * as engine from "../../pkg/node.js";
import * as inBrowsers from "../../pkg/sehidup.js";
import { departures, revive } from "./recording.js";

await engine.default();

const at = (path) => new URL(path, import.meta.url);
const read = (path) => JSON.parse(readFileSync(at(path), "utf8"));
const RECORDINGS = readdirSync(at("recorded")).filter((name) => name.startsWith("calls-"));

function outcomeOf({ call, args }, shared) {
  try {
    return { result: engine[call](...revive(args, shared)) };
  } catch (refusal) {
    return { refusal };
  }
}

const shown = ({ args }) => JSON.stringify(args).slice(0, 1000);

describe.each(RECORDINGS)("%s", (name) => {
  const { functions, codes, scripts, exports, shared, calls } = read(`recorded/${name}`);
  const names = functions.filter((call) => !["default", "initSync"].includes(call));

  test.each(names)("%s gives the same results", (call) => {
    const answered = calls.filter((one) => one.call === call && !one.code);
    expect(answered.length).toBeGreaterThan(0);
    const faults = answered.flatMap((one) => {
      const { result, refusal } = outcomeOf(one, shared);
      const found = refusal ? [`now refused: ${refusal.message}`] : departures(one, result);
      return found.length > 0 ? [`${found.slice(0, 3).join("; ")}, for ${shown(one)}`] : [];
    });
    expect(faults).toEqual([]);
  });

  test.each(names.filter((call) => call !== "version"))("%s refuses with the same code and field", (call) => {
    const refused = calls.filter((one) => one.call === call && one.code);
    expect(refused.length).toBeGreaterThan(0);
    const faults = refused.flatMap((one) => {
      const { refusal } = outcomeOf(one, shared);
      const whole = refusal instanceof Error && refusal.message && typeof refusal.details === "object";
      if (whole && refusal.code === one.code && refusal.field === one.field) return [];
      const now = refusal ? `${refusal.code} at "${refusal.field}"` : "accepted";
      return [`${now}, was ${one.code} at "${one.field}", for ${shown(one)}`];
    });
    expect(faults).toEqual([]);
  });

  test("every documented code has a case", () => {
    expect(codes.length).toBeGreaterThan(50);
    // Only Rust reads JSON text, and main.rs has that case.
    expect(codes.filter((code) => !calls.some((one) => one.code === code))).toEqual(["bad-json"]);
  });

  test("the package keeps its functions, entries and scripts", { tags: "slow" }, () => {
    for (const entry of [engine, inBrowsers]) {
      expect(functions.filter((call) => typeof entry[call] !== "function")).toEqual([]);
    }
    const manifest = read("../../package.json");
    expect(manifest).toMatchObject({ name: "sehidup", type: "module", exports });
    expect(Object.keys(manifest.scripts)).toEqual(expect.arrayContaining(scripts));
    const paths = JSON.stringify(Object.values(exports)).match(/\.\/[^"]+/g);
    expect(paths.filter((path) => !existsSync(at(`../../${path}`)))).toEqual([]);
  });
});

describe("what JSON cannot record", () => {
  const { couple, couples } = read("recorded/calls-0.1.0.json").shared;

  test("a rate book takes and gives typed arrays, and just one without expenses", () => {
    const book = engine.rateBook(couple, { ages: [Float64Array.of(40), Uint8Array.of(35)] });
    expect(book.netPremium).toBeInstanceOf(Float64Array);
    expect(book.grossPremium).toBe(book.netPremium);
    expect([Math.round(book.netPremium[0]), book.refused]).toEqual([2_851_420, []]);
  });

  test("a file may be an ArrayBuffer", () => {
    const { buffer } = new TextEncoder().encode("age,male\n40,0.001\n41,0.002");
    expect(engine.readTable(buffer).mortality.male).toEqual([0.001, 0.002]);
  });

  test.each(["price", "reserves", "working", "survival", "benefitSchedule", "sweep", "lossAtIssue", "simulate"])(
    "%s gives plain objects and lists",
    (call) => {
      const result = engine[call](couple);
      expect(JSON.parse(JSON.stringify(result))).toStrictEqual(result);
    },
  );

  const lives = [...couple.lives, { age: 30, sex: "male" }];
  const family = {
    ...couple,
    lives,
    product: { kind: "family", years: 9, maturityBenefit: 9, incomeByDeaths: [1, 2] },
  };
  test.each([
    ["simulate", couple, { draws: 50_000 }],
    ["lossAtIssue", family, { draws: 50_000 }],
    ["fitCopulas", couples, { families: ["frank"] }],
  ])("%s reports the share done", (call, first, options) => {
    const shares = [];
    engine[call](first, options, (done) => shares.push(done));
    expect(shares.length).toBeGreaterThan(0);
    expect(shares.filter((done, index) => !(done >= (shares[index - 1] ?? 0) && done <= 1))).toEqual([]);
  });

  test("the version is text, and a refusal has its figures", () => {
    expect(engine.version()).toMatch(/^\d+\.\d+\.\d+/);
    const figures = expect.objectContaining({ value: 6, min: -0.05, max: 1 });
    expect(() => engine.price({ ...couple, basis: { ...couple.basis, interest: 6 } })).toThrow(
      expect.objectContaining({ details: figures }),
    );
  });
});
