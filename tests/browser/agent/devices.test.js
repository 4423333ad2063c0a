// Browsers and hosts that are not as one would wish. The old browsers themselves are in `npm run test:browsers`.
import { expect, test } from "vitest";
import { field } from "../../support/calculator.js";
import { device, downloadBy, go, host, makePdf, OPENING, press, readyOffline, shown } from "./desk.js";

const withWorker = { serviceWorkers: "allow" };
const starting = (script) => ({ before: (page) => page.addInitScript(script) });

test("an older browser is told that it is too old, and nothing about its connection", async () => {
  const page = await device(
    (await host()).url,
    starting(() => void (CSS.supports = () => false)),
  );
  const text = () => page.locator("body").innerText();
  await expect.poll(text).toMatch(/terlalu lama.*too old/s);
  expect(await text()).not.toMatch(/sambungan|connection|Rp/);
});

test.each([
  ["allows wasm alone forbids", () => {}, "EvalError"],
  ["cannot allow wasm alone allows", () => delete AbortSignal.timeout, "2"],
])("a browser that %s eval", async (_, script, result) => {
  const site = await host({
    files: { "try.js": `try { window.tried = String(eval("1 + 1")) } catch (e) { window.tried = e.name }` },
  });
  const page = await device(site.url, starting(script));
  await shown(page, "premium").toBe(OPENING);
  await page.addScriptTag({ url: "try.js" });
  expect(await page.evaluate(() => window.tried)).toBe(result);
  page.faults.length = 0;
});

test("a host that serves the folder without its slash will do, and the route is kept", async () => {
  const site = await host();
  const page = await device(site.url);
  await page.goto(`${site.url.slice(0, -1)}?from=chat#/saved`, { waitUntil: "commit" });
  await field(page, "back-up").waitFor();
  expect(page.url()).toBe(`${site.url}?from=chat#/saved`);
});

test("an offer to install that comes before the notices have loaded is shown", async () => {
  const offerEarly = () =>
    addEventListener("DOMContentLoaded", () =>
      dispatchEvent(Object.assign(new Event("beforeinstallprompt"), { prompt: async () => (window.prompted = true) })),
    );
  const page = await device((await host()).url, starting(offerEarly));
  await press(page, "Pasang sebagai aplikasi");
  expect(await page.evaluate(() => window.prompted)).toBe(true);
});

test("inside another Android app, nothing is said to have been downloaded", async () => {
  const userAgent =
    "Mozilla/5.0 (Linux; Android 11; SM-T295; wv) AppleWebKit/537.36 Version/4.0 Chrome/120.0 Safari/537.36";
  const page = await device((await host()).url, { userAgent });
  for (const [screen, button] of [
    ["/", "pdf"],
    ["/saved", "back-up"],
  ]) {
    await go(page, screen);
    await downloadBy(page, field(page, button));
    await page.getByText("Berkas kemungkinan tidak tersimpan").waitFor();
    await press(page, "Tutup");
    await shown(page, "outcome").toMatch(/^\s*$/);
  }
});

async function expectToWorkOffline(site, page) {
  await readyOffline(page);
  await site.close();
  await page.reload();
  expect((await makePdf(page)).text).toContain(OPENING);
  await readyOffline(page);
}

test("an ordinary first visit is told that it is ready to use offline, and it is", async () => {
  const site = await host();
  const page = await device(site.url, withWorker);
  await page.locator(".toast", { hasText: "Siap dipakai" }).waitFor();
  await expectToWorkOffline(site, page);
  expect(await page.locator(".toast").allInnerTexts()).toEqual([]);
});

test.each([
  ["has no manifest", { files: { "manifest.webmanifest": 404 } }],
  ["sends Vary: *", { headers: { vary: "*" } }],
])("offline use survives a host that %s", async (_, hosting) => {
  const site = await host(hosting);
  await expectToWorkOffline(site, await device(site.url, withWorker));
});

test("a cleared cache is not called ready, and is filled again", async () => {
  const site = await host();
  const page = await device(site.url, withWorker);
  await readyOffline(page);
  site.files = { "index.html": null };
  await page.evaluate(async () => {
    for (const name of await caches.keys()) await caches.delete(name);
    dispatchEvent(new Event("focus"));
  });
  await shown(page, "offline").toContain("Belum siap");
  site.files = {};
  await page.reload();
  await expectToWorkOffline(site, page);
});
