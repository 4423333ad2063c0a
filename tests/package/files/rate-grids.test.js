// Rate grids in the layouts that insurers keep.
import fc from "fast-check";
import { expect, test } from "vitest";
import { engine, refusalOf } from "../../support/engine.js";
import { answerOf, settings } from "../../support/fuzz.js";
import { workbook } from "./fixtures.js";

/** A line for each figure: the sex, the age, the term and the rate. */
const ratesIn = (file, options) =>
  engine
    .readRateGrids(file, options)
    .blocks.flatMap(({ sex, ages, columns }) =>
      columns.flatMap(({ band, values }) =>
        values.flatMap((rate, row) => (rate === null ? [] : `${sex} ${ages[row].min} ${band?.min} ${rate}`)),
      ),
    )
    .sort();

const WANTED = [
  "female 30 10 1.5",
  "female 30 20 2.05",
  "female 31 10 1.6",
  "male 30 10 2.25",
  "male 30 20 3.1",
  "male 31 10 2.4",
];
const STACKED = `Tarif Berjangka per Rp 1.000 UP, berlaku per 1 Januari 2027

Pria
Usia;10 tahun;20 tahun
30;2,25;3,10
31;2,40;-

Wanita
Usia;10 tahun;20 tahun
30;1,50;2,05
31;1,60;–
Catatan: tarif tahunan.`;

test.each([
  ["a block for each sex", STACKED],
  ["terms under an empty corner", "Male\n,10,20\n30,2.25,3.1\n31,2.4,\nFemale\n,10,20\n30,1.5,2.05\n31,1.6,n/a"],
  [
    "blocks side by side",
    "Pria\t\t\t\tWanita\nUsia\t10\t20\t\tUsia\t10\t20\n30\t2.25\t3.1\t\t30\t1.5\t2.05\n31\t2.4\t-\t\t31\t1.6\t-",
  ],
  ["sexes over terms", "Usia;Pria;;Wanita\n;10;20;10;20\n30;2,25;3,1;1,5;2,05\n31;2,4;-;1,6;-"],
  ["terms over sexes, and numbered rows", "No;Usia;MA 10;;MA 20\n;;L;P;L;P\n1;30;2,25;1,5;3,1;2,05\n2;31;2,4;1,6;-;-"],
  [
    "terms as a program writes them",
    "Age,Male,,Female\n,1.0E+01,20.00,10,20\n30.0,2.25,3.1,1.5,2.05\n31.0,2.4,-,1.6,-",
  ],
  ["both in one heading", "Age,Male 10,Male 20,Female 10,Female 20\n30,2.25,3.1,1.5,2.05\n31,2.4,x,1.6,x"],
  [
    "rupiah for a million",
    "Premi per 1 juta\nUsia;Pria;;Wanita\n;10;20;10;20\n30;Rp 2250;Rp 3100;1500;2050\n31;2400;-;1600;-",
  ],
  ["percentages", "Usia;Pria;;Wanita\n;10;20;10;20\n30;0,225%;0,31%;0,15%;0,205%\n31;0,24%;-;0,16%;-"],
  [
    "a sheet for each sex",
    workbook({
      Sampul: [["Tarif 2027"]],
      Pria: [
        ["Usia masuk", "Masa asuransi"],
        [null, 10, 20],
        [30, 2.25, 3.1],
        [31, 2.4, "-"],
      ],
      Wanita: [
        ["Usia \\ Masa", 10, 20],
        [30, 1.5, 2.05],
        [31, 1.6, null],
      ],
    }),
  ],
])("%s", (_, file) => expect(ratesIn(file)).toEqual(WANTED));

test("titles give the unit, bands stay bands, and a heading may be an age or months", () => {
  expect(engine.readRateGrids(STACKED).blocks.map(({ per }) => per)).toEqual([1000, 1000]);
  const [{ ages, columns, per }] = engine.readRateGrids(
    "Usia;1-12 bulan;s/d usia 60\n≤ 30;1;2\n31-32;2;3\n33+;3;4",
  ).blocks;
  expect([per, ages.map(({ min, max }) => [min, max])]).toEqual([
    undefined,
    [
      [0, 30],
      [31, 32],
      [33, null],
    ],
  ]);
  expect(columns).toMatchObject([
    { band: { min: 1, max: 12 }, isMonths: true, isAge: false },
    { band: { min: 60 }, isAge: true },
  ]);
  expect(ratesIn("Usia,10\n30,0.5\n31,0.6", { per: 100 })).toEqual(["undefined 30 10 5", "undefined 31 10 6"]);
});

test.each([";", "\t", ","])("one column beside bands of ages is read, parted by %j", (separator) => {
  const file = "Usia;Tarif\n18-30;2\n31-40 tahun;3\n41+;5".replaceAll(";", separator);
  expect(ratesIn(file)).toEqual(["undefined 18 undefined 2", "undefined 31 undefined 3", "undefined 41 undefined 5"]);
});

test("a spreadsheet's error over a column is no term", () => {
  const { blocks } = engine.readRateGrids("Usia;#DIV/0!;20\n30;2,25;3,1\n31;2,4;3,3");
  expect(blocks.map(({ titles, columns }) => [titles, columns[0].band?.min])).toEqual([
    [["#DIV/0!"], undefined],
    [[], 20],
  ]);
});

test("gaps and slips are pointed out, and their neighbours are not", () => {
  const rates = [2, 2.1, 2.2, 23.5, 2.5, 2.7, "-", 3.1, 3.3, 0, 3.8, 4.1, 3.4, 4.7, 5, 54];
  const file = `Age,10\n${rates.map((rate, at) => `${30 + at + (at > 7 ? 1 : 0)},${rate}`).join("\n")}`;
  const doubts = engine.readRateGrids(file).blocks[0].doubts.map(({ kind, age }) => `${kind} ${age}`);
  expect(doubts).toEqual(["gap 8", "odd 3", "hole 6", "zero 9", "odd 12", "odd 15"]);
  const smooth = engine.tableRates("tmi4-2019").male.slice(18, 66);
  expect(
    engine.readRateGrids(`Age,10\n${smooth.map((q, at) => `${18 + at},${q}`).join("\n")}`).blocks[0].doubts,
  ).toEqual([]);
});

test.each([
  ["Usia;10;20\n30;2,25;3,1\n31;2,4O;3,3", "not-a-number", 3],
  ["Usia;10;20\n30;2,25;3,1\n3I;2,4;3,3\n32;2,5;3,5", "not-an-age", 3],
  ["Usia;10;20\n30;2,25;3,1\n;2,4;3,3\n32;2,5;3,5", "not-an-age", 3],
  ["Usia;10;20\n30;2,25;3,1\n;2;3\n32;2,5;3,5", "not-an-age", 3],
  ["Usia;10;20\n30;2.250;3.100\n31;2.400;3.300", "ambiguous-number", 2],
  ["30;2,25;3,1\n31;2,4;3,3", "no-heading", 1],
  ["Usia,10,20\n30,2,05,3,125\n31,2,15,3,375", "split-number", 2],
  ["Tarif 2027\nbelum ada", "no-grid", undefined],
])("%j is refused as %s", (file, code, row) => {
  const { code: own, details } = refusalOf(() => engine.readRateGrids(file));
  expect([own, details.row]).toEqual([code, row]);
});

test("a damaged grid is refused by name, or gives finite figures for every age", () => {
  const piece = fc.constantFrom(
    ";",
    "\n",
    "",
    "Usia",
    "Pria",
    "-",
    "0",
    "1e999",
    "4294967296",
    "<0",
    "5-3",
    "é",
    "per",
    "%",
    '"',
  );
  const edits = fc.array(fc.tuple(fc.nat(99), fc.nat(3), piece), { minLength: 1, maxLength: 5 });
  let read = 0;
  const property = fc.property(edits, (changes) => {
    const tokens = STACKED.split(/([;\n])/);
    for (const [at, length, text] of changes) tokens.splice(at % tokens.length, length, text);
    for (const { ages, columns } of answerOf(() => engine.readRateGrids(tokens.join("")))?.blocks ?? []) {
      read++;
      for (const { values } of columns)
        expect(values.filter((it) => it === null || Number.isFinite(it)).length).toBe(ages.length);
    }
  });
  fc.assert(property, settings(2000));
  expect(read).toBeGreaterThan(200);
});
