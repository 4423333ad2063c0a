// The reference cases, a catalogue's checks, its handle, and the refusals of a request.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { testCases } from "../../support/cases.js";
import { engine, refusalOf } from "../../support/engine.js";
import { BOOK, BOOK_TEXT, bookWith, single } from "./fixtures.js";
import { upTo } from "./oracle.js";

testCases("catalogue.json", ["catalogue"]);

const MAN = { age: 35, sex: "male" };
/** 300,000 × 4.47 + 60,000 is 1,401,000. */
const TERM = { product: "berjangka", lives: [MAN], years: 20, cover: 300e6, date: "2027-01-15" };
const LOAN = { product: "kpr", lives: [MAN], months: 30, loanRate: 0.11, cover: 80e6, date: "2027-01-15" };

/** The book with `value` at a path such as `products[0].fee`. */
const withValue = (path, value) =>
  bookWith((book) => {
    const keys = path.match(/\w+/g);
    keys.slice(0, -1).reduce((part, key) => (part[key] ??= {}), book)[keys.at(-1)] = value;
  });

describe("a bad catalogue is refused at its fault, as content and as a file", () => {
  const classes = { by: ["class"], rows: upTo(51).map((index) => [`c${index}`, 1]) };
  test.each([
    ["products[0].rates.rows[7][5]", "1,37", "wrong-type"],
    ["products[0].rates.rows[7][5]", -1, "out-of-range"],
    ["products[0].rates.rows[9][1]", "pria", "unknown-value"],
    ["products[0].rates.rows[9][2]", 0, "wrong-type"],
    ["products[0].rates.rows[3][0]", [29, 18], "out-of-range", "[1]"],
    ["products[0].rates.rows[3][0]", [18], "wrong-type"],
    ["products[0].rates.rows[3][3]", 10.5, "not-whole"],
    ["products[1].rates.rows[4]", [30, 10, 5], "wrong-length"],
    ["products[1].rates.rows[4]", null, "wrong-type"],
    ["products[2].rates.rows[16]", [60, [4, 15], 1], "rows-overlap"],
    ["products[2].rates.rows", [], "missing"],
    ["products[2].rates.rows", 0, "wrong-type"],
    ["products[2].rates.by[1]", "age2", "unknown-value"],
    ["products[2].rates.by[1]", "age", "conflict"],
    ["products[1].cashValues.rows[3][2]", null, "wrong-type"],
    ["products[0].medical.rows[2][2]", 5, "wrong-type"],
    ["riders[1].rates.rows[4]", [60, 1], "rows-overlap"],
    ["riders[1].rates.by[0]", "year", "unknown-value"],
    ["riders[2].id", "kpr", "repeated-id"],
    ["riders[0].rates", classes, "too-large", null],
    ["products[0].riders[1]", "cacat", "unknown-rider"],
    ["products[0].joint", [1], "wrong-length"],
    ["products[0].terms[1].premiumYears", 21, "out-of-range"],
    ["products[1].terms[2].benefits[0].who", { life: 1 }, "out-of-range", ".life"],
    ["products[0].benefits[0].indexation", "yearly", "not-applicable"],
    ["products[0].refund", { share: 1 }, "not-applicable"],
    ["products[0].feee", 1, "unknown-key"],
    ["products[1].syariah.tabarru[0]", 0.5, "out-of-range"],
    ["products[3].basis.interest", 5.5, "out-of-range"],
    ["products[3].cashValues.shares[1]", 70, "out-of-range"],
    ["products[2].rules.modalFactors.monthly", 9, "out-of-range"],
    ["validTo", "2026-12-31", "dates-reversed"],
    ["brand.colour", "red", "bad-colour"],
    ["brand.logo", "data:image/svg+xml;base64,PHN2Zz4=", "bad-logo"],
    ["hiddenScreens", ["products"], "unknown-value", "[0]"],
    ["format", "sehidup-basis", "wrong-format"],
    ["version", 2, "newer-version"],
  ])("%s, case %#", (path, value, code, below = "") => {
    const book = withValue(path, value);
    const [list, index] = path.match(/\w+/g);
    const field = below === null ? `${list}[${index}].classes` : path + below;
    for (const open of [() => engine.checkCatalogue(book), () => engine.openCatalogue(JSON.stringify(book))]) {
      const refusal = refusalOf(open);
      expect(refusal).toMatchObject({ code, field });
      if (["products", "riders"].includes(list)) expect(refusal.message).toContain(`in "${book[list][index].id}"`);
    }
  });

  test("broken JSON, by line and column", () => {
    const refusal = refusalOf(() => engine.openCatalogue('{\n  "name": "A",\n    oops\n}'));
    expect(refusal).toMatchObject({ code: "bad-json", details: { line: 3, column: 5 } });
  });

  test("a key that comes twice", () => {
    const text = JSON.stringify(single({ fee: 1 })).replace('"fee":1', '"fee":1,"fee":2');
    expect(refusalOf(() => engine.openCatalogue(text)).field).toContain("products[0]");
  });

  test.each([
    ["file.bytes", () => new Uint8Array(150_000_001)],
    ["file.rows", () => `{"rows":[${"0,".repeat(2_000_000)}0]}`],
    ["file.values", () => `{"name":[${"0,".repeat(1_000_000)}0]}`],
    ["file.tables", () => `{"name":[${'{"rows":[]},'.repeat(5001)}0]}`],
  ])("past the limit on %s", (field, file) => {
    expect(refusalOf(() => engine.openCatalogue(file()))).toMatchObject({ code: "too-large", field });
  });
});

describe("a request is refused at its own field", () => {
  const rider = (choice) => ({ ...TERM, riders: [{ id: "kritis", ...choice }] });
  test.each([
    ["not-offered", "product", { ...TERM, product: "x" }],
    ["not-offered", "lives", { ...TERM, lives: [MAN, MAN, MAN] }],
    ["not-offered", "product", { ...TERM, lives: [{ ...MAN, class: "pilot" }] }],
    [
      "not-offered",
      "lives[1].class",
      { ...TERM, product: "pasangan", years: 10, lives: [MAN, { ...MAN, class: "x" }] },
    ],
    ["not-offered", "loading", { ...TERM, product: "pasangan", years: 10, lives: [MAN, MAN], loading: { ofRate: 1 } }],
    ["missing", "lives[0].sex", { ...TERM, lives: [{ age: 35 }] }],
    ["missing", "date", { ...TERM, date: undefined }],
    ["missing", "years", { ...TERM, years: undefined }],
    ["missing", "premiumYears", { ...TERM, product: "kembali", years: 10 }],
    ["not-offered", "toAge", { ...TERM, product: "kembali", years: undefined, toAge: 65, lives: [{ age: 61 }] }],
    ["conflict", "premium", { ...TERM, premium: 1e6 }],
    ["cover-limit", "premium", { ...TERM, cover: undefined, premium: 200_000 }],
    ["premium-limit", "cover", { ...TERM, cover: 60e6, frequency: 12 }],
    ["not-offered", "months", { ...TERM, months: 12 }],
    ["missing", "loanRate", { ...LOAN, loanRate: undefined }],
    ["not-offered", "frequency", { ...LOAN, frequency: 12 }],
    ["dates-reversed", "repaid", { ...LOAN, repaid: "2027-01-14" }],
    ["not-offered", "riders[0].id", rider({ id: "cacat" })],
    ["out-of-range", "riders[0].life", rider({ life: 1 })],
    ["not-offered", "riders[0].cover", rider({ id: "bebas", cover: 1e6 })],
    ["conflict", "riders[1].id", { ...TERM, riders: [{ id: "rawat" }, { id: "rawat" }] }],
  ])("%s at %s", (code, field, request) => {
    expect(refusalOf(() => engine.quoteProduct(request, BOOK))).toMatchObject({ code, field });
  });

  test("`term` tells apart two terms that differ only in their benefits", () => {
    const catalogue = single({ terms: [{ years: 1 }, { years: 1, benefits: [{ kind: "death", ofCover: 2 }] }] });
    const request = { product: "a", lives: [MAN], years: 1, cover: 1e6 };
    expect(refusalOf(() => engine.quoteProduct(request, catalogue))).toMatchObject({ code: "missing", field: "term" });
    expect(engine.quoteProduct({ ...request, term: 1 }, catalogue).years[0].benefits).toEqual([2e6]);
  });
});

test("a cover of billions that misses a boundary by 1e-12 of itself is on it", () => {
  const catalogue = single({ rates: { by: [], rows: [[1]] } }, { rules: { coverRounding: { direction: "down" } } });
  const cover = (premium) => engine.quoteProduct({ product: "a", lives: [MAN], premium }, catalogue).cover;
  expect([cover(1e7 - 5e-6), cover(1e7 - 5e-5)]).toEqual([1e10, 1e10 - 1]);
});

describe("a handle", () => {
  test("serves call after call, refusals included, until it is freed", () => {
    const [handle, other] = [BOOK_TEXT, BOOK_TEXT].map((text) => engine.openCatalogue(text));
    expect(refusalOf(() => engine.quoteProduct({ ...TERM, years: 15 }, handle)).code).toBe("not-offered");
    expect(upTo(3).map(() => engine.quoteProduct(TERM, handle).premium)).toEqual(Array(3).fill(1_401_000));
    handle.free();
    expect(refusalOf(() => engine.quoteProduct(TERM, handle))).toMatchObject({
      code: "wrong-type",
      field: "catalogue",
    });
    expect(engine.quoteProduct(TERM, other).premium).toBe(1_401_000);
  });

  test("comes from a file however it was saved", () => {
    const book = { ...BOOK, name: "Tarif \u200a\n  é" };
    const indented = JSON.stringify(book, null, "\t ").replaceAll("\n", "\r\n");
    const padded = Buffer.from(`xx\ufeff${indented}xx`);
    for (const file of [indented, padded.subarray(2, -2), Buffer.from(`\ufeff${indented}`, "utf16le")]) {
      const { name, fingerprint } = engine.openCatalogue(file).outline();
      expect([name, fingerprint]).toEqual([book.name, engine.checkCatalogue(BOOK).fingerprint]);
    }
  });

  test("outlines what each product is sold as", () => {
    expect(engine.openCatalogue(BOOK_TEXT).outline().products).toMatchObject([
      { frequencies: [1, 4, 12], lives: Array(2).fill({ needsSex: true, classes: ["", "perokok"], maxEndAge: 70 }) },
      { isSyariah: true, hasCashValues: true, lives: [{ needsSex: false, classes: [] }] },
      { frequencies: [1], isLoan: true, hasRefund: true, ageRule: "nearest-birthday" },
      { fewestLives: 2, hasRates: false },
    ]);
  });

  test("offers the modes of a term that only older lives can buy", () => {
    const catalogue = single({ terms: [{ years: 20, premiumToAge: 60 }] }, { rules: BOOK.rules });
    expect(engine.openCatalogue(JSON.stringify(catalogue)).outline().products[0].frequencies).toEqual([1, 4, 12]);
  });
});

test("quoteProducts answers each request by itself, without years", () => {
  const results = engine.quoteProducts([{ ...TERM, years: 15 }, null, TERM, { ...TERM, covr: 1 }, LOAN], BOOK);
  expect(results).toMatchObject([
    { refusal: { code: "not-offered", field: "years", message: expect.stringContaining("10, 20") } },
    { refusal: { code: "wrong-type" } },
    { premium: 1_401_000 },
    { refusal: { code: "unknown-key", field: "covr" } },
    // 80,000 × 9.07.
    { premium: 725_600 },
  ]);
  expect(results[2]).not.toHaveProperty("years");
  expect(refusalOf(() => engine.quoteProducts(Array(250_001), BOOK))).toMatchObject({ code: "too-large" });
});

describe("the fingerprint", () => {
  const fingerprint = (book) => engine.checkCatalogue(book).fingerprint;

  test("of the version 1 sample never changes, since links carry it", () => {
    const handle = engine.openCatalogue(readFileSync(new URL("../../samples/catalogue-v1.json", import.meta.url)));
    // 100,000 × 3.25 + 60,000.
    const quote = engine.quoteProduct({ ...TERM, years: 10, cover: 1e8 }, handle);
    expect(quote).toMatchObject({ premium: 385_000, fingerprint: "BS13-Z08W-XRGS" });
  });

  test("moves with all that moves a figure", () => {
    const changes = [
      ["products[0].rates.rows[63][5]", 16.8],
      ["products[0].rates.rows[63][4][0]", 500_000_001],
      ["products[0].medical.rows[0][2]", "C"],
      ["products[0].fee", 60_001],
      ["products[3].classes[0].name", "smoker"],
      ["products[3].basis.interest", 0.05],
      ["riders[0].toAge", 56],
      ["rules.premiumRounding.direction", "down"],
      ["validTo", "2028-12-31"],
    ];
    const all = [BOOK, ...changes.map((change) => withValue(...change))].map(fingerprint);
    expect(new Set(all).size).toBe(all.length);
  });

  test("ignores wording and the order of keys", () => {
    const worded = [
      withValue("products[0].name", "Lain"),
      withValue("products[0].sections", [{ title: "Risiko", text: { en: "None" } }]),
      withValue("brand.colour", "#0b5d8c"),
      Object.fromEntries(Object.entries(BOOK).reverse()),
    ];
    expect(worded.map(fingerprint)).toEqual(worded.map(() => fingerprint(BOOK)));
  });
});
