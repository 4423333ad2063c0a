import readWorkbook from "read-excel-file/node";
import { expect, test } from "vitest";
import { accessibilityFaults, PHONE, sidewaysOverflow } from "../../support/browser.js";
import { enter, field, noteOf } from "../../support/calculator.js";
import { downloadBy, go, makePdf, pick, shown } from "../agent/desk.js";
import { edited, equipped, FIRST } from "./book.js";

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
  for (const months of ["0", "3000"]) {
    await enter(page, { months });
    await shown(page, "faults").toContain("harus 1–36 atau 169–180 bulan");
  }
});

test("a loan that falls in equal steps is not asked its rate", async () => {
  const { page } = await equipped(edited((book) => (book.products[2].benefits[0].schedule = "flat")));
  await enter(page, { product: "kpr", months: "24" });
  await shown(page, "premium").toBe("Rp1.065.000");
  expect(await field(page, "loanRate").count()).toBe(0);
});

test("a loan's start dates no other product's quote", async () => {
  const { page } = await equipped();
  // 39 today, and 40 by the loan's start.
  await enter(page, { "lives[0].age": "01/06/1987", product: "kpr", start: "01/12/2027", months: "24" });
  await shown(page, "premium").toBe("Rp1.065.000");
  await enter(page, { product: "berjangka" });
  await expect.poll(noteOf(page, "lives[0].age")).toContain("usia 39");
});

const FILE = `Realisasi Januari 2027
No Rekening;Nama;Tgl Lahir;Tgl Lahir Pasangan;Plafon;Tenor;Bunga;Tgl Akad;Tgl Lunas
00123;=SUM(A1:A9);20/05/1982;05/10/1986;Rp 80.000.000;30;11%;15/01/2027;01/03/2028
00124;Sari;31/02/1990;;50.000.000;24;10,5%;16/01/2027;
00125;Joko;01/01/1990;;50.000.000;48;10,5%;16/01/2027;
00126;Wati;01/01/1990;;50.000.000;24;10,5%;16/01/2027;
Total;;;;230.000.000;;;;
`;

async function withFile(text, catalogue) {
  const { page } = await equipped(catalogue);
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
    [null, null, expect.stringMatching(/^Tgl Lahir “31\/02\/1990”: .*tanggal/)],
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
  expect(await field(page, "loans-date-order").getAttribute("aria-invalid")).toBe("true");
  await enter(page, { "loans-date-order": "day-first" });
  await field(page, "quote-loans").click();
  // 39 years and 6 months is 40 at the nearest birthday: 50,000 × 10.65.
  await shown(page, "total-premium").toBe("Rp532.500");
});

const csvOf = async (page) => {
  const { name, bytes } = await downloadBy(page, page.locator("[data-export=csv]"));
  return { name, text: bytes.toString() };
};

test("amounts in millions are warned of in the reader's language, and in the file that comes back", async () => {
  const page = await withFile("Nama;Usia;Plafon (Rp juta);Tenor;Tgl Akad\nWati;37;50,5;24;16/01/2027\n");
  // 50,500 × 6.06.
  await shown(page, "total-premium").toBe("Rp306.030");
  await shown(page, "file-warnings").toContain("dikalikan 1.000.000");
  const { name, text } = await csvOf(page);
  expect(name).toBe("Premi-januari.csv");
  expect(text).toContain("dikalikan 1.000.000");
  await page.getByTestId("language").click();
  await shown(page, "file-warnings").toContain("multiplied by 1,000,000");
});

test("a loan above the headings is left out with a warning that says so", async () => {
  const page = await withFile(
    "Joko;30;9.000.000;12;16/01/2027\nNama;Usia;Plafon;Tenor;Tgl Akad\nWati;37;50.000.000;24;16/01/2027\n",
  );
  await shown(page, "file-warnings").toMatch(/dilewati.*: 1\. .*tampak seperti pinjaman/);
});

test("two columns that hold the same are both marked, and a date given for all is recorded", async () => {
  const page = await withFile("Nama;Usia;Plafon;Pokok;Tenor\nWati;37;50.000.000;40.000.000;24\n");
  await shown(page, "loan-columns").toContain("Kolom C dan D dianggap berisi hal yang sama");
  expect(await page.locator("[aria-invalid=true]").count()).toBe(2);
  await enter(page, { "column-D": "", "loans-date": "16/01/2027" });
  await field(page, "quote-loans").dblclick();
  await shown(page, "total-premium").toBe("Rp303.000");
  expect((await csvOf(page)).text).toContain("16 Januari 2027");
});

test("on a phone the totals come into view, and each refusal is read without scrolling sideways", async () => {
  const page = await withFile(FILE);
  await page.setViewportSize(PHONE);
  await field(page, "quote-loans").click();
  await shown(page, "loan-refusals").toMatch(
    /Baris 4 · 00124 · Sari\s+Tgl Lahir “31\/02\/1990”[^]*Baris 5 · 00125 · Joko/,
  );
  const isInView = (element) => element.getBoundingClientRect().bottom <= innerHeight;
  await expect.poll(() => page.getByTestId("loan-totals").evaluate(isInView)).toBe(true);
  expect(await sidewaysOverflow(page)).toBe(0);
});

test("a file is priced on the catalogue in use, or by choice on the earlier one, and the open quote stays", async () => {
  const { site, page } = await equipped();
  await shown(page, "premium").toBe(FIRST);
  await enter(page, { "lives[0].age": "41" });
  site.files["catalogue.json"] = edited((book) => {
    book.name = "Tarif baru";
    for (const { rates } of book.products.slice(0, 3)) for (const row of rates.rows) row[row.length - 1] *= 2;
  });
  await page.reload();
  await shown(page, "catalogue-offer").toContain("Tarif baru");
  await go(page, "#/products/loans");
  await shown(page, "insurer").toContain("Tarif baru");
  await pick(page, "loans-file", "Nama;Usia;Plafon;Tenor;Tgl Akad\nWati;37;50.000.000;24;16/01/2027\n", "a.csv");
  await field(page, "quote-loans").click();
  await shown(page, "total-premium").toBe("Rp606.000");

  await field(page, "swap-rates").dblclick();
  await shown(page, "loan-rates").toContain("dihitung dengan tarif lama");
  await shown(page, "total-premium").toBe("");
  await field(page, "quote-loans").click();
  await shown(page, "total-premium").toBe("Rp303.000");
  await go(page, "#/products");
  await shown(page, "premium").toBe(FIRST);
});

test("syariah credit has its own words in the form, on the file's screen and in the file", async () => {
  const catalogue = edited((book) => (book.products = [{ ...book.products[2], syariah: { ujrah: [0.4] } }]));
  const page = await withFile(FILE.replace("Bunga", "Margin"), catalogue);
  const CONVENTIONAL = /premi|tertanggung|penanggung|pertanggungan|\bbunga|pinjaman|interest|insure[dr]|\bloan/i;
  for (const own of [/Kontribusi/, /Contribution/]) {
    await shown(page, "loans").toMatch(own);
    const { name, text } = await csvOf(page);
    expect([name, text, await page.locator("main").textContent()].join(" ")).not.toMatch(CONVENTIONAL);
    await page.getByTestId("language").click();
  }
  await go(page, "#/products");
  await enter(page, { months: "24" });
  await shown(page, "first-split").toMatch(/^Ujrah\s+\S+\s+Tabarru'\s+\S+$/);
  expect(await page.locator("main").textContent()).not.toMatch(CONVENTIONAL);
  await page.getByTestId("language").click();
  await page
    .getByRole("group", { name: "Participants", exact: true })
    .or(page.getByRole("radiogroup", { name: "Participants", exact: true }))
    .waitFor();
});
