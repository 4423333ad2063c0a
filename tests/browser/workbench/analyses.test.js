// Each analysis through the page, against identities and closed forms.
import { readSheet } from "read-excel-file/node";
import { expect, test } from "vitest";
import { accessibilityFaults } from "../../support/browser.js";
import { engine } from "../../support/engine.js";
import { COUPLE, downloadBy, enter, figure, goTo, rowsOf, textOf, useWorkbench } from "./page.js";

const rig = useWorkbench();

async function openCouple(section, contract = {}, basis = {}) {
  const page = await rig.open();
  await enter(page, { ...COUPLE, ...contract });
  await goTo(page, "basis");
  await enter(page, basis);
  await goTo(page, section);
  return page;
}

const figuresOf = (page, name) =>
  page
    .getByTestId(name)
    .locator("dl")
    .evaluate((list) =>
      Object.fromEntries([...list.children].map((pair) => [...pair.children].map((part) => part.textContent))),
    );

const { male, female } = engine.tableRates("tmi4-2019");

test("a premium table varies θ on a basis that has no copula, and says which one it took", async () => {
  const page = await openCouple("premiums");
  await enter(page, { "grid.rows": "interest", "grid.columns": "theta", "grid.columns.theta.from": "0" });
  await textOf(page, "grid-table").toContain("Kopula Clayton");
  const atSixPercent = (await rowsOf(page, "grid-table")).find((row) => Object.values(row).includes("6%"));
  expect([atSixPercent["0"], atSixPercent["1"]]).toEqual(["261.793", "199.023"]);
});

test("a cell that cannot be priced is a dash with its reason, on the page and in the export", async () => {
  const page = await openCouple("premiums");
  await enter(page, { "grid.rows.age-0.from": "35", "grid.rows.age-0.step": "85", "grid.rows.age-0.to": "120" });
  await textOf(page, "grid-table").toContain("Tanda pisah");
  await textOf(page, "grid-table").toContain("usia 0 sampai 111");
  expect((await rowsOf(page, "grid-table")).map((row) => row["35"])).toEqual(["261.793", "–"]);
  const { bytes } = await downloadBy(page, page.getByTestId("grid-table").locator("[data-export=csv]"));
  expect(bytes.toString()).toMatch(/^120(;[-–])+\r?$/m);
});

test("a workbook holds a premium table's headings as numbers", async () => {
  const page = await openCouple("premiums");
  await enter(page, { "grid.columns": "interest" });
  await expect.poll(async () => Object.keys((await rowsOf(page, "grid-table"))[0])).toContain("6%");
  const { bytes } = await downloadBy(page, page.getByTestId("grid-table").locator("[data-export=xlsx]"));
  expect((await readSheet(bytes))[0].slice(1, 4)).toEqual([0.02, 0.03, 0.04]);
});

test("an export names every setting that its figures depend on", async () => {
  const page = await openCouple("reserves");
  await enter(page, { "modified.zillmerShare": "3,5", "modified.zillmerYears": "7" });
  const saved = (name, format) =>
    downloadBy(page, page.getByTestId(name).getByRole("button", { name: format }).first()).then(({ bytes }) => bytes);
  const notes = (await saved("modified-table", "CSV")).toString();
  for (const note of [/^# .*Zillmer.*\(%\): 3\.5\r$/m, /^# .*Zillmer.*: 7\r$/m, /^# .*Usia: 35\r$/m])
    expect(notes).toMatch(note);

  await goTo(page, "simulation");
  await enter(page, { "simulation.draws": "5000", "simulation.seed": "77" });
  const settings = await readSheet(await saved("simulation-table", "XLSX"), 2);
  expect(settings.map((row) => row.slice(0, 2))).toEqual(
    expect.arrayContaining([
      ["Jumlah ulangan", 5000],
      ["Benih acak", 77],
    ]),
  );
  expect((await saved("first-death-plot", "SVG")).toString()).toContain("Benih acak: 77");
});

test("a table past the limits is refused beside its step, with no old figures left", async () => {
  const page = await openCouple("premiums");
  await page.getByTestId("grid-table").waitFor();
  await enter(page, { "grid.rows.age-0.step": "0,001" });
  await textOf(page, "grid").toContain("40.001 nilai, sedangkan batasnya 10.000");
  await enter(page, { "grid.columns.age-1.step": "0,01", "grid.rows.age-0.step": "0,01" });
  await textOf(page, "grid").toContain("16.008.001 sel, sedangkan batasnya 2.000.000");
  expect(await page.getByTestId("grid-table").count()).toBe(0);
});

test("a large table holds only the cells in view, each under its own headings", async () => {
  const page = await openCouple("premiums", { "product.years": "1" });
  await enter(page, { "grid.rows.age-0.step": "0,25", "grid.columns.age-1.step": "0,125" });
  await page.getByText("51.681 sel").waitFor();
  const scroller = page.locator(".bench-window");
  await scroller.evaluate((box) => {
    box.scrollIntoView({ block: "center" });
    box.scrollTo(box.scrollWidth, box.scrollHeight);
  });
  const lastCell = () =>
    scroller.evaluate((box) => {
      const { left, top } = box.getBoundingClientRect();
      const [right, bottom] = [left + box.clientWidth - 10, top + box.clientHeight - 10];
      const at = (x, y) => document.elementFromPoint(x, y).closest("[aria-colindex]")?.textContent;
      return [at(left + 10, bottom), at(right, top + 10), at(right, bottom)];
    });
  const oneYear = (1e8 * (1 - (1 - male[60]) * (1 - female[60]))) / 1.06;
  await expect.poll(lastCell).toEqual(["60", "60", Math.round(oneYear).toLocaleString("id")]);
  expect(await scroller.getByRole("cell").count()).toBeLessThan(600);
  expect(await accessibilityFaults(page)).toEqual([]);
});

test("a widow's last-survivor reserve is that of her own cover", async () => {
  const page = await openCouple("reserves", { "product.status": "last-survivor", "premiums.years": "1" });
  const rows = await rowsOf(page, "reserves-table");
  expect(figure(rows[9]["Hanya tertanggung 2"])).toBe(Math.round((1e8 * female[44]) / 1.06));
  expect(rows[0]["Hanya tertanggung 2"]).toBe("–");
  await textOf(page, "modified-refused").toContain("Berjangka permulaan penuh");
});

test("the working adds up to the premium in its formula", async () => {
  const page = await openCouple("working");
  await textOf(page, "formula").toMatch(/^P = 100\.000\.000 · A35:351:10ä35:35:10.*= Rp261\.79[23],\d\d/);
  const rows = await rowsOf(page, "working-table");
  expect(figure(rows[0].Klaim)).toBe(Math.round(1e8 * (1 - (1 - male[35]) * (1 - female[35]))));
  const total = rows.at(-1);
  expect(total["Klaim, nilai sekarang"]).toBe(total["Premi, nilai sekarang"]);
  expect(figure(total["Klaim, nilai sekarang"]) / figure(total["Anuitas premi"])).toBeCloseTo(261_793, -0.5);
});

test("a one-year term's elasticity to interest is −i/(1 + i), and Fisher's real rate follows", async () => {
  const page = await openCouple("sensitivity", { "product.years": "1" }, { "basis.inflation": "2,5" });
  expect(figure((await rowsOf(page, "elasticities-table"))[0].Elastisitas)).toBeCloseTo(-0.06 / 1.06, 4);
  expect(figure((await figuresOf(page, "fisher-rates"))["Bunga riil r"])).toBeCloseTo(1.06 / 1.025 - 1, 6);
});

test("the sweep lies between the Fréchet bounds", async () => {
  const page = await openCouple("dependence");
  const bounds = await figuresOf(page, "sweep-bounds");
  expect(bounds["Saling bebas"]).toBe("Rp261.793");
  const rows = await rowsOf(page, "sweep-table");
  expect(rows[9]).toMatchObject({ τ: "0,5000", "θ Clayton": "2,0000", "θ Gumbel": "2,0000" });
  const premiums = rows.flatMap((row) => [row.Clayton, row.Frank, row.Gumbel, row.Joe].map(figure));
  expect(Math.min(...premiums)).toBeGreaterThanOrEqual(figure(bounds["Batas komonoton"]));
  expect(Math.max(...premiums)).toBeLessThan(figure(bounds["Batas kontramonoton"]));
});

test("a one-year term's loss has the binomial's deviation, and a bad setting is refused beside it", async () => {
  const page = await openCouple("risk", { "product.years": "1" });
  const claim = 1 - (1 - male[35]) * (1 - female[35]);
  const deviation = (1e8 / 1.06) * Math.sqrt(claim * (1 - claim));
  expect(figure((await figuresOf(page, "loss-figures"))["Simpangan baku"])).toBe(Math.round(deviation));
  await enter(page, { "loss.confidence": "150" });
  await page.locator('[name="loss.confidence"][aria-invalid]').waitFor();
  expect(await page.getByTestId("loss-figures").count()).toBe(0);
});

test("simulation agrees with the exact figures, and its seed decides the draws", async () => {
  const page = await openCouple("simulation", {}, { "basis.dependence.kind": "frank", shocked: true });
  const first = await rowsOf(page, "simulation-table");
  for (const row of first) expect(Math.abs(figure(row["Selisih, dalam galat baku"]))).toBeLessThan(4);
  await enter(page, { "simulation.seed": "2" });
  await expect.poll(() => rowsOf(page, "simulation-table")).not.toEqual(first);
  await enter(page, { "simulation.seed": "1" });
  await expect.poll(() => rowsOf(page, "simulation-table")).toEqual(first);
});
