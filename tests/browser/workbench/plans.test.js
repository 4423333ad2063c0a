// Plans through the workbench's form. The expected premiums are those of the reference cases.
import readWorkbook from "read-excel-file/node";
import { expect, test } from "vitest";
import { accessibilityFaults, PHONE, sidewaysOverflow, smallTargets } from "../../support/browser.js";
import {
  COUPLE,
  downloadBy,
  enter,
  figure,
  goTo,
  PARTS,
  rowsOf,
  sampleRecord,
  textOf,
  undo,
  useWorkbench,
  withRecord,
} from "./page.js";

const rig = useWorkbench();

const FEES = "product.benefits[1]";
const click = (page, name) => page.click(`button[name="${name}"]`);
const errorAt = (page, name) =>
  expect.poll(() =>
    page
      .locator(".field", { has: page.locator(`[name="${name}"]`) })
      .locator(".field-error")
      .textContent(),
  );

/** A man of 35: the cover if he dies, and school fees in four stages whatever happens. */
async function enterSchoolFees(page) {
  await enter(page, { lives: "1", "lives[0].age": "35", "product.kind": "plan" });
  await enter(page, { "product.sumAssured": "100 juta", "product.years": "17" });
  await click(page, "product.benefits.add");
  await enter(page, { [`${FEES}.kind`]: "survival", [`${FEES}.name`]: "Biaya <b>sekolah</b>" });
  await enter(page, { [`${FEES}.while`]: "always", [`${FEES}.ofCover.as`]: "steps" });
  for (const [step, [year, share]] of Object.entries({ 5: "20", 11: "30", 14: "40", 17: "100" }).entries()) {
    if (step > 0) await click(page, `${FEES}.ofCover.add`);
    await enter(page, { [`${FEES}.ofCover[${step}].year`]: year, [`${FEES}.ofCover[${step}].share`]: share });
  }
  await textOf(page, "bench-premium").toBe("Rp8.022.802");
}

test("school fees whatever happens cost 8.022.802, and are reserved for with nobody alive", async () => {
  const page = await rig.open();
  await enterSchoolFees(page);
  const amounts = await rowsOf(page, "schedules-table");
  expect(amounts.map((row) => row["Manfaat meninggal dunia"])).toEqual(Array(17).fill("100.000.000"));
  const fees = amounts.map((row) => figure(row["Biaya <b>sekolah</b>"]) / 1e6);
  expect(fees).toEqual([0, 0, 0, 0, 20, 0, 0, 0, 0, 0, 30, 0, 0, 40, 0, 0, 100]);
  const benefit = page.getByTestId("benefit").nth(1);
  expect(await benefit.textContent()).toContain("Apa pun yang terjadi: Rp20 juta pada tahun ke-5, Rp30 juta");
  const plot = benefit.getByRole("slider");
  await plot.press("End");
  expect(await plot.getAttribute("aria-valuetext")).toMatch(/17.*Rp100\.000\.000$/);

  await goTo(page, "reserves");
  const reserves = await rowsOf(page, "reserves-table");
  expect(reserves[5]["Semua hidup"]).toBe("46.681.322");
  // With nobody alive the fees are certain, and no premium comes in.
  const certain = 20e6 + 30e6 / 1.06 ** 6 + 40e6 / 1.06 ** 9 + 100e6 / 1.06 ** 12;
  expect(figure(reserves[5]["Tidak ada yang hidup"])).toBe(Math.round(certain));
  await enter(page, { "modified.state": "false" });
  await textOf(page, "modified-table").toContain("tidak ada yang hidup");
  expect(figure((await rowsOf(page, "modified-table"))[5]["Premi bersih datar"])).toBe(Math.round(certain));
});

test("a plan's formula fits a phone, result and all", async () => {
  const page = await rig.open("contract", { viewport: PHONE });
  await enterSchoolFees(page);
  await enter(page, { lives: "2", "product.benefits[0].ofPremiums.as": "level" });
  await goTo(page, "working");
  const formula = page.locator(".math-block");
  await formula.getByText(/^= Rp/).waitFor();
  expect(await formula.evaluate((block) => block.scrollWidth - block.clientWidth)).toBe(0);
});

test("a plan outlives a reload and a change of language, and what is removed comes back", async () => {
  const page = await rig.open();
  await enterSchoolFees(page);
  await page.dblclick(`button[name="${FEES}.ofCover[1].remove"]`);
  // The premium falls by that stage's value over the premiums' annuity.
  const without = 8_022_801.5627 - 30e6 / 1.06 ** 11 / 10.97315865;
  await textOf(page, "bench-premium").toBe(`Rp${Math.round(without).toLocaleString("id")}`);
  await click(page, "product.benefits[0].remove");
  await expect.poll(() => page.getByTestId("benefit").count()).toBe(1);
  await page.reload();
  await page.getByRole("button", { name: "English" }).click();
  await goTo(page, "working");
  await undo(page);
  await undo(page);
  await textOf(page, "bench-premium").toBe("Rp8,022,802");
});

test("each refusal of a plan stands beside its field", async () => {
  const page = await rig.open();
  await enter(page, { "product.kind": "plan", "product.benefits[0].who": "life-1" });
  await enter(page, { lives: "1" });
  await errorAt(page, "product.benefits[0].who").toContain("tidak lagi sebanyak itu");
  await enter(page, { lives: "2" });

  // The first benefit goes, so the engine's places are no longer the form's.
  await click(page, "product.benefits.add");
  await click(page, "product.benefits[0].remove");
  await enter(page, { [`${FEES}.kind`]: "income", [`${FEES}.after`]: "joint" });
  await errorAt(page, `${FEES}.after`).toContain("tidak mungkin dibayar");
  await enter(page, { [`${FEES}.while`]: "always", "product.years": "" });
  await errorAt(page, `${FEES}.ofCover`).toContain("selamanya");
  await enter(page, { [`${FEES}.ofCover.as`]: "steps", [`${FEES}.ofCover[0].to`]: "-2" });
  await errorAt(page, `${FEES}.ofCover[0].to`).toContain("seumur hidup");
  await enter(page, { [`${FEES}.ofCover[0].to`]: "2,5" });
  await errorAt(page, `${FEES}.ofCover[0].to`).toContain("Ketik tahun polis");
  await enter(page, { "product.years": "20", [`${FEES}.kind`]: "survival", [`${FEES}.after`]: "none" });
  await enter(page, { [`${FEES}.ofCover.as`]: "none" });
  await errorAt(page, `${FEES}.ofCover.as`).toContain("Pilih bagian");
  await enter(page, { [`${FEES}.ofPremiums.as`]: "level", [`${FEES}.ofPremiums`]: "500" });
  await errorAt(page, `${FEES}.ofPremiums`).toContain("menghabiskan seluruh premi");
  await textOf(page, "bench-premium").toBe("–");
});

test("each of the seven products opens as a plan at its own premium, and can be had back", async () => {
  const page = await rig.open();
  await enter(page, COUPLE);
  const annuities = ["annuity", "reversionary-annuity"];
  for (const kind of ["term", "whole-life", "endowment", "pure-endowment", "mortgage", ...annuities]) {
    await enter(page, { "product.kind": kind });
    await page.locator("button[name=as-plan]:enabled").waitFor();
    const premium = await page.getByTestId("bench-premium").textContent();
    expect(figure(premium), kind).toBeGreaterThan(0);
    await click(page, "as-plan");
    await page.getByTestId("schedules-table").waitFor();
    await textOf(page, "bench-premium").toBe(premium);
    const said = await page.getByTestId("undo-offer").textContent();
    expect(said.includes("sedangkan anuitas tidak"), kind).toBe(annuities.includes(kind));
    await undo(page);
    await expect.poll(() => page.inputValue('[name="product.kind"]')).toBe(kind);
  }
  await enter(page, { "product.kind": "family" });
  await textOf(page, "as-plan").toContain("tidak dapat ditulis sebagai paket");
});

test("premiums that come back are in the premium, its formula and the working", async () => {
  const page = await rig.open();
  await enter(page, { "product.kind": "plan" });
  await click(page, "product.benefits.add");
  await enter(page, {
    [`${FEES}.kind`]: "survival",
    [`${FEES}.ofPremiums.as`]: "level",
    [`${FEES}.ofCover.as`]: "none",
  });
  await textOf(page, "bench-premium").toBe("Rp5.268.867");
  await textOf(page, "price").toContain("tidak mencakup premi yang dikembalikan");
  await goTo(page, "working");
  await textOf(page, "formula").toMatch(/33\.448\.738,04.*11,73055315 − \d.*= Rp5\.268\.866,83/);
  const total = (await rowsOf(page, "working-table")).at(-1);
  const paidOut = figure(total["Klaim, nilai sekarang"]) + figure(total["Pengembalian, nilai sekarang"]);
  expect(Math.abs(paidOut - figure(total["Premi, nilai sekarang"]))).toBeLessThanOrEqual(1);
});

test("gross reserves follow a premium that the user gives", async () => {
  const page = await rig.open();
  await enter(page, { ...COUPLE, "product.kind": "endowment" });
  await goTo(page, "reserves");
  await enter(page, { "reserves.premium": "given", "reserves.charged": "7 jt" });
  await textOf(page, "reserves-table").toContain("pada premi Rp7.000.000 per tahun");
  const rows = await rowsOf(page, "reserves-table");
  expect([rows[0]["Semua hidup"], rows[5]["Semua hidup"]]).toEqual(["2.162.822", "43.812.183"]);
});

test("a stored plan on a curve opens, and every part of the workbench shows it soundly on a phone", async () => {
  const page = await rig.open("contract", { viewport: PHONE, ...withRecord(sampleRecord(2)) });
  await textOf(page, "bench-premium").toBe("Rp8.415.981");
  const [, about] = await readWorkbook(
    (await downloadBy(page, page.getByTestId("schedules-table").locator("[data-export=xlsx]"))).bytes,
  );
  expect(about.data.map((row) => row.slice(1))).toEqual(
    expect.arrayContaining([
      [0.4, "product.benefits[1].ofCover[2].share"],
      [0.06, "basis.interest.rates[0]"],
    ]),
  );
  for (const [part, last] of Object.entries(PARTS)) {
    await goTo(page, part);
    await (
      part === "sensitivity" ? page.getByText("basis ini memakai kurva").first() : page.getByTestId(last)
    ).waitFor();
    await page.evaluate(() => scrollTo(0, 0));
    const found = [await accessibilityFaults(page), await smallTargets(page), await sidewaysOverflow(page)];
    expect(found, part).toEqual([[], [], 0]);
    expect(await page.textContent("main"), part).not.toMatch(/NaN|undefined|null|Infinity|\[object/);
  }
});
