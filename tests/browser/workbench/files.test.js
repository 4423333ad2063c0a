// An actuary brings a table or a file of couples to the page, and takes figures away.
import readWorkbook from "read-excel-file/node";
import { expect, test } from "vitest";
import { CLEAN, rows, sample, SHEET, times, TMI4, workbook } from "../../package/files/fixtures.js";
import { accessibilityFaults, PHONE, sidewaysOverflow, smallTargets, TABLET } from "../../support/browser.js";
import { unfold } from "../../support/calculator.js";
import { couplesCsv, frankCouples } from "../../support/couples.js";
import { engine } from "../../support/engine.js";
import { downloadBy, enter, figure, goTo, rowsOf, textOf, useWorkbench } from "./page.js";

const rig = useWorkbench();

const pick = (page, input, name, content) =>
  page.setInputFiles(`[name=${input}-file]`, {
    name,
    mimeType: "application/octet-stream",
    buffer: Buffer.from(content),
  });

const alertOf = (page) => expect.poll(() => page.getByRole("alert").allTextContents().then(String));

/** The basis, as the page would hand it to an agent. */
async function basisOf(page) {
  await goTo(page, "basis");
  return JSON.parse(
    (await downloadBy(page, page.getByRole("button", { name: /Ekspor berkas basis|Export the basis file/ }))).bytes,
  );
}

async function use(page, model) {
  await page.getByTestId(`use-${model}`).click();
  await textOf(page, "undo-offer").toMatch(/sekarang memakai|now uses/);
  return basisOf(page);
}

async function expectAccessible(page) {
  expect([await accessibilityFaults(page), await smallTargets(page), await sidewaysOverflow(page)]).toEqual([
    [],
    [],
    0,
  ]);
}

test("a faulty table is refused with its row, and nothing can be used", async () => {
  const page = await rig.open("tables");
  await pick(page, "table", "good.csv", CLEAN);
  await page.getByTestId("use-table").waitFor();
  await pick(page, "table", "gap.csv", CLEAN.replace(/\n40,.*/, ""));
  await alertOf(page).toContain("Baris 42, kolom B: usia 40 terlewat");
  expect(await page.getByTestId("use-table").count()).toBe(0);
  expect((await basisOf(page)).basis.mortality).toEqual({ kind: "table", id: "tmi4-2019" });
});

test("on a phone, a pasted lone P is mapped, joined to the present table and used", async () => {
  const page = await rig.open("tables", { viewport: PHONE });
  await enter(page, { "table-text": `usia\tP (‰)\n${rows((age, _, q) => `${age}\t${times(1000, q)}`)}` });
  await alertOf(page).toContain("pria atau perempuan");
  await enter(page, { "column-B": "rate female" });
  await textOf(page, "table-covers").toBe("Perempuan: usia 0 sampai 111");
  await expectAccessible(page);
  await enter(page, { "keep-other-sex": true, "table-name": "Milik kami" });
  expect(await use(page, "table")).toMatchObject({
    tableName: "TMI IV (2019) + Milik kami",
    basis: { mortality: { kind: "by-sex", male: { id: "tmi4-2019" }, female: { firstAge: 0, female: TMI4.female } } },
  });
});

const oneSex = (sex, factor = 1) => `age,${sex}\n${rows((age, q) => `${age},${age < 111 ? times(factor, q) : 1}`)}`;

async function pickTable(page, name, content = sample(name)) {
  await pick(page, "table", name, content);
  await textOf(page, "table-drop").toContain(name);
}

test("the import offers to close a table, which then prices cover for life", async () => {
  const page = await rig.open("contract", { locale: "en-GB" });
  await enter(page, { "product.kind": "whole-life" });
  await goTo(page, "tables");
  await pickTable(page, "open.csv", CLEAN.replace(/\n111,.*/, ""));
  await textOf(page, "file-warnings").toContain("at age 110, not at 1");
  await page.getByLabel(/Close the table/).press("Space");
  await textOf(page, "file-notes").toContain("whoever reaches age 111");
  expect(await page.evaluate(() => document.activeElement.name)).toBe("table-close");
  expect((await use(page, "table")).basis.mortality).toEqual(TMI4);
  await textOf(page, "bench-premium").toMatch(/^Rp/);
});

test("the word that a table is in use goes with its sheet or file, and the bar names the table", async () => {
  const page = await rig.open("tables");
  await textOf(page, "bench-table").toBe("TMI IV (2019)");
  await pickTable(page, "book.xlsx", workbook({ One: SHEET, Two: SHEET.slice(0, 100) }));
  const moves = { One: () => enter(page, { "table-sheet": "Two" }), Two: () => pickTable(page, "bad.pdf", "%PDF-1.7") };
  for (const [sheet, moveOn] of Object.entries(moves)) {
    await expect.poll(() => page.inputValue("[name=table-name]")).toBe(`book, ${sheet}`);
    await page.getByTestId("use-table").click();
    await textOf(page, "undo-offer").toContain(`book, ${sheet}`);
    await moveOn();
    await page.getByTestId("undo-offer").waitFor({ state: "detached" });
    await textOf(page, "bench-table").toBe(`book, ${sheet}`);
  }
});

test("a men's file and a women's are named after the two, and a second tap does nothing", async () => {
  const page = await rig.open("tables");
  async function join(name, content, joined) {
    await pickTable(page, `${name}.csv`, content);
    await expect.poll(() => page.inputValue("[name=table-name]")).toBe(name);
    await enter(page, { "keep-other-sex": true });
    await page.getByTestId("use-table").dblclick();
    await textOf(page, "bench-table").toBe(joined);
    // Too late to be half of a double tap.
    await page.getByTestId("use-table").press("Enter");
    await textOf(page, "bench-table").toBe(joined);
  }
  await join("his", oneSex("male"), "his + TMI IV (2019)");
  await join("hers", oneSex("female", 0.5), "his + hers");
  await join("newer", oneSex("male", 0.9), "newer + hers");
  expect(await page.locator(".bench-tables li > span:first-child").allTextContents()).toEqual(["his", "hers", "newer"]);
  for (const before of ["his + hers", "his + TMI IV (2019)", "TMI IV (2019)"]) {
    await page.locator("button[name=undo]").press("Enter");
    await textOf(page, "bench-table").toBe(before);
  }
});

test.each([
  ["id-ID", PHONE, ["usia yang dicapai", "berbeda", "tabel lain", "tabel ringkas", "bukan peluang", "6,1 kali"]],
  ["en-GB", TABLET, ["attained age", "the other", "another table", "abridged", "other than death", "6.1 times"]],
])("in %s, the user settles a file that can be read two ways", async (locale, viewport, words) => {
  const page = await rig.open("tables", { locale, viewport });
  const [select, sex, block, abridged, content, jump] = words;
  const covers = (from, to) => textOf(page, "table-covers").toMatch(new RegExp(` ${from} \\w+ ${to}$`));

  await pickTable(page, "square.csv", sample("duration-headings.csv").toString().split("\n").slice(0, 5).join("\n"));
  await alertOf(page).toContain(select);
  await enter(page, { "table-select-ages": "issue" });
  await covers(52, 54);
  await expectAccessible(page);

  await pickTable(page, "name-female-description-male.xml");
  await alertOf(page).toContain(sex);
  await enter(page, { "table-sex": "female" });
  await textOf(page, "table-covers").toMatch(/^(Perempuan|Female)/);

  await pickTable(page, "juvenile-block-wins.csv");
  await alertOf(page).toContain(block);
  await enter(page, { "column-C": "rate male" });
  await covers(50, 52);

  await pickTable(page, "several-years.txt");
  await enter(page, { "table-sheet": "Year 2021" });
  await expect.poll(() => page.inputValue("[name=table-name]")).toBe("several-years, Year 2021");

  await pickTable(page, "ultimate-by-issue-age.xml");
  await textOf(page, "file-warnings").toContain(jump);
  await enter(page, { "table-ultimate-ages": "issue" });
  await covers(52, 55);

  await pickTable(page, "abridged.csv");
  await alertOf(page).toContain(abridged);
  const costs = sample("blend.xml").toString().replace("Insured Lives Mortality", "Claim Cost").replace("0.0013", "13");
  await pickTable(page, "costs.xml", costs);
  await alertOf(page).toContain(content);
  await pickTable(page, "old-workbook.xls");
  await covers(40, 42);
});

test("a dropped workbook offers its sheets, and markup in its name stays text", async () => {
  const page = await rig.open("tables", { locale: "en-GB" });
  const bytes = [...workbook({ Life: SHEET, Illness: SHEET.slice(0, 67) })];
  const dataTransfer = await page.evaluateHandle((bytes) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(bytes)], "<img src=x>.xlsx"));
    return transfer;
  }, bytes);
  await page.getByTestId("table-drop").dispatchEvent("drop", { dataTransfer });
  await enter(page, { "table-sheet": "Illness" });
  await textOf(page, "file-warnings").toContain(`The table ends at ${TMI4.male[65]} at age 65`);
  await textOf(page, "table-drop").toContain("<img src=x>.xlsx");
  await page.getByLabel("Critical illness").check();
  expect(await use(page, "table")).toMatchObject({ tableName: "<img src=x>, Illness", incidence: "critical-illness" });
});

test("the example table goes out as CSV, a workbook and a copy, and reads back", async () => {
  const page = await rig.open("tables", { permissions: ["clipboard-read", "clipboard-write"] });
  await page.click("[data-fold=table-example] summary");
  const csv = await downloadBy(page, page.locator("[data-export=csv]"));
  expect([csv.name, csv.bytes.toString().split("\r\n")[1]]).toEqual(["TMI-IV-2019.csv", "0;0,00524;0,00266"]);
  const again = await downloadBy(page, page.getByRole("button", { name: "Pakai titik" }));
  expect(again.bytes.toString().split("\r\n")[1]).toBe("0,0.00524,0.00266");
  const xlsx = await downloadBy(page, page.locator("[data-export=xlsx]"));
  expect((await readWorkbook(xlsx.bytes))[0].data[112]).toEqual([111, 1, 1]);
  await page.click("[data-export=copy]");
  await page.getByText("Tersalin").waitFor();
  expect(engine.readTable(await page.evaluate(() => navigator.clipboard.readText())).mortality).toEqual(TMI4);
});

test("a law fitted to a table becomes the basis, for each sex", async () => {
  const page = await rig.open("fit");
  await page.selectOption("[name=fit-table]", { label: "TMI III (2011)" });
  const gompertz = async () => (await rowsOf(page, "law-fits")).find((row) => row.Model === "Gompertz, laki-laki");
  await expect.poll(async () => figure((await gompertz()).c).toFixed(5)).toBe("1.10124");
  const { male, female } = (await use(page, "gompertz")).basis.mortality;
  expect([male, female].map(({ kind, b }) => `${kind} ${b.toExponential(3)}`)).toEqual([
    "gompertz 3.891e-5",
    "gompertz 2.455e-5",
  ]);
  const cutOff = (boxes) => boxes.map(({ value, scrollWidth, clientWidth }) => scrollWidth > clientWidth && value);
  expect(await page.locator("input[name^='basis.mortality']").evaluateAll(cutOff)).toEqual([
    false,
    false,
    false,
    false,
  ]);
});

test("a law is fitted to pasted deaths and exposures", async () => {
  const page = await rig.open("fit");
  await page.check("[name=fit-kind][value=experience]");
  const lines = [40, 50, 60, 70].map((age) => `${age},${(1e5 * 2 ** (age / 10)) / 1e4},100000`);
  await enter(page, { "experience-text": ["age,deaths,exposure", ...lines].join("\n") });
  expect((await use(page, "gompertz")).basis.mortality).toMatchObject({
    kind: "gompertz",
    c: expect.closeTo(2 ** 0.1, 8),
  });
});

test("copulas are ranked, and one click makes the fitted model the basis", async () => {
  const couples = frankCouples(3000, 5);
  const page = await rig.open("fit", { viewport: PHONE });
  await page.check("[name=fit-kind][value=couples]");
  await pick(page, "couples", "couples.csv", couplesCsv(couples).replace("Female died", "G"));
  await alertOf(page).toContain("Tentukan kolomnya");
  await enter(page, { "column-F": "died female" });
  await textOf(page, "couples-counts").toContain("3.000 pasangan");
  const ranked = await rowsOf(page, "copula-fits");
  const { fits } = engine.fitCopulas(couples);
  expect(ranked.map((row) => figure(row.AIC))).toEqual(fits.map(({ aic }) => expect.closeTo(aic, 3)));
  expect(ranked.at(-1).Model).toBe("Saling bebas");
  await expectAccessible(page);
  const { mortality, dependence } = fits.find(({ family }) => family === "frank");
  expect(dependence).toMatchObject({ kind: "frank", couples: "deaths", from: "birth" });
  const { basis } = await use(page, "frank");
  expect([basis.mortality, basis.dependence]).toEqual([mortality, dependence]);

  expect(ranked.map((row) => row.Model)).not.toContain("FGM");
  await goTo(page, "fit");
  await enter(page, { "fit.families.fgm": true });
  await page.getByTestId("use-fgm").waitFor();
});

test("a table's name and kind outlast a change of reading, but do not pass to another file", async () => {
  const page = await rig.open("tables");
  const choices = async () => [
    await page.inputValue("[name=table-name]"),
    await page.inputValue("[name=table-incidence]:checked"),
  ];
  await pick(page, "table", "first.csv", `usia,qx\n${rows((age, q) => `${age},${q}`)}`);
  await enter(page, { "table-name": "Milik kami" });
  await page.getByLabel("Penyakit kritis").check();
  await unfold(page, "table-columns");
  await enter(page, { "table-sex": "female" });
  await textOf(page, "table-covers").toBe("Perempuan: usia 0 sampai 111");
  expect(await choices()).toEqual(["Milik kami", "critical-illness"]);
  await goTo(page, "contract");
  await goTo(page, "tables");
  expect(await choices()).toEqual(["Milik kami", "critical-illness"]);
  await pick(page, "table", "second.csv", CLEAN);
  await expect.poll(choices).toEqual(["second", "death"]);
});

test.each([
  ["id-ID", PHONE, "light"],
  ["en-US", TABLET, "dark"],
])("no state of the tables and fit panels has a fault of access in %s", async (locale, viewport, colorScheme) => {
  const page = await rig.open("tables", { locale, viewport, colorScheme });
  const expectAccessibleWith = async (part, ...folds) => {
    await page.getByTestId(part).waitFor();
    await unfold(page, ...folds);
    await page.evaluate(() => scrollTo(0, 0));
    await expectAccessible(page);
  };
  await expectAccessibleWith("table-drop", "table-example");
  await pick(page, "table", "gap.csv", CLEAN.replace(/\n40,.*/, ""));
  await alertOf(page).toContain("40");
  await expectAccessibleWith("table-drop", "table-columns");
  await pick(page, "table", "book.xlsx", workbook({ Short: SHEET.slice(0, 67), Whole: SHEET }));
  await expectAccessibleWith("file-warnings", "table-columns", "table-rates");

  await goTo(page, "fit");
  await expectAccessibleWith("law-fits");
  await page.check("[name=fit-kind][value=experience]");
  await enter(page, { "experience-text": "age,deaths,exposure\n40,16,9000\n50,33,9000\n60,62,9000\n70,130,9000" });
  await expectAccessibleWith("law-fits", "experience-columns");
  await page.check("[name=fit-kind][value=couples]");
  await expectAccessibleWith("couples-drop");
  await pick(page, "couples", "couples.csv", couplesCsv(frankCouples(600, 5)));
  await expectAccessibleWith("copula-fits", "couples-columns");
});
