// Curves, improvement, laws and copulas through the form. The expected premiums are those of the reference cases.
import { expect, test } from "vitest";
import { downloadBy, enter, figure, goTo, press, rowsOf, textOf, useWorkbench } from "./page.js";

const rig = useWorkbench();

/** A man of 40 and a woman of 35 unless `contract` says otherwise. */
async function openWith(contract, basis) {
  const page = await rig.open();
  await enter(page, { "product.sumAssured": "100 jt", ...contract });
  await goTo(page, "basis");
  await enter(page, basis);
  return page;
}

const OLDER = { "lives[0].age": "60", "lives[1].age": "57", "product.status": "last-survivor" };
const BY_YEAR = { "basis.interest.kind": "by-year", "basis.interest.rates": "7%\n6,5%\n5%\n" };

const shortRate = (kind, values) => ({
  "basis.interest.kind": kind,
  ...Object.fromEntries(
    ["start", "mean", "speed", "volatility"].map((key, at) => [`basis.interest.${key}`, values[at]]),
  ),
});

test.each([
  ["rates by year", { "product.years": "10" }, BY_YEAR, "Rp377.535"],
  [
    "spot rates",
    { "product.kind": "endowment", "product.years": "25", "product.claims": "immediate", "premiums.frequency": "12" },
    { "basis.interest.kind": "spot", "basis.interest.points": "1\t5,8\n3\t6,1\n5\t6,4\n10\t6,8\n20\t7" },
    "Rp1.908.088",
  ],
  ["Vasicek", { "product.kind": "endowment" }, shortRate("vasicek", ["6", "5", "0,3", "1,5"]), "Rp3.143.476"],
  ["CIR", { "product.kind": "whole-life" }, shortRate("cir", ["4", "6", "0,25", "6"]), "Rp1.079.594"],
])("a curve of %s is priced and plotted", async (_, contract, basis, premium) => {
  const page = await openWith(contract, basis);
  await textOf(page, "bench-premium").toBe(premium);
  await page.getByTestId("curve-plot").getByRole("slider").waitFor();
});

test("a basis with a curve is saved, exported as version 2 and reopened, and stays out of the calculator", async () => {
  const page = await openWith({ "product.years": "10" }, { ...BY_YEAR, name: "Kurva" });
  await textOf(page, "bench-premium").toBe("Rp377.535");
  const plot = page.getByTestId("curve-plot").getByRole("slider");
  await plot.press("ArrowRight");
  // The spot rate of two years is √(1.07 × 1.065) − 1.
  expect(await plot.getAttribute("aria-valuetext")).toMatch(/: 2;.*6,5%.*6,7(5|49\d*)%/);
  expect(await page.getByRole("button", { name: "Pakai di kalkulator" }).isDisabled()).toBe(true);
  await textOf(page, "keep").toContain("hanya dapat dipakai di meja kerja");
  await press(page, "Simpan");
  await textOf(page, "library").toMatch(/Kurva.*kurva bunga \(bunga tiap tahun\)/);
  const fingerprint = await page.getByTestId("bench-fingerprint").textContent();
  const file = await downloadBy(page, page.getByRole("button", { name: "Ekspor berkas basis" }));
  expect(JSON.parse(file.bytes)).toMatchObject({ version: 2, basis: { interest: { rates: [0.07, 0.065, 0.05] } } });

  await goTo(page, "premiums");
  await enter(page, { "grid.rows": "interest" });
  await textOf(page, "grid-table").toContain("Bunga tetap sebagai ganti kurva");

  const other = await openWith({ "product.years": "10" }, {});
  await other.setInputFiles("[name=basis-file]", { name: file.name, buffer: file.bytes, mimeType: "application/json" });
  await textOf(other, "bench-fingerprint").toBe(fingerprint);
  await other.reload();
  await textOf(other, "bench-premium").toBe("Rp377.535");
  // No rate stands in for the curve.
  await enter(other, { "basis.interest.kind": "flat" });
  expect(await other.inputValue('[name="basis.interest"]')).toBe("");
  await textOf(other, "bench-premium").toBe("–");
});

test("a bad list is refused with the place of its fault", async () => {
  const page = await openWith({}, { "basis.interest.kind": "spot", "basis.interest.points": "3; 6,1\n1; 5,8" });
  await textOf(page, "assumptions").toContain("Baris 2: Tahunnya harus naik");
  await enter(page, { "basis.interest.kind": "by-year", "basis.interest.rates": "7; 6; 5000" });
  await textOf(page, "assumptions").toMatch(/Isian ke-3: Nilainya harus .*%/);
  await textOf(page, "bench-premium").toBe("–");
});

test("mortality improves at one rate, or by age and sex", async () => {
  const page = await rig.open();
  await enter(page, { "product.kind": "annuity", ...OLDER, "product.years": "" });
  await goTo(page, "basis");
  await enter(page, { "basis.mortality.improved": true, "basis.mortality.issueYear": "2027" });
  await textOf(page, "bench-premium").toBe("Rp911.067.992");
  // Neither life is younger than 57, and the last rate of a list serves all later ages.
  await enter(page, { "basis.mortality.rates.by": "by-age", "basis.mortality.rates.firstAge": "55" });
  await enter(page, { "basis.mortality.rates.male": "9; 9; 9; 9; 9; 1", "basis.mortality.rates.female": "9; 9; 9" });
  await expect.poll(async () => figure(await page.getByTestId("bench-premium").textContent())).toBeGreaterThan(95e7);
  await enter(page, { "basis.mortality.rates.female": "9; 9; 1" });
  await textOf(page, "bench-premium").toBe("Rp911.067.992");
  await textOf(page, "comparison").toContain("911.067.992");
  await textOf(page, "compare").toContain("TMI IV (2019) dengan perbaikan mortalitas");
});

test("Weibull's law is priced and named", async () => {
  const weibull = { "basis.mortality": "weibull", "basis.mortality.shape": "6,5", "basis.mortality.scale": "82" };
  const page = await openWith({}, weibull);
  await textOf(page, "bench-premium").toBe("Rp709.895");
  await textOf(page, "compare").toContain("Weibull · bunga 6%");
});

test("the FGM copula is priced, and is swept only on request", async () => {
  const page = await openWith(OLDER, { "basis.dependence.kind": "fgm", "basis.dependence.theta": "0,8" });
  await textOf(page, "bench-premium").toBe("Rp290.811");
  await textOf(page, "dependence-effect").toContain("τ Kendall 0,1778");
  await goTo(page, "dependence");
  expect(Object.keys((await rowsOf(page, "sweep-table"))[0])).not.toContain("FGM");
  await enter(page, { "sweep.families.fgm": true });
  await textOf(page, "sweep-table").toContain("θ FGM");
  const thetas = (await rowsOf(page, "sweep-table")).map((row) => row["θ FGM"]);
  expect(thetas.slice(0, 5)).toEqual(["0,2250", "0,4500", "0,6750", "0,9000", "–"]);
});
