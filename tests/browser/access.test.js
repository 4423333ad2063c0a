// The calculator by keyboard, by screen reader, by finger and enlarged.
import { afterAll, beforeAll, expect, test } from "vitest";
import {
  accessibilityFaults,
  launch,
  PHONE,
  sidewaysOverflow,
  smallTargets,
  TABLET,
  TABLET_UPRIGHT,
  visit,
} from "../support/browser.js";
import { caughtUp, enter, enterInWorkbench, field, textOf, unfold, unfoldPanels } from "../support/calculator.js";
import { serve } from "../support/server.js";

let browser, site;
beforeAll(async () => ([browser, site] = await Promise.all([launch(), serve()])));
afterAll(() => Promise.all([browser?.close(), site?.close()]));

/** The amounts that run over more than one line. */
const brokenFigures = (page) =>
  page.evaluate(() => {
    const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const broken = [];
    while (texts.nextNode()) {
      for (const { 0: figure, index } of texts.currentNode.data.matchAll(/Rp[\d.,]+/g)) {
        const range = new Range();
        range.setStart(texts.currentNode, index);
        range.setEnd(texts.currentNode, index + figure.length);
        if (new Set([...range.getClientRects()].map(({ top }) => top)).size > 1) broken.push(figure);
      }
    }
    return broken;
  });

const layoutFaults = async (page) => ({
  small: await smallTargets(page),
  overflow: await sidewaysOverflow(page),
  broken: await brokenFigures(page),
});
const NONE = { small: [], overflow: 0, broken: [] };

test.each([
  ["a phone", "id-ID", PHONE],
  ["a tablet", "en-GB", TABLET],
  ["an upright tablet", "id-ID", TABLET_UPRIGHT],
  ["a tablet at 200% zoom", "en-GB", { width: 512, height: 384 }],
])("on %s nothing is too small, too wide or against WCAG 2.2 AA", async (_, locale, viewport) => {
  const page = await visit(browser, site.url, { locale, viewport, hasTouch: true });
  await enterInWorkbench(page, { "basis.dependence.kind": "frank" });
  await unfold(page, "budget", "options", "client", "assumptions");
  await enter(page, { budget: "750rb" });
  await unfoldPanels(page);
  await caughtUp(page);
  await page.evaluate(() => scrollTo(0, 0));
  expect(await accessibilityFaults(page)).toEqual([]);
  for (const need of ["loan", "monthly", "school", "back", "save", "income", "family"]) {
    expect(await layoutFaults(page)).toEqual(NONE);
    await enter(page, { need });
    await unfoldPanels(page);
    await caughtUp(page);
  }
  await field(page, "product.incomeBySurvivors.add").click();
  await enter(page, { "product.maturityBenefit": "1.500 jt", "lives[1].age": "x" });
  await page.evaluate(() => scrollTo(0, 0));
  expect(await layoutFaults(page)).toEqual(NONE);
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(page.faults).toEqual([]);
  await page.context().close();
});

test.each([320, 180])("at %i px, as on a zoomed phone, the page does not scroll sideways", async (width) => {
  const page = await visit(browser, site.url, { viewport: { width, height: 400 } });
  await unfold(page, "budget", "options", "client", "assumptions");
  await enter(page, { "product.sumAssured": "900 M", "lives[0].name": "Raden".repeat(20) });
  await unfoldPanels(page);
  await caughtUp(page);
  expect(await sidewaysOverflow(page)).toBe(0);
  if (width >= 320) expect(await brokenFigures(page)).toEqual([]);
  await page.context().close();
});

test.each([PHONE, TABLET])(
  "at $width px a quote is made by keyboard, with the focus never hidden",
  async (viewport) => {
    const page = await visit(browser, site.url, { viewport });
    await unfoldPanels(page);
    await caughtUp(page);
    const focus = () =>
      page.evaluate(async () => {
        await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
        const strip = document.querySelector(".headline-strip")?.getBoundingClientRect().bottom ?? 0;
        const { top, bottom } = document.activeElement.getBoundingClientRect();
        return { name: document.activeElement.name, visible: bottom > strip && top < innerHeight };
      });
    const tabTo = async (name, key = "Tab") => {
      for (let presses = 0; presses < 60; presses++) {
        await page.keyboard.press(key);
        const now = await focus();
        expect(now).toMatchObject({ visible: true });
        if (now.name === name) return;
      }
      throw new Error(`${key} never reached ${name}`);
    };
    await tabTo("product.status");
    await page.keyboard.press("ArrowDown");
    await expect.poll(textOf(page, "premium")).toBe("Rp67.082");
    await tabTo("step");
    await tabTo("need", "Shift+Tab");
    await page.keyboard.press("ArrowRight");
    await expect.poll(textOf(page, "premium")).toBe("Rp20.793.723");
    await page.context().close();
  },
);

test("a screen reader hears the premium with its meaning, and an error with its field", async () => {
  const page = await visit(browser, site.url);
  await expect
    .poll(() => page.getByRole("status", { name: "Perkiraan premi per tahun" }).textContent())
    .toBe("Rp2.851.420");
  const age = page.getByRole("group", { name: "Pasangan Anda" }).getByRole("textbox", { name: "Usia pasangan Anda" });
  await age.fill("tiga");
  expect(await age.getAttribute("aria-invalid")).toBe("true");
  const described = page.locator(`[id="${await age.getAttribute("aria-describedby")}"] [aria-live]`);
  expect(await described.textContent()).toContain("Ketik usia");
  await page.context().close();
});
