// What a phone, large text, a long name or a page's end must not spoil.
import { extractText } from "unpdf";
import { expect, test } from "vitest";
import { PHONE, sidewaysOverflow } from "../../support/browser.js";
import { caughtUp, enter, enterInWorkbench, field, unfold, unfoldPanels } from "../../support/calculator.js";
import { device, downloadBy, host, OPENING, shown } from "./desk.js";

const phone = async () => device((await host()).url, { viewport: PHONE, hasTouch: true });

test("the premium table stays still under a tap, and shows only whole columns", async () => {
  const page = await phone();
  await unfoldPanels(page);
  await caughtUp(page);
  const inSight = () =>
    page.getByTestId("premium-table").evaluate((table) => {
      const row = table.querySelector("tbody tr");
      const [from, to] = [row.firstChild, row.closest(".table-scroll")].map((box) => box.getBoundingClientRect().right);
      return [...row.querySelectorAll("button")].flatMap((cell) => {
        const { left, right } = cell.firstChild.getBoundingClientRect();
        return right < from || left > to ? [] : left < from || right > to ? "cut" : cell.dataset.cell;
      });
    });
  const before = await inSight();
  expect(before).not.toContain("cut");
  for (const cell of [before.at(-1), before[0]]) {
    await page.locator(`[data-cell="${cell}"]`).tap();
    await page.locator(`[data-cell="${cell}"][aria-current="true"]`).waitFor();
    expect(await inSight()).toEqual(before);
  }
});

test("a plot's readout leaves the plot in view", async () => {
  const page = await phone();
  await unfoldPanels(page);
  await caughtUp(page);
  const plot = page.locator(".plot-readout").first();
  await plot.tap();
  const [area, tip] = [await plot.boundingBox(), await page.locator(".plot-tip").boundingBox()];
  expect(tip.y).toBeGreaterThanOrEqual(area.y + area.height - 1);
});

test("large text breaks no word of a need, and a long name does not widen the page", async () => {
  const page = await phone();
  await enterInWorkbench(page, { "product.kind": "contingent" });
  await unfold(page, "client", "options", "assumptions");
  const name = "Wiryosukartodihardjo".repeat(4);
  for (const [need, kind] of [
    ["protect", "contingent"],
    ["family", "term"],
    ["income", "reversionary-annuity"],
  ]) {
    await enter(page, { need, "product.kind": kind, client: name, "lives[0].name": name, "lives[1].name": name });
    await unfoldPanels(page);
    await caughtUp(page);
    expect(await sidewaysOverflow(page), need).toBe(0);
  }
  await field(page, "save").click();
  await page.locator('a[href^="#/saved/"]').click();
  await shown(page, "illustration").toContain(name);
  expect(await sidewaysOverflow(page)).toBe(0);

  await page.goBack();
  await page.locator(".needs").waitFor();
  const broken = await page.evaluate(() => {
    document.documentElement.style.fontSize = "200%";
    return [...document.querySelectorAll(".needs span")].flatMap(({ lastChild: text }) =>
      [...text.data.matchAll(/\S+/g)].flatMap(({ 0: word, index }) => {
        const range = new Range();
        range.setStart(text, index);
        range.setEnd(text, index + word.length);
        // The row scrolls sideways, so a word is whole if it is within its tile, and that fits the window.
        const tile = text.parentNode.getBoundingClientRect();
        const isCut = range.getBoundingClientRect().right > tile.right || tile.width > innerWidth;
        return range.getClientRects().length > 1 || isCut ? word : [];
      }),
    );
  });
  expect(broken).toEqual([]);
});

test("a PDF's last page never holds only a few lines", async () => {
  const page = await device((await host()).url);
  await shown(page, "premium").toBe(OPENING);
  const counts = new Set();
  for (const years of [36, 38, 40, 43]) {
    await enter(page, { "product.years": years });
    const { text } = await extractText(new Uint8Array((await downloadBy(page, field(page, "pdf"))).bytes));
    counts.add(text.length);
    expect(text.at(-1).split("\n").length, `${years} years`).toBeGreaterThan(7);
  }
  expect(counts.size).toBe(2);
});
