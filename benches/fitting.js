// Fitting and reading at two sizes: ten times the input should cost about ten times the time.
import { runnerImport } from "vite";
import { workbook } from "../tests/package/files/fixtures.js";
import { COUPLES_HEADER, couplesCsv, frankCouples } from "../tests/support/couples.js";
import { engine } from "../tests/support/engine.js";
import { printTable, shown } from "./lib/timing.js";

const { module: xlsx } = await runnerImport(new URL("../www/kit/export/xlsx.ts", import.meta.url).pathname, {
  configFile: false,
});

/** The least processor time of three runs, in milliseconds. */
async function processorTime(work) {
  const times = [];
  while (times.length < 3) {
    const before = process.cpuUsage();
    await work();
    const { user, system } = process.cpuUsage(before);
    times.push((user + system) / 1000);
  }
  return Math.min(...times);
}

function couplesWorkbook(count) {
  const [, ...lines] = couplesCsv(frankCouples(count, 3)).trim().split("\n");
  return workbook({ Couples: [COUPLES_HEADER.split(","), ...lines.map((line) => line.split(",").map(Number))] });
}

const paddedTable = (cells) => `age,qx\n0,0.5\n1,1\n${"a note,in words\n".repeat(cells / 2)}`;

function rateBook(cells) {
  const columns = Array.from({ length: 1000 }, (_, header) => ({ header, format: "money" }));
  function* rows() {
    for (let row = 0; row < cells / columns.length; row++) yield columns.map((_, at) => 1e6 * Math.sqrt(row + at / 7));
  }
  return xlsx.workbookFile([{ name: "Premiums", columns, rows: rows() }]);
}

/** What is timed, the smaller size, how the input is made, and the work. */
const CASES = [
  ["Fit four copulas, couples", 15_000, (count) => frankCouples(count, 3), engine.fitCopulas],
  ["Read a CSV file, couples", 15_000, (count) => Buffer.from(couplesCsv(frankCouples(count, 3))), engine.readCouples],
  ["Read a workbook, couples", 15_000, couplesWorkbook, engine.readCouples],
  ["Read a table among notes, cells", 40_000, paddedTable, engine.readTable],
  [
    "Kendall's τ, pairs",
    50_000,
    (count) => frankCouples(count, 3),
    ({ male, female }) => engine.kendallTau(male.exitAge, female.exitAge),
  ],
  ["Export a workbook, cells", 100_000, (cells) => cells, rateBook],
];

const rows = [];
for (const [name, size, make, work] of CASES) {
  const times = [];
  for (const input of [size, 10 * size].map((size) => make(size))) times.push(await processorTime(() => work(input)));
  rows.push([name, size.toLocaleString("en"), ...times.map(shown), shown(times[1] / times[0])]);
}
printTable(["Work", "Size", "ms", "ms at ten times the size", "Ratio"], rows);
