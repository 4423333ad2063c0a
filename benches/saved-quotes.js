// The longest task on the page while 20,000 saved quotes are restored, opened, searched, deleted and backed up.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { findChromium } from "../scripts/lib/browser.js";
import { serve } from "../tests/support/server.js";
import { printTable } from "./lib/timing.js";

const COUNT = 20_000;
const AIM_MS = 200;

/** As docs/formats.md defines it. */
function checksum(illustration) {
  const sorted = (_, value) =>
    value?.constructor === Object
      ? Object.fromEntries(
          Object.keys(value)
            .sort()
            .map((key) => [key, value[key]]),
        )
      : value;
  const units = JSON.stringify(illustration, sorted).split("");
  const hash = units.reduce((sum, unit) => Math.imul(sum ^ unit.charCodeAt(0), 0x01000193), 0x811c9dc5);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

const folder = mkdtempSync(join(tmpdir(), "sehidup-bench-"));
const backup = join(folder, "backup.json");
const lines = readFileSync(new URL("../tests/samples/backup-v2.json", import.meta.url), "utf8").split("\n");
const model = JSON.parse(lines[2]);
lines[2] = Array.from({ length: COUNT }, (_, index) => {
  const illustration = { ...model.illustration, client: `Nasabah ${index}x` };
  // Ids are in no order of time, as on a device.
  const [id, saved] = [`q${(index * 7919) % COUNT}`, new Date(1.7e12 + index * 3.6e6).toISOString()];
  return JSON.stringify({ ...model, id, saved, illustration, checksum: checksum(illustration) });
}).join(",\n");
writeFileSync(backup, lines.join("\n"));

// A profile on disk, since a private one keeps its database in memory.
const options = { executablePath: findChromium(), args: ["--disable-gpu"], locale: "id-ID", serviceWorkers: "block" };
const [browser, site] = await Promise.all([
  chromium.launchPersistentContext(join(folder, "profile"), options),
  serve(),
]);
const page = await browser.newPage();
page.setDefaultTimeout(600_000);
await page.addInitScript(() => {
  globalThis.tasks = [];
  const note = (list) => globalThis.tasks.push(...list.getEntries().map(({ duration }) => duration));
  new PerformanceObserver(note).observe({ type: "longtask" });
});
const devtools = await browser.newCDPSession(page);
const rows = [];
const says = (text) => page.getByRole("status").filter({ hasText: text }).first().waitFor();

async function measure(name, action) {
  await page.evaluate(() => void (globalThis.tasks = []));
  const start = performance.now();
  await action();
  const seconds = (performance.now() - start) / 1000;
  await page.waitForTimeout(300);
  const longest = Math.max(0, ...(await page.evaluate(() => globalThis.tasks)));
  await devtools.send("HeapProfiler.collectGarbage");
  const { usedSize } = await devtools.send("Runtime.getHeapUsage");
  const task = longest === 0 ? "under 50 ms" : `${longest} ms${longest > AIM_MS ? `, over ${AIM_MS}` : ""}`;
  rows.push([name, task, `${seconds.toFixed(1)} s`, `${(usedSize / 1e6).toFixed(0)} MB`]);
}

await page.goto(`${site.url}#/saved`);
await page.locator("[name=back-up]").waitFor();
await measure("Restore", async () => {
  await page.locator("[name=backup-file]").setInputFiles(backup);
  await page.getByText(/Memulihkan… [1-9]/).waitFor();
  await says(`${COUNT} simulasi dan`);
});
await page.goto(`${site.url}?again#/`);
await page.locator("[name=save]").waitFor();
await page.locator("canvas:visible").first().waitFor();
await measure("Open the list", async () => {
  await page.evaluate(() => void (location.hash = "/saved"));
  await says(`${COUNT} simulasi`);
});
await measure("Search", async () => {
  await page.locator("[name=search]").pressSequentially("nasabah 12345x");
  await says(`1 dari ${COUNT}`);
});
await measure("Delete one", async () => {
  await page.getByRole("button", { name: "Hapus Nasabah" }).click();
  await says(`0 dari ${COUNT - 1}`);
});
await measure("Undo that", async () => {
  await page.locator("[name=undo]").click();
  await says(`1 dari ${COUNT}`);
});
await measure("Back up", async () => {
  await page.locator("[name=back-up]").click();
  await says(`memuat ${COUNT} simulasi`);
});
printTable([`With ${COUNT.toLocaleString("en")} quotes`, "Longest task", "In all", "Heap afterwards"], rows);
await Promise.all([browser.close(), site.close()]);
rmSync(folder, { recursive: true });

const slow = rows.filter(([, task]) => task.includes("over"));
if (slow.length > 0) throw new Error(`a task took over ${AIM_MS} ms in: ${slow.map(([name]) => name).join("; ")}`);
