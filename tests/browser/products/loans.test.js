import readWorkbook from "read-excel-file/node";
import { expect, test } from "vitest";
import { accessibilityFaults } from "../../support/browser.js";
import { enter, field, noteOf } from "../../support/calculator.js";
import { downloadBy, go, makePdf, pick, shown } from "../agent/desk.js";
import { equipped } from "./book.js";

test("one joint loan of 30 months, repaid early", async () => {
  const { page } = await equipped();
  await enter(page, {
    product: "kpr",
    count: 2,
    "lives[0].age": "20/05/1982",
    "lives[1].age": "05/10/1986",
    amount: "80 jt",
    months: "30",
    loanRate: "11",
    repaid: "01/03/2028",
  });
  await shown(page, "premium").toBe("Rp2.237.200");
  await shown(page, "refund").toContain("Rp798.842");
  expect((await makePdf(page)).text).toMatch(/Rp2\.237\.200 sekaligus.*1 Maret 2028.*Rp798\.842/);
  await enter(page, { months: "48" });
  await expect.poll(noteOf(page, "months")).toContain("1–36 atau 169–180 bulan");
});

const FILE = `Realisasi Januari 2027
No Rekening;Nama;Tgl Lahir;Tgl Lahir Pasangan;Plafon;Tenor;Bunga;Tgl Akad;Tgl Lunas
00123;=SUM(A1:A9);20/05/1982;05/10/1986;Rp 80.000.000;30;11%;15/01/2027;01/03/2028
00124;Sari;31/02/1990;;50.000.000;24;10,5%;16/01/2027;
00125;Joko;01/01/1990;;50.000.000;48;10,5%;16/01/2027;
00126;Wati;01/01/1990;;50.000.000;24;10,5%;16/01/2027;
Total;;;;230.000.000;;;;
`;

async function withFile(text) {
  const { page } = await equipped();
  await go(page, "#/products/loans");
  await pick(page, "loans-file", text, "januari.csv");
  await field(page, "quote-loans").click();
  return page;
}

test("a bank's file comes back with premiums, refunds, reasons and totals, and its text stays text", async () => {
  const page = await withFile(FILE);
  // The last loan: age 37 for two years, so 50,000 × 6.06.
  await shown(page, "loan-totals").toMatch(/2\s[^]*2\s[^]*Rp130\.000\.000[^]*Rp2\.540\.200[^]*Rp798\.842/);
  expect(await accessibilityFaults(page)).toEqual([]);

  const { bytes } = await downloadBy(page, page.locator("[data-export=xlsx]"));
  const [{ data }] = await readWorkbook(bytes);
  expect(data[0].slice(-4)).toEqual(["Usia masuk", "Premi", "Pengembalian", "Alasan ditolak"]);
  expect(data[1].slice(0, 2)).toEqual(["00123", "=SUM(A1:A9)"]);
  expect(data.slice(1).map((row) => row.slice(-3))).toEqual([
    [2_237_200, 798_842, null],
    [null, null, expect.stringMatching(/^Baris 4, kolom C: .*tanggal/)],
    [null, null, expect.stringContaining("1–36 atau 169–180")],
    [303_000, null, null],
    [2_540_200, 798_842, null],
  ]);
  const csv = (await downloadBy(page, page.locator("[data-export=csv]"))).bytes.toString();
  expect(csv).toContain("00123;'=SUM(A1:A9);20/05/1982");

  await enter(page, { "column-D": "" });
  await shown(page, "loan-totals").toBe("");
  await field(page, "quote-loans").click();
  // He alone: 80,000 × 15.98.
  await shown(page, "total-premium").toBe("Rp1.581.400");
});

test("dates that can be read two ways are asked about, and so is a missing column", async () => {
  const page = await withFile("Lahir,Jumlah,Tenor,Tanggal\n01/09/1987,50000000,24,02/03/2027\n");
  await shown(page, "loan-columns").toContain("Belum ada kolom untuk: Jumlah pinjaman");
  await enter(page, { "column-B": "amount" });
  await field(page, "quote-loans").click();
  await shown(page, "loan-columns").toContain("tanggal atau bulan");
  await enter(page, { "loans-date-order": "day-first" });
  await field(page, "quote-loans").click();
  // 39 years and 6 months is 40 at the nearest birthday: 50,000 × 10.65.
  await shown(page, "total-premium").toBe("Rp532.500");
});
