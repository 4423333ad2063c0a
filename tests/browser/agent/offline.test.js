import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { writeOffline } from "../../../scripts/lib/offline.js";
import { DIST } from "../../support/server.js";
import { enter, field } from "../../support/calculator.js";
import {
  device,
  go,
  host,
  makePdf,
  OPENING,
  press,
  readyOffline,
  saveAs,
  savedClients,
  secondTab,
  shown,
} from "./desk.js";

const next = mkdtempSync(join(tmpdir(), "sehidup-release-"));
const assets = readdirSync(join(DIST, "assets"));
const renamed = (name) => `next-${name}`;
const aFont = assets.find((name) => name.endsWith(".woff"));
const HALF = "Rp1.425.710";

/** A release that shares no file with the built one, so that any mixing of the two shows. */
beforeAll(async () => {
  cpSync(DIST, next, { recursive: true, filter: (path) => !path.includes(join(DIST, "assets", "/")) });
  const anyAsset = new RegExp(assets.map((name) => name.replaceAll(".", "\\.")).join("|"), "g");
  const rewritten = (path) => readFileSync(join(DIST, path), "latin1").replace(anyAsset, renamed);
  for (const name of assets) writeFileSync(join(next, "assets", renamed(name)), rewritten(`assets/${name}`), "latin1");
  writeFileSync(join(next, "index.html"), rewritten("index.html"), "latin1");
  await writeOffline(next);
});
afterAll(() => rmSync(next, { recursive: true }));

/** The releases that this page has loaded files of. */
const releasesOf = (page) =>
  page.evaluate(() => {
    const files = performance.getEntriesByType("resource").filter(({ name }) => name.includes("/assets/"));
    return [...new Set(files.map(({ name }) => (name.includes("/assets/next-") ? "next" : "first")))];
  });

async function installed() {
  const site = await host();
  const page = await device(site.url, { serviceWorkers: "allow" });
  await readyOffline(page);
  await saveAs(page, "Budi");
  await enter(page, { "product.sumAssured": "250 jt" });
  return { site, page };
}

/** Resolves to how the new worker ended up. */
const lookForUpdate = (page) =>
  page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing ?? registration.waiting;
    while (worker?.state === "installing") await new Promise((changed) => (worker.onstatechange = changed));
    return worker?.state ?? "redundant";
  });

test("the manifest is fit to install, and every screen opens with the server stopped", async () => {
  const { site, page } = await installed();
  const devtools = await page.context().newCDPSession(page);
  expect(await devtools.send("Page.getAppManifest")).toMatchObject({
    errors: [],
    data: expect.stringContaining("standalone"),
  });
  const { installabilityErrors } = await devtools.send("Page.getInstallabilityErrors");
  expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);

  await site.close();
  const lastToLoad = {
    saved: "[data-testid=saved-quote]",
    settings: "[name='rules.age']",
    "workbench/reserves": "[data-testid=reserves-table] td",
    "papers/habel": "main td",
    "papers/ramadhan": "canvas:visible",
  };
  for (const [screen, selector] of Object.entries(lastToLoad)) {
    // The query makes each a fresh load.
    await page.goto(`${site.url}?from=${screen}#/${screen}`);
    await page.locator(selector).first().waitFor();
    expect(await page.getByRole("alert").allInnerTexts()).toEqual([]);
  }
});

test("a new release waits while a quote is open, and each tab keeps to one release", async () => {
  const { site, page } = await installed();
  const other = await secondTab(page, site.url);
  await shown(other, "premium").toBe(HALF);
  site.root = next;
  await field(page, "product.years").focus();
  expect(await lookForUpdate(page)).toBe("installed");
  await page.getByText("Versi baru sudah siap").waitFor();
  expect(await page.evaluate(() => document.activeElement.name)).toBe("product.years");
  expect((await makePdf(page)).text).toContain(HALF);
  expect(await releasesOf(page)).toEqual(["first"]);

  await site.close();
  await Promise.all([page.waitForEvent("load"), press(page, "Perbarui sekarang")]);
  await shown(page, "premium").toBe(HALF);
  await go(page, "/saved");
  await savedClients(page).toEqual(["Budi"]);
  expect(await releasesOf(page)).toEqual(["next"]);

  expect((await makePdf(other)).text).toContain(HALF);
  expect(await releasesOf(other)).toEqual(["first"]);
  await other.close();
  await page.reload();
  await expect.poll(() => page.evaluate(() => caches.keys())).toHaveLength(1);
});

test.each([
  ["the network drops", null],
  ["a portal answers in place of a file", "<html>Log in to use this network</html>"],
])("if %s during an update, the old release stays whole and a later try succeeds", async (_, answer) => {
  const { site, page } = await installed();
  Object.assign(site, { root: next, files: { [`assets/${renamed(aFont)}`]: answer } });
  expect(await lookForUpdate(page)).toBe("redundant");
  await page.reload();
  expect((await makePdf(page)).text).toContain(HALF);
  expect(await releasesOf(page)).toEqual(["first"]);

  site.files = {};
  await expect.poll(() => lookForUpdate(page)).toBe("installed");
  await Promise.all([page.waitForEvent("load"), press(page, "Perbarui sekarang")]);
  await go(page, "/saved");
  await savedClients(page).toEqual(["Budi"]);
  expect(await releasesOf(page)).toEqual(["next"]);
});

test("a first download that breaks off is not called ready, and can be tried again", async () => {
  const site = await host({ files: { [`assets/${aFont}`]: null } });
  const page = await device(site.url, { serviceWorkers: "allow" });
  await shown(page, "offline").toContain("Belum siap");
  await field(page, "pdf").click();
  await shown(page, "outcome").toContain("belum ada di perangkat ini");
  site.files = {};
  await press(page, "Coba lagi");
  await readyOffline(page);
});

test("the single file quotes, plots, saves, makes a PDF and runs the worker, from disk", async () => {
  const page = await device(pathToFileURL(join(DIST, "sehidup.html")).href, { offline: true });
  await shown(page, "premium").toBe(OPENING);
  await page.locator("canvas:visible").first().waitFor();
  await saveAs(page, "Budi");
  expect((await makePdf(page)).text).toContain(OPENING);
  await page.reload();
  await go(page, "/saved");
  await savedClients(page).toEqual(["Budi"]);
  await go(page, "/workbench/reserves");
  await page.getByTestId("reserves-table").locator("td").first().waitFor();
});

test("the font's licence ships with the site and inside the single file", () => {
  for (const file of ["licences.txt", "sehidup.html"]) {
    expect(readFileSync(join(DIST, file), "utf8")).toContain("SIL OPEN FONT LICENSE");
  }
});
