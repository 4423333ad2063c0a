// Damaged catalogues and files of loans: each is answered soundly or refused by name.
// @module-tag slow
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { engine } from "../../support/engine.js";
import { answerOf, settings } from "../../support/fuzz.js";
import { BOOK, BOOK_TEXT } from "./fixtures.js";

const editsOf = (...pieces) =>
  fc.array(fc.tuple(fc.noBias(fc.nat(99_999)), fc.nat(2), fc.constantFrom(...pieces)), { minLength: 1, maxLength: 3 });

/** Each edit puts a piece in the place of a few values or separators. */
function edited(text, edits) {
  const tokens = text.split(/([,;:\n<>"[\]{}])/).filter(Boolean);
  for (const [at, length, piece] of edits) tokens.splice(at % (tokens.length + 1), length, piece);
  return tokens.join("");
}

const withChangedBytes = (bytes) =>
  fc
    .array(fc.tuple(fc.noBias(fc.nat(bytes.length - 1)), fc.constantFrom(0, 1, 10, 48, 57, 127, 255)), {
      minLength: 1,
      maxLength: 3,
    })
    .map((changes) => Object.assign(Uint8Array.from(bytes), Object.fromEntries(changes)));

/** Every place in `value`, with only the first two rows of each table. */
const places = (value, path = []) =>
  Object.entries(value && typeof value === "object" ? value : {})
    .slice(0, path.at(-1) === "rows" ? 2 : undefined)
    .flatMap(([key, part]) => [[...path, key], ...places(part, [...path, key])]);
const valueAt = (whole, path) => path.reduce((part, key) => part?.[key], whole);

const ODD = [undefined, null, true, "", "always", "é", [], {}, [[]], [null, null], [1, 200], { life: 5 }, { rows: 0 }];
const NUMBERS = [0, 1, 2, -1, 0.5, 6, 65, 150, 200, 201, 1e-320, 2 ** 32 - 1, 2 ** 32, 1e15, 1e308];

/** `whole` with a few values replaced: by odd ones, or by others of its own. */
function mutated(whole, keys = []) {
  const all = places(whole);
  const place = fc.noBias(fc.constantFrom(...all));
  const value = fc.oneof(
    fc.constantFrom(...ODD),
    fc.constantFrom(...NUMBERS),
    place.map((path) => valueAt(whole, path)),
  );
  const numeric = fc.noBias(fc.constantFrom(...all.filter((path) => typeof valueAt(whole, path) === "number")));
  const change = fc.oneof(
    fc.tuple(place, value),
    fc.tuple(numeric, fc.constantFrom(...NUMBERS)),
    fc.tuple(fc.constantFrom(...keys), fc.oneof(value, fc.constantFrom(...NUMBERS))),
  );
  return fc.array(change, { minLength: 1, maxLength: 2 }).map((changes) => {
    const copy = structuredClone(whole);
    for (const [path, part] of changes) {
      const parent = valueAt(copy, path.slice(0, -1));
      if (parent && typeof parent === "object") parent[path.at(-1)] = structuredClone(part);
    }
    return copy;
  });
}

const CASES = JSON.parse(readFileSync(new URL("../../cases/catalogue.json", import.meta.url), "utf8"));
const REQUESTS = CASES.filter((one) => one.expect && typeof one.args[1] === "string").map(({ args }) => args[0]);
const ofProducts = (...keys) => [0, 1, 2, 3].flatMap((at) => keys.map((key) => ["products", at, ...key.split(".")]));
const ABSENT = ofProducts(
  "ageOf",
  "status",
  "payer",
  "maxEndAge",
  "entryAge",
  "fee",
  "terms.0.toAge",
  "terms.0.premiumToAge",
);

function isQuotedSoundly(request, catalogue) {
  const quote = answerOf(() => engine.quoteProduct(request, catalogue));
  if (!quote) return false;
  const amounts = quote.years.flatMap(({ benefits, ...year }) => [...benefits, ...Object.values(year)]);
  expect([quote.cover, quote.premium, ...amounts].filter((amount) => !(amount >= 0))).toEqual([]);
  expect(quote.years).toHaveLength(quote.termYears);
  return true;
}

/** Some inputs must get through and some must not, or the hunt has seen only one side. */
function hunt(inputs, runs, isAccepted) {
  const verdicts = new Set();
  fc.assert(
    fc.property(inputs, (input) => void verdicts.add(isAccepted(input))),
    settings(runs),
  );
  expect(verdicts).toEqual(new Set([true, false]));
}

test.each([
  ["changed bytes", withChangedBytes(Buffer.from(JSON.stringify(BOOK)))],
  [
    "edited text",
    editsOf(...'[]{}",:\n0', "", "null", "1e999", '"rows"', "[".repeat(200)).map((edits) => edited(BOOK_TEXT, edits)),
  ],
  ["changed values", mutated(BOOK, ABSENT).map((book) => JSON.stringify(book))],
])("a catalogue with %s", (_, files) =>
  hunt(files, 600, (file) => {
    const handle = answerOf(() => engine.openCatalogue(file));
    if (!handle) return false;
    answerOf(() => handle.outline());
    for (const request of REQUESTS) isQuotedSoundly(request, handle);
    handle.free();
    return true;
  }),
);

test("a request with changed values", () => {
  const keys = "term years toAge premiumYears months loanRate cover premium frequency".split(" ").map((key) => [key]);
  const handle = engine.openCatalogue(BOOK_TEXT);
  hunt(fc.oneof(...REQUESTS.map((request) => mutated(request, keys))), 2000, (request) =>
    isQuotedSoundly(request, handle),
  );
});

const CSV = `Laporan
No;Nama;Tgl Lahir;L/P;Tgl Lahir 2;Plafon;Tenor;Bunga;Tgl Akad;Tgl Lunas
1;Budi;20/05/1982;L;05/10/1986;Rp 80.000.000;30;11%;15/01/2027;01/03/2028
2;Sari;1 Jan 90;P;;500.000;24 bulan;10,5;20270116;
Total;;;;;80.500.000`;
const PIECES =
  `; , " - 0 -1 1e308 1e-320 4294967296 00/00/0000 31/12/9999 1/1/00 99999999 1:2 é1234567 İ 𝟗 Rp % Total Usia Tahun juta
(1) 2958466 s="99" t="d" r="XFD9"`.split(/\s/);
const loanEdits = editsOf(...PIECES, "", "\n", "\t", "\0");
const sample = (name) => readFileSync(new URL(`samples/loans-1904.${name}`, import.meta.url));
const PARTS = unzipSync(sample("xlsx"));
const withEditedPart = ([path, edits]) =>
  zipSync({ ...PARTS, [path]: strToU8(edited(strFromU8(PARTS[path]), edits)) }, { level: 0 });

test.each([
  ["semicolons", loanEdits.map((edits) => edited(CSV, edits))],
  ["commas", loanEdits.map((edits) => edited(CSV.replace(",", ".").replaceAll(";", ","), edits))],
  ["xlsx", fc.tuple(fc.constantFrom("xl/worksheets/sheet2.xml", "xl/styles.xml"), loanEdits).map(withEditedPart)],
  ["xls", withChangedBytes(sample("xls"))],
])("damaged loans in %s", (_, files) => {
  const handle = engine.openCatalogue(BOOK_TEXT);
  hunt(files, 600, (file) => {
    answerOf(() => engine.previewLoans(file));
    const { loans, totals } = answerOf(() => engine.quoteLoans(file, handle, "kpr")) ?? {};
    if (!loans) return false;
    const premiums = loans.filter((loan) => !loan.refusal).map((loan) => loan.premium);
    expect(premiums.every((premium) => premium > 0)).toBe(true);
    const [premium, refused] = [premiums.reduce((sum, it) => sum + it, 0), loans.length - premiums.length];
    expect(totals).toMatchObject({ premium, quoted: premiums.length, refused });
    return true;
  });
});
