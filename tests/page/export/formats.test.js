// Exports, opened by readers other than their writer.
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { strFromU8, unzipSync } from "fflate";
import readWorkbook from "read-excel-file/node";
import { describe, expect, test } from "vitest";
import { initSync } from "#core";
import { safeFileName } from "../../../www/kit/export/download";
import { ratesTable } from "../../../www/insurance/figures/rates";
import { TooLargeForSheet } from "../../../www/kit/export/table";
import { write } from "../../../www/insurance/figures/write";
import { language } from "../../../www/kit/i18n/language";
import { couplesTemplate } from "../../../www/screens/workbench/fit/template";
import { SELECT, TMI4 } from "../../package/files/fixtures.js";
import { engine } from "../../support/engine.js";

initSync({ module: readFileSync(new URL("../../../build/core/sehidup_bg.wasm", import.meta.url)) });

const BASIS = { format: "sehidup-basis", version: 1, name: "=Pria, 6%", basis: { mortality: TMI4, interest: 0.06 } };
const { fingerprint } = engine.checkBasis(BASIS);

async function exported(target, table, { mark = ".", basis = BASIS, pause = async () => {}, contract } = {}) {
  return Buffer.from(await (await write(target, table, { basis, contract }, mark, pause)).arrayBuffer());
}

const FIGURES = {
  name: "Premiums: 1/2",
  columns: [
    { header: "Age", format: "integer" },
    { header: 35, format: "money" },
    { header: "Share", format: "percent" },
  ],
  rows: [
    [40, 7279875.123456789, 0.0625],
    [41, null, NaN],
    [42, 1.125, -1e-9],
  ],
};

test("a workbook has real numbers with formats, and its basis", async () => {
  language.value = "en";
  const file = await exported("xlsx", FIGURES, { contract: { lives: [{ age: 35 }], product: { kind: "term" } } });
  const [table, basis, rates] = await readWorkbook(file);
  expect(table).toEqual({
    sheet: "Premiums 1 2",
    data: [["Age", 35, "Share"], FIGURES.rows[0], [41, "–", "–"], FIGURES.rows[2]],
  });
  expect(basis.data).toEqual(
    expect.arrayContaining([
      ["Fingerprint", fingerprint, null],
      ["Sehidup version", engine.version(), null],
      ["Name", "=Pria, 6%", "name"],
      ["Interest", 0.06, "basis.interest"],
      ["Life 1 › Age", 35, "lives[0].age"],
    ]),
  );
  expect(rates.data[1]).toEqual([0, 0.00524, 0.00266]);

  const [styles, sheet] = ["styles", "worksheets/sheet1"].map((part) => strFromU8(unzipSync(file)[`xl/${part}.xml`]));
  const formatOf = (cell) => {
    const id = [...styles.split("<cellXfs")[1].matchAll(/numFmtId="(\d+)"/g)][
      sheet.match(`r="${cell}" s="(\\d+)"`)[1]
    ][1];
    return styles.match(`numFmtId="${id}" formatCode="(.*?)"`)[1];
  };
  expect(["A2", "B2", "C2"].map(formatOf)).toEqual(["0", "#,##0.00", "0.00##%"]);
});

test("text keeps every digit, in either convention, and names the basis", async () => {
  language.value = "en";
  const lines = async (...given) => (await exported(...given)).toString().split("\r\n");
  const footnote = `# Sehidup ${engine.version()} · Basis: =Pria  6% · Fingerprint: ${fingerprint}`;
  expect(await lines("csv", FIGURES)).toEqual([
    "\ufeffAge,35,Share",
    "40,7279875.123456789,0.0625",
    "41,–,–",
    "42,1.1250,-1e-9",
    "",
    footnote,
    "",
  ]);
  expect((await lines("csv", FIGURES, { mark: "," }))[1]).toBe("40;7279875,123456789;0,0625");
  expect((await lines("copy", FIGURES, { mark: "," })).slice(0, 2)).toEqual([
    "Age\t35\tShare",
    "40\t7279875,123456789\t0,0625",
  ]);
});

test("users' text never becomes a formula", async () => {
  const piece = fc.constantFrom(
    "=1+1",
    "+A1",
    "-A1",
    "@SUM(A1)",
    ",",
    ";",
    "\t",
    "\n",
    "\r",
    '"',
    " ",
    "a",
    "<f>",
    "&",
    "_x0041_",
    "\0",
    "\ud800",
  );
  const property = fc.asyncProperty(fc.string({ unit: piece, minLength: 1, maxLength: 5 }), async (text) => {
    const table = { name: text, columns: [{ header: text }, { header: "b" }], rows: [[1, text]] };
    const basis = {
      ...BASIS,
      name: `a${text.replaceAll("\ud800", "")}`,
      basis: { mortality: { kind: "table", id: "tmi4-2019" }, interest: 0 },
    };
    // Whichever separator a spreadsheet expects, and whether or not it honours quotes.
    for (const target of ["csv", "copy"])
      expect((await exported(target, table, { basis })).toString()).not.toMatch(/(^\ufeff?|[,;\t\r\n])[ "]*[=+\-@]/);
    const file = await exported("xlsx", table, { basis });
    for (const part of Object.values(unzipSync(file))) expect(strFromU8(part)).not.toContain("<f>");
    const [{ data }] = await readWorkbook(file, { trim: false });
    if (!/[\p{Cc}\p{Cs}_]/u.test(text)) expect(data[1][1]).toBe(text);
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
});

describe.each([
  ["en", "."],
  ["id", ","],
])("in %s, an export reads back the same", (chosen, mark) => {
  const targets = ["csv", "xlsx", "copy"];
  const bySex = { kind: "by-sex", male: { kind: "rates", firstAge: 0, male: TMI4.male }, female: SELECT };
  const bothSelect = {
    ...SELECT,
    male: [0.1, 0.2, 1],
    select: { ...SELECT.select, male: [[0.01, 0.02], [0.03, 0.04], [0.05]] },
  };

  test.each(targets)("rates as %s", async (target) => {
    language.value = chosen;
    const readBack = async (mortality) => {
      const table = ratesTable("Tabel", mortality.kind === "rates" ? [mortality] : [mortality.male, mortality.female]);
      expect(engine.readTable(await exported(target, table, { mark }), "wanita.csv").mortality).toEqual(mortality);
    };
    for (const mortality of [TMI4, SELECT, bothSelect, bySex]) await readBack(mortality);
    const rates = fc.array(fc.double({ min: 0, max: 1, noNaN: true }), { minLength: 1, maxLength: 30 });
    const property = fc.asyncProperty(
      fc.nat(100),
      fc.constantFrom("male", "female", "unisex"),
      rates,
      (firstAge, sex, rates) => readBack({ kind: "rates", firstAge, [sex]: rates }),
    );
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test.each(targets)("the couples' template as %s", async (target) => {
    language.value = chosen;
    const { male, female } = engine.readCouples(
      await exported(target, couplesTemplate(), { mark, basis: null }),
    ).couples;
    const cells = (life, at) => [life.entryAge[at], life.exitAge[at], Number(life.died[at])];
    expect(male.died.map((_, at) => [...cells(male, at), ...cells(female, at)])).toEqual(couplesTemplate().rows);
  });

  test("a basis's own rates, from the workbook of any table", async () => {
    language.value = chosen;
    expect(engine.readTable(await exported("xlsx", FIGURES)).mortality).toEqual(TMI4);
  });
});

test("a long export reports progress, and stops when cancelled", async () => {
  let made = 0;
  function* rows() {
    while (made < 1000) yield Array(100).fill(made++);
  }
  const shares = [];
  const pause = async (share) => {
    if (shares.push(share) === 3) throw new Error("cancelled");
  };
  const table = { name: "Book", columns: Array(100).fill({ header: 1 }), rows: rows(), rowCount: 1000 };
  await expect(exported("xlsx", table, { pause })).rejects.toThrow("cancelled");
  expect([shares, made]).toEqual([[0.1, 0.2, 0.3], 300]);
});

test("a table wider than a sheet is refused", async () => {
  await expect(
    exported("xlsx", { name: "Wide", columns: Array(16_385).fill({ header: 1 }), rows: [] }),
  ).rejects.toThrow(TooLargeForSheet);
});

test("any text gives a safe file name", () => {
  expect(["../<b>Premi: 6%", "", "CON", "Tabel θ"].map(safeFileName)).toEqual([
    "b-Premi-6",
    "sehidup",
    "sehidup-CON",
    "Tabel-θ",
  ]);
});
