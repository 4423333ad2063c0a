// Files that can be read in two ways, or that look like something they are not.
import { describe, expect, test } from "vitest";
import { engine, refusalOf } from "../../support/engine.js";
import { sample, workbook } from "./fixtures.js";

const read = (file, options, name = "") => engine.readTable(file, name, options);
const rates = (file, options, name) => read(file, options, name).mortality;
const refusal = (file, options) => refusalOf(() => read(file, options));
const note = (code, ...given) => read(...given).notes.find((note) => note.code === code);
const text = (name) => sample(name).toString();
const ONE_SET = [0.0012, 0.0013, 0.0015];
const sexOf = (...given) => Object.keys(rates(...given)).find((key) => /male|unisex/.test(key));

describe("whose rates", () => {
  test("a blend is unisex, wherever it is said", () => {
    expect(rates(sample("blend.xml"))).toEqual({ kind: "rates", firstAge: 40, unisex: ONE_SET });
    const described = text("blend.xml").replace(/(<TableDescription>)[^<]*/, "$1Sample 80% Male");
    const plain = text("tabel_4_f.csv");
    expect([
      sexOf(described),
      sexOf(`Gender-Blended, Male\n${plain}`),
      sexOf(plain.replace("qx", "qx 80% male blend")),
      sexOf(plain, {}, "cso_80_male_blend.csv"),
      sexOf(`Male, blended collar\n${plain}`),
    ]).toEqual(["unisex", "unisex", "unisex", "unisex", "male"]);
  });

  test("a name and a description that disagree are put to the caller", () => {
    const file = text("name-female-description-male.xml");
    expect(refusal(file)).toMatchObject({ code: "ambiguous-sex", details: { names: 2 } });
    expect(rates(file, { sex: "female" }).female).toEqual(ONE_SET);
    expect(sexOf(file.replace("Sample Table - Female", "M-95 M").replace("- Male", "- Mujeres"))).toBe("female");
    expect(note("name-disagrees", "age,male\n40,0.1\n41,0.2", {}, "wanita.csv").warning).toBe(true);
  });

  test.each([
    ["tabel_4_f.csv", "female", "sex-from-name"],
    ["tmi-m.csv", "male", "sex-from-name"],
    ["tabel_4_p.csv", "unisex", "letter-in-name"],
    ["Table F.csv", "unisex", "unisex"],
  ])("%s is %s, with the note %s", (name, sex, code) => {
    expect(rates(sample("tabel_4_f.csv"), {}, name)[sex]).toEqual(ONE_SET);
    expect(note(code, sample("tabel_4_f.csv"), {}, name)).toBeDefined();
  });

  test("a workbook's code for a line break, left in a CSV, hides no sex", () => {
    expect(rates("x,L_x000D_ (qx),P_X000D_ (qx)\n40,0.2,0.1\n41,0.4,0.3")).toMatchObject({ female: [0.1, 0.3] });
  });
});

describe("select rates", () => {
  const BY_ISSUE = [
    [0.001, 0.002],
    [0.0011, 0.0022],
    [0.0012, 0.0024],
  ];
  const BY_ATTAINED = [[0.001, 0.0022], [0.0011, 0.0024], [0.0012]];
  const ULTIMATE = [0.003, 0.0033, 0.0036, 0.004, 0.0044];
  const square = text("duration-headings.csv").split("\n").slice(0, 5).join("\n");

  test("q[x-t]+t goes by attained age, unless the caller says otherwise", () => {
    const file = sample("select-by-attained-age.xml");
    expect(rates(file)).toMatchObject({ firstAge: 50, male: ULTIMATE, select: { firstAge: 50, male: BY_ATTAINED } });
    expect(rates(file, { selectAges: "issue" }).select.male).toEqual(BY_ISSUE);
  });

  test("later durations that run on to older ages go by attained age", () => {
    expect(rates(sample("duration-headings.csv"))).toMatchObject({
      firstAge: 50,
      male: ULTIMATE,
      select: {
        firstAge: 50,
        male: [
          [0.001, 0.0022],
          [0.0011, 0.0024],
          [0.0012, 0.0026],
        ],
      },
    });
  });

  test("where nothing tells, the caller is asked", () => {
    expect(refusal(square).code).toBe("ambiguous-select");
    expect(rates(square, { selectAges: "attained" })).toMatchObject({ firstAge: 50, select: { male: BY_ATTAINED } });
    expect(rates(square, { selectAges: "issue" })).toMatchObject({ firstAge: 52, select: { male: BY_ISSUE } });
    expect(rates(square.replace("Age x", "Issue age")).select.male).toEqual(BY_ISSUE);
    expect(rates(square.replace("Age x", "Attained age")).select.male).toEqual(BY_ATTAINED);
  });

  test("numbered years go by age at issue, with a warning", () => {
    const file = square.replace(/Duration.*/, "1,2,Ultimate");
    expect([rates(file).select.male, note("assumed-issue-ages", file).warning]).toEqual([BY_ISSUE, true]);
    expect(rates(file, { selectAges: "attained" }).select.male).toEqual(BY_ATTAINED);
  });

  test("a table by attained age may start at birth", () => {
    const file = "x,q[x],q[x-1]+1,qx\n0,0.1,0.15,0.2\n1,0.11,0.16,0.21\n2,0.12,0.17,0.22";
    expect(rates(file).select.unisex).toEqual([[0.1, 0.16], [0.11, 0.17], [0.12]]);
  });

  test("a jump where the select years end is warned of, and the ultimate rates can be moved", () => {
    const file = sample("ultimate-by-issue-age.xml");
    // 0.02 at 53 follows 0.0033 at [51]+1.
    expect(note("select-jump", file)).toMatchObject({ warning: true, details: { ratio: expect.closeTo(6.06, 2) } });
    expect([rates(file).firstAge, rates(file, { ultimateAges: "issue" }).firstAge]).toEqual([50, 52]);
    expect(note("select-jump", sample("select-by-attained-age.xml"))).toBeUndefined();
  });

  test("one select year with no durations is joined to its ultimate part", () => {
    const file = text("abridged-two-parts.xml")
      .replace("ages 0 and 1", "select")
      .replace("five-year ages", "ultimate")
      .replace(/t="(5|10|15)"/g, (_, age) => `t="${age / 5}"`);
    expect(read(file)).toMatchObject({
      sheets: [],
      mortality: { firstAge: 1, male: [0.01, 0.008, 0.012], select: { firstAge: 0, male: [[0.05], [0.02]] } },
    });
  });
});

describe("several tables in one sheet", () => {
  test("blocks side by side are the caller's to choose", () => {
    const file = sample("juvenile-block-wins.csv");
    expect(refusal(file)).toMatchObject({ code: "ambiguous-columns", details: { column: 6, other: 0, blocks: 2 } });
    const { mapping } = engine.previewTable(file);
    const pick = (column) => rates(file, { columns: [...mapping, { column, role: "rate", sex: "male" }] });
    expect(pick(2)).toEqual({ kind: "rates", firstAge: 50, male: [0.004, 0.0044, 0.0048] });
    expect(pick(7)).toEqual({ kind: "rates", firstAge: 0, male: [0.007, 0.0004, 0.0003] });
  });

  test("each year is a choice, like a sheet", () => {
    const file = sample("several-years.txt");
    expect(read(file)).toMatchObject({
      sheets: ["Year 2020", "Year 2021"],
      mortality: { male: [0.0021, 0.0023, 0.0026] },
    });
    expect(note("sheet", file).warning).toBe(true);
    expect(rates(file, { sheet: "Year 2021" }).male).toEqual([0.002, 0.0022, 0.0025]);
    expect(rates(`${file} Total 246 0.0137\n`).male).toEqual([0.0021, 0.0023, 0.0026]);
  });

  test("so is each class of each year in a workbook, with merged labels", () => {
    const classes = (year, q) => [
      [year, "Smoker", 40, 2 * q],
      [null, null, 41, 4 * q],
      [null, "Other", 40, q],
      [null, null, 41, 2 * q],
    ];
    const file = workbook({
      Cover: [["Hello"]],
      Q: [["Year", "Class", "Age", "qx"], ...classes(2020, 0.125), ...classes(2021, 0.0625)],
      End: [[1]],
    });
    const { sheets } = engine.previewTable(file);
    expect([sheets.length, sheets[0], sheets[4], sheets[5]]).toEqual([6, "Cover", "Q: Year 2021, Class Other", "End"]);
    expect(rates(file, { sheet: sheets[4] }).unisex).toEqual([0.0625, 0.125]);
    expect(rates(file, { sheet: "Q" }).unisex).toEqual([0.25, 0.5]);
    expect(refusal(file, { sheet: "Q: Year 1999" }).code).toBe("unknown-value");
  });

  test("and each year of deaths and exposures, whose totals are no age", () => {
    const file = "year,age,deaths,exposure\n2020,40,1,90\n2020,41,2,80\n2021,40,3,70\n2021,41,4,60\nTotal,162,10,300";
    expect(engine.readExperience(file, "", { sheet: "year 2021" }).sets).toEqual([
      { sex: "unisex", ages: [40, 41], deaths: [3, 4], exposures: [70, 60] },
    ]);
    expect(engine.readExperience("sex,age,deaths,exposure\nM,40,1,90\nM,41,2,80\nTotal,81,3,170").sets).toHaveLength(1);
  });
});

test.each([
  ["one-year-ranges.csv", { firstAge: 97, male: [0.28, 0.3, 0.33, 1] }],
  ["closing-row-of-ones.csv", { firstAge: 98, male: [0.31, 0.34, 1], female: [0.27, 0.29, 1] }],
  ["helper-columns.csv", { firstAge: 40, male: [0.002, 0.0022, 0.0025], female: ONE_SET }],
])("reads %s, and says which columns it ignored", (name, expected) => {
  expect(rates(sample(name))).toEqual({ kind: "rates", ...expected });
  expect(note("ignored-columns", sample(name))).toBeDefined();
});

describe("a row that sums up several ages", () => {
  const ROWS = ["64,0.1", "65,0.2", "66,0.3"];
  const file = (...rows) => ["age,qx", ...rows].join("\n");

  test.each([
    ["65 and over,0.25"],
    ["65 tahun ke atas,0.25"],
    ["≥65,0.25"],
    ["67 and over,0.5"],
    ["70 and over,0.5"],
    ["70 and over,1"],
    ["10-11,0.01"],
    ["64-65,0.15"],
    ["64-66,0.2", "65-69,0.3", "65 and over,0.25"],
  ])("is ignored with a warning: %s", (...summary) => {
    for (const text of [file(...ROWS, ...summary), file(ROWS[0], ...summary, ...ROWS.slice(1))]) {
      expect(rates(text)).toEqual({ kind: "rates", firstAge: 64, unisex: [0.1, 0.2, 0.3] });
      expect(note("rows-without-age", text).warning).toBe(true);
    }
  });

  test("is no summary where it is the first year of life", () => {
    expect(rates(file("0-1,0.03", "1,0.002", "2,0.001")).unisex).toEqual([0.03, 0.002, 0.001]);
  });

  test("is the last age where the others lead up to it, and it closes the table", () => {
    expect(rates(file(...ROWS, "67 and over,1")).unisex).toEqual([0.1, 0.2, 0.3, 1]);
    expect(rates(file("67 and over,1", ...[...ROWS].reverse())).unisex).toEqual([0.1, 0.2, 0.3, 1]);
    const bySex = "sex,age,qx\nmale,64,0.1\nmale,65 and over,1\nfemale,64,0.1\nfemale,65,0.2\nfemale,66 and over,1";
    expect(rates(bySex)).toMatchObject({ male: [0.1, 1], female: [0.1, 0.2, 1] });
  });
});

const survivors = (first, last) => Array.from({ length: 30 }, (_, age) => [age, first - ((first - last) * age) / 29]);
const withContent = (file, content) => file.replace("Insured Lives Mortality", content);

test.each([
  ["abridged", { age: 40 }, text("abridged.csv")],
  ["abridged", { age: 1 }, text("abridged-two-parts.xml")],
  ["abridged", { age: 1 }, "age,q\n0,0.02\n1-4,0.01\n5-9,0.002"],
  ["abridged", { age: 1 }, "age,q\n0-1,0.02\n1-5,0.01\n5-10,0.002"],
  ["abridged", { age: 20 }, "age,q\n20-21,0.02\n22-23,0.01\n24-25,0.002"],
  ["split-number", { row: 2 }, "age,male,female\n40,0.002,0,0012\n41,0.0022,0,0013"],
  ["survivors-rise", { row: 12 }, `age,men\n${survivors(2900, 0).join("\n").replace("10,1900", "10,2900")}`],
  ["other-content", {}, withContent(text("blend.xml"), "Claim Cost").replace("0.0013", "13")],
  ["no-rates", { years: 2 }, "x,q[x],q[x]+1\n40,0.1,0.2\n41,0.2,0.3"],
  ["empty-file", {}, "age,male,female\n"],
])("refuses with %s at %j", (code, details, file) => expect(refusal(file)).toMatchObject({ code, details }));

test("survivors that die out may start in the hundreds", () => {
  expect(rates(`age,men\n${survivors(290, 0).join("\n")}`).male.slice(-2)).toEqual([0.5, 1]);
});

test("a table is closed on request, and then prices cover for life", () => {
  const file = "age,male,female\n98,0.5,0.5\n99,0.5,1";
  const { mortality, notes } = read(file, { close: true });
  expect(mortality).toMatchObject({ male: [0.5, 0.5, 1], female: [0.5, 1] });
  expect(notes.filter(({ code }) => code.includes("closed"))).toMatchObject([
    { code: "closed-by-choice", sex: "male", details: { age: 100 } },
  ]);
  const request = { lives: [{ age: 98, sex: "male" }], product: { kind: "whole-life", sumAssured: 1 } };
  expect(engine.price({ ...request, basis: { mortality, interest: 0 } }).claimChance).toBeCloseTo(1, 14);
});
