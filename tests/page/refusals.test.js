// Every refusal of the engine, provoked and put into both languages.
import "./stored/device.js";
import { readdirSync, readFileSync } from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { describeCatalogueFault } from "../../www/insurance/catalogues/file-refusals";
import { describeProductRefusal } from "../../www/insurance/catalogues/refusals";
import { describeNote } from "../../www/insurance/files/Notes";
import { describeFileRefusal } from "../../www/insurance/files/refusals";
import { valueAt } from "../../www/kit/form/form";
import { language } from "../../www/kit/i18n/language";
import { describeRefusal } from "../../www/kit/i18n/refusal";
import { readAll } from "../../www/platform/storage/database";
import { describeFault } from "../../www/platform/storage/faults";
import { readJsonFile } from "../../www/platform/storage/json-file";
import { reasonOf } from "../../www/screens/products/loans/table";
import { BOOK, bookWith, single } from "../package/catalogue/fixtures.js";
import { sample } from "../package/files/fixtures.js";
import { revive } from "../release/recording.js";
import { engine, refusalOf } from "../support/engine.js";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
afterEach(() => void (language.value = "en"));

const codesIn = (doc) => {
  const rows = read(`../../docs/${doc}.md`)
    .match(/^\| Code \|.*\n(\|.*\n)+/gm)
    .join("")
    .split("\n");
  return rows.flatMap((row) => row.split("|")[1]?.match(/(?<=`)[a-z-]+(?=`)/g) ?? []);
};
const OF_CONTRACTS = codesIn("api");
const OF_FILES = codesIn("tables").filter((code) => !OF_CONTRACTS.includes(code));
const OF_CATALOGUES = codesIn("catalogue");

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
  ...["Tarif", "30;2,25\n31;2,4", "Usia;10\n30;2,25\n3I;2,4"].map((file) => ({ call: "readRateGrids", args: [file] })),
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
    // A fault in a catalogue may start with its key.
    expect(sentence, error.message).toMatch(/^([\w.]+: )?[A-Z].*\.$/);
    // A dash stands for a missing figure, unless it joins two.
    expect(sentence, error.message).not.toMatch(
      /undefined|NaN|Infinity|null|\bgot\b|`|(?<!\d)–|–(?!\d)| {2}|4[.,]?294[.,]?967[.,]?295/,
    );
    for (const fallback of unworded) expect(sentence).not.toContain(fallback);
  }
}

test.each([...OF_CONTRACTS, ...OF_FILES])("%s is put into words", (code) => {
  const refused = provoked.filter(({ error }) => error.code === code);
  expect(refused.length, "a call that provokes it").toBeGreaterThan(0);
  for (const { call, error } of refused)
    expectInWords(error, /^(read|preview|fit|kendall)/.test(call) ? describeFileRefusal : describeRefusal);
});

const outlineOf = (book, id) => {
  const catalogue = engine.openCatalogue(JSON.stringify(book)).outline();
  return { catalogue, product: catalogue.products.find((product) => product.id === id) };
};

const badCatalogue = (book) => ({
  error: refusalOf(() => engine.openCatalogue(JSON.stringify(book))),
  describe: describeCatalogueFault,
});

/** The last three rows close every gap between the others, which must then be compared pair by pair. */
function tangled() {
  const rows = Array.from({ length: 18_000 }, (_, at) => [1, at + 1, 20]);
  rows.push([2, [1, null], [20, 21]], [[1, 2], 0, 20], [1, [0, 1], 21]);
  const idle = ["sex", "class", "premiumYears", "months"];
  const by = ["years", "cover", "age", ...idle];
  return single({ rates: { by, rows: rows.map((row) => [...row, ...idle.map(() => [null, null]), 1]) } });
}

function badRequest(changes) {
  const request = { product: "berjangka", lives: [MAN], years: 20, cover: 3e8, date: "2027-01-15", ...changes };
  const { catalogue, product } = outlineOf(BOOK, request.product);
  return {
    error: refusalOf(() => engine.quoteProduct(request, BOOK)),
    describe: (error) => describeProductRefusal(error, catalogue, product),
  };
}

const LOANS = "Tgl Lahir;JK;Plafon;Tenor;Bunga;Tgl Akad;Tgl Lunas\n20/05/1982;L;80000000;30;11;15/01/2027;01/03/2028";
/** On a basis, a loan's sex and rate matter too. */
const LOAN_BOOK = bookWith(({ products }) =>
  Object.assign(products[2], { rates: undefined, joint: undefined, basis: BASIS }),
);
const quoteLoans = (file) => engine.quoteLoans(file, LOAN_BOOK, "kpr");
const badLoanFile = (file) => ({ error: refusalOf(() => quoteLoans(file)), describe: describeFileRefusal });

function badLoan(file) {
  const offered = outlineOf(LOAN_BOOK, "kpr");
  return { error: quoteLoans(file).loans[0].refusal, describe: (error) => reasonOf(error, offered) };
}

/** Each gives the refusal, and what the page words it with. */
const CATALOGUES = [
  ["rows-overlap", () => badCatalogue(single({ rates: { by: [], rows: [[1], [2]] } }))],
  ["tangled-table", () => badCatalogue(tangled())],
  ["repeated-id", () => badCatalogue(bookWith(({ riders }) => (riders[0].id = "kpr")))],
  ["unknown-rider", () => badCatalogue(single({ riders: ["cacat"] }))],
  ["bad-colour", () => badCatalogue(single({}, { brand: { colour: "red" } }))],
  ["bad-logo", () => badCatalogue(single({}, { brand: { logo: "logo.png" } }))],
  ["dates-reversed", () => badCatalogue({ ...BOOK, validTo: "2026-12-31" })],
  ["dates-reversed", () => badLoan(LOANS.replace("01/03/2028", "14/01/2027"))],
  ["out-of-date", () => badRequest({ date: "2020-01-01" })],
  ["out-of-date", () => badRequest({ date: "2040-01-01" })],
  ["out-of-date", () => badLoan(LOANS.replace("15/01/2027", "15/01/2026"))],
  ["not-offered", () => badRequest({ years: 15 })],
  ["not-offered", () => badRequest({ frequency: 2 })],
  ["not-offered", () => badRequest({ lives: [MAN, MAN, MAN] })],
  ["not-offered", () => badRequest({ lives: [{ ...MAN, class: "pilot" }] })],
  ["not-offered", () => badRequest({ product: "kembali", years: undefined, toAge: 65, lives: [{ age: 61 }] })],
  ["not-offered", () => badLoan(LOANS.replace(";30;", ";48;"))],
  ["end-age-limit", () => badRequest({ lives: [{ ...MAN, age: 55 }] })],
  ["premium-limit", () => badRequest({ cover: 5e7, frequency: 12, lives: [{ ...MAN, age: 25 }] })],
  ["premium-limit", () => badRequest({ cover: undefined, premium: 40_000, frequency: 12 })],
  ["cover-limit", () => badRequest({ cover: undefined, premium: 200_000 })],
  ["missing-loan-column", () => badLoanFile(LOANS.replace("Plafon", "Cabang"))],
  ["ambiguous-date", () => badLoanFile(LOANS.replace("20/05", "02/05").replace("15/01", "05/01"))],
  ["ambiguous-letter", () => badLoanFile(LOANS.replace(";L;", ";P;"))],
  ["ambiguous-rate", () => badLoanFile(LOANS.replace(";11;", ";0,11;"))],
  ["ambiguous-columns", () => badLoanFile(LOANS.replace("Bunga", "Pokok"))],
  ["empty-cell", () => badLoan(LOANS.replace("80000000", ""))],
  ["not-a-number", () => badLoan(LOANS.replace("80000000", "80 juta"))],
  ["split-number", () => badLoan(LOANS.replace(";11;", ";10,5;").replaceAll(";", ",") + "\n1,2,3")],
  ["not-a-date", () => badLoan(LOANS.replace("20/05", "31/02"))],
  ["not-a-sex", () => badLoan(LOANS.replace(";L;", ";X;"))],
  ["not-a-count", () => badLoan(LOANS.replace(";30;", ";30,5;"))],
];

test.each(CATALOGUES)("a catalogue's %s is put into words, case %#", { tags: "slow" }, (code, provoke) => {
  const { error, describe } = provoke();
  expect(error?.code).toBe(code);
  expectInWords(error, describe);
});

test("every code in the manual of catalogues is provoked", () => {
  expect(OF_CATALOGUES.length).toBeGreaterThan(15);
  expect(CATALOGUES.map(([code]) => code)).toEqual(expect.arrayContaining(OF_CATALOGUES));
});

test("amounts in millions are warned of in both languages", () => {
  const { notes } = quoteLoans(LOANS.replace("Plafon", "Plafon (Rp juta)").replace("80000000", "80"));
  const note = notes.find(({ code }) => code === "amount-unit");
  expect(inBoth(note, describeNote)).toEqual([
    expect.stringContaining("dikalikan 1.000.000"),
    expect.stringContaining("multiplied by 1,000,000"),
  ]);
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

const SOURCE = readdirSync(new URL("../../src", import.meta.url), { recursive: true })
  .filter((path) => path.endsWith(".rs"))
  .map((path) => read(`../../src/${path}`))
  .join();

test("every note on a file in the engine's source is put into words", () => {
  const codes = SOURCE.match(/(?<=(?:FileNote::\w+|Self::listing)\(\s*")[a-z-]+(?=")/g);
  expect(new Set(codes).size).toBeGreaterThan(25);
  const isRaw = (code) => inBoth({ code, details: {}, message: "raw" }, describeNote).includes("raw");
  expect(["no-such-note", ...codes].filter(isRaw)).toEqual(["no-such-note"]);
});

test("the documents list every code in the engine's source", () => {
  const codes = SOURCE.match(/(?<=(?:(?:Error|Self)::new\(|refuse\(|admit\(|code:)\s*")[a-z-]+(?=")/g);
  expect(new Set(codes).size).toBeGreaterThan(60);
  expect(codes.filter((code) => ![...OF_CONTRACTS, ...OF_FILES, ...OF_CATALOGUES].includes(code))).toEqual([]);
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
