// Chromium on the built site.
import { createRequire } from "node:module";
import { readFileSync } from "node:fs";
import { chromium } from "playwright-core";
import { findChromium } from "../../scripts/lib/browser.js";

export const PHONE = { width: 360, height: 740 };
export const TABLET = { width: 1024, height: 768 };
export const TABLET_UPRIGHT = { width: 768, height: 1024 };

export const launch = () =>
  chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu", "--disable-quic"] });

/**
 * Opens `url` in a fresh profile, in Indonesian and with no service worker unless the options (Playwright's, for a
 * context) say otherwise. `before(page)` runs ahead of loading. `page.faults` gathers uncaught errors, breaches of the
 * Content Security Policy and requests to other hosts.
 */
export async function visit(browser, url, { before, ...options } = {}) {
  const context = await browser.newContext({ locale: "id-ID", viewport: TABLET, serviceWorkers: "block", ...options });
  const page = await context.newPage();
  page.setDefaultTimeout(60_000);
  page.faults = [];
  page.on("pageerror", (error) => page.faults.push(error.message));
  page.on("console", (message) => {
    if (message.text().includes("Content Security Policy")) page.faults.push(message.text());
  });
  page.on("request", (request) => {
    const asked = new URL(request.url());
    if (asked.protocol.startsWith("http") && asked.host !== new URL(url).host) page.faults.push(`asked ${asked}`);
  });
  await before?.(page);
  await page.goto(url);
  return page;
}

export const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

export async function downloadBy(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

/** What axe-core finds against WCAG 2.2 AA, a line per element. */
export async function accessibilityFaults(page) {
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8"));
  const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];
  const { violations } = await page.evaluate((runOnly) => globalThis.axe.run({ runOnly, preload: false }), tags);
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 160)}`));
}

/** The visible controls under 44 px either way. A link inside a sentence is exempt, as in WCAG. */
export const smallTargets = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll("a, button, input, select, summary, textarea")]
      .filter((control) => control.checkVisibility() && getComputedStyle(control).display !== "inline")
      .filter((control) => {
        const { width, height } = (control.closest("label") ?? control).getBoundingClientRect();
        return width < 43.5 || height < 43.5;
      })
      .map((control) => control.outerHTML.slice(0, 160)),
  );

/** By how many pixels the page is wider than its window. */
export const sidewaysOverflow = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
