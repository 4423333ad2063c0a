import { expect, test } from "vitest";
import { enter, field, unfold } from "../../support/calculator.js";
import { device, go, host, makeLink, makePdf, readyOffline, saveAs, shown } from "./desk.js";

test("an agent sets the rules, quotes, saves and makes a PDF with the server stopped; a year on, it stands", async () => {
  const site = await host();
  const before = (page) => page.clock.setFixedTime("2027-01-15T10:00:00");
  const page = await device(site.url, { serviceWorkers: "allow", before });
  await readyOffline(page);
  await site.close();
  await page.reload();

  await go(page, "/settings");
  await enter(page, {
    "agent.name": "Dewi Lestari",
    "agent.licence": "A-1234",
    "basis.expenses.firstYear.ofSumAssured": "0,2%",
    "basis.expenses.firstYear.ofPremium": "10",
    "basis.expenses.firstYear.fixed": "100rb",
    "basis.expenses.renewal.ofPremium": "10",
    "basis.expenses.renewal.fixed": "Rp100.000",
    "rules.modalFactors.monthly": "0,09",
    "rules.premiumRounding.step": "1.000",
    "rules.coverStep": "1 juta",
  });
  await field(page, "rules.premiumRounding.direction").selectOption("up");

  async function expectFigures(yearly, monthly, cover) {
    await shown(page, "premium").toBe(yearly);
    await shown(page, "premium-12").toBe(monthly);
    await unfold(page, "budget");
    await enter(page, { budget: "750rb" });
    await shown(page, "budget-cover").toContain(cover);
  }
  await go(page, "/");
  await enter(page, {
    "lives[0].age": "20/05/1982",
    "lives[1].age": "05/10/1986",
    "product.sumAssured": "1 M",
    "product.years": "20",
  });
  await expectFigures("Rp9.270.000", "Rp835.000", "Rp897.000.000");

  await unfold(page, "client");
  await enter(page, { "lives[0].name": "Budi", "lives[0].rating.multiplier": "1,5" });
  await expectFigures("Rp12.259.000", "Rp1.104.000", "Rp676.000.000");
  await enter(page, { "lives[0].rating.multiplier": "" });

  await go(page, "/settings");
  await field(page, "rules.age").selectOption("nearest-birthday");
  await go(page, "/");
  await expectFigures("Rp9.707.000", "Rp874.000", "Rp856.000.000");

  await saveAs(page, "Keluarga Budi");
  const link = await makeLink(page);
  const pdf = await makePdf(page);
  expect(pdf.name).toBe("Simulasi-Keluarga-Budi-2027-01-15.pdf");
  for (const words of [
    ...["Simulasi", "bukan penawaran", "15 Januari 2027", "Keluarga Budi", "20 Mei 1982", "Dewi Lestari", "A-1234"],
    ...["Rp9.707.000", "Rp874.000", "Rp1 miliar", "TMI IV", "bunga 6%", "0,2%", "ulang tahun terdekat"],
    "20 64 / 59 9.707.000 194.140.000 1.000.000.000",
  ]) {
    expect(pdf.text).toContain(words);
  }
  expect(pdf.text).not.toMatch(/OJK|nilai tunai|premi bersih/i);

  await go(page, "/settings");
  await enter(page, { "basis.expenses.renewal.ofPremium": "25" });
  await page.clock.setFixedTime("2028-01-15T10:00:00");
  await page.reload();
  await go(page, "/saved");
  await page.getByRole("link", { name: "Keluarga Budi" }).click();
  await shown(page, "quoted-premium").toBe("Rp9.707.000");
  await shown(page, "quoted-modes").toContain("Rp874.000");
  expect((await makePdf(page)).text).toBe(pdf.text);

  await unfold(page, "change");
  await field(page, "edit").click();
  await shown(page, "premium").toBe("Rp9.707.000");

  const elsewhere = await host();
  const later = (other) => other.clock.setFixedTime("2028-06-01T10:00:00");
  const client = await device(link.replace(site.url, elsewhere.url), { before: later });
  await shown(client, "quoted-premium").toBe("Rp9.707.000");
  await shown(client, "illustration").not.toMatch(/Budi|1982/);
});
