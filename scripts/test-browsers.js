// The main paths in browsers old and new, on the site in dist/. Name some to run only those.
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { SITE_SOURCES } from "./lib/plans.js";
import { fail, root, run, say } from "./lib/run.js";
import { digestOf, isCurrent } from "./lib/stamps.js";

const PATIENCE_MS = 60_000;
const SINGLE_FILE = join(root, "dist", "sehidup.html");
/** A man of 40 and a woman of 35 for 20 years, on TMI IV at 6%: Rp500 juta, and half of that. */
const [PREMIUM, HALF] = ["Rp2.851.420", "Rp1.425.710"];

if (!isCurrent("dist", digestOf(SITE_SOURCES))) run("npm", ["run", "build"]);
const { DRIVERS } = await import("./lib/drivers.js");
const { serve } = await import(pathToFileURL(join(root, "tests", "support", "server.js")).href);

/** @param {import("./lib/drivers.js").Driver} driver */
function userOf(driver) {
  const find = (/** @type {string} */ selector) => `document.querySelector(${JSON.stringify(selector)})`;
  /** @type {(expression: string, wanted?: string) => Promise<string>} */
  const until = async (expression, wanted = "true") => {
    let seen = "";
    for (const end = Date.now() + PATIENCE_MS; Date.now() < end; await pause(100)) {
      seen = String(await driver.evaluate(expression).catch(String));
      if (seen.includes(wanted)) return seen;
    }
    throw new Error(`${expression} gave "${seen.slice(0, 200)}", without "${wanted}"`);
  };
  const reach = async (/** @type {string} */ selector) => {
    await until(`${find(selector)}?.matches(":not(:disabled)")`);
    await driver.evaluate(`${find(selector)}.scrollIntoView({ block: "center" })`);
  };
  return {
    until,
    /** @type {(selector: string, text: string) => Promise<string>} */
    sees: (selector, text) => until(`${find(selector)}?.value || ${find(selector)}?.textContent`, text),
    clicks: (/** @type {string} */ selector) => reach(selector).then(() => driver.click(selector)),
    /** @type {(name: string, keys: string) => Promise<void>} */
    async types(name, keys) {
      const selector = `[name="${name}"]`;
      await reach(selector);
      // The page must hear of it, or its next render would fill the field again.
      await driver.evaluate(`void (${find(selector)}.value = "")`);
      await driver.evaluate(`void ${find(selector)}.dispatchEvent(new Event("input", { bubbles: true }))`);
      await driver.type(selector, keys);
    },
    /** Loads the page afresh, even where only the fragment differs. */
    opens: (/** @type {string} */ url) => driver.open("about:blank").then(() => driver.open(url)),
  };
}

/**
 * @param {import("./lib/drivers.js").Driver} driver
 * @param {string} url
 */
async function quoteAndHandOver(driver, url) {
  const user = userOf(driver);
  await user.opens(url);
  await user.sees("[data-testid=premium]", "Rp");
  if ((await driver.evaluate("document.documentElement.lang")) !== "id") await user.clicks("[data-testid=language]");
  const inputs = { "lives[0].age": "40", "lives[1].age": "35", "product.years": "20", "product.sumAssured": "500 jt" };
  for (const [name, keys] of Object.entries(inputs)) await user.types(name, keys);
  await user.sees("[data-testid=premium]", PREMIUM);
  await user.types("product.sumAssured", "250juta");
  await user.sees("[data-testid=premium]", HALF);

  await user.clicks("[name=save]");
  await user.sees("[data-testid=outcome]", "Tersimpan");
  await user.clicks("[name=make-link]");
  const link = await user.sees("[name=link]", "#/q/");
  await user.opens(url);
  await user.sees("[data-testid=premium]", HALF);
  await user.opens(`${url}#/saved`);
  await user.sees("[data-testid=saved-quote]", HALF);
  await user.opens(link);
  await user.sees("[data-testid=quoted-premium]", HALF);

  // A real download would open a dialog that no driver can close.
  await driver.evaluate(`void addEventListener("click", (event) => event.target.download && event.preventDefault())`);
  await driver.evaluate(
    `void (URL.createObjectURL = (file) => (file.text().then((text) => (window.made = text)), "#"))`,
  );
  await user.clicks("[name=pdf]");
  await user.until(`/^%PDF-[^]*FontFile2[^]*%%EOF\\s*$/.test(window.made)`);

  await user.opens(url);
  // A narrow window has its panels folded.
  await user.until(`!!document.querySelector("[data-testid=survival]")`);
  await driver.evaluate(`document.querySelectorAll(".explore-folds details").forEach((fold) => (fold.open = true))`);
  await user.until(`document.querySelector("canvas")?.height > 0 && !document.querySelector(".plot-note")`);
  await user.sees("[data-testid=separate]", "Rp");
  await user.opens(`${url}#/need`);
  await user.sees("[data-testid=need-0]", "Rp");
  await user.opens(`${url}#/offer`);
  await user.sees("[data-testid=comes-back]", "Rp");
  await user.opens(`${url}#/proposal`);
  await user.clicks("[name=add-term]");
  await user.sees("[data-testid=total]", "Rp");
  await user.opens(`${url}#/workbench/reserves`);
  await user.until(`/[1-9]/.test(document.querySelector("[data-testid=reserves-table] tbody")?.textContent)`);
  await user.opens(`${url}#/papers/habel`);
  await user.until(`document.querySelectorAll("main td").length > 0 && !document.querySelector("[role=alert]")`);
  await user.opens(`${url}#/products/sample`);
  await user.sees("[data-testid=cover]", "Rp");
  await user.types("cover", "200 jt");
  await user.sees("[data-testid=cover]", "Rp200.000.000");
  await user.clicks("[name=make-link]");
  await user.opens(await user.sees("[name=link]", "#/q/"));
  await user.sees("[data-testid=quoted-basis]", "Asuransi Contoh");
  return user;
}

/** @param {() => Promise<import("./lib/drivers.js").Driver>} start */
async function check(start) {
  const driver = await start();
  const site = await serve();
  try {
    const user = await quoteAndHandOver(driver, site.url);
    await user.until(`document.querySelector("[data-testid=offline]")?.dataset.state`, "ready");
    await site.close();
    await quoteAndHandOver(driver, site.url);
    await quoteAndHandOver(driver, pathToFileURL(SINGLE_FILE).href);
    return driver.version;
  } finally {
    await Promise.all([site.close(), driver.close()]);
  }
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(DRIVERS);
const failed = [];
for (const name of names) {
  const start = DRIVERS[name] ?? fail(`"${name}" is not one of: ${Object.keys(DRIVERS).join(", ")}`);
  try {
    say(`${await check(start)}: passed online, with the server stopped, and from disk`);
  } catch (error) {
    say(`${name}: ${/** @type {Error} */ (error).message}`);
    failed.push(name);
  }
}
if (failed.length > 0) fail(`failed in ${failed.join(", ")}`);
