// Every part of the workbench, and its plots, for every reader.
import { expect, test } from "vitest";
import { accessibilityFaults, PHONE, sidewaysOverflow, smallTargets, TABLET } from "../../support/browser.js";
import { COUPLE, downloadBy, enter, goTo, PARTS, textOf, useWorkbench } from "./page.js";

const rig = useWorkbench();

test.each([
  ["id-ID", PHONE],
  ["en-US", TABLET],
])("no part has a fault of access in %s", async (locale, viewport) => {
  const page = await rig.open("basis", { locale, viewport });
  await enter(page, { "basis.dependence.kind": "clayton", shocked: true });
  await page.click("[data-fold=rules] summary");
  await page.locator('[name$="firstYear.ofPremium"]').fill("20");
  for (const [part, last] of Object.entries(PARTS)) {
    await goTo(page, part);
    await page.getByTestId(last).waitFor();
    await page.evaluate(() => scrollTo(0, 0));
    const found = [await accessibilityFaults(page), await smallTargets(page), await sidewaysOverflow(page)];
    expect(found, part).toEqual([[], [], 0]);
    expect(await page.textContent("main"), part).not.toMatch(/NaN|undefined|null|Infinity/);
  }
});

async function openPlot(options) {
  const page = await rig.open("contract", options);
  await enter(page, { ...COUPLE, "product.kind": "endowment" });
  await goTo(page, "reserves");
  await page.getByTestId("modified-plot").waitFor();
  return [page, page.getByTestId("reserves-plot")];
}

test("a plot is sharp, and is read by keyboard, screen reader and touch", async () => {
  const [page, plot] = await openPlot({ viewport: PHONE, deviceScaleFactor: 3, hasTouch: true });
  expect(await plot.locator("canvas").evaluate((canvas) => canvas.width / canvas.clientWidth)).toBe(3);
  const slider = plot.getByRole("slider");
  await slider.press("ArrowRight");
  expect(await slider.getAttribute("aria-valuetext")).toMatch(/: 1; .*Rp7\.543\.853$/);
  await page.keyboard.press("Escape");
  const { width } = await slider.boundingBox();
  await slider.tap({ position: { x: width - 4, y: 100 } });
  expect(await plot.locator(".plot-tip").textContent()).toMatch(/: 10.*Rp100\.000\.000$/);
});

test("a heat map is read cell by cell", async () => {
  const page = await rig.open("premiums");
  const slider = page.getByTestId("grid-heat").getByRole("slider");
  for (const key of [...Array(4).fill("ArrowUp"), ...Array(3).fill("ArrowRight")]) await slider.press(key);
  expect(await slider.getAttribute("aria-valuetext")).toBe(
    "Rp2.851.420; Usia tertanggung 1: 40; Usia tertanggung 2: 35",
  );
});

test("a plot is saved as PNG, and as SVG with its labels and fingerprint as text", async () => {
  const [page, plot] = await openPlot();
  await textOf(page, "bench-premium").toBe("Rp7.279.875");
  const svg = await downloadBy(page, plot.getByRole("button", { name: "SVG" }));
  expect(svg.name).toBe("Cadangan-premi-bersih.svg");
  const texts = await page.evaluate((file) => {
    const image = new DOMParser().parseFromString(file, "image/svg+xml");
    return [...image.querySelectorAll("text, parsererror")].map((text) => text.textContent.trim());
  }, svg.bytes.toString());
  expect(texts).toEqual(expect.arrayContaining(["Cadangan premi bersih", "Tahun sejak polis terbit", "100 jt"]));
  expect(texts.join("\n")).toContain(await page.getByTestId("bench-fingerprint").textContent());

  const png = await downloadBy(page, plot.getByRole("button", { name: "PNG" }));
  const [width, inked] = await page.evaluate(async (bytes) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0))]));
    const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
    pen.drawImage(image, 0, 0);
    const { data } = pen.getImageData(0, 0, image.width, image.height);
    return [image.width, data.filter((red, at) => at % 4 === 0 && data[at + 1] - red > 60).length];
  }, png.bytes.toString("base64"));
  // A green line 6 pixels thick runs across it.
  expect(width).toBe(2160);
  expect(inked).toBeGreaterThan(5 * 1800);
});
