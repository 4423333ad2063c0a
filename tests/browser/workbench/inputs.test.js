// The contract, the bases, and what is kept of them.
import { expect, test } from "vitest";
import { COUPLE, enter, goTo, press, rowsOf, sampleRecord, textOf, undo, useWorkbench, withRecord } from "./page.js";

const SAMPLE = sampleRecord(1);

const rig = useWorkbench();

test("every product is priced as soon as it is picked, with its formula", async () => {
  const page = await rig.open("working");
  await page.click("[data-fold=contract] summary");
  await enter(page, { lives: "3" });
  const products = await page
    .locator('[name="product.kind"] option')
    .evaluateAll((all) => all.map(({ value }) => value));
  const formulas = new Set();
  for (const product of products) {
    await enter(page, { "product.kind": product });
    formulas.add(await page.getByRole("math").textContent());
  }
  expect(formulas.size).toBe(10);
  expect([...formulas].join()).not.toMatch(/NaN|undefined|–/);
});

test("a bad value is refused beside its field, clears the premium and survives a reload", async () => {
  const page = await rig.open();
  await enter(page, { ...COUPLE, "lives[1].age": "135" });
  await page.locator('[name="lives[1].age"][aria-invalid]').waitFor();
  await textOf(page, "bench-premium").toBe("–");
  await goTo(page, "reserves");
  await page.reload();
  await expect.poll(() => page.getByRole("alert").textContent()).toMatch(/^Tertanggung 2, Usia: .*111/);
  await page.getByRole("link", { name: "Buka Kontrak" }).click();
  expect(await page.inputValue('[name="lives[1].age"]')).toBe("135");
  await enter(page, { "lives[1].age": "35" });
  await textOf(page, "bench-premium").toBe("Rp261.793");
});

test("named bases are kept, and two are compared on one contract", async () => {
  const page = await rig.open();
  await enter(page, COUPLE);
  await goTo(page, "basis");
  await enter(page, { name: "Bebas" });
  await press(page, "Simpan");
  await enter(page, { name: "Clayton", "basis.dependence.kind": "clayton", "basis.dependence.theta": "1" });
  await press(page, "Simpan sebagai basis lain");
  await page.getByRole("button", { name: "Buka Clayton" }).waitFor();
  await page.reload();
  await page.selectOption('[name="compare.first"]', { label: "Bebas" });
  await page.selectOption('[name="compare.second"]', { label: "Clayton" });
  await expect
    .poll(() => rowsOf(page, "comparison"))
    .toMatchObject([
      { Basis: "Bebas", "Premi bersih": "261.793" },
      { Basis: "Clayton", "Premi bersih": "199.023", "Selisih bruto": "-23,98%" },
    ]);
  await press(page, "Buka Bebas");
  await textOf(page, "bench-premium").toBe("Rp261.793");
  await undo(page);
  await textOf(page, "bench-premium").toBe("Rp199.023");
});

test("a life can have its own law, and expenses make a gross premium", async () => {
  const page = await rig.open();
  await enter(page, { ...COUPLE, "product.years": "1" });
  await goTo(page, "basis");
  await enter(page, { "basis.mortality": "de-moivre", "basis.mortality.omega": "85", "basis.interest": "0" });
  await enter(page, { ownMortalityByLife: true, "mortalityByLife[1]": "de-moivre", "mortalityByLife[1].omega": "135" });
  // 1 − (49/50)(99/100) of the sum assured.
  await textOf(page, "bench-premium").toBe("Rp2.980.000");
  await page.click("[data-fold=rules] summary");
  await page.locator('[name$="firstYear.ofPremium"]').fill("20");
  await textOf(page, "bench-gross").toBe("Premi bruto Rp3.725.000");
});

test("critical-illness rates speak of diagnosis, and price term cover only", async () => {
  const page = await rig.open("basis");
  await enter(page, { "basis.mortality": "gompertz", incidence: "critical-illness" });
  await page.getByText("Kematian diabaikan").waitFor();
  await goTo(page, "simulation");
  await textOf(page, "simulation-table").toContain("Tahun hingga diagnosis pertama");
  expect(await page.getByTestId("simulation").textContent()).not.toMatch(/kematian|meninggal/i);
  await goTo(page, "contract");
  await enter(page, { "product.kind": "endowment" });
  await page.locator('[name="product.kind"][aria-invalid]').waitFor();
  await textOf(page, "bench-premium").toBe("–");
});

test("a file that is no basis is refused, and the present basis stays", async () => {
  const page = await rig.open("basis");
  await enter(page, { "basis.interest": "5" });
  const fingerprint = await page.getByTestId("bench-fingerprint").textContent();
  await page.setInputFiles("[name=basis-file]", { name: "a.json", mimeType: "text/plain", buffer: Buffer.from("{") });
  await textOf(page, "library").toContain("Basis tidak diimpor");
  await textOf(page, "bench-fingerprint").toBe(fingerprint);
});

test("the calculator's quote is taken over, and the earlier work can be had back", async () => {
  const page = await rig.open();
  await enter(page, COUPLE);
  await press(page, "Ambil dari kalkulator");
  await textOf(page, "bench-premium").toBe("Rp2.851.420");
  await undo(page);
  await textOf(page, "bench-premium").toBe("Rp261.793");
});

test("work stored in version 1 opens", async () => {
  await textOf(await rig.open("contract", withRecord(SAMPLE)), "bench-premium").toBe("Rp199.023");
});

const damaged = (change) => {
  const record = JSON.parse(SAMPLE);
  change(record.value);
  return JSON.stringify(record);
};

test.each([
  ["cut short", SAMPLE.slice(0, 200)],
  ["with a bad contract", damaged((work) => (work.contract.product = { kind: "family", incomeBySurvivors: [1] }))],
  ["with a changed basis", damaged((work) => (work.basis.file.basis.interest = 0.07))],
])("stored work %s is said to be damaged", async (_, text) => {
  const page = await rig.open("contract", withRecord(text));
  await page.getByText("Pekerjaan yang tersimpan di perangkat ini rusak").waitFor();
  await textOf(page, "bench-premium").toBe("Rp2.851.420");
});

test("the calculator loads none of the workbench", async () => {
  const page = await rig.open();
  await page.getByTestId("bench-premium").waitFor();
  const hasWorkbench = () =>
    page.evaluate(() =>
      [...document.styleSheets].some(({ cssRules }) =>
        [...cssRules].some(({ cssText }) => cssText.includes(".bench-parts")),
      ),
    );
  expect(await hasWorkbench()).toBe(true);
  await page.click("a.wordmark");
  await page.reload();
  await textOf(page, "premium").toBe("Rp2.851.420");
  expect(await hasWorkbench()).toBe(false);
});

test.each(["id-ID", "en-US"])("on critical-illness rates no label in %s speaks of death", async (locale) => {
  const page = await rig.open("basis", { locale });
  const labels = async () =>
    String(await page.locator("main :is(label, legend, th, option:checked)").allTextContents());
  const death = /death|widow|kill|lethal|mortalit|kematian|meninggal|ditinggal|fatal/i;
  await enter(page, { "basis.mortality": "gompertz", "basis.dependence.kind": "widowhood", shocked: true });
  expect(await labels()).toMatch(death);
  await enter(page, { incidence: "critical-illness" });
  await expect.poll(labels).not.toMatch(death);
  await enter(page, { "basis.dependence.kind": "clayton", "basis.dependence.from": "birth" });
  expect(await labels()).not.toMatch(death);
  for (const [part, last] of Object.entries({
    contract: "price",
    sensitivity: "fisher-rates",
    dependence: "sweep-table",
  })) {
    await goTo(page, part);
    await page.getByTestId(last).waitFor();
    expect(await labels(), part).not.toMatch(death);
  }
});
