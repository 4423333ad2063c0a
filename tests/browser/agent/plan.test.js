// A plan is built in the workbench, but a link may bring one to anybody's calculator.
import { deflateRawSync } from "node:zlib";
import { expect, test } from "vitest";
import { checksum } from "../../../www/platform/storage/checksum";
import { accessibilityFaults, PHONE, sidewaysOverflow } from "../../support/browser.js";
import { caughtUp, enter, field, unfold, unfoldPanels } from "../../support/calculator.js";
import { engine } from "../../support/engine.js";
import { device, go, host, makeLink, makePdf, saveAs, shown } from "./desk.js";

const stages = [
  { year: 5, share: 0.2 },
  { year: 11, share: 0.3 },
  { year: 14, share: 0.4 },
  { year: -1, share: 1 },
];
const benefits = [
  { kind: "death", ofCover: 1 },
  { kind: "survival", name: "Dana sekolah", while: "always", ofCover: stages },
];
const request = {
  lives: [{ age: 35, sex: "male" }],
  product: { kind: "plan", sumAssured: 100e6, years: 17, benefits },
  date: "2027-01-15",
};

function linkTo(site) {
  const { file: basis, fingerprint } = engine.checkBasis({
    format: "sehidup-basis",
    version: 1,
    name: "Sehidup",
    basis: { mortality: { kind: "table", id: "tmi4-2019" }, interest: 0.06 },
  });
  const premiums = engine.quote(request, basis).modes.map(({ premium }) => premium);
  const linked = JSON.stringify({ request, premiums, fingerprint, name: basis.name, basis });
  const body = `1.${deflateRawSync(linked).toString("base64url")}`;
  return `${site.url}#/q/${body}.${checksum(body)}`;
}

test("a linked plan is priced, worded, resized, saved, printed and linked again with its benefits whole", async () => {
  const page = await device(linkTo(await host()), { viewport: PHONE });
  await shown(page, "quoted-premium").toBe("Rp8.022.802");
  await field(page, "edit").click();
  await shown(page, "premium").toBe("Rp8.022.802");
  await shown(page, "pays").toMatch(/meninggal dunia: Rp100 juta[^]*Dana sekolah.*Rp20 juta pada tahun ke-5/);
  await unfoldPanels(page);
  await caughtUp(page);
  expect(await page.locator("main").innerText()).not.toMatch(/NaN|undefined|\[object|gagal|Tidak berlaku/);
  expect([await accessibilityFaults(page), await sidewaysOverflow(page)]).toEqual([[], 0]);

  await unfold(page, "budget");
  await enter(page, { budget: "4 jt", budgetFrequency: 1 });
  await field(page, "useBudget").click();
  await shown(page, "premium").toBe("Rp4.000.000");
  await enter(page, { "product.sumAssured": "200 jt" });
  await page.reload();
  await shown(page, "premium").toMatch(/^Rp16\.045\.60[345]$/);
  const premium = await page.getByTestId("premium").innerText();

  await saveAs(page, "Budi");
  const saved = await page.locator('a[href^="#/saved/"]').getAttribute("href");
  const { text } = await makePdf(page);
  for (const part of [premium, "Rp40 juta pada tahun ke-5", "Dana sekolah", "80.000.000"]) expect(text).toContain(part);
  const link = await makeLink(page);
  await go(page, saved);
  await shown(page, "schedule").toMatch(/Manfaat meninggal dunia[^]*Dana sekolah[^]*60\.000\.000/);
  await shown(await device(link), "quoted-premium").toBe(premium);
});
