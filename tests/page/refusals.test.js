// Every refusal of the engine, provoked and put into both languages.
import "./stored/device.js";
import { readdirSync, readFileSync } from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { describeFileRefusal } from "../../www/insurance/files/refusals";
import { valueAt } from "../../www/kit/form/form";
import { language } from "../../www/kit/i18n/language";
import { describeRefusal } from "../../www/kit/i18n/refusal";
import { readAll } from "../../www/platform/storage/database";
import { describeFault } from "../../www/platform/storage/faults";
import { readJsonFile } from "../../www/platform/storage/json-file";
import { sample } from "../package/files/fixtures.js";
import { revive } from "../release/recording.js";
import { engine, refusalOf } from "../support/engine.js";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
afterEach(() => void (language.value = "en"));

const codesIn = (doc) => {
  const [table] = /^\| Code \|[^]*?\n(?!\|)/m.exec(read(`../../docs/${doc}.md`));
  return table.split("\n").flatMap((row) => row.split("|")[1]?.match(/(?<=`)[a-z-]+(?=`)/g) ?? []);
};
const OF_CONTRACTS = ["api", "api-quotes"].flatMap(codesIn);
const OF_FILES = ["tables", "fitting"].flatMap(codesIn).filter((code) => !OF_CONTRACTS.includes(code));

const BASIS = { mortality: { kind: "table", id: "tmi4-2019" }, interest: 0.06 };
const MAN = { age: 40, sex: "male" };
const TERM = { kind: "term", sumAssured: 1e8, years: 20 };
const request = (product, basis) => ({ lives: [MAN], product, basis: { ...BASIS, ...basis } });
const price = (...parts) => ({ call: "price", args: [request(...parts)] });
const plan = (years, benefit) => price({ kind: "plan", sumAssured: 1e8, years, benefits: [benefit] });
const spot = (...points) => ({ interest: { kind: "spot", points: points.map(([years, rate]) => ({ years, rate })) } });
const UNCLOSED = { mortality: { kind: "rates", firstAge: 0, unisex: Array(111).fill(0.01) } };
const WHOLE_LIFE = { kind: "whole-life", sumAssured: 1e8 };

/** What the release's recorded calls do not provoke. */
const OTHERS = [
  plan(undefined, { kind: "survival", ofCover: 1 }),
  plan(undefined, { kind: "income", while: "always", ofCover: 1 }),
  plan(10, { kind: "survival", ofCover: 1, after: { life: 0 } }),
  plan(10, { kind: "death", ofCover: [{ year: 0, share: 1 }] }),
  price(TERM, spot([2, 0.06], [2, 0.06])),
  price(TERM, { interest: { kind: "vasicek", start: 0.05, mean: 0.05, speed: 0.001, volatility: 0.1 } }),
  { call: "elasticities", args: [request(TERM, spot([2, 0.06]))] },
  price(WHOLE_LIFE, UNCLOSED),
  price(WHOLE_LIFE, { mortality: { kind: "gompertz", b: 0.00004, c: 1.001 }, interest: 0 }),
  ...[
    sample("abridged.csv"),
    sample("juvenile-block-wins.csv"),
    sample("name-female-description-male.xml"),
    sample("duration-headings.csv").toString().split("\n").slice(0, 5).join("\n"),
    sample("blend.xml").toString().replace("Insured Lives Mortality", "Claim Cost").replace("0.0013", "13"),
    "x,q[x],q[x]+1\n40,0.1,0.2\n41,0.2,0.3",
  ].map((file) => ({ call: "readTable", args: [file] })),
];

const { calls, shared } = JSON.parse(read("../release/recorded/calls-0.1.0.json"));
const recorded = calls
  .filter((one) => !("result" in one))
  .map(({ call, args }) => ({ call, args: revive(args, shared) }));

function attempt({ call, args }) {
  try {
    engine[call](...args);
  } catch (error) {
    return error;
  }
}
const provoked = [...recorded, ...OTHERS].map((one) => ({ ...one, error: attempt(one) })).filter(({ error }) => error);
provoked.push({ error: await readJsonFile(new Blob(["{"]), 100).catch((error) => error) });

function inBoth(error, describe = describeRefusal, unit) {
  return ["id", "en"].map((chosen) => ((language.value = chosen), describe(error, unit)));
}

function expectInWords(error, describe) {
  const unworded = inBoth({ code: "no-such-code", field: "", message: "raw" });
  const [id, en] = inBoth(error, describe);
  expect(id).not.toBe(en);
  for (const sentence of [id, en]) {
    expect(sentence, error.message).toMatch(/^[A-Z].*\.$/);
    expect(sentence, error.message).not.toMatch(
      /undefined|NaN|Infinity|null|\bgot\b|`|–| {2}|4[.,]?294[.,]?967[.,]?295/,
    );
    expect(unworded).not.toContain(sentence);
  }
}

test.each([...OF_CONTRACTS, ...OF_FILES])("%s is put into words", (code) => {
  const refused = provoked.filter(({ error }) => error.code === code);
  expect(refused.length, "a call that provokes it").toBeGreaterThan(0);
  for (const { call, error } of refused)
    expectInWords(error, /^(read|preview|fit|kendall)/.test(call) ? describeFileRefusal : describeRefusal);
});

function readWhenStorageThrows(name) {
  const open = () => {
    throw new DOMException("raw", name);
  };
  vi.stubGlobal("indexedDB", { open });
  return readAll("quotes", Object);
}

test.each([
  ["storage-full", () => readWhenStorageThrows("QuotaExceededError")],
  ["storage-blocked", () => readWhenStorageThrows("SecurityError")],
  ["file-too-large", () => readJsonFile(new Blob(["{}"]), 1)],
  ["wrong-format", () => readJsonFile(new Blob(["%PDF"]), 100)],
  ["bad-json", () => readJsonFile(new Blob(['{\n"a" 1}']), 100)],
])("the page's own %s is put into words", async (code, provoke) => {
  const error = await provoke().catch((error) => error);
  expect(error.code).toBe(code);
  expectInWords(error, describeFault);
});

test("the documents list every code in the engine's source", () => {
  const source = readdirSync(new URL("../../src", import.meta.url), { recursive: true })
    .filter((path) => path.endsWith(".rs"))
    .map((path) => read(`../../src/${path}`));
  const codes = source.join().match(/(?<=(?:(?:Error|Self)::new\(|refuse\(|admit\(|code:)\s*")[a-z-]+(?=")/g);
  expect(new Set(codes).size).toBeGreaterThan(60);
  expect(codes.filter((code) => ![...OF_CONTRACTS, ...OF_FILES].includes(code))).toEqual([]);
});

test("the documents' tables of codes were found, and hold every code that a price or quote gave", () => {
  const given = provoked
    .filter(({ call }) => /^(price|quote|rateBook|sweep)/.test(call))
    .map(({ error }) => error.code);
  expect(OF_CONTRACTS).toEqual(expect.arrayContaining([...new Set(given)]));
  expect(OF_FILES).toEqual(expect.arrayContaining(["abridged", "no-fit"]));
});

test("a limit that is stated is itself accepted", () => {
  const RANGED = /^(out-of-range|age-outside-table|entry-age-limit|cover-limit|budget-too-small|premiums-outlast)/;
  const LIMITS = /(?:from|ages|to|at least|at most|costs) (-?(?:Rp)?[\d,]+(?:\.\d+)?)(%?)/g;
  const refused = [];
  let tried = 0;
  for (const { call, args, error } of provoked.filter(({ error }) => RANGED.test(error.code))) {
    const at = args.findIndex((arg) => arg && typeof valueAt(arg, error.field) === "number");
    if (at < 0) continue;
    for (const unit of ["number", "percent"]) {
      const [, sentence] = inBoth(error, describeRefusal, unit);
      for (const [, figure, percent] of sentence.matchAll(LIMITS)) {
        const changed = structuredClone(args);
        const [, parent, key] = /^(.*?)[.[]?(\w+)\]?$/.exec(error.field);
        valueAt(changed[at], parent)[key] = Number(figure.replace(/Rp|,/g, "") + (percent && "e-2"));
        const again = attempt({ call, args: changed });
        if (again?.code === error.code && again.field === error.field) refused.push(`${sentence} ${again.message}`);
        tried++;
      }
    }
  }
  expect([...new Set(refused)]).toEqual([]);
  expect(tried).toBeGreaterThan(300);
});

test.each([
  ["out-of-range", { value: 0, min: 1e-7, max: 0.05 }, "number", "This must be from 0.0000001 to 0.05."],
  ["out-of-range", { value: 1, min: 1 / 3, max: 2 / 3 }, "percent", "This must be from 33.3334% to 66.6666%."],
  ["budget-too-small", { value: 1, min: 108158.281 }, "money", "which costs Rp108,158.29."],
  ["too-large", { value: 30, max: 20 }, "money", "the limit is 20."],
  [
    "curve-too-low",
    { value: -0.0731, min: -0.05, years: 20 },
    "number",
    "over 20 years is -7.31%, but it must be at least -5%.",
  ],
])("%s with %j keeps its figures true", (code, details, unit, words) => {
  expect(inBoth({ code, field: "", details }, describeRefusal, unit)[1]).toContain(words);
});

test("interest and growth are named where they keep cover for life from being priced", () => {
  const mortality = { kind: "weibull", shape: 1, scale: 50 };
  expect(attempt(price(WHOLE_LIFE, { mortality }))).toBeUndefined();
  const error = attempt(price(WHOLE_LIFE, { mortality, interest: -0.03 }));
  for (const text of [error.message, inBoth(error)[1]]) expect(text).toContain("law, interest and growth");
});

test("years are not called an age, and a rate book's refusal has the table's ages", () => {
  const said = ({ call, args }) => inBoth(refusalOf(() => engine[call](...args)))[1];
  expect(said(price(WHOLE_LIFE, UNCLOSED))).toMatch(
    /stops (at age 110|after 71 years for person 1), but this cover is for life/,
  );
  const [refusal] = engine.rateBook(request(TERM), { ages: [[115]] }).refusals;
  expect(inBoth(refusal)[1]).toBe("The mortality table covers ages 0 to 111.");
});
