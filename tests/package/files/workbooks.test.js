// xlsx, xls and ods: their oddities, their percentages and their limits.
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { engine, refusalOf } from "../../support/engine.js";
import { openDocument, sample, SHEET, TMI4, workbook } from "./fixtures.js";

const read = (file, options) => engine.readTable(file, "", options).mortality;
const MEN = { firstAge: 40, male: [0.00173, 0.00193, 0.00216, 0.00241] };

test.each([
  ["crlf-LP.xlsx", { ...MEN, female: [0.001211, 0.001351, 0.001512, 0.001687] }],
  ["fmt-pad-pct.xlsx", { firstAge: 20, male: [0.00049, 0.00049, 0.0005, 0.00052] }],
  ["sst-case.xlsx", MEN],
  ["inline-with-v.xlsx", MEN],
  ["old-workbook.xls", { firstAge: 40, male: [0.002, 0.0022, 0.0025], female: [0.0012, 0.0013, 0.0015] }],
  // Both columns are headed %. The men's cells are percentages, and the women's only leave room for the sign.
  ["percent.xls", { firstAge: 40, male: [0.00173, 0.00193, 0.02], female: [0.00118, 0.00128, 0.0025] }],
])("reads %s", (name, rates) => expect(read(sample(name))).toEqual({ kind: "rates", ...rates }));

test("an xls workbook offers its sheets, the hidden one last", () => {
  expect(engine.previewTable(sample("percent.xls")).sheets).toEqual(["Rates", "Notes", "Hidden"]);
  expect(read(sample("percent.xls"), { sheet: "Hidden" }).unisex).toEqual([0.5, 0.6]);
});

test.each([
  ["0.00%", 0.5],
  ["0.00_%", 0.005],
  ["0.00*%", 0.005],
  ["0.00\\%", 0.005],
  ["0.00&quot;%&quot;", 0.005],
  ["[$%-409]0.00", 0.005],
  ["0.00;0%", 0.005],
])("under a heading in percent, 0.5 in the format %s is %d", (format, rate) => {
  const styles = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="${format}"/></numFmts>
    <cellXfs><xf numFmtId="164"/></cellXfs><dxfs><dxf><numFmt numFmtId="164" formatCode="0%"/></dxf></dxfs></styleSheet>`;
  const rows = [["age", "q (%)"], ...[90, 91].map((age) => [age, { xml: 's="0"><v>0.5</v>' }])];
  expect(read(workbook({ A: rows }, { "xl/styles.xml": styles })).unisex).toEqual([rate, rate]);
});

test("ods is read, with its repeats, its percentages and its empty margins", () => {
  const margin = { xml: '<table:table-cell table:number-columns-repeated="16000"/>' };
  const blank = (count) => ({
    xml: `<table:table-row table:number-rows-repeated="${count}">${margin.xml}</table:table-row>`,
  });
  const table = [blank(3), ...SHEET.map((row) => [...row, margin]), blank(1_048_000)];
  expect(read(openDocument({ Cover: [["Read me"]], TMI: table }))).toEqual(TMI4);

  const both =
    '<table:table-cell table:number-columns-repeated="2" office:value-type="percentage" office:value="0.5"/>';
  const file = openDocument({ A: [blank(2), ["age", "male %", "female %"], [90, { xml: both }], [91, 60, 55]] });
  expect(read(file)).toMatchObject({ male: [0.5, 0.6], female: [0.5, 0.55] });
  const faulty = openDocument({ A: [blank(2), ["age", "q"], [90, 0.5], [91, "x"]] });
  expect(refusalOf(() => read(faulty))).toMatchObject({ code: "not-a-number", details: { row: 5, column: 1 } });
});

test("couples, and deaths and exposures, are read from ods too", () => {
  const experience = openDocument({
    A: [
      ["age", "deaths", "exposure"],
      [50, 3, 1000.5],
      [51, 0, 900],
    ],
  });
  expect(engine.readExperience(experience).sets[0]).toMatchObject({ deaths: [3, 0], exposures: [1000.5, 900] });
  const headings = ["m", "f"].flatMap((sex) => [`entry age ${sex}`, `exit age ${sex}`, `died ${sex}`]);
  const { couples } = engine.readCouples(openDocument({ A: [headings, [60, 62.5, 1, 58, 63, 0]] }));
  expect(couples.male).toEqual({ entryAge: [60], exitAge: [62.5], died: [true] });
});

const repeated = (rows, columns, content = "x") => ({
  xml: `<table:table-row table:number-rows-repeated="${rows}"><table:table-cell office:value-type="string"
    table:number-columns-repeated="${columns}"><text:p>${content}</text:p></table:table-cell></table:table-row>`,
});

test.each([
  ["an xls with two cells far apart", "cells", () => sample("sparse.xls")],
  ["an xls that shares one long text among 4,000 cells", "unpacked", () => gunzipSync(sample("long-text.xls.gz"))],
  ["an ods that repeats a cell", "cells", () => openDocument({ A: [repeated(1_000_000, 16_000)] })],
  ["an ods whose sheets add up", "cells", () => openDocument({ A: [repeated(9000, 400)], B: [repeated(9000, 400)] })],
  ["an ods that repeats a long text", "unpacked", () => openDocument({ A: [repeated(2000, 100, "x".repeat(1000))] })],
  [
    "an ods that repeats a space",
    "unpacked",
    () => openDocument({ A: [repeated(100, 100, '<text:s text:c="30000"/>')] }),
  ],
])("refuses %s before it takes the memory", (_, limit, file) => {
  expect(refusalOf(() => read(file()))).toMatchObject({ code: "too-large", field: `file.${limit}` });
});

test("a sheet counts once toward the unpacked limit", () => {
  // With no headings it is unpacked twice: to look for a table, and then to be read.
  const rows = [
    [90, 0.5],
    [91, { xml: `><v>0.6</v><!--${" ".repeat(55_000_000)}-->` }],
  ];
  expect(read(workbook({ A: rows, B: [["notes"]] })).unisex).toEqual([0.5, 0.6]);
});

/** The sample with the kind of its first record that starts with `header` changed. */
function withRecordAs(header, kind) {
  const bytes = sample("small.xls");
  bytes.writeUInt16LE(kind, bytes.indexOf(Buffer.from(header, "hex")));
  return bytes;
}

test("an xls is read despite a damaged record that holds no value", () => {
  // Its list of one merged range now claims to hold 1200.
  const bytes = sample("small.xls");
  bytes.writeUInt16LE(1200, bytes.indexOf(Buffer.from("e5000a000100", "hex")) + 4);
  expect(read(bytes).unisex).toEqual([0.25, 0.25]);
});

test.each([
  ["an xls with a password", "unsupported-format", () => withRecordAs("42000200b004", 0x2f)],
  ["an xls that is cut short", "damaged-file", () => sample("percent.xls").subarray(0, 3000)],
  [
    "an ods with a password",
    "unsupported-format",
    () => openDocument({}, { "META-INF/manifest.xml": "<manifest:encryption-data/>" }),
  ],
  [
    "a text document",
    "unsupported-format",
    () => openDocument({}, { mimetype: "application/vnd.oasis.opendocument.text" }),
  ],
])("refuses %s as %s", (_, code, file) => expect(refusalOf(() => read(file())).code).toBe(code));
