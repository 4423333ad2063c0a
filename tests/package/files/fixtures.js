// Small files in the forms that people save, written here from TMI IV.
import { readFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";
import { engine } from "../../support/engine.js";

export const { male, female } = engine.tableRates("tmi4-2019");
export const TMI4 = { kind: "rates", firstAge: 0, male, female };

/** A line for each age. */
export const rows = (line) => male.map((q, age) => line(age, q, female[age])).join("\n");
export const times = (factor, rate) => String(Number((rate * factor).toPrecision(12)));
export const comma = (number) => String(number).replace(".", ",");
export const CLEAN = `age,male,female\n${rows((...cells) => cells.join())}\n`;

export const survivors = (rates) => rates.reduce((alive, q) => [...alive, alive.at(-1) * (1 - q)], [100_000]);

/** Sheets by name, each a list of rows; a cell may be `{ xml }`. Text is shared, as Excel has it. */
export function workbook(sheets, parts = {}) {
  const strings = [];
  const cell = (value, column, row) => {
    const start = `<c r="${String.fromCharCode(65 + column)}${row + 1}"`;
    if (value === null) return "";
    if (typeof value === "string") return `${start} t="s"><v>${strings.push(value) - 1}</v></c>`;
    return typeof value === "number" ? `${start}><v>${value.toExponential(16)}</v></c>` : `${start} ${value.xml}</c>`;
  };
  const sheetXml = (rows) =>
    rows.map((cells, row) => `<row r="${row + 1}">${cells.map((value, at) => cell(value, at, row)).join("")}</row>`);
  const names = Object.keys(sheets);
  const files = {
    "xl/workbook.xml": `<workbook><sheets>${names.map((name, at) => `<sheet name="${name}" r:id="s${at}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, at) => `<Relationship Id="s${at}" Type="x/worksheet" Target="${at}.xml"/>`).join("")}</Relationships>`,
    ...Object.fromEntries(
      names.map((name, at) => [
        `xl/${at}.xml`,
        `<worksheet><sheetData>${sheetXml(sheets[name]).join("")}</sheetData></worksheet>`,
      ]),
    ),
    "xl/sharedStrings.xml": `<sst>${strings.map((text) => `<si><t>${text}</t></si>`).join("")}</sst>`,
    "xl/styles.xml": '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="10"/></cellXfs></styleSheet>',
    ...parts,
  };
  const entries = Object.entries(files).map(([path, part]) => [path, typeof part === "string" ? strToU8(part) : part]);
  return zipSync(Object.fromEntries(entries), { level: 1, mtime: "2020-01-01" });
}

export const SHEET = [["Usia", "Pria", "Wanita"], ...male.map((q, age) => [age, q, female[age]])];

/** Two select years for women insured at 40 to 42. */
export const SELECT = {
  kind: "rates",
  firstAge: 42,
  female: [0.0035, 0.004, 0.0045],
  select: {
    firstAge: 40,
    female: [
      [0.001, 0.002],
      [0.0012, 0.0023],
      [0.0014, 0.0026],
    ],
  },
};

const selectRows = (line) => SELECT.select.female.map((row, at) => line(40 + at, row, SELECT.female[at])).join("\n");
export const printedSelect = (header, withAge) =>
  `Female\n${header}\n${selectRows((age, row, ultimate) => [age, ...row, ultimate, ...(withAge ? [age + 2] : [])].join())}`;

export const SOA_CSV = `Table Name:,"Made-up – Female, ANB"
Content Type:,Insured Lives Mortality

Table # ,1
Table Description:,Select
Scaling Factor:,0
"Row, Column (if applicable)->AxisName:",Age,Duration

Row\\Column,1,2
39,,0.0019
${selectRows((age, row) => [age, ...row].join())}

Table # ,2
Table Description:,Ultimate
Scaling Factor:,0
"Row, Column (if applicable)->AxisName:",Age,

Row\\Column,1,
${selectRows((age, _, ultimate) => `${age + 2},${ultimate},`)}
`;

const xmlTable = (description, axes, values) => `<Table><MetaData><ScalingFactor>0</ScalingFactor>
<TableDescription>${description}</TableDescription>
${axes.map((axis) => `<AxisDef><AxisName>${axis}</AxisName></AxisDef>`).join("")}</MetaData><Values>${values}</Values></Table>`;
const ys = (first, rates) => `<Axis>${rates.map((rate, at) => `\n<Y t="${first + at}">${rate}</Y>`).join("")}</Axis>`;

/** A select table for women, then a second table for men. */
export const XTBML = `<?xml version="1.0" encoding="utf-8"?>
<XTbML><ContentClassification><TableName>Made &amp; up</TableName></ContentClassification>
${xmlTable(
  "Female select",
  ["Age", "Duration"],
  selectRows((age, row) => `<Axis t="${age}">${ys(1, row)}</Axis>`),
)}
${xmlTable("Female ultimate", ["Age"], ys(42, SELECT.female))}
${xmlTable("Male", ["Age"], ys(0, male))}
</XTbML>`;

export const sample = (name) => readFileSync(new URL(`samples/${name}`, import.meta.url));

/** An OpenDocument workbook: sheets by name, each a list of rows. A row or a cell may be `{ xml }`. */
export function openDocument(sheets, parts = {}) {
  const cell = (value) =>
    typeof value === "string"
      ? `<table:table-cell office:value-type="string"><text:p>${value}</text:p></table:table-cell>`
      : (value.xml ?? `<table:table-cell office:value-type="float" office:value="${value}"/>`);
  const row = (cells) => cells.xml ?? `<table:table-row>${cells.map(cell).join("")}</table:table-row>`;
  const table = ([name, rows]) => `<table:table table:name="${name}">${rows.map(row).join("")}</table:table>`;
  const files = {
    mimetype: "application/vnd.oasis.opendocument.spreadsheet",
    "META-INF/manifest.xml": "<manifest:manifest/>",
    "content.xml": `<office:spreadsheet>${Object.entries(sheets).map(table).join("")}</office:spreadsheet>`,
    ...parts,
  };
  const entries = Object.entries(files).map(([path, part]) => [path, strToU8(part)]);
  return zipSync(Object.fromEntries(entries), { level: 1, mtime: "2020-01-01" });
}
