// The workbench as its tests drive it.
import { readFileSync } from "node:fs";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { launch, visit } from "../../support/browser.js";
import { serve } from "../../support/server.js";

export { downloadBy, press } from "../../support/browser.js";
export { enter } from "../../support/calculator.js";

/** Starts a site and a browser for the test file. `open` gives a fresh profile, which must end without faults. */
export function useWorkbench(start = launch) {
  const pages = [];
  const rig = {
    async open(section = "contract", options = {}) {
      const page = await visit(rig.browser, `${rig.site.url}#/workbench/${section}`, options);
      pages.push(page);
      return page;
    },
  };
  beforeAll(async () => ([rig.site, rig.browser] = await Promise.all([serve(), start()])) && undefined);
  afterEach(async () => {
    const faults = pages.flatMap((page) => page.faults);
    await Promise.all(pages.splice(0).map((page) => page.context().close()));
    rig.site.files = {};
    expect(faults).toEqual([]);
  });
  afterAll(() => Promise.all([rig.browser.close(), rig.site.close()]));
  return rig;
}

export async function goTo(page, section) {
  await page.click(`.bench-parts a[href$="/${section}"]`);
  await page.waitForSelector(`.bench-parts a[href$="/${section}"][aria-current]`);
}

/** What each part shows last. */
export const PARTS = {
  contract: "price",
  basis: "comparison",
  premiums: "grid-lines",
  reserves: "modified-premiums",
  working: "sets-table",
  sensitivity: "fisher-rates",
  dependence: "sweep-table",
  risk: "loss-table",
  simulation: "first-death-plot",
};

export const sampleRecord = (version) =>
  readFileSync(new URL(`../../samples/workbench-v${version}.json`, import.meta.url), "utf8");

/** Options for `open`: the device holds this record of the workbench at the first visit. */
export const withRecord = (text) => ({
  before: (page) =>
    page.addInitScript((text) => {
      const key = `sehidup:${location.pathname}:workbench`;
      if (!localStorage.getItem(key)) localStorage.setItem(key, text);
    }, text),
});

/** After a pause, since the page takes a tap that follows another at once for a slip. */
export const tap = (page, name) => page.waitForTimeout(400).then(() => page.click(`[name="${name}"]`));

export const undo = (page) => page.click("button[name=undo]");

export const textOf = (page, name) => expect.poll(() => page.getByTestId(name).textContent());

/** A table's rows as the reader sees them, each cell under its column's heading. */
export const rowsOf = (page, name) =>
  page
    .getByTestId(name)
    .locator("table")
    .evaluate((table) => {
      const [headers, ...rows] = [...table.rows].map((row) => [...row.cells].map((cell) => cell.textContent));
      return rows.map((cells) => Object.fromEntries(cells.map((cell, at) => [headers[at], cell])));
    });

/** A figure as Indonesian writes it. */
export const figure = (text) => Number(text.replace(/Rp|\.|%/g, "").replace(",", "."));

/** The couple of table 4 of Ramadhan et al. */
export const COUPLE = {
  "lives[0].age": "35",
  "lives[1].age": "35",
  "product.sumAssured": "100 jt",
  "product.years": "10",
};
