// A cheap phone on a weak signal, as Chromium emulates it.
import { PHONE, visit } from "./browser.js";

export const SLOW = { bitsPerSecond: 1.6e6, latencyMs: 150, cpuSlowdown: 4 };

/** Opens `url` with the service worker allowed, as on a real first visit. `script` runs before the page's own. */
export const visitByPhone = (browser, url, script, prepare) =>
  visit(browser, url, {
    viewport: PHONE,
    deviceScaleFactor: 2,
    isMobile: true,
    serviceWorkers: "allow",
    before: (page) => Promise.all([page.addInitScript(script), prepare?.(page)]),
  });

/** The same, with the network and the CPU slow from the start. */
export const visitSlowly = (browser, url, script) =>
  visitByPhone(browser, url, script, async (page) => {
    const devtools = await page.context().newCDPSession(page);
    const throughput = SLOW.bitsPerSecond / 8;
    await devtools.send("Network.enable");
    await devtools.send("Network.emulateNetworkConditions", {
      offline: false,
      latency: SLOW.latencyMs,
      downloadThroughput: throughput,
      uploadThroughput: throughput,
    });
    await devtools.send("Emulation.setCPUThrottlingRate", { rate: SLOW.cpuSlowdown });
  });

/** Slows the CPU only while `work` runs. */
export async function slowCpu(page, work) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: SLOW.cpuSlowdown });
  const result = await work();
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: 1 });
  await devtools.detach();
  return result;
}

/** The value that `share` of them do not exceed. */
export const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
