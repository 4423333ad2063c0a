// What the agent's tests share: a browser, sites that close themselves, and the usual taps.
import { readFileSync } from "node:fs";
import { extractText } from "unpdf";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { downloadBy, launch, visit } from "../../support/browser.js";
import { enter, field, unfold } from "../../support/calculator.js";
import { serve } from "../../support/server.js";

export { downloadBy, press } from "../../support/browser.js";

export const sample = (name) => readFileSync(new URL(`../../samples/${name}`, import.meta.url), "utf8");
export const INSURER = JSON.parse(sample("basis-v1.json"));
/** The calculator's opening quote: a man of 40 and a woman of 35, Rp500 juta for 20 years. */
export const OPENING = "Rp2.851.420";

let browser;
beforeAll(async () => void (browser = await launch()));
afterAll(() => browser.close());

export async function host(options) {
  const site = await serve(options);
  onTestFinished(site.close);
  return site;
}

/** A fresh device. Its test fails on any uncaught error, breach of policy or request to another host. */
export async function device(url, options) {
  const page = await visit(browser, url, options);
  onTestFinished(async () => {
    await page.context().close();
    expect(page.faults).toEqual([]);
  });
  return page;
}

export async function secondTab(page, url) {
  const tab = await page.context().newPage();
  tab.on("pageerror", (error) => page.faults.push(error.message));
  await tab.goto(url);
  return tab;
}

export const go = (page, path) => page.evaluate((hash) => void (location.hash = hash), path);

/** Polls the text of all that has this test id. */
export const shown = (page, id) => expect.poll(async () => (await page.getByTestId(id).allInnerTexts()).join("\n"));

export async function saveAs(page, client) {
  await unfold(page, "client");
  await enter(page, { client });
  await field(page, "save").click();
  await shown(page, "outcome").toContain("Tersimpan");
}

export const savedClients = (page) =>
  expect.poll(async () => (await page.getByTestId("saved-quote").getByRole("heading").allInnerTexts()).sort());

export async function pick(page, name, text, fileName = "berkas.json") {
  await field(page, name).setInputFiles({ name: fileName, mimeType: "application/json", buffer: Buffer.from(text) });
}

/** Read by pdf.js, which shares no code with the library that wrote it. */
export async function makePdf(page) {
  const { name, bytes } = await downloadBy(page, field(page, "pdf"));
  const { text } = await extractText(new Uint8Array(bytes), { mergePages: true });
  return { name, bytes, text: text.replace(/\s+/g, " ") };
}

export async function makeLink(page) {
  await field(page, "make-link").click();
  return field(page, "link").inputValue();
}

export const readyOffline = (page) => page.locator("[data-testid=offline][data-state=ready]").waitFor();
