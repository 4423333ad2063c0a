// Nothing that was typed, imported or saved in the workbench is lost.
import { expect, test } from "vitest";
import { COUPLE, enter, goTo, press, sampleRecord, textOf, undo, useWorkbench, withRecord } from "./page.js";

const rig = useWorkbench();

/** Every age has the same rate, so a one-year term on one life costs that rate, discounted for a year. */
async function useLevelTable(page, name, rate) {
  const rows = Array.from({ length: 101 }, (_, age) => `${age};${rate}`);
  const buffer = Buffer.from(["Usia;qx", ...rows].join("\n"));
  await goTo(page, "tables");
  await page.setInputFiles("[name=table-file]", { name: `${name}.csv`, mimeType: "text/csv", buffer });
  await expect.poll(() => page.inputValue("[name=table-name]")).toBe(name);
  await page.getByTestId("use-table").dblclick();
  await textOf(page, "undo-offer").toContain(name);
}

const ONE_YEAR = { lives: "1", "product.sumAssured": "106 jt", "product.years": "1" };
const tablesOnOffer = (page) => page.locator('[name="basis.mortality"] option').allTextContents();

test("taking the calculator's quote twice keeps every table, and each step back is there after a reload", async () => {
  const page = await rig.open();
  await enter(page, COUPLE);
  await press(page, "Ambil dari kalkulator");
  await textOf(page, "bench-premium").toBe("Rp2.851.420");
  await enter(page, ONE_YEAR);
  await useLevelTable(page, "Satu persen", "0,01");
  await textOf(page, "bench-premium").toBe("Rp1.000.000");
  await goTo(page, "contract");
  await press(page, "Ambil dari kalkulator");
  await textOf(page, "bench-premium").toBe("Rp2.851.420");
  await goTo(page, "basis");
  expect(await tablesOnOffer(page)).toContain("Satu persen");

  await page.reload();
  await undo(page);
  await textOf(page, "bench-premium").toBe("Rp1.000.000");
  await undo(page);
  await undo(page);
  await press(page, "Tetap urungkan");
  await textOf(page, "bench-premium").toBe("Rp261.793");
});

test("a table goes only when it is removed, which leaves the chosen one chosen and can be undone", async () => {
  const page = await rig.open();
  await enter(page, ONE_YEAR);
  await useLevelTable(page, "Satu", "0,01");
  await useLevelTable(page, "Dua", "0,02");
  await useLevelTable(page, "Tiga", "0,03");
  await goTo(page, "basis");
  await page.selectOption('[name="basis.mortality"]', { label: "Dua" });
  await goTo(page, "tables");
  await press(page, "Hapus Satu");
  await goTo(page, "basis");
  await textOf(page, "bench-premium").toBe("Rp2.000.000");
  expect(await tablesOnOffer(page)).not.toContain("Satu");
  await undo(page);
  await expect.poll(() => tablesOnOffer(page)).toContain("Satu");
  await textOf(page, "bench-premium").toBe("Rp2.000.000");
});

test("a saved basis outlives a copy under another name, and its insurer outlives a reload", async () => {
  const page = await rig.open("basis");
  await enter(page, { name: "Lama" });
  await press(page, "Simpan");
  await page.getByRole("button", { name: "Buka Lama" }).waitFor();
  await enter(page, { name: "Baru", "basis.interest": "5" });
  await page.getByTestId("keep").locator(".button-primary").click();
  await page.getByRole("button", { name: "Buka Baru" }).waitFor();
  expect(await page.getByRole("button", { name: "Buka Lama" }).count()).toBe(1);

  await page.click("[data-fold=issue] summary");
  await enter(page, { insurer: "Asuransi Contoh" });
  await press(page, "Terbitkan");
  await page.reload();
  await page.click("[data-fold=issue] summary");
  await press(page, "Terbitkan");
  await textOf(page, "bench-basis").toContain("Baru · Asuransi Contoh");
});

test("work of version 1 opens with the work that it had displaced one step back", async () => {
  const record = JSON.parse(sampleRecord(1));
  record.value.before = { ...record.value, version: undefined, basisTyped: {} };
  const page = await rig.open("contract", withRecord(JSON.stringify(record)));
  await textOf(page, "bench-premium").toBe("Rp199.023");
  await page.reload();
  await textOf(page, "bench-premium").toBe("Rp199.023");
  await undo(page);
  await textOf(page, "bench-premium").toBe("Rp261.793");
});
