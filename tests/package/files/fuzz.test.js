// Damaged files: every reader answers soundly or refuses by name.
// @module-tag slow
import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { couplesCsv, frankCouples } from "../../support/couples.js";
import { engine } from "../../support/engine.js";
import { answerOf, settings } from "../../support/fuzz.js";
import { CLEAN, openDocument, printedSelect, sample, SHEET, SOA_CSV, workbook, XTBML } from "./fixtures.js";

const SETTINGS = settings(500);

const WORDS =
  `age usia x P L male wanita sex qx lx px dx Ex deaths exposure q[x] q[x]+1 q[x-1]+1 qx+255 x+2 select Ultimate
% ‰ Total - NA 0 1 2 3 200 201 -1 0.5 0,001 1.234 1,234 100 1000 1e308 1e-320 1e999 4294967296 ${"9".repeat(320)} é İ ẞ 𝟗 \u200b
Row\\Column Table# died entry <Axis> </Axis> <Y/> <Table> &#0; &x; t="-1" r="XFD9" s="9"`.split(/[ \n]/);
const piece = fc.constantFrom(...WORDS, ",", ";", "\t", "\n", "\r", '"', " ", "", "\0");
const edits = fc.array(fc.tuple(fc.nat(9999), fc.nat(2), piece), { minLength: 1, maxLength: 5 });

/** Each edit puts a piece in the place of a few cells, separators or tags. */
function edited(text, changes) {
  const tokens = text.split(/([,;\n<>"])/).filter(Boolean);
  for (const [at, length, piece] of changes) tokens.splice(at % (tokens.length + 1), length, piece);
  return tokens.join("");
}

const TEXTS = [
  CLEAN.split("\n").slice(0, 6).join("\n"),
  "Pria\nx;lx\n0;1.000\n1;990\n2;0\nWanita\nx;lx\n0;1.000\n1;995\n2;0",
  "sex,age,deaths,exposure\nM,50,1,99\nM,51,2,98\nM,52,4,97\nF,50,1,99",
  printedSelect("[x],q[x],q[x]+1,qx+2,x+2", true),
  SOA_CSV,
  XTBML.replace(/\n<Y t="1\d\d">.*?<\/Y>|\n<Y t="[5-9]\d">.*?<\/Y>/g, ""),
  couplesCsv(frankCouples(4, 4)),
  ...[
    "duration-headings.csv",
    "juvenile-block-wins.csv",
    "one-year-ranges.csv",
    "several-years.txt",
    "abridged-two-parts.xml",
    "select-by-attained-age.xml",
  ].map((name) => sample(name).toString()),
];
const BOOK = workbook({
  A: SHEET.slice(0, 5),
  B: [
    ["x", "lx"],
    [0, 9],
    [1, 0],
  ],
});

const XLS = new Uint8Array(sample("small.xls"));
const ODS_CONTENT = strFromU8(unzipSync(openDocument({ A: SHEET.slice(0, 4) }))["content.xml"]);

const withChangedBytes = (bytes) =>
  fc
    .array(fc.tuple(fc.nat(bytes.length - 1), fc.constantFrom(0, 1, 127, 255)), { minLength: 1, maxLength: 4 })
    .map((changes) => Object.assign(bytes.slice(), Object.fromEntries(changes)));

const FILES = {
  "edited text": fc.tuple(fc.constantFrom(...TEXTS), edits).map(([text, changes]) => edited(text, changes)),
  "sheets of odd cells": fc
    .tuple(
      fc.array(fc.constantFrom(...WORDS), { maxLength: 5 }),
      fc.array(fc.array(fc.constantFrom("0.01", "0.2", "1", "", ...WORDS.slice(26, 42)), { maxLength: 4 })),
      edits,
    )
    .map(([header, rows, changes]) =>
      edited(
        [["age", ...header], ...rows.map((row, age) => [age, ...row])].map((row) => row.join(";")).join("\n"),
        changes.slice(1),
      ),
    ),
  "workbooks with an edited part": fc.tuple(fc.nat(5), edits).map(([at, changes]) => {
    const parts = unzipSync(BOOK);
    const path = Object.keys(parts)[at];
    return zipSync({ ...parts, [path]: strToU8(edited(strFromU8(parts[path]), changes)) });
  }),
  "workbooks with changed bytes": withChangedBytes(BOOK),
  "xls with changed bytes": withChangedBytes(XLS),
  "ods with edited content": edits.map((changes) => openDocument({}, { "content.xml": edited(ODS_CONTENT, changes) })),
  "any bytes": fc.uint8Array({ maxLength: 200 }),
};

const role = fc.constantFrom("age", "sex", "rate", "survival", "survivors", "deaths", "exposure");
const column = fc.record(
  { role, sex: fc.constantFrom("male", "female"), selectYear: fc.constantFrom(0, 1, 2, 4294967295) },
  { requiredKeys: ["role"] },
);
const columns = fc
  .array(column, { maxLength: 3 })
  .map((all) => [{ role: "age" }, ...all].map((it, column) => ({ ...it, column })));
const options = fc.oneof(
  { weight: 3, arbitrary: fc.constant({}) },
  {
    weight: 1,
    arbitrary: fc.record(
      { columns, unit: fc.constant("percent"), decimal: fc.constant("comma") },
      { requiredKeys: [] },
    ),
  },
);

test.each(Object.entries(FILES))("%s", (_, files) => {
  const property = fc.property(files, options, (file, options) => {
    for (const call of ["previewTable", "previewExperience", "previewCouples", "readCouples"])
      answerOf(() => engine[call](file));
    for (const { ages, deaths, exposures } of answerOf(() => engine.readExperience(file, "", options))?.sets ?? []) {
      expect([deaths.length, exposures.length]).toEqual([ages.length, ages.length]);
      answerOf(() => engine.fitLaw({ law: "makeham", data: { kind: "experience", ages, deaths, exposures } }));
    }
    const table = answerOf(() => engine.readTable(file, "table.csv", options));
    if (!table) return;
    const rates = ["male", "female"].flatMap(
      (sex) => answerOf(() => engine.deathRates(table.mortality, sex))?.rates ?? [],
    );
    expect(rates.length).toBeGreaterThan(0);
    expect(rates.every((rate) => rate >= 0 && rate <= 1)).toBe(true);
  });
  fc.assert(property, SETTINGS);
});
