// What the page holds after ten thousand repricings.
import { launch, visit } from "../tests/support/browser.js";
import { caughtUp } from "../tests/support/calculator.js";
import { serve } from "../tests/support/server.js";

const WARM_UP = 1000;
const STAGES = [WARM_UP, 2500, 2500, 2500, 2500];
/** How often the typing pauses for the tables and plots to be drawn too. */
const BURST = 250;

function keepMemory() {
  const { instantiate } = WebAssembly;
  WebAssembly.instantiate = async (...args) => {
    const instance = await instantiate(...args);
    (globalThis.wasmMemories ??= []).push(instance.exports.memory);
    return instance;
  };
}

/** Every contract differs from all the others; one in ten is followed by a refusal. */
async function typeBurst([first, count]) {
  const type = async (name, value) => {
    const input = Object.assign(document.getElementsByName(name)[0], { value });
    input.dispatchEvent(new InputEvent("input", { bubbles: true }));
    await globalThis.scheduler.postTask(() => {});
  };
  for (let turn = first; turn < first + count; turn++) {
    if (turn % 10 === 0) await type("product.years", "0").then(() => type("product.years", String(10 + (turn % 23))));
    const before = document.querySelector("[data-testid=premium]").textContent;
    await type("product.sumAssured", `${100 + turn} jt`);
    if (document.querySelector("[data-testid=premium]").textContent === before) throw new Error("no new premium");
  }
}

const [browser, site] = await Promise.all([launch(), serve()]);
const page = await visit(browser, site.url, { before: (page) => page.addInitScript(keepMemory) });
const devtools = await page.context().newCDPSession(page);
await caughtUp(page);

console.log("| Repricings | JavaScript heap | Wasm memory | DOM nodes | Listeners |\n|---:|---:|---:|---:|---:|");
const mb = (bytes) => `${(bytes / 1e6).toFixed(2)} MB`;
let done = 0;
for (const stage of STAGES) {
  for (const end = done + stage; done < end; done += BURST) {
    await page.evaluate(typeBurst, [done, BURST]);
    await caughtUp(page);
  }
  await devtools.send("HeapProfiler.collectGarbage");
  const { usedSize } = await devtools.send("Runtime.getHeapUsage");
  const { nodes, jsEventListeners } = await devtools.send("Memory.getDOMCounters");
  const wasm = await page.evaluate(() =>
    globalThis.wasmMemories.reduce((sum, { buffer }) => sum + buffer.byteLength, 0),
  );
  console.log(`| ${done.toLocaleString("en")} | ${mb(usedSize)} | ${mb(wasm)} | ${nodes} | ${jsEventListeners} |`);
}
await Promise.all([browser.close(), site.close()]);
