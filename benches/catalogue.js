// A catalogue of 500,000 rates, opened and quoted from, and 100,000 loans from a bank's file.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { workbook } from "../tests/package/files/fixtures.js";
import { engine, memory } from "../tests/support/engine.js";
import { median, milliseconds, once, printTable, shown } from "./lib/timing.js";

const TARGET = { openSeconds: 2, megabytes: 128, quoteRatio: 2, loanSeconds: 3 };
const LOANS = 100_000;

// An engine's memory never shrinks, so each file is opened in a process of its own.
if (process.argv[2]) {
  const bytes = readFileSync(process.argv[2]);
  const time = once(() => engine.openCatalogue(bytes).outline());
  console.log(JSON.stringify([time / 1000, memory.buffer.byteLength / 1e6]));
  process.exit();
}

const upTo = (count) => Array.from({ length: count }, (_, index) => index);
const missed = [];
const check = (name, figure, limit) => (figure > limit && missed.push(name), shown(figure));

/** Each product has 2,000 rates for each band of cover. No two rates are equal, which takes the most memory. */
function catalogue(products, bands, ages = upTo(50)) {
  let serial = 0;
  const covers = upTo(bands).map((band) => [band * 1e8, band + 1 < bands ? (band + 1) * 1e8 - 1 : null]);
  const lives = ages.flatMap((age) =>
    ["male", "female"].flatMap((sex) => ["", "perokok"].map((name) => [18 + age, sex, name])),
  );
  const rows = () =>
    lives.flatMap((life) =>
      upTo(10).flatMap((term) => covers.map((cover) => [...life, 11 + term, cover, (10_000 + serial++) / 10_000])),
    );
  const product = (index) => ({
    id: `p${index}`,
    name: `Product ${index}`,
    need: "protect",
    benefits: [{ kind: "death", ofCover: 1 }],
    terms: [{ years: [11, 20] }],
    rates: { by: ["age", "sex", "class", "years", "cover"], rows: rows() },
  });
  return { format: "sehidup-catalogue", version: 1, name: "Benchmark", products: upTo(products).map(product) };
}

const [many, single] = [catalogue(50, 5), catalogue(1, 250)];
const folder = mkdtempSync(join(tmpdir(), "sehidup-catalogue-"));
const opening = [
  ["50 products", many, 0],
  ["50 products, indented", many, 2],
  ["One table", single, 0],
  ["One table, indented", single, 2],
].map(([name, content, indent]) => {
  const [path, text] = [join(folder, "catalogue.json"), JSON.stringify(content, null, indent)];
  writeFileSync(path, text);
  const runs = upTo(3).map(() => JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), path])));
  const [seconds, megabytes] = [median(runs.map(([time]) => time)), runs[0][1]];
  return [
    name,
    shown(text.length / 1e6),
    check(name, seconds, TARGET.openSeconds),
    check(name, megabytes, TARGET.megabytes),
  ];
});
rmSync(folder, { recursive: true });
printTable(["500,000 rates", "File, MB", "Opens in, s", "Engine's memory, MB"], opening);

function microseconds(content) {
  const handle = engine.openCatalogue(JSON.stringify(content));
  const request = { product: content.products.at(-1).id, lives: [{ age: 35, sex: "male" }], years: 20, cover: 3e8 };
  const time = milliseconds(() => upTo(1000).forEach(() => engine.quoteProduct(request, handle)));
  handle.free();
  return time;
}
const small = microseconds(catalogue(1, 1, [17]));
printTable(
  ["A quote with its 20 years", "µs", "÷ the first"],
  [
    ["40 rates", small],
    ["500,000 in 50 products", microseconds(many)],
    ["500,000 in one table", microseconds(single)],
  ].map(([name, time]) => [name, shown(time), check(`a quote from ${name}`, time / small, TARGET.quoteRatio)]),
);

const HEADINGS = "No Rekening;Nama;Tgl Lahir;Tgl Lahir Pasangan;Plafon;Tenor;Bunga;Tgl Akad;Tgl Lunas".split(";");
const loans = (written) =>
  upTo(LOANS).map((at) => [
    String(at).padStart(10, "0"),
    `Debitur ${at}`,
    written.date(1975 + (at % 25), at),
    at % 3 ? null : written.date(1978 + (at % 22), 7 * at),
    written.amount(1e6 * (10 + (at % 900))),
    1 + (at % 36),
    written.rate(8.5 + (at % 5)),
    written.date(2027, at),
    at % 10 ? null : written.date(2028, at),
  ]);
const rupiah = new Intl.NumberFormat("id");
const asText = loans({
  date: (year, at) => `${1 + (at % 28)}/${1 + (at % 12)}/${year}`,
  amount: (amount) => `Rp ${rupiah.format(amount)}`,
  rate: (rate) => `${rupiah.format(rate)}%`,
});
const asCells = loans({
  date: (year, at) => ({ xml: `s="2"><v>${Date.UTC(year, at % 12, 1 + (at % 28)) / 864e5 + 25_569}</v>` }),
  amount: (amount) => amount,
  rate: (rate) => ({ xml: `s="1"><v>${rate / 100}</v>` }),
});
const styles = `<styleSheet><cellXfs>${[0, 10, 14].map((id) => `<xf numFmtId="${id}"/>`).join("")}</cellXfs></styleSheet>`;
const book = engine.openCatalogue(readFileSync(new URL("../tests/cases/catalogue-book.json", import.meta.url)));
printTable(
  ["100,000 loans", "File, MB", "previewLoans, s", "quoteLoans, s"],
  [
    ["CSV", Buffer.from([HEADINGS, ...asText].map((cells) => cells.join(";")).join("\r\n"))],
    ["xlsx", workbook({ Kredit: [HEADINGS, ...asCells] }, { "xl/styles.xml": styles })],
  ].map(([name, file]) => {
    const seconds = (job) => median(upTo(3).map(() => once(job))) / 1000;
    const quote = () => {
      const { totals } = engine.quoteLoans(file, book, "kpr");
      if (totals.quoted !== LOANS) throw new Error(`only ${totals.quoted} loans were quoted from ${name}`);
    };
    const preview = seconds(() => engine.previewLoans(file));
    return [name, shown(file.length / 1e6), shown(preview), check(name, seconds(quote), TARGET.loanSeconds)];
  }),
);

if (missed.length > 0) throw new Error(`over the target: ${missed.join("; ")}`);
