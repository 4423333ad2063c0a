// Small files for the readers. None can be read in two ways, unless it is there to be refused for that.
import { strToU8, zipSync } from "fflate";
import { upTo } from "./requests.js";

const rate = (age, level) => Number((level * 1.09 ** (age - 40)).toPrecision(3));
const ROWS = upTo(25).map((row) => [40 + row, rate(40 + row, 0.0018), rate(40 + row, 0.0012)]);
const lines = (line) => ROWS.map((row) => line(...row)).join("\n");
const times = (factor, figure) => String(Number((factor * figure).toPrecision(10)));
const comma = (figure) => String(figure).replace(".", ",");
const bytes = (content) => ({ $bytes: Buffer.from(content).toString("base64") });

const BODY = lines((...cells) => cells.join());
const HIS = lines((age, his) => `${age},${his}`);
export const CLEAN = `age,male,female\n${BODY}\n`;

/** With every part that a spreadsheet program writes. */
function workbook(rows) {
  const office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const main = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
  const type = (part, name) =>
    `<Override PartName="/xl/${part}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${name}+xml"/>`;
  const links = (...targets) =>
    `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${targets.map(([kind, target], at) => `<Relationship Id="rId${at + 1}" Type="${office}/${kind}" Target="${target}"/>`).join("")}</Relationships>`;
  const cell = (value, column, row) => {
    const place = `r="${"ABC"[column]}${row + 1}"`;
    return row ? `<c ${place}><v>${value}</v></c>` : `<c ${place} t="s"><v>${column}</v></c>`;
  };
  const parts = {
    "[Content_Types].xml": `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${type("workbook", "sheet.main")}${type("worksheets/sheet1", "worksheet")}${type("sharedStrings", "sharedStrings")}</Types>`,
    "_rels/.rels": links(["officeDocument", "xl/workbook.xml"]),
    "xl/workbook.xml": `<workbook ${main} xmlns:r="${office}"><sheets><sheet name="Tarif" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": links(["worksheet", "worksheets/sheet1.xml"], ["sharedStrings", "sharedStrings.xml"]),
    "xl/sharedStrings.xml": `<sst ${main}>${rows[0].map((text) => `<si><t>${text}</t></si>`).join("")}</sst>`,
    "xl/worksheets/sheet1.xml": `<worksheet ${main}><sheetData>${rows.map((cells, row) => `<row r="${row + 1}">${cells.map((value, column) => cell(value, column, row)).join("")}</row>`).join("")}</sheetData></worksheet>`,
  };
  const entries = Object.entries(parts).map(([path, xml]) => [path, strToU8(`<?xml version="1.0"?>${xml}`)]);
  return zipSync(Object.fromEntries(entries), { mtime: "2020-01-01" });
}
const WORKBOOK = workbook([["Usia", "Pria", "Wanita"], ...ROWS]);

const xtbml = (axis) => `<?xml version="1.0" encoding="utf-8"?>
<XTbML><ContentClassification><TableName>Made-up Female</TableName></ContentClassification>
<Table><MetaData><ScalingFactor>0</ScalingFactor><TableDescription>Made-up Female</TableDescription>
<AxisDef><AxisName>${axis}</AxisName></AxisDef></MetaData>
<Values><Axis>${lines((age, _, hers) => `<Y t="${age}">${hers}</Y>`)}</Axis></Values></Table></XTbML>`;

const MAPPED = [
  { column: 0, role: "age" },
  { column: 2, role: "rate", sex: "female" },
];

/** Each is `[file, options?]`. */
export const TABLES = [
  [CLEAN],
  [`Usia;Laki-laki;Perempuan\r\n${lines((...cells) => cells.map(comma).join(";"))}`],
  [bytes(Buffer.from(`\ufeff${CLEAN.replaceAll(",", "\t")}`, "utf16le"))],
  [bytes(Buffer.from(`Tabel r\xe9vision\n${CLEAN}`, "latin1"))],
  [`x,L,P\n${BODY}\n65,1,1`],
  [`age,male per 1000,female per 1000\n${lines((age, ...rates) => [age, ...rates.map((q) => times(1000, q))].join())}`],
  [`sex,age,q\n${lines((age, his, hers) => `F,${age},${hers}\nM,${age},${his}`)}`],
  [`age,px\n${lines((age, his) => `${age},${times(1, 1 - his)}`)}`],
  ["age,lx\n60,1000\n61,990\n62,975\n63,955"],
  [`Female\nx,q[x],q[x]+1,qx+2\n${lines((age, _, q) => [age, times(0.7, q), q, times(1.19, q)].join())}`],
  [`age,qx\n${HIS}`, { sex: "male" }],
  ["x;qx\n60;1,234\n61;1,345", { unit: "per-mille", decimal: "comma" }],
  [`umur,A,B\n${BODY}`, { columns: MAPPED }],
  [bytes(WORKBOOK)],
  [bytes(WORKBOOK), { sheet: "Tarif" }],
  [xtbml("Age")],
];

export const BAD_TABLES = [
  [`usia,P\n${HIS}`],
  [BODY],
  [`"Per 100,000 lives"\nage,qx\n${HIS}`],
  ["x;q per 100000\n60;1.234\n61;1.345"],
  ["name,town\nBudi,Bogor\nSiti,Depok"],
  ["age,deaths,exposure\n40,1,100\n41,2,100"],
  [CLEAN.replace(/\n50,.*/, "")],
  [CLEAN.replace("\n51,", "\n50,")],
  [CLEAN.replace("\n50,", "\n50.5,")],
  ["x,q,select 1,select 3\n40,0.01,0.001,0.003\n41,0.02,0.002,0.004"],
  [CLEAN.replace(/\n50,[^,]*/, "\n50,1.73")],
  ["x,lx\n0,1000\n1,990\n2,995"],
  [CLEAN.replace("\n50,0", "\n50,O")],
  [`age,male,female\n${lines((...cells) => cells.map(comma).join())}`],
  [CLEAN.replace("\n50,", '\n50,"')],
  [""],
  [bytes(WORKBOOK.slice(0, 600))],
  [bytes("%PDF-1.7\n%\0\0\0")],
  [xtbml("Year")],
  [bytes(WORKBOOK), { sheet: "Other" }],
  [CLEAN, { unit: "dozens" }],
  [`age${",q".repeat(600)}\n40${",0".repeat(600)}`],
  [7],
];

export const EXPERIENCES = [
  ["age,deaths,exposure\n50,12,1500.5\n51,0,1400\n53,1005,21300"],
  ["Usia;Kematian wanita;Eksposur wanita\n50;12;1.500,5\n51;0;1.400\n53;1.005;21.300"],
];
export const BAD_EXPERIENCES = [
  ["age,qx\n50,0.1\n51,0.2"],
  ["age,deaths,exposure\n50,1,100\n51,2,"],
  ["age,deaths,exposure\n50,-1,100"],
  [""],
];

const BY_AGE = `Male entry age,Male exit age,Male died,Female entry age,Female exit age,Female died
62.5,67.5,0,59,64,0\n70.25,74.75,1,68,73,0\n80,81.5,1,77,79.25,1`;
const BY_TIME = "EntryAgeM,EntryAgeF,DeathTimeM,DeathTimeF,Years observed\n62.5,59,0,0,5\n70.25,68,4.5,0,5";
export const COUPLES = [[BY_AGE], [BY_TIME], [BY_AGE.replaceAll(",", ";").replaceAll(".", ","), { decimal: "comma" }]];
export const BAD_COUPLES = [
  [BY_AGE.replace("74.75", "64.75")],
  [BY_AGE.replace(",59,", ",,")],
  [BY_AGE.replace("74.75,1", "74.75,2")],
  ["EntryAgeM,EntryAgeF,DeathTimeM,DeathTimeF,Years observed,Male died\n62.5,59,0,0,5,1"],
  ["a,b\n1,2"],
  [""],
];
