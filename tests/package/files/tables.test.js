// A table as people save it reads as the clean one does, or is refused with its cause and row.
import { describe, expect, test } from "vitest";
import { engine, refusalOf } from "../../support/engine.js";
import * as made from "./fixtures.js";

const { CLEAN, comma, female, male, rows, SELECT, SHEET, SOA_CSV, survivors, times, TMI4, workbook, XTBML } = made;
const read = (file, options, name = "table.csv") => engine.readTable(file, name, options);
const codes = (file, options) => read(file, options).notes.map(({ code }) => code);
const body = rows((...cells) => cells.join());
const [his, hers] = [rows((age, q) => `${age},${q}`), rows((age, _, q) => `${age},${q}`)];
const [men, women] = [male, female].map(survivors);
const scaled = (factor) => rows((age, m, f) => [age, times(factor, m), times(factor, f)].join());

const SAME_AS_CLEAN = {
  clean: CLEAN,
  "semicolons and decimal commas": `Usia;Laki-laki;Perempuan\n${rows((...cells) => cells.map(comma).join(";"))}`,
  "quoted decimal commas": `usia,pria,wanita\n${rows((...cells) => cells.map((cell) => `"${comma(cell)}"`).join())}`,
  tabs: CLEAN.replaceAll(",", "\t"),
  bars: CLEAN.replaceAll(",", " | "),
  "spaces, as from a PDF": CLEAN.replaceAll(",", " "),
  "Excel's sep= line": `sep=;\n${CLEAN.replaceAll(",", ";")}`,
  "BOM and CRLF": Buffer.from(`\ufeff${CLEAN.replaceAll("\n", "\r\n")}`),
  "UTF-16": Buffer.from(`\ufeff${CLEAN}`, "utf16le"),
  "UTF-16 big-endian with no BOM": Buffer.from(CLEAN, "utf16le").swap16(),
  "Windows-1252": Buffer.from(`Tabel \x96 r\xe9vision\n${CLEAN}`, "latin1"),
  "an ArrayBuffer": new TextEncoder().encode(CLEAN).buffer,
  "titles, blank rows and footnotes": `Mortality by age, 2019\nInterest,0.06\n\n${CLEAN.replace("\n50,", "\n\n,,\n50,")}\nTotal,4.9,4.1\n* Source: AAJI 2019`,
  "headings in another case and order": `WANITA,No,PRIA,UMUR,Catatan\n${rows((age, m, f) => [f, age + 1, m, age, "ok"].join())}`,
  "L and P": `x,L,P\n${body}`,
  "P and W": `x,P,W\n${body}`,
  "qx and qy": `x,qx,qy\n${body}`,
  "columns numbered under the headings": `usia,pria,wanita\n1,2,3\n${body}`,
  "merged headings": `Usia,Laki-laki,,Perempuan,\n,qx,lx,qx,lx\n${rows((age, m, f) => [age, m, men[age], f, women[age]].join())}`,
  "sexes above the headings": `,Male,,Female,\nAge,lx,qx,lx,qx\n${rows((age, m, f) => [age, men[age], m, women[age], f].join())}`,
  "two tables side by side": `TMI PRIA,,,TMI WANITA\nx,qx,,x,qx\n${rows((age, m, f) => [age, m, "", age, f].join())}`,
  "two halves side by side": `age,male,female,age,male,female\n${male
    .slice(0, 56)
    .map((_, age) => [age, age + 56].flatMap((x) => [x, male[x], female[x]]))
    .join("\n")}`,
  "one table under the other": `Laki-laki\nusia,qx\n${his}\n\nPerempuan\nqx,usia\n${rows((age, _, q) => `${q},${age}`)}`,
  "labels between the rows": `age,qx\nFemale\n${hers}\nMale\n${his}`,
  "labels in a second cell": `Sex:,Male\nage,qx\n${his}\nSex:,Female\n${hers}`,
  "the sex in each table's heading": `usia,pria\n${his}\nusia,wanita\n${hers}`,
  "headings that are sentences": `Age,Male probability of dying between ages x and x+1,Female qx = 1 - lx+1/lx\n${body}`,
  "a loading in the heading, which is no unit": `age,male qx 100%,female qx 100%\n${body}`,
  "rates per 1000 lives": `age,male rate per 1000 lives,female deaths per 1000\n${scaled(1000)}`,
  "a column of sexes": `sex,age,q\n${rows((age, m, f) => `F,${age},${f}\nM,${age},${m}`)}`,
  "a merged column of sexes": `jk,usia,q\n${rows((age, q) => `${age ? "" : "L"},${age},${q}`)}\n${rows((age, _, q) => `${age ? "" : "P"},${age},${q}`)}`,
  "headings repeated at a page break": CLEAN.replace("\n60,", "\nPage 2\nage,male,female\n60,"),
  "oldest first": `age,male,female\n${body.split("\n").reverse().join("\n")}`,
  "an open last age": CLEAN.replace("\n111,", "\n111+,"),
  "percent signs": `age,male,female\n${rows((age, m, f) => `${age},${times(100, m)}%,${times(100, f)}%`)}`,
  "percent in the heading": `age,male (%),female (%)\n${scaled(100)}`,
  "per mille in the heading": `usia,qx pria (‰),1000 qx wanita\n${scaled(1000)}`,
  "per mille in the title": `Tingkat kematian per 1.000\nusia,pria,wanita\n${scaled(1000)}`,
  "per mille in a footnote": `age,male,female\n${scaled(1000)}\nRates are per mille`,
  "per mille by its closing 1000": `age,male,female\n${scaled(1000)}`,
  "chances of surviving": `age,px male,px female\n${rows((age, m, f) => [age, (1 - m).toFixed(5), (1 - f).toFixed(5)].join())}`,
  "a workbook": workbook({ Cover: [["Read me"]], TMI: [["Tabel\u200b IV"], [], ...SHEET] }),
  "a workbook in percent format": workbook({
    A: SHEET.map((row, at) =>
      at ? [row[0], ...row.slice(1).map((q) => ({ xml: `s="1"><v>${q}</v>` }))] : ["Age", "Male %", "Female %"],
    ),
  }),
};

test.each(Object.entries(SAME_AS_CLEAN))("reads %s", (_, file) => {
  expect(read(file).mortality).toEqual(TMI4);
});

test.each([
  ["headed lx", "x,lx male,lx female", (alive) => alive],
  ["under the sexes alone", "x,male,female", (alive) => alive],
  [
    "with thousands set off",
    "x,lx male,lx female",
    (alive) => `"${alive.toLocaleString("id", { maximumFractionDigits: 12 })}"`,
  ],
])("reads survivors %s", (_, header, write) => {
  const { mortality, notes } = read(`${header}\n${rows((age) => [age, write(men[age]), write(women[age])].join())}`);
  for (const sex of ["male", "female"]) expect(mortality[sex]).toEqual(TMI4[sex].map((q) => expect.closeTo(q, 11)));
  expect(notes.map(({ code }) => code)).toEqual(expect.arrayContaining(["from-survivors", "closed"]));
});

test("takes q over the other columns of a life table, and says which it ignored", () => {
  const file = `x,Ex,dx,qx,px,lx,ex\n${rows((age, q) => [age, '"7,044,346"', 100, q, 1 - q, men[age], 70].join())}`;
  expect(read(file).mortality).toEqual({ kind: "rates", firstAge: 0, unisex: male });
  expect(read(file).notes).toContainEqual(expect.objectContaining({ code: "ignored-columns", details: { count: 5 } }));
  expect(read(`x,l,q,p\n${rows((age, q) => [age, men[age], q, 1 - q].join())}`).mortality.unisex).toEqual(male);
});

test("one set of rates is the named sex's, the caller's, or everybody's", () => {
  const sexOf = (...given) => Object.keys(read(...given).mortality).at(-1);
  expect(sexOf(`x,qx\n${his}`)).toBe("unisex");
  expect(sexOf(his)).toBe("unisex");
  expect(sexOf(`x,qx\n${his}`, {}, "tmi_pria.csv")).toBe("male");
  expect(sexOf(`Wanita\nx,qx\n${his}`, {}, "tmi_pria.csv")).toBe("female");
  expect(sexOf(`x,P\n${his}`, { sex: "female" })).toBe("female");
});

test("sexes that start at different ages each get their own rates", () => {
  const { mortality } = read(`age,male,female\n${rows((age, m, f) => [age, m, age < 15 ? "-" : f].join())}`);
  expect(engine.deathRates(mortality, "female")).toEqual({ firstAge: 15, rates: female.slice(15) });
  expect(engine.deathRates(mortality, "male")).toEqual({ firstAge: 0, rates: male });
});

describe("select tables", () => {
  test.each([
    ["the Society of Actuaries' CSV", SOA_CSV],
    ["its CSV saved again with semicolons", SOA_CSV.replace(/,(?! )/g, ";").replace(/0\.0/g, "0,0")],
    [
      "its CSV with a column of remarks",
      SOA_CSV.replaceAll("Factor:,0", "Factor:,0,seen").replace(
        /AxisName:",Age,.*/g,
        (line) => `${line},seen\n"Row->MinScaleValue:",40,${line.endsWith(",") ? "" : 1},seen`,
      ),
    ],
    ["XTbML", XTBML],
    ["textbook notation", made.printedSelect("[x],q[x],q[x]+1,qx+2,x+2", true)],
    ["textbook notation with no second age", made.printedSelect("x,q[x],q[x]+1,qx+2")],
    ["numbered years", made.printedSelect("Issue age,1,2,Ultimate,Attained age", true)],
    [
      "rows by attained age",
      "Female\nx,q[x],q[x-1]+1,qx\n40,0.001,,\n41,0.0012,0.002,\n42,0.0014,0.0023,0.0035\n43,,0.0026,0.004\n44,,,0.0045",
    ],
  ])("reads %s", (_, file) => expect(read(file).mortality).toEqual(SELECT));

  test("price uses the select years, then the ultimate rates", () => {
    const basis = { mortality: read(SOA_CSV).mortality, interest: 0 };
    const { claimChance } = engine.price({
      lives: [{ age: 41, sex: "female" }],
      product: { kind: "term", sumAssured: 1, years: 3 },
      basis,
    });
    expect(claimChance).toBeCloseTo(1 - (1 - 0.0012) * (1 - 0.0023) * (1 - 0.004), 14);
  });
});

test("offers a choice of sheets, and of an XTbML file's tables", () => {
  const book = workbook({ Both: SHEET, Wanita: [["x", "qx"], ...female.map((q, age) => [age, q])] });
  expect(read(book, {}, "tmi.xlsx")).toMatchObject({ sheets: ["Both", "Wanita"], sheet: "Both", name: "tmi, Both" });
  expect(read(book, { sheet: "Wanita" }).mortality).toEqual({ kind: "rates", firstAge: 0, female });
  expect(refusalOf(() => read(book, { sheet: "Other" }))).toMatchObject({
    code: "unknown-value",
    field: "options.sheet",
  });
  expect(read(XTBML, { sheet: read(XTBML).sheets[1] }).mortality).toEqual({ kind: "rates", firstAge: 0, male });
  expect(read(Buffer.from(SOA_CSV.replace("–", "\x96"), "latin1")).name).toBe("Made-up - Female, ANB");
});

test("a mapping settles what the headings leave open", () => {
  const file = `umur,A,B\n${body}`;
  const { columns, mapping } = engine.previewTable(file);
  expect(columns.map(({ letter, header, samples }) => [letter, header, samples[0]]).join(" ")).toBe(
    "A,umur,0 B,A,0.00524 C,B,0.00266",
  );
  expect(mapping).toEqual([{ column: 0, role: "age" }]);
  const rates = ["male", "female"].map((sex, at) => ({ column: at + 1, role: "rate", sex }));
  expect(read(file, { columns: [...mapping, ...rates] }).mortality).toEqual(TMI4);
  expect(read(body, { columns: [...mapping, ...rates] }).mortality).toEqual(TMI4);
  expect(read("x;qx\n60;1,234\n61;1,345", { unit: "per-mille", decimal: "comma" }).mortality.unisex).toEqual([
    0.001234, 0.001345,
  ]);
});

test.each([
  ["ambiguous-sex", { column: 1 }, `usia,P\n${his}`],
  ["ambiguous-sex", { row: 2 }, `sex,age,q\n${rows((age, q) => `1,${age},${q}`)}`],
  ["ambiguous-columns", { column: 2, other: 1 }, body],
  ["ambiguous-columns", { column: 2, other: 1 }, `age,male smoker,male non-smoker\n${body}`],
  ["ambiguous-unit", { row: 3 }, `"Per 100,000 lives"\nage,qx\n${his}`],
  ["ambiguous-number", { row: 2 }, "x;q per 100000\n60;1.234\n61;1.345"],
  ["age-gap", { row: 42, age: 40 }, CLEAN.replace(/\n40,.*/, "")],
  ["age-gap", { row: 3, age: 1 }, CLEAN.replace(/\n1,.*/, "")],
  ["age-gap", { row: 43, column: 1, age: 40 }, CLEAN.replace(/\n40,[^,]*/, "\n40,")],
  ["repeated-age", { row: 44, age: 40, earlier: 43 }, `\n${CLEAN.replace("\n41,", "\n40,")}`],
  ["bad-rate", { row: 42, column: 1, value: 1.73 }, CLEAN.replace(/\n40,[^,]*/, "\n40,1.73")],
  ["bad-rate", { row: 2, value: -0.00524 }, CLEAN.replace("\n0,", "\n0,-")],
  ["bad-age", { row: 42 }, CLEAN.replace("\n40,", "\n40.5,")],
  ["not-a-number", { row: 42, column: 1 }, CLEAN.replace("\n40,0", "\n40,O")],
  ["not-a-number", { row: 2 }, workbook({ A: [SHEET[0], [0, { xml: "><f>1/0</f>" }, 0.1], ...SHEET.slice(2)] })],
  ["split-number", { row: 2 }, `age,male,female\n${rows((...cells) => cells.map(comma).join())}`],
  ["open-quote", { row: 42 }, CLEAN.replace("\n40,", '\n40,"')],
  ["survivors-rise", { row: 4 }, "x,lx\n0,1000\n1,990\n2,995"],
  ["select-gap", { age: 40 }, "x,q,select 1,select 3\n40,0.01,0.001,0.003\n41,0.02,0.002,0.004"],
  ["abridged", { row: 2, age: 0 }, "age,q\n0-4,0.01\n5-9,0.002"],
  ["no-age-column", {}, "name,q\nBudi,0.01\nSiti,0.002"],
  ["no-rates", {}, "age,deaths,exposure\n40,1,100\n41,2,100"],
  ["unsupported-table", {}, SOA_CSV.replace("Duration", "Year")],
  ["ambiguous-unit", {}, SOA_CSV.replace("Factor:,0", "Factor:,3")],
  ["unsupported-format", {}, "%PDF-1.7"],
  ["unsupported-format", {}, "<html><body>0 0.1</body></html>"],
  ["damaged-file", {}, workbook({ A: SHEET }).slice(0, 900)],
  ["damaged-file", {}, XTBML.slice(0, 1500)],
  ["empty-file", {}, " \n"],
  ["wrong-type", {}, 7],
])("refuses with %s at %j", (code, details, file) => {
  expect(refusalOf(() => read(file))).toMatchObject({ code, field: "file", details });
});

test.each([
  ["not-closed", CLEAN.replace(/\n111,.*/, "")],
  ["uneven-ages", CLEAN.replace("0.00524", "")],
  ["spikes", CLEAN.replace("\n40,0.00", "\n40,0.0")],
  ["zero-rates", CLEAN.replace(/\n10,[^,]*/, "\n10,0")],
  ["closes-early", CLEAN.replace(/\n100,[^,]*/, "\n100,1")],
  ["sexes-swapped", `age,female,male\n${body}`],
  ["far-from-usual", `age,male,female\n${scaled(0.1)}`],
  ["not-rising", `x,qx\n${rows((age, q) => `${age},${1 - q}`)}`],
  ["rows-without-age", CLEAN.replace("\n111,", "\n111 dst,")],
  ["rows-without-age", CLEAN.replace("\n0,", "\nO,")],
  ["assumed-columns", his],
  ["content-type", SOA_CSV.replace("Insured Lives Mortality", "Projection Scale")],
])("warns of %s", (code, file) => {
  expect(read(file).notes).toContainEqual(expect.objectContaining({ code, warning: true }));
});

test("has nothing to say of the built-in tables", () => {
  for (const id of ["tmi4-2019", "tmi3-2011", "tmpi-2023"]) {
    const table = engine.tableRates(id);
    expect(codes(`age,male,female\n${rows((age) => [age, table.male[age], table.female[age]].join())}`)).toEqual([]);
  }
});

test.each([
  ["bytes", () => new Uint8Array(25_000_001)],
  ["unpacked", () => workbook({ A: SHEET }, { "xl/sharedStrings.xml": new Uint8Array(100_000_001) })],
  ["rows", () => "1,2\n".repeat(250_001)],
  ["columns", () => `${"1,".repeat(501)}\n`],
  ["cells", () => `${"1,".repeat(100)}\n`.repeat(5001)],
  ["nesting", () => `<XTbML>${"<Axis>".repeat(100_000)}`],
  ["sheets", () => workbook(Object.fromEntries(Array.from({ length: 201 }, (_, at) => [at, [[1]]])))],
])("refuses a file past the limit on %s", (limit, file) => {
  expect(refusalOf(() => read(file()))).toMatchObject({ code: "too-large", field: `file.${limit}` });
});

test("an XML entity is never expanded", () => {
  const file = XTBML.replace("<XTbML>", '<!DOCTYPE XTbML [<!ENTITY own "expanded">]><XTbML>').replace("&amp;", "&own;");
  expect(read(file).name).toBe("Made \ufffd up, 1: Female select");
});
