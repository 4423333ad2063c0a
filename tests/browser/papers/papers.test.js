// A reader opens each paper, changes its inputs, and takes its case and its figures away.
import { readFileSync } from "node:fs";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { accessibilityFaults, launch, PHONE, sidewaysOverflow, smallTargets, visit } from "../../support/browser.js";
import { engine } from "../../support/engine.js";
import { serve } from "../../support/server.js";

let site, browser, page;
beforeAll(async () => ([site, browser] = await Promise.all([serve(), launch()])));
afterAll(() => Promise.all([browser.close(), site.close()]));
afterEach(async () => {
  expect(page.faults).toEqual([]);
  await page.context().close();
});

async function open(name, options) {
  page = await visit(browser, `${site.url}#/papers`, options);
  await page.click(`a[href="#/papers/${name}"]`);
  await page.locator("td").first().waitFor();
}

const unfold = (name) => page.click(`[data-fold=${name}] > summary`);
const textOf = (selector) => page.locator(selector).first().innerText();
const firstCell = (table, source) => textOf(`[data-testid=${table}] td[data-source=${source}]`);

async function downloaded(selector) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.locator(selector).first().click()]);
  return readFileSync(await download.path(), "utf8");
}

test.each([
  ["habel", "9 dari 9", "id-ID"],
  ["ramadhan", "234 of 243", "en-GB"],
  ["satyahadewi", "316 dari 316", "id-ID"],
  ["miasary", "60 of 60", "en-GB"],
  ["nadilia", "68 dari 72", "id-ID"],
])("%s shows %s and every cell and plot, accessibly, on a phone", async (name, count, locale) => {
  await open(name, { viewport: PHONE, locale });
  expect(await textOf("[data-testid=in-tables]")).toBe(count);
  await page.$$eval("details", (folds) => folds.forEach((fold) => (fold.open = true)));

  const { cells, series } = engine.study(name);
  const values = cells.flatMap(({ published, replayed, sound }) => [published, replayed, sound]);
  const shown = () => page.locator("td[data-source]", { hasText: /\d/ }).count();
  await expect.poll(shown).toBe(values.filter((value) => value !== null).length);
  expect(await page.locator(".paper-unmet").count()).toBe(cells.filter((cell) => cell.reproduces === false).length);
  for (const plot of new Set(series.map((one) => one.plot)))
    await page.locator(`[data-testid=plot-${plot}] canvas`).waitFor();

  expect(await textOf("main")).not.toMatch(/NaN|undefined|null|[a-z]+[A-Z][a-z]+ \d|\btable-\d/);
  expect(await sidewaysOverflow(page)).toBe(0);
  expect(await smallTargets(page)).toEqual([]);
  expect(await accessibilityFaults(page)).toEqual([]);
});

test("the list of papers is accessible, and opening one moves the focus to its heading", async () => {
  await open("miasary");
  expect(await textOf(":focus")).toBe("Hukum De Moivre dan Gompertz");
  await page.click(".paper-back");
  await page.locator(".paper-shelf").waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
});

test("a changed input changes the replay, and a bad one leaves no figures", async () => {
  await open("ramadhan");
  expect(await firstCell("table-2", "replayed")).toMatch(/^181\.184\s*✓/);
  await unfold("inputs");
  await page.fill("[name=sumAssured]", "1 miliar");
  await expect.poll(() => firstCell("table-2", "replayed")).toMatch(/^1\.811\.8\d\d\s*≠/);
  expect(await firstCell("table-2", "published")).toBe("181.184");

  for (const [text, fault] of [
    ["5; 100", "Isian ke-2: Nilainya harus dari 1 sampai 60."],
    ["5; x", "Isian ke-2: Ketik bilangan bulat"],
  ]) {
    await page.fill("[name=terms]", text);
    await page.locator(".field-invalid", { hasText: fault }).waitFor();
    expect(await page.locator("td, canvas:visible, [data-testid=case-premium]").count()).toBe(0);
  }
  await page.click("[data-testid=reset]");
  expect(await firstCell("table-2", "replayed")).toMatch(/^181\.184\s*✓/);
});

test("a limit is given truly, with what it depends on", async () => {
  await open("miasary");
  await unfold("inputs");
  await page.fill("[name=b]", "0");
  await page.locator(".field-invalid", { hasText: "dari 0,0000001 sampai 0,05" }).waitFor();
  await page.click("[data-testid=reset]");
  await page.fill("[name=husbandAge]", "105");
  await page.locator(".field-invalid", { hasText: "dari 1 sampai 5. Usia ditambah masa asuransi" }).waitFor();
});

test("an export on changed inputs names them", async () => {
  await open("ramadhan");
  await unfold("inputs");
  await page.fill("[name=sumAssured]", "1 miliar");
  await expect.poll(() => firstCell("table-2", "replayed")).toMatch(/^1\.811/);
  expect(await downloaded("[data-fold=table-2] [data-export=csv]")).toMatch(/^# .*: 1000000000\r$/m);
  expect(await downloaded("[data-testid=plot-premium-by-theta] button:has-text('SVG')")).toContain(": 1000000000");
});

test.each([
  ["habel", 1],
  ["ramadhan", 0],
  ["satyahadewi", 1],
  ["miasary", 1],
  ["nadilia", 0],
])("one click opens %s's case in the calculator or the workbench, at the same premium", async (name, index) => {
  await open(name);
  const premium = await page.getByTestId("case-premium").nth(index).innerText();
  expect(Number(premium.replace(/\D/g, ""))).toBe(Math.round(engine.study(name).cases[index].netPremium));
  for (const [screen, hash] of [
    ["calculator", "#/"],
    ["workbench", "#/workbench/contract"],
  ]) {
    await page.locator(`[data-open=${screen}]`).nth(index).click();
    await page.waitForURL(site.url + hash);
    await page.locator(".papers").waitFor({ state: "detached" });
    await expect.poll(() => textOf("main")).toContain(premium);
    await page.goBack();
  }
});

test("tables and plots export", async () => {
  await open("ramadhan", { locale: "en-GB" });
  const lines = (await downloaded("[data-fold=table-2] [data-export=csv]")).split("\r\n");
  expect(lines[0]).toContain("Published,Replayed,Sound,Reproduces");
  expect(lines.filter((line) => /^\d/.test(line))).toHaveLength(81);
  expect(lines.find((line) => line.startsWith("35,1,35,10,"))).toMatch(/,198895,19889[45]\.\d+,19902[23]\.\d+,yes,/);
  await page.selectOption("[name='premium-by-theta.years']", "20");
  expect(await downloaded("[data-testid=plot-premium-by-theta] button:has-text('SVG')")).toContain("20 years");
});

test("a reader's morbidity table is plotted, and can stand in for mortality", async () => {
  await open("ramadhan", { locale: "en-GB" });
  const rows = Array.from({ length: 60 }, (_, row) => `${20 + row},0.004,0.005`);
  const buffer = Buffer.from(["age,male,female", ...rows].join("\n"));
  await unfold("import");
  await page.setInputFiles("[name=table-file]", { name: "illness.csv", mimeType: "text/csv", buffer });
  await page.click("[data-testid=use-table]");
  await page.locator("[data-testid=plot-morbidity] canvas").waitFor();
  await page.click("[data-testid=use-morbidity]");
  // On level rates, independent lives pay a year's risk: (1 − 0.996 × 0.995) × 100 million / 1.06.
  await expect.poll(() => page.getByTestId("case-premium").nth(2).innerText()).toBe("Rp847,170");
});
