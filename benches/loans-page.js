// 100,000 loans through the page, from a bank's file to the file that comes back.
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { launch, visit } from "../tests/support/browser.js";
import { serve } from "../tests/support/server.js";
import { printTable } from "./lib/timing.js";

const COUNT = 100_000;
const AIM_SECONDS = 10;

const day = (at, year) => `${1 + (at % 28)}/${1 + (at % 12)}/${year}`;
const loan = (at) =>
  [
    String(at).padStart(10, "0"),
    `Debitur ${at}`,
    day(at, 1975 + (at % 25)),
    at % 3 ? "" : day(7 * at, 1978 + (at % 22)),
    1e6 * (10 + (at % 900)),
    12 + (at % 168),
    `${8 + (at % 5)},5%`,
    day(at, 2027),
    at % 10 ? "" : day(at, 2028),
  ].join(";");
const HEADINGS = "No Rekening;Nama;Tgl Lahir;Tgl Lahir Pasangan;Plafon;Tenor;Bunga;Tgl Akad;Tgl Lunas";

const folder = mkdtempSync(join(tmpdir(), "sehidup-loans-"));
const csv = join(folder, "loans.csv");
writeFileSync(csv, [HEADINGS, ...Array.from({ length: COUNT }, (_, at) => loan(at))].join("\r\n"));

const [site, browser] = [await serve(), await launch()];

const seconds = (from, to) => `${((to - from) / 1000).toFixed(1)} s`;
const missed = [];

async function openLoans() {
  const page = await visit(browser, `${site.url}#/products/sample`);
  await page.getByRole("link", { name: "Berkas bank" }).click();
  await page.locator("[name=loans-file]").waitFor({ state: "attached" });
  return page;
}

async function start(page, input) {
  await page.locator("[name=loans-file]").setInputFiles(input);
  await page.locator("[name=quote-loans]").click();
}

async function expectAllQuoted(page) {
  const quoted = await page.getByTestId("total-quoted").innerText();
  if (quoted !== "100.000") throw new Error(`only ${quoted} loans were quoted`);
}

async function trip(input, format) {
  const page = await openLoans();
  const picked = performance.now();
  await start(page, input);
  const confirmed = performance.now();
  await expectAllQuoted(page);
  const quoted = performance.now();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.locator(`[data-export=${format}]`).click(),
  ]);
  const written = performance.now();
  const given = `${input.split(".").pop()} of ${(statSync(input).size / 1e6).toFixed(0)} MB`;
  writeFileSync(join(folder, `quoted.${format}`), readFileSync(await download.path()));
  await page.context().close();
  if (written - picked > 1000 * AIM_SECONDS) missed.push(`${given} to ${format}`);
  const steps = [seconds(picked, confirmed), seconds(confirmed, quoted), seconds(quoted, written)];
  return [given, format, ...steps, seconds(picked, written)];
}

/** Cancels each long step once its bar shows a share. */
async function cancelling() {
  const page = await openLoans();
  const cancel = async (name, within) => {
    await page.locator(`${within} progress[value]`).waitFor();
    const shown = performance.now();
    await page
      .locator(within)
      .getByRole("button", { name: /^Batal/ })
      .click();
    await page.locator(`${within} progress`).waitFor({ state: "detached" });
    return [name, seconds(shown, performance.now())];
  };
  await start(page, csv);
  const quoting = await cancel("Quoting", "[data-testid=loan-columns]");
  await page.getByRole("button", { name: "Hitung lagi" }).click();
  await expectAllQuoted(page);
  await page.locator("[data-export=xlsx]").click();
  return [quoting, await cancel("Writing", ".export")];
}

const rows = [await trip(csv, "csv"), await trip(csv, "xlsx"), await trip(join(folder, "quoted.xlsx"), "xlsx")];
printTable(["From", "To", "Columns shown", "Quoted", "Written", "In all"], rows);
printTable(["Cancelled while", "From the bar to its going"], await cancelling());
await Promise.all([browser.close(), site.close()]);
rmSync(folder, { recursive: true });

if (missed.length > 0) throw new Error(`over ${AIM_SECONDS} s: ${missed.join("; ")}`);
