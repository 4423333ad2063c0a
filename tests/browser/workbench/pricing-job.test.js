// An actuary's job from end to end: a table in, checked figures and a basis out.
import readWorkbook from "read-excel-file/node";
import { expect, test } from "vitest";
import { engine } from "../../support/engine.js";
import { COUPLE, downloadBy, enter, goTo, rowsOf, textOf, useWorkbench } from "./page.js";

const rig = useWorkbench();

/** TMI IV as an Indonesian spreadsheet saves it. */
function savedTable() {
  const { male, female } = engine.tableRates("tmi4-2019");
  const rows = male.map((rate, age) => [age, rate, female[age]].join(";").replaceAll(".", ","));
  const text = ["Usia;Laki-laki;Perempuan", ...rows].join("\r\n");
  return { name: "tabel kantor.csv", mimeType: "text/csv", buffer: Buffer.from(text) };
}

async function openOnOwnTable() {
  const page = await rig.open("basis");
  // So that no figure below can come from the built-in TMI IV.
  await enter(page, { "basis.mortality": "tmi3-2011" });
  await goTo(page, "tables");
  await page.setInputFiles("[name=table-file]", savedTable());
  await page.getByTestId("use-table").click();
  await goTo(page, "contract");
  await enter(page, COUPLE);
  return page;
}

const workbookOf = async (page, table) =>
  readWorkbook((await downloadBy(page, page.getByTestId(table).locator("[data-export=xlsx]"))).bytes);

const CLAYTON = { "basis.dependence.kind": "clayton", "basis.dependence.theta": "1" };

test("an imported table prices term and endowment, on the page and in the workbook", async () => {
  const page = await openOnOwnTable();
  async function expectPremium(shown, premium) {
    await goTo(page, "contract");
    await textOf(page, "bench-premium").toBe(shown);
    const [{ data }] = await workbookOf(page, "price");
    expect(Math.round(data[1][data[0].indexOf("Premi bersih")])).toBe(premium);
  }
  await expectPremium("Rp261.793", 261_793);
  await enter(page, { "product.kind": "endowment" });
  await expectPremium("Rp7.279.875", 7_279_875);
  await enter(page, { "product.kind": "term" });
  await goTo(page, "basis");
  await enter(page, CLAYTON);
  await textOf(page, "dependence-effect").toMatch(/τ Kendall 0,3333.*-23,98%.*Rp261\.793/);
  await expectPremium("Rp199.023", 199_023);
});

test("the endowment's reserves, level and modified, are on the page and in the workbook", async () => {
  const page = await openOnOwnTable();
  await enter(page, { "product.kind": "endowment" });
  await goTo(page, "reserves");
  const atYears1And5 = (rows, column) => [rows[1][column], rows[5][column]];
  expect(atYears1And5(await rowsOf(page, "reserves-table"), "Semua hidup")).toEqual(["7.543.853", "42.570.076"]);

  const expected = {
    "Premi bersih datar": [7_543_853, 42_570_076],
    Zillmer: [5_232_450, 41_134_327],
    "Berjangka permulaan penuh": [0, 37_884_147],
  };
  const shown = await rowsOf(page, "modified-table");
  const [table, basis] = await workbookOf(page, "modified-table");
  const [headers, ...rows] = table.data;
  for (const [method, reserves] of Object.entries(expected)) {
    expect(atYears1And5(shown, method)).toEqual(reserves.map((reserve) => reserve.toLocaleString("id")));
    const written = atYears1And5(rows, headers.indexOf(method));
    written.forEach((cell, at) => expect(cell).toBeCloseTo(reserves[at], 0));
    expect(written.map((cell) => typeof cell)).toEqual(["number", "number"]);
  }
  expect(basis.data.flat()).toEqual(
    expect.arrayContaining([
      await page.getByTestId("bench-fingerprint").textContent(),
      expect.stringContaining(engine.version()),
    ]),
  );
});

test("the exported basis gives the same quote and fingerprint in a fresh profile, until it is edited", async () => {
  const actuary = await openOnOwnTable();
  await goTo(actuary, "basis");
  await enter(actuary, { ...CLAYTON, name: "Tarif <b>2027</b>" });
  await actuary.click("[data-fold=issue] summary");
  await enter(actuary, { insurer: "Asuransi Contoh" });
  await actuary.getByRole("button", { name: "Terbitkan", exact: true }).click();
  await textOf(actuary, "bench-premium").toBe("Rp199.023");
  const fingerprint = await actuary.getByTestId("bench-fingerprint").textContent();
  const file = await downloadBy(actuary, actuary.getByRole("button", { name: "Ekspor berkas basis" }));
  expect(JSON.parse(file.bytes).basis.mortality.kind).toBe("rates");

  const agent = await rig.open();
  await enter(agent, COUPLE);
  await goTo(agent, "basis");
  await agent.setInputFiles("[name=basis-file]", { name: file.name, buffer: file.bytes, mimeType: "application/json" });
  await textOf(agent, "bench-premium").toBe("Rp199.023");
  await textOf(agent, "bench-fingerprint").toBe(fingerprint);
  await textOf(agent, "bench-basis").toContain("Tarif <b>2027</b> · Asuransi Contoh");

  await agent.getByRole("button", { name: "Pakai di kalkulator" }).click();
  await enter(agent, { "basis.interest": "5" });
  await textOf(agent, "bench-basis").toMatch(/^(?!.*Asuransi Contoh).*Diubah/);
  await textOf(agent, "bench-fingerprint").not.toBe(fingerprint);

  await agent.click("a.wordmark");
  await enter(agent, {
    "lives[0].age": "35",
    "lives[1].age": "35",
    "product.sumAssured": "100 jt",
    "product.years": "10",
  });
  await textOf(agent, "premium").toBe("Rp199.023");
  await agent.click("[data-fold=assumptions] > summary");
  await textOf(agent, "fingerprint").toContain(fingerprint);
});
