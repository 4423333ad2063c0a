// From the address to the first premium on screen, on a slow phone's first visit.
import { firstLoad } from "../scripts/lib/first-load.js";
import { config } from "../scripts/lib/wasm.js";
import { launch } from "../tests/support/browser.js";
import { DIST, serve } from "../tests/support/server.js";
import { percentile, SLOW, visitSlowly } from "../tests/support/slow-phone.js";

const VISITS = 5;

function watch() {
  const seen = (globalThis.seen = { shift: 0 });
  new PerformanceObserver((list) => list.getEntries().forEach(({ value }) => (seen.shift += value))).observe({
    type: "layout-shift",
  });
  const report = () => console.log("shown", (seen.shown = performance.now()));
  const form = new MutationObserver(() => {
    if (!document.querySelector(".form-basics")) return;
    form.disconnect();
    seen.form = performance.now();
  });
  form.observe(document, { childList: true, subtree: true });
  const observer = new MutationObserver(() => {
    if (!document.querySelector("[data-testid=premium]")?.textContent) return;
    observer.disconnect();
    // A task queued from a frame's callback runs once that frame is painted.
    requestAnimationFrame(() => globalThis.scheduler.postTask(report, { priority: "user-blocking" }));
  });
  observer.observe(document, { childList: true, subtree: true, characterData: true });
}

const [browser, site] = await Promise.all([launch(), serve({ gzip: true })]);
const visits = [];
for (let visit = 0; visit < VISITS; visit++) {
  const page = await visitSlowly(browser, site.url, watch);
  // Polling would run the driver's own scripts on the slowed CPU.
  await page.waitForEvent("console", (message) => message.text().startsWith("shown"));
  // On a phone the tables and plots come folded, and are worked out only when they are opened.
  await page.waitForSelector("[data-fold=survival]");
  await page.waitForSelector("[name=save]");
  visits.push(await page.evaluate(() => ({ ...globalThis.seen, complete: performance.now() })));
  await page.context().close();
}
await Promise.all([browser.close(), site.close()]);

const bytes = firstLoad(DIST).reduce((sum, file) => sum + file.bytes, 0);
const floor = (8000 * bytes) / SLOW.bitsPerSecond + 2 * SLOW.latencyMs;
const median = (name) =>
  percentile(
    visits.map((visit) => visit[name]),
    0.5,
  );
console.log(`| First visit: 1.6 Mbit/s, 150 ms latency, CPU slowed 4×; median of ${VISITS} | Measured | Target |
|---|---:|---:|
| Needed for the first premium, gzipped | ${(bytes / 1000).toFixed(1)} KB | ${config["first-premium-budget-kb"]} KB |
| Those bytes and two round trips | ${floor.toFixed(0)} ms | |
| First premium on screen | ${median("shown").toFixed(0)} ms (${(median("shown") / floor).toFixed(2)}×) | 1.5× |
| The form under it | ${median("form").toFixed(0)} ms | |
| The whole page, with its panels folded | ${median("complete").toFixed(0)} ms | |
| Layout shift, worst visit | ${Math.max(...visits.map(({ shift }) => shift)).toFixed(4)} | 0 |`);
