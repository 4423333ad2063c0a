// The calculator as a couple meets it, on a small phone.
import { expect, test } from "vitest";
import { accessibilityFaults, PHONE, sidewaysOverflow, smallTargets, TABLET } from "../../support/browser.js";
import { enter, field, unfold } from "../../support/calculator.js";
import { engine } from "../../support/engine.js";
import { device, go, host, makeLink, makePdf, OPENING, saveAs, shown } from "../agent/desk.js";
import { BASIS, COUPLE, phone, rupiah } from "./home.js";

const isInSight = async (locator, height = PHONE.height) => {
  const box = await locator.boundingBox();
  return box.y >= 0 && box.y + box.height <= height;
};

test("the first screen has the ages, cover, term and premium, and the page is short and plain", async () => {
  const page = await phone();
  await shown(page, "premium").toBe(OPENING);
  await field(page, "save").waitFor();
  await page.locator("[data-fold=survival]").waitFor();
  for (const name of ["lives[0].age", "lives[1].age", "product.sumAssured", "product.years"]) {
    expect(await isInSight(field(page, name)), name).toBe(true);
  }
  expect(await isInSight(page.getByTestId("premium"))).toBe(true);
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThanOrEqual(4 * PHONE.height);

  const jargon = /tertanggung \d|sidik|kopula|copula|saling bebas|kontinu|θ|TMI/i;
  const words = () => page.locator("main").innerText();
  expect(await words()).not.toMatch(jargon);
  expect(await words()).toMatch(/pasangan Anda.*Polis sesungguhnya lebih mahal|lebih mahal.*pasangan Anda/s);
  await unfold(page, "assumptions");
  await expect.poll(words).toMatch(/sidik/);
});

test("the premium stays in view while an input far below it is typed in", async () => {
  const page = await phone();
  await enter(page, { "premiums.frequency": 12 });
  await unfold(page, "client");
  await enter(page, { client: "Budi" });
  expect(await isInSight(page.getByTestId("premium"))).toBe(false);
  await expect.poll(() => isInSight(page.locator(".headline-strip"))).toBe(true);
  expect(await page.locator(".headline-strip").innerText()).toContain(await page.getByTestId("premium").innerText());
});

/** Each is priced from the released products, of which it is a sum. */
const price = (product, premiums) => engine.price({ lives: COUPLE, product, premiums, basis: BASIS });
const TERM = price({ kind: "term", sumAssured: 5e8, years: 20 });
const NEW_NEEDS = {
  school() {
    const fees = [13, 14, 15, 16].reduce((sum, year) => sum + 50e6 / 1.06 ** year, 0);
    return fees / price({ kind: "term", sumAssured: 1, years: 13 }).premiumAnnuity;
  },
  back() {
    const returned = price({ kind: "pure-endowment", sumAssured: 20, years: 20 }).benefitValue;
    return TERM.benefitValue / (TERM.premiumAnnuity - returned);
  },
  monthly() {
    const certain = (120e6 * (1 - 1.06 ** -20)) / (12 * (1.06 ** (1 / 12) - 1));
    const income = { kind: "annuity", payment: 120e6, years: 20, frequency: 12, timing: "arrears" };
    return (certain - price(income, { years: 1 }).benefitValue) / TERM.premiumAnnuity;
  },
};

test.each(Object.keys(NEW_NEEDS))("the need %s is priced, and comes back from a link as itself", async (need) => {
  const page = await phone();
  await enter(page, { need });
  const premium = rupiah(NEW_NEEDS[need]());
  await shown(page, "premium").toBe(premium);
  expect((await makePdf(page)).text).toContain(premium);

  const other = await device(await makeLink(page), { viewport: PHONE });
  await other
    .getByRole("button", { name: /kalkulator/ })
    .first()
    .click();
  await expect.poll(() => other.locator("[name=need]:checked").inputValue()).toBe(need);
  await shown(other, "premium").toBe(premium);
});

test("an actuary's options are set in the workbench, and the quote comes back with them and its names", async () => {
  const page = await phone();
  await unfold(page, "client");
  await enter(page, { "lives[0].name": "Budi", client: "Keluarga Budi" });
  await field(page, "toWorkbench").click();
  await field(page, "backToCalculator").waitFor();
  await enter(page, { "product.claims": "immediate" });
  await field(page, "backToCalculator").click();

  const premium = rupiah(price({ kind: "term", sumAssured: 5e8, years: 20, claims: "immediate" }).netPremium);
  await page.reload();
  await shown(page, "premium").toBe(premium);
  await shown(page, "special").toMatch(/klaim/i);
  expect((await makePdf(page)).text).toMatch(new RegExp(`Keluarga Budi.*${premium}.*Budi`));
  await saveAs(page, "Keluarga Budi");
  const other = await device(await makeLink(page));
  await expect.poll(() => other.locator("main").innerText()).toContain(premium);
});

/** Each screen, with something in it. */
const SCREENS = {
  "/": (page) => unfold(page, "assumptions", "budget", "options", "client"),
  "/need": (page) => field(page, "price-1").waitFor(),
  async "/offer"(page) {
    await unfold(page, "cash");
    await enter(page, { "cashValues[2]": "18 jt" });
  },
  async "/proposal"(page) {
    await enter(page, { budget: "100 rb" });
    await field(page, "add-term").click();
    await field(page, "fit").first().waitFor();
  },
};

test.each([
  ["a phone", { viewport: PHONE }],
  ["a dark phone, in English", { viewport: PHONE, colorScheme: "dark", locale: "en-GB" }],
  ["a dark tablet", { viewport: TABLET, colorScheme: "dark" }],
  ["a tablet at 200%", { viewport: { width: TABLET.width / 2, height: TABLET.height / 2 }, deviceScaleFactor: 2 }],
])("every question is accessible on %s", async (_, options) => {
  const page = await device((await host()).url, options);
  for (const [route, fill] of Object.entries(SCREENS)) {
    await go(page, route);
    await fill(page);
    await page.evaluate(() => scrollTo(0, 0));
    const found = [await accessibilityFaults(page), await smallTargets(page), await sidewaysOverflow(page)];
    expect(found, route).toEqual([[], [], 0]);
  }
});

test("the plots follow the device's theme as it changes", async () => {
  const page = await device((await host()).url, { colorScheme: "dark" });
  await page.locator(".panel").last().scrollIntoViewIfNeeded();
  const canvas = page.locator("canvas").last();
  const brightness = () =>
    canvas.evaluate((plot) => {
      const { data } = plot.getContext("2d").getImageData(0, 0, plot.width, plot.height);
      return data[3] === 0
        ? NaN
        : data.reduce((sum, part, at) => sum + (at % 4 === 1 ? part : 0), 0) / (data.length / 4);
    });
  await expect.poll(brightness).toBeLessThan(100);
  await page.emulateMedia({ colorScheme: "light" });
  await expect.poll(brightness).toBeGreaterThan(155);
});
