// The engine's worker: without SIMD, after a trap, cancelled, and out of reach.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { describe, expect, test } from "vitest";
import { findChromium } from "../../../scripts/lib/browser.js";
import { DIST } from "../../support/server.js";
import { COUPLE, enter, goTo, rowsOf, textOf, useWorkbench } from "./page.js";

const assets = readdirSync(join(DIST, "assets")).map((name) => `assets/${name}`);
const read = (path) => readFileSync(join(DIST, path));
const assetOf = (build) => assets.find((path) => read(path).equals(read(`../${build}/sehidup_bg.wasm`)));
const fetched = (site) => site.requests.map(({ path }) => path);

describe("in a browser without SIMD", () => {
  // Without these instruction sets V8 refuses SIMD modules, as Safari did before 16.4.
  const args = ["--disable-gpu", "--js-flags=--no-enable-ssse3 --no-enable-sse4-1"];
  const rig = useWorkbench(() => chromium.launch({ executablePath: findChromium(), args }));
  // Other processors have no such switch, and there only the page's probe can be failed.
  const before = (page) => process.arch === "x64" || page.addInitScript(() => (WebAssembly.validate = () => false));

  test("the plain build gives the same premiums", async () => {
    const page = await rig.open("contract", { before });
    const splat = [0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 10, 9, 1, 7, 0, 65, 0, 253, 17, 26, 11];
    expect(WebAssembly.validate(new Uint8Array(splat))).toBe(true);
    expect(await page.evaluate((bytes) => WebAssembly.validate(new Uint8Array(bytes)), splat)).toBe(false);
    await enter(page, COUPLE);
    await goTo(page, "basis");
    await enter(page, { "basis.dependence.kind": "clayton", "basis.dependence.theta": "1" });
    await textOf(page, "bench-premium").toBe("Rp199.023");
    await goTo(page, "premiums");
    expect((await rowsOf(page, "grid-table"))[3]["35"]).toBe("199.023");
    expect(fetched(rig.site)).toContain(assetOf("build/plain"));
  });
});

describe("in a browser with it", () => {
  const rig = useWorkbench();

  test("the fast build is the one that is loaded", async () => {
    await textOf(await rig.open(), "bench-premium").toBe("Rp2.851.420");
    expect(fetched(rig.site)).toContain(assetOf("pkg"));
  });

  test("a trap restarts the engine and loses nothing", async () => {
    const page = await rig.open();
    await textOf(page, "bench-premium").toBe("Rp2.851.420");
    const [worker] = page.workers();
    // The module reads a request's lives with Number.isFinite, so this traps in the middle of its next call.
    await worker.evaluate(() => {
      const unreachable = [
        0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 7, 5, 1, 1, 102, 0, 0, 10, 5, 1, 3, 0, 0, 11,
      ];
      const { f: trap } = new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array(unreachable))).exports;
      const { isFinite } = Number;
      Number.isFinite = (value) => (value?.sex ? trap() : isFinite(value));
    });
    await Promise.all([worker.waitForEvent("close"), enter(page, COUPLE)]);
    await textOf(page, "bench-premium").toBe("Rp261.793");
    expect(await page.inputValue('[name="product.sumAssured"]')).toBe("100 jt");
  });

  test("long work shows its progress, leaves the page in use, and can be cancelled", async () => {
    const page = await rig.open("premiums");
    await enter(page, { "grid.rows": "interest", "grid.columns": "tau" });
    await enter(page, { "grid.rows.interest.step": "0,008", "grid.columns.tau.step": "0,0005" });
    const card = page.getByTestId("grid");
    await card.locator("progress[value]").waitFor();
    await card.getByRole("button", { name: "Batalkan" }).click();
    await card.getByText("Dibatalkan").waitFor();
    expect(await page.getByTestId("grid-table").count()).toBe(0);
    await enter(page, { "grid.columns.tau.step": "0,4", "grid.rows.interest.step": "4" });
    await expect.poll(async () => (await rowsOf(page, "grid-table")).length).toBe(3);
  });

  test("long reserves show their progress, and can be cancelled", async () => {
    const page = await rig.open();
    await enter(page, { lives: "5", "product.kind": "whole-life", "product.status": "last-survivor" });
    await enter(page, { "premiums.frequency": "4" });
    await goTo(page, "basis");
    await enter(page, { "basis.dependence.kind": "gumbel" });
    await goTo(page, "reserves");
    for (const card of ["reserves", "modified"].map((name) => page.getByTestId(name))) {
      await card.locator("progress[value]").waitFor();
      await card.getByRole("button", { name: "Batalkan" }).click();
      await card.getByText("Dibatalkan").waitFor();
    }
  });

  test("an engine that cannot be downloaded is said so, and tried again", async () => {
    const page = await rig.open("contract", {
      // The page's side of the worker has a like name. The worker's own script is the one that answers calls.
      before: (page) =>
        page.route("**/assets/worker-*.js", async (route) => {
          const script = await (await route.fetch()).text();
          return script.includes("has no call named") ? route.abort() : route.continue();
        }),
    });
    await page.getByText("Mesin hitung tidak dapat diunduh").waitFor();
    await textOf(page, "bench-premium").toBe("–");
    await page.unrouteAll();
    await page.getByRole("button", { name: "Hitung lagi" }).click();
    await textOf(page, "bench-premium").toBe("Rp2.851.420");
  });
});
