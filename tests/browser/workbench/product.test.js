// From a plan to the agents' tablets: its profit, its rates, and the file.
import { readFileSync } from "node:fs";
import readWorkbook from "read-excel-file/node";
import { expect, test } from "vitest";
import { accessibilityFaults, PHONE, sidewaysOverflow, smallTargets, visit } from "../../support/browser.js";
import { enter, field, unfold } from "../../support/calculator.js";
import { engine } from "../../support/engine.js";
import { downloadBy, figure, goTo, rowsOf, tap, textOf, undo, useWorkbench } from "./page.js";

const rig = useWorkbench();
const pick = (page, name, content) =>
  field(page, name).setInputFiles({ name: "berkas", mimeType: "text/plain", buffer: Buffer.from(content) });

async function publish(page) {
  await tap(page, "review");
  await field(page, "publish").waitFor();
  return (await downloadBy(page, field(page, "publish"))).bytes.toString();
}

async function expectAccessible(page) {
  await page.evaluate(() => scrollTo(0, 0));
  expect([await accessibilityFaults(page), await smallTargets(page), await sidewaysOverflow(page)]).toEqual([
    [],
    [],
    0,
  ]);
  expect(await page.textContent("main")).not.toMatch(/NaN|undefined|null|Infinity/);
}

test("the textbook's term cover shows NPVs of 270.39 and 74.13", async () => {
  const page = await rig.open("contract", { locale: "en-GB" });
  await enter(page, { lives: 1, "lives[0].age": 60, "product.sumAssured": 100_000, "product.years": 10 });
  await goTo(page, "tables");
  // The reserving table first, so that the expected one is left as the basis.
  for (const first of [11, 10]) {
    await enter(page, {
      "table-text": `age,qx\n${Array.from({ length: 10 }, (_, at) => `${60 + at},${(first + at) / 1000}`).join("\n")}`,
    });
    await textOf(page, "table-covers").toContain("60 to 69");
    await page.getByTestId("use-table").click({ delay: 400 });
  }
  await goTo(page, "basis");
  await unfold(page, "rules");
  await enter(page, {
    "basis.interest": 5.5,
    "basis.expenses.firstYear.ofPremium": 3.5,
    "basis.expenses.renewal.ofPremium": 3.5,
  });
  await goTo(page, "profit");
  await enter(page, {
    "profit.way": "given",
    "profit.premium": 1500,
    "profit.riskRate": 10,
    "profit.acquisition.fixed": 400,
    "profit.acquisition.ofPremium": 20,
  });
  await textOf(page, "profit-figures").toContain("Net present valueRp270.39Profit margin2.79%");
  await enter(page, {
    "profit.reserves.kind": "net",
    "profit.reserves.basis.mortality": "own-0",
    "profit.reserves.basis.interest": 4,
  });
  await textOf(page, "profit-figures").toContain("Rp74.13Profit margin0.77%Internal rate of return12.43%Payback year9");
  expect((await rowsOf(page, "profit-table"))[1]).toMatchObject({
    Profit: "121.17",
    Premiums: "1,500.00",
    Claims: "-1,000.00",
  });

  await enter(page, { "profit.lapses": "10; 200" });
  await textOf(page, "profit").toContain("Entry 2: This must be from 0% to 100%.");
  expect(await page.getByTestId("profit-figures").count()).toBe(0);
});

test("a plan is solved for a margin, its rates are published, and a fresh device quotes them", async () => {
  const page = await rig.open("contract");
  await enter(page, {
    lives: 1,
    "lives[0].age": 35,
    "product.kind": "plan",
    "product.sumAssured": "200 jt",
    "product.years": 15,
  });
  await tap(page, "product.benefits.add");
  await enter(page, { "product.benefits[1].kind": "survival" });
  await goTo(page, "basis");
  await unfold(page, "rules");
  await enter(page, { "basis.expenses.renewal.fixed": 76_543 });
  await goTo(page, "profit");
  await enter(page, {
    "profit.way": "margin",
    "profit.target.margin": 8,
    "profit.lapses": "15\n8\n4",
    "profit.commission": "30; 5",
    "profit.cash": "reserve",
    "cash.shares": "0; 80",
    "profit.reserves.kind": "net",
  });
  await textOf(page, "profit-figures").toContain("Margin laba8,00%");
  const solved = figure(await page.getByTestId("profit-figures").locator("dd").first().textContent());
  await expect.poll(async () => (await rowsOf(page, "margins-table"))[2]).toMatchObject({ Usia: "35", 15: "8,00%" });
  const shocks = (await rowsOf(page, "shocks-table")).map((row) => figure(row["Margin laba"]));
  expect([shocks[0], shocks[1] < 8, shocks[3] > 8]).toEqual([8, true, true]);
  await expectAccessible(page);

  await goTo(page, "catalogue");
  await enter(page, { name: "Tarif 2027", insurer: "Asuransi Uji" });
  await tap(page, "add-contract");
  await tap(page, "generate");
  const preview = page.getByTestId("builder-preview");
  const client = { "lives[0].age": 35, cover: "200 jt" };
  await enter(preview, client);
  await expect
    .poll(async () => Math.abs(figure(await preview.getByTestId("premium").textContent()) - solved))
    .toBeLessThanOrEqual(2000);
  const previewed = await preview.getByTestId("premium").textContent();
  await unfold(page, "builder-brand", "builder-benefits", "builder-terms", "builder-document");
  await expectAccessible(page);
  const published = await publish(page);
  expect(published).not.toMatch(/basis|expenses|76543|tmi4/);

  await goTo(page, "profit");
  await enter(page, { "filed.cover": "200 jt", "filed.ages.from": 35 });
  await expect.poll(async () => figure((await rowsOf(page, "filed-table"))[0]["15 tahun"])).toBeCloseTo(8, 1);

  rig.site.files["catalogue.json"] = published;
  const agent = await visit(rig.browser, rig.site.url);
  await textOf(agent, "insurer").toContain("Asuransi Uji");
  await enter(agent, client);
  await textOf(agent, "premium").toBe(previewed);
  await agent.context().close();

  await goTo(page, "catalogue");
  await unfold(page, "builder-terms");
  await enter(page, { "terms[0].years": 20 });
  await textOf(page, "builder-item").toContain("Hitung lagi.");
});

test.each([
  "../../samples/catalogue-v1.json",
  "../../cases/catalogue-book.json",
  "../../../www/insurance/catalogues/sample.json",
])("%s goes through the forms with its figures and words unchanged", async (path) => {
  const text = readFileSync(new URL(path, import.meta.url), "utf8");
  const page = await rig.open("catalogue");
  await pick(page, "builder-file", text);
  await field(page, "open-0").waitFor();
  const published = await publish(page);
  await textOf(page, "changes").toMatch(/^Tidak ada perubahan/);

  const [before, after] = [text, published].map((file) => engine.openCatalogue(file));
  const described = (catalogue) => {
    const { brand, hiddenScreens, products } = catalogue.outline();
    return [
      brand,
      [...hiddenScreens].sort(),
      products.map(({ id, summary, sections, lives, riders, frequencies }) => [
        id,
        summary,
        sections,
        lives,
        riders,
        frequencies,
      ]),
    ];
  };
  expect(described(after)).toEqual(described(before));
  let quoted = 0;
  for (const { id, terms, lives, fewestLives, isLoan, cover } of before.outline().products) {
    const people = lives
      .slice(0, fewestLives)
      .map(({ entryAge, classes }) => ({ age: Math.min(35, entryAge.max ?? 35), sex: "male", class: classes[0] }));
    const years = [terms[0].years].flat().at(-1);
    const request = {
      product: id,
      lives: people,
      term: 0,
      years,
      cover: Math.max(3e8, cover.min ?? 0),
      date: before.outline().validFrom,
      ...(isLoan && { months: 12 * years, loanRate: 0.1 }),
    };
    const [was, is] = [before, after].map((catalogue) => ({
      ...engine.quoteProducts([request], catalogue)[0],
      fingerprint: "",
    }));
    expect(is).toEqual(was);
    quoted += Number(!was.refusal);
  }
  expect(quoted).toBeGreaterThan(1);
});

const GRID = (rate) =>
  `Tarif\nPria\nUsia;10;20\n30;2,25;3,10\n31;${rate};-\n32;2,55;3,6\n\nWanita\nUsia;10;20\n30;1,50;2,05\n31;1,60;2,2\n32;1,7;2,4`;

test("a grid is confirmed, kept, undone, compared, exported and backed up", async () => {
  const page = await rig.open("catalogue", { viewport: PHONE });
  await enter(page, { name: "Tarif" });
  await tap(page, "add-product");
  await unfold(page, "builder-rates");
  await enter(page, { "rates-text": GRID("24,0") });
  await textOf(page, "block-0").toMatch(/B5: 24 pada usia 31 menyimpang.*C5: usia 31 kosong/);
  expect(await field(page, "use-rates").isDisabled()).toBe(true);
  await enter(page, { per: 1000, "blocks[1].sex": "male" });
  await tap(page, "use-rates");
  await textOf(page, "import-rates").toContain("dua angka untuk kasus yang sama");
  await enter(page, { "blocks[1].sex": "female" });
  await tap(page, "use-rates");
  const preview = page.getByTestId("builder-preview");
  await enter(preview, { "lives[0].age": 31 });
  await textOf(preview, "premium").toBe("Rp2.400.000");
  await expectAccessible(page);
  await publish(page);

  await enter(page, { "rates-text": GRID("2,4"), per: 1000 });
  await tap(page, "use-rates");
  await textOf(preview, "premium").toBe("Rp240.000");
  await page.reload();
  await undo(page);
  await textOf(preview, "premium").toBe("Rp2.400.000");
  await tap(page, "redo");
  await unfold(page, "builder-limits");
  await enter(page, { "entryAge.max": 50 });
  await publish(page);
  await textOf(page, "changes").toMatch(
    /Usia masuk: 18 – 55 → 18 – 50.*1 berubah, 0 baru, 0 dihapus.*usia 31.*masa 10: 24 → 2,4 \(−90,0%\)/,
  );

  const [{ data }] = await readWorkbook((await downloadBy(page, field(page, "rate-book"))).bytes);
  expect(data.slice(0, 3)).toEqual([
    ["Usia", "Jenis kelamin", "Masa 10", "Masa 20"],
    [30, "Laki-laki", 2.25, 3.1],
    [31, "Laki-laki", 2.4, "–"],
  ]);

  await page.evaluate(() => void (location.hash = "/saved"));
  const backup = await downloadBy(page, page.getByRole("button", { name: "Cadangkan ke berkas" }));
  const other = await rig.open("contract");
  await other.evaluate(() => void (location.hash = "/saved"));
  await pick(other, "backup-file", backup.bytes);
  await expect.poll(() => other.textContent("main")).toContain("Rancangan katalog kembali");
  await other.evaluate(() => void (location.hash = "/workbench/catalogue"));
  await other.reload();
  await enter(other.getByTestId("builder-preview"), { "lives[0].age": 31 });
  await textOf(other, "premium").toBe("Rp240.000");
});

test("students get the columns and three reserves, and cash values have their table", async () => {
  const page = await rig.open("contract");
  await enter(page, {
    "lives[0].age": 35,
    "product.kind": "endowment",
    "product.sumAssured": "100 jt",
    "product.years": 10,
  });
  await goTo(page, "commutation");
  const [start] = await rowsOf(page, "commutation-0");
  expect((await rowsOf(page, "three-methods"))[1]).toEqual({
    Tahun: "1",
    Prospektif: "7.543.853",
    Retrospektif: "7.543.853",
    Fackler: "7.543.853",
  });
  const end = figure((await rowsOf(page, "commutation-0"))[10].D);
  expect(Math.round((1e8 * (figure(start.M) + end)) / (figure(start.N) - end))).toBe(7_279_875);
  const sheets = await readWorkbook((await downloadBy(page, field(page, "live-workbook"))).bytes);
  expect(Math.round(sheets[0].data.find(([label]) => label === "Premi bersih per tahun")[1])).toBe(7_279_875);
  await expectAccessible(page);

  await goTo(page, "cash");
  await enter(page, { "cash.shares": "50" });
  await expect.poll(async () => (await rowsOf(page, "cash-table"))[0]["Nilai tunai"]).toMatch(/^3\.771\.92[67]$/);
});
