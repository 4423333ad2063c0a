// 100,000 loans through the page, from a bank's file to the file that comes back.
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { launch, visit } from "../tests/support/browser.js";
import { serve } from "../tests/support/server.js";
import { printTable } from "./lib/timing.js";

const COUNT = 100_000;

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

async function trip(input, format) {
  const page = await visit(browser, `${site.url}#/products/sample`);
  await page.getByRole("link", { name: "Berkas bank" }).click();
  const picker = page.locator("[name=loans-file]");
  await picker.waitFor({ state: "attached" });
  const times = [performance.now()];
  await picker.setInputFiles(input);
  await page.locator("[name=quote-loans]").click();
  times.push(performance.now());
  const quoted = await page.getByTestId("total-quoted").innerText();
  if (quoted !== "100.000") throw new Error(`only ${quoted} loans were quoted`);
  times.push(performance.now());
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.locator(`[data-export=${format}]`).click(),
  ]);
  times.push(performance.now());
  const output = join(folder, `quoted.${format}`);
  writeFileSync(output, readFileSync(await download.path()));
  await page.context().close();
  const seconds = (from, to) => `${((times[to] - times[from]) / 1000).toFixed(1)} s`;
  const given = `${input.split(".").pop()} of ${(statSync(input).size / 1e6).toFixed(0)} MB`;
  return [given, format, seconds(0, 1), seconds(1, 2), seconds(2, 3), seconds(0, 3)];
}

const rows = [await trip(csv, "csv"), await trip(csv, "xlsx"), await trip(join(folder, "quoted.xlsx"), "xlsx")];
printTable(["From", "To", "Columns shown", "Quoted", "Written", "In all"], rows);
await Promise.all([browser.close(), site.close()]);
rmSync(folder, { recursive: true });
