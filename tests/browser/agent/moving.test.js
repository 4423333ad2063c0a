// A quote stays on its basis until its user moves it, having seen both premiums.
import { expect, test } from "vitest";
import { accessibilityFaults, PHONE, sidewaysOverflow } from "../../support/browser.js";
import { enter, field, unfold } from "../../support/calculator.js";
import { device, go, host, INSURER, makeLink, OPENING, pick, press, secondTab, shown } from "./desk.js";

/** At no interest and a level rate q, a year's premium is the cover times 1 − (1 − q)². */
const onRate = (rate, name) =>
  JSON.stringify({
    ...INSURER,
    name,
    basis: { mortality: { kind: "rates", firstAge: 0, unisex: Array(100).fill(rate) }, interest: 0 },
    rules: {},
  });
const [OLD, NEW, OWN] = [onRate(0.01, "Lama"), onRate(0.02, "Baru"), onRate(0.03, "Sendiri")];
const [ON_OLD, ON_NEW, ON_OWN] = ["Rp9.950.000", "Rp19.800.000", "Rp29.550.000"];

async function expectOffer(page, now) {
  await shown(page, "basis-offer").toContain(`sekarang: ${now} per tahun. Dengan basis baru: ${ON_NEW} per tahun.`);
  await shown(page, "premium").toBe(now);
}

test("a new hosted basis is offered until it is answered, and the old one is kept", async () => {
  const site = await host({ files: { "basis.json": OLD } });
  const page = await device(site.url, { viewport: PHONE });
  await shown(page, "premium").toBe(ON_OLD);
  site.files["basis.json"] = NEW;
  await page.reload();
  await expectOffer(page, ON_OLD);
  expect([await accessibilityFaults(page), await sidewaysOverflow(page)]).toEqual([[], 0]);
  await press(page, "Nanti");
  site.files["basis.json"] = 503;
  const tab = await secondTab(page, site.url);
  await expectOffer(tab, ON_OLD);
  await press(tab, "Pakai basis baru");
  await shown(tab, "premium").toBe(ON_NEW);

  await page.reload();
  await expect.poll(() => field(page, "backToBasis").innerText()).toContain(`“Baru”: ${ON_NEW}`);
  await shown(page, "premium").toBe(ON_OLD);
  await shown(page, "basis-offer").toBe("");
  await go(page, "/settings");
  await shown(page, "bases").toMatch(new RegExp(`Baru[^]*${ON_NEW}[^]*Lama[^]*${ON_OLD}`));
});

test("an import and the workbench show both premiums too", async () => {
  const page = await device(`${(await host({ files: { "basis.json": OLD } })).url}#/settings`);
  await shown(page, "bases").toContain(ON_OLD);
  await pick(page, "basis-file", OWN);
  await shown(page, "outcome").toContain(`sebelumnya: ${ON_OLD} per tahun. Sekarang: ${ON_OWN} per tahun.`);
  await field(page, "undo").click();
  await shown(page, "outcome").not.toContain(ON_OWN);
  await field(page, "redo").click();
  await go(page, "/workbench/basis");
  await page.getByTestId("library").waitFor();
  await pick(page, "basis-file", NEW);
  await shown(page, "both-premiums").toContain(
    `sekarang: ${ON_OWN} per tahun. Dengan basis baru: ${ON_NEW} per tahun.`,
  );
  await press(page, "Pakai di kalkulator");
  await go(page, "/");
  await shown(page, "premium").toBe(ON_NEW);
});

test("on an imported basis the offer returns too, until it is turned down", async () => {
  const site = await host({ files: { "basis.json": OLD } });
  const page = await device(`${site.url}#/settings`);
  await pick(page, "basis-file", OWN);
  await shown(page, "outcome").toContain("Sendiri");
  await go(page, "/");
  site.files["basis.json"] = NEW;
  for (let visit = 0; visit < 2; visit++) {
    await page.reload();
    await expectOffer(page, ON_OWN);
  }
  await press(page, "Tetap yang lama");
  await page.reload();
  await page.getByTestId("offline").waitFor();
  await shown(page, "premium").toBe(ON_OWN);
  await shown(page, "basis-offer").toBe("");
});

test("a basis that is chosen in another tab does not move this tab's quote", async () => {
  const site = await host();
  const page = await device(site.url);
  await shown(page, "premium").toBe(OPENING);
  await pick(await secondTab(page, `${site.url}#/settings`), "basis-file", OWN);
  await expect.poll(() => field(page, "backToBasis").innerText()).toContain(ON_OWN);
  await shown(page, "premium").toBe(OPENING);
  await field(page, "backToBasis").click();
  await shown(page, "premium").toBe(ON_OWN);
  await field(page, "undo").click();
  await shown(page, "premium").toBe(OPENING);
});

test("a link on own rates opens when the site's basis comes", async () => {
  const site = await host({ files: { "basis.json": NEW } });
  const link = await makeLink(await device(site.url));
  site.files["basis.json"] = OLD;
  const page = await device(site.url);
  await shown(page, "premium").toBe(ON_OLD);
  let send;
  site.files["basis.json"] = new Promise((resolve) => (send = resolve));
  await page.goto(link);
  await page.reload();
  await page.getByText("masih diunduh").waitFor();
  send(NEW);
  await shown(page, "quoted-premium").toBe(ON_NEW);
});

test("the page has one rate of inflation", async () => {
  const page = await device((await host()).url);
  await unfold(page, "options");
  await shown(page, "erosion").toContain("3%");
  const offered = await page.getByTestId("indexed-premium").innerText();
  await enter(page, { "product.indexation": "yearly" });
  await shown(page, "caveats").toContain("inflasi 0%");
  await shown(page, "erosion").toBe("");
  await field(page, "setInflation").first().click();
  await expect.poll(() => page.evaluate(() => document.activeElement.name)).toBe("basis.inflation");
  await enter(page, { "product.indexation": "none" });
  await field(page, "quoteRising").click();
  await shown(page, "premium").toBe(offered);
  await shown(page, "pays").toContain("3%");
});

test("paper names the agent, from the calculator and from a link", async () => {
  const page = await device(`${(await host()).url}#/settings`);
  await enter(page, { "agent.name": "Rina", "agent.phone": "0812" });
  await go(page, "/");
  const link = await makeLink(page);
  const printed = () => expect.poll(() => page.locator("main").innerText());
  await printed().not.toContain("Rina");
  await page.emulateMedia({ media: "print" });
  await printed().toContain("Tenaga pemasar: Rina · 0812");
  await page.goto(link);
  await shown(page, "illustration").toContain("Tenaga pemasar: Rina · 0812");
});
