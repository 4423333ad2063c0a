// Getting to the first premium, and staying there, on hosts and devices that misbehave.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { firstLoad } from "../../scripts/lib/first-load.js";
import { launch, PHONE, TABLET, visit } from "../support/browser.js";
import { caughtUp, enter, field, textOf } from "../support/calculator.js";
import { DIST, serve } from "../support/server.js";

let browser, site, page;
beforeAll(async () => (browser = await launch()));
afterAll(() => browser?.close());
afterEach(() => Promise.all([page?.context().close(), site?.close()]));

async function open(hosting, options) {
  site = await serve(hosting);
  page = await visit(browser, site.url, options);
}
const premium = () => expect.poll(textOf(page, "premium"));
const counted = () => firstLoad(DIST).map(({ path }) => path);
const coreWasm = () => counted().find((path) => path.endsWith(".wasm"));

test("the first premium needs no file but those that the budget counts, each fetched once", async () => {
  const before = (page) =>
    page.route("**/*", (route) => {
      const path = route.request().url().slice(site.url.length) || "index.html";
      return counted().includes(path) ? route.continue() : route.abort();
    });
  await open({}, { before });
  await premium().toBe("Rp2.851.420");
  const needed = site.requests.map(({ path }) => path).filter((path) => !path.endsWith(".svg"));
  expect(needed).toEqual([...new Set(needed)]);
  await expect.poll(() => page.getByRole("alert").textContent()).toContain("Bagian ini tidak dapat dimuat");
});

test.each([PHONE, TABLET])("nothing jumps as the page loads at $width px", async (viewport) => {
  await open({}, { viewport });
  // A phone's panels come folded.
  await (viewport === PHONE ? page.locator("[data-fold=survival]").waitFor() : caughtUp(page));
  await field(page, "save").waitFor();
  const shifts = await page.evaluate(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: "layout-shift", buffered: true });
    return observer.takeRecords().flatMap(({ sources }) => sources.map(({ node }) => node?.outerHTML?.slice(0, 80)));
  });
  expect(shifts).toEqual([]);
});

test.each(["application/octet-stream", "text/plain"])("a host that sends wasm as %s will do", async (type) => {
  await open({ types: { ".wasm": type } });
  await premium().toBe("Rp2.851.420");
  await expect.poll(textOf(page, "separate")).toBe("Rp2.878.940");
  expect(page.faults).toEqual([]);
});

test.each([
  ["is missing", 404],
  ["breaks off", null],
  ["is the host's front page", "<!doctype html>"],
])("the page says so if the wasm %s, and can try again", async (_, contents) => {
  await open({ files: { [coreWasm()]: contents } });
  await expect.poll(() => page.getByRole("alert").textContent()).toContain("Kalkulator tidak dapat dimuat");
  site.files = {};
  await page.getByRole("button", { name: "Coba lagi" }).click();
  await premium().toBe("Rp2.851.420");
});

/** Blocks a wasm build until the first tap. Anything that gets new figures tries again by itself. */
const withholding = (build) => (page) => {
  const withheld = readFileSync(join(DIST, "../build", build, "sehidup_bg.wasm"));
  return Promise.all([
    page.addInitScript(() => addEventListener("click", () => (globalThis.tapped = true), { capture: true })),
    page.route("**/*.wasm", async (route) => {
      const isWithheld = readFileSync(join(DIST, route.request().url().slice(site.url.length))).equals(withheld);
      await (isWithheld && !(await page.evaluate(() => globalThis.tapped)) ? route.abort() : route.continue());
    }),
  ]);
};

test("without the second module even a heavy premium comes, and a panel says so and can try again", async () => {
  const dependence = { kind: "widowhood", multipliers: [1, 1] };
  const basis = { mortality: { kind: "table", id: "tmi4-2019" }, interest: 0.06, dependence };
  const file = JSON.stringify({ format: "sehidup-basis", version: 1, name: "Berat", basis });
  await open({ files: { "basis.json": file } }, { before: withholding("second") });
  await premium().toBe("Rp2.851.420");
  await expect.poll(textOf(page, "compare")).toContain("Mesin hitung tidak dapat diunduh");
  await page.getByTestId("compare").getByRole("button", { name: "Hitung lagi" }).click();
  await expect.poll(textOf(page, "separate")).toBe("Rp2.878.940");
  // The one tap mends every panel.
  await caughtUp(page);
  await expect.poll(() => page.getByText("Mesin hitung tidak dapat diunduh").count()).toBe(0);
  expect(page.faults).toEqual([]);
});

test("without the second module a proposal does not blame what was entered, and can try again", async () => {
  await open({}, { before: withholding("second") });
  await page.evaluate(() => (location.hash = "#/proposal"));
  await page.locator("[name=add-term]").evaluate((button) => {
    button.click();
    globalThis.tapped = false;
  });
  await page.getByRole("button", { name: "Hitung lagi" }).click();
  await expect.poll(textOf(page, "policy-premium-0")).toMatch(/^Rp/);
  expect(page.faults).toEqual([]);
});

test("without the plots' module the tables still come, and each plot says so and can try again", async () => {
  await open({}, { before: withholding("chart") });
  await expect.poll(textOf(page, "separate")).toBe("Rp2.878.940");
  const note = page.locator(".plot-note", { hasText: "Grafik tidak dapat diunduh" }).first();
  await note.waitFor();
  await note.getByRole("button").click();
  await page.locator("canvas:visible").first().waitFor();
  expect([await note.count(), page.faults]).toEqual([0, []]);
});

test("the page says so if the browser has no WebAssembly", async () => {
  await open({}, { before: (page) => page.addInitScript(() => delete globalThis.WebAssembly) });
  await expect.poll(() => page.getByRole("alert").textContent()).toContain("diperlukan WebAssembly");
});

/** Runs in the page: while `trapsDue` is above zero, the module's calls to JavaScript hit a real `unreachable`. */
function plantTraps(refusesSync) {
  const bytes = [
    0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 7, 5, 1, 1, 102, 0, 0, 10, 5, 1, 3, 0, 0, 11,
  ];
  const { Instance, Module } = WebAssembly;
  const trap = new Instance(new Module(new Uint8Array(bytes))).exports.f;
  Object.assign(globalThis, { trapsDue: 0, instances: 0 });
  const instantiate = (module, imports) => {
    globalThis.instances++;
    for (const group of Object.values(imports)) {
      for (const [name, call] of Object.entries(group).filter(([name]) => name.includes("flatten"))) {
        group[name] = (...args) => (globalThis.trapsDue > 0 && globalThis.trapsDue-- ? trap() : call(...args));
      }
    }
    return new Instance(module, imports);
  };
  WebAssembly.instantiate = async (module, imports) => instantiate(module, imports);
  const construct = (_, args) => {
    if (refusesSync) throw new RangeError("WebAssembly.Instance is disallowed on the main thread");
    return instantiate(...args);
  };
  WebAssembly.Instance = new Proxy(Instance, { construct });
}

test.each([
  ["a browser of today", false],
  ["Chrome before 115", true],
])("after a trap in %s the module is restarted, and the inputs are kept", async (_, refusesSync) => {
  await open({}, { before: (page) => page.addInitScript(plantTraps, refusesSync) });
  await enter(page, { "product.sumAssured": "100 jt", "product.years": 10 });
  await caughtUp(page);
  await page.locator("canvas:visible").first().waitFor();
  await page.evaluate(() => Object.assign(globalThis, { trapsDue: 1, instances: 0 }));
  await enter(page, { "lives[0].age": 35 });
  await premium().toBe("Rp261.793");
  expect(await page.evaluate(() => globalThis.instances)).toBe(1);

  // One that comes again on a fresh module is reported, and is not tried for ever.
  await caughtUp(page);
  await page.evaluate(() => (globalThis.trapsDue = 2));
  await enter(page, { "product.years": 11 });
  await expect.poll(textOf(page, "faults")).toContain("Perhitungan gagal");
  await premium().toBe("");
  await enter(page, { "product.years": 10 });
  await premium().toBe("Rp261.793");
  await caughtUp(page);
  expect(page.faults).toEqual([]);
});

test("the policy stops inline scripts and styles, and requests to any other origin", async () => {
  await open();
  await premium().toBe("Rp2.851.420");
  const other = await serve();
  const breached = await page.evaluate(async (url) => {
    // The page has two policies, and each reports the same breach.
    const directives = new Set();
    document.addEventListener("securitypolicyviolation", (event) => directives.add(event.effectiveDirective));
    for (const [tag, textContent] of Object.entries({ script: "document.title = 'ran'", style: "a { color: red }" }))
      document.head.append(Object.assign(document.createElement(tag), { textContent }));
    await fetch(url).catch(() => {});
    while (directives.size < 3) await new Promise((later) => setTimeout(later, 20));
    return [...directives].sort();
  }, other.url);
  await other.close();
  expect(breached).toEqual(["connect-src", "script-src-elem", "style-src-elem"]);
  expect(other.requests).toEqual([]);
});

test("with storage blocked the calculator works, and says that a reload will lose the inputs", async () => {
  const block = () =>
    Object.defineProperty(globalThis, "localStorage", {
      get() {
        throw new DOMException("denied", "SecurityError");
      },
    });
  await open({}, { before: (page) => page.addInitScript(block) });
  await enter(page, { "product.status": "last-survivor" });
  await premium().toBe("Rp67.082");
  await page.getByText("Isian Anda hanya bertahan sampai halaman ini ditutup").waitFor();
  expect(page.faults).toEqual([]);
});

test("the tables and plots of earlier inputs are let go", async () => {
  await open();
  const devtools = await page.context().newCDPSession(page);
  // Each piece of work has an abort signal, which lives as long as anything of that work does.
  const heldAfter = async (ages) => {
    for (const age of ages) await enter(page, { "lives[0].age": age }).then(() => caughtUp(page));
    const { result } = await devtools.send("Runtime.evaluate", { expression: "AbortSignal.prototype" });
    const { objects } = await devtools.send("Runtime.queryObjects", { prototypeObjectId: result.objectId });
    await devtools.send("Runtime.releaseObject", { objectId: objects.objectId });
    return Number(/\d+/.exec(objects.description));
  };
  const held = await heldAfter([41, 42]);
  expect(held).toBeGreaterThan(0);
  expect(await heldAfter([43, 44, 45])).toBeLessThanOrEqual(held);
});
