// A bank's loans, as banks save them. Premiums are the book's rates times the amounts, worked out in the comments.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { engine, refusalOf } from "../../support/engine.js";
import { openDocument } from "../files/fixtures.js";
import { BOOK, bookWith } from "./fixtures.js";

const quoted = (file, options, book = BOOK) => engine.quoteLoans(file, book, "kpr", options);
/** For each row, its premium or the code of its refusal. */
const outcomes = (...args) => quoted(...args).loans.map(({ premium, refusal }) => refusal?.code ?? premium);
const lines = (...rows) => rows.join("\r\n");
const noteOf = ({ notes }, code) => notes.find((note) => note.code === code);
const roles = (headings) =>
  engine
    .previewLoans(lines(headings, "1;20;30"))
    .mapping.map(({ column, role, life }) => `${column} ${role}${life || ""}`);

const HEADINGS = "No Rekening;Nama;Tgl Lahir;Tgl Lahir Pasangan;Plafon;Tenor;Bunga;Tgl Akad;Tgl Lunas";
const JOINT = "00123;Budi;20/05/1982;05/10/1986;Rp 80.000.000,-;30;11%;15/01/2027;01/03/2028";
const REPAID_EARLY = { premium: 2_237_200, refund: 798_842, ages: [45, 40] };
/** Aged 37, for two years: 50,000 × 6.06. */
const ALONE = "00124;Sari;01/01/1990;;50.000.000,00;24;10,5;16/01/2027;";
const SHORT = "Nama;Usia;Plafon;Tenor";
const DATED = { date: "2027-01-15" };

describe("a CSV file", () => {
  test("comes back row for row, with premiums, reasons and totals", () => {
    const file = quoted(
      lines(
        "PT Bank Contoh",
        "Periode;01/01/2027;31/01/2027",
        "",
        HEADINGS,
        "(1);(2);(3);(4);(5);(6);(7);(8);(9)",
        JOINT.replace("Budi", "=SUM(A1:A9)"),
        ALONE.replace("01/01/1990", "31/02/1990"),
        "Sub Total Cabang 1;;;;130.000.000",
        HEADINGS,
        ALONE.replace(";24;", ";48;"),
        ALONE,
        "JUMLAH;;;;230.000.000;;;;",
        "Mengetahui",
      ),
    );
    expect(file.headings).toEqual(HEADINGS.split(";"));
    expect(file.loans).toMatchObject([
      { row: 6, ...REPAID_EARLY, cells: JOINT.replace("Budi", "=SUM(A1:A9)").split(";") },
      { row: 7, refusal: { code: "not-a-date", details: { row: 7, column: 2 } } },
      { row: 10, refusal: { code: "not-offered", field: "months" } },
      { row: 11, premium: 303_000, ages: [37] },
    ]);
    expect(file.totals).toEqual({ quoted: 2, refused: 2, amount: 130e6, premium: 2_540_200, refund: 798_842 });
    expect(noteOf(file, "ignored-rows")).toMatchObject({ text: "1, 2, 8, 9, 12, 13", warning: false });
  });

  test.each([
    ["tabs, in UTF-16", Buffer.from(`\ufeff${lines(HEADINGS, JOINT).replaceAll(";", "\t")}`, "utf16le")],
    ["bars", lines(HEADINGS, JOINT).replaceAll(";", "|")],
    ["commas and quotes", lines(...[HEADINGS, JOINT].map((row) => `"${row.replaceAll(";", '","')}"`))],
    ["a comma in its title", lines("Cabang 1, 31 Januari 2027", HEADINGS, JOINT.replace("11%", "11,0"))],
    ["months by name", lines(HEADINGS, "1;B;20 Mei 1982;5-Okt-86;80000000;30 bln;11;Jan 15, 2027;1 Maret 2028")],
    ["packed dates", lines(HEADINGS, "1;B;19820520;19861005;IDR 80,000,000.00;30;11;15012027;01032028")],
    ["times of day", lines(HEADINGS, "1;B;20/5/82;5/10/86;8E+07;30;11;15/01/2027 14.30.00;2028-03-01T09:00:00")],
    ["the month first", lines(HEADINGS, "1;B;5/20/1982;10/5/1986;80000000;30;11;1/15/2027;3/1/2028")],
    ["years", lines(HEADINGS.replace("Tenor", "Jangka Waktu (Tahun)"), JOINT.replace(";30;", ";2,5;"))],
    ["a line break in a name", lines(HEADINGS, JOINT.replace("Budi", '"Budi ""Ucok""\r\nS.E."'))],
    [
      "headings on two rows",
      lines("No;Nama;Debitur 1;Debitur 2;Plafon;Tenor;Bunga;Tanggal;", ";;Tgl Lahir;Tgl Lahir;;;;Akad;Lunas", JOINT),
    ],
  ])("is read with %s", (_, file) => expect(quoted(file).loans).toMatchObject([REPAID_EARLY]));

  test.each([
    ["empty-cell", 4, "50.000.000,00", ""],
    ["empty-cell", 2, "01/01/1990", "-"],
    ["empty-cell", 7, "16/01/2027", ""],
    ["not-a-number", 4, "50.000.000,00", "50 juta"],
    ["not-a-number", 5, ";24;", ";2 tahun;"],
    ["not-a-count", 5, ";24;", ";24,5;"],
    ["not-a-date", 2, "01/01/1990", "1990"],
    ["not-a-date", 7, "16/01/2027", "16-01-27"],
    ["not-a-date", 7, "16/01/2027", "46403"],
  ])("a row's %s in column %i stops no other", (code, column, good, bad) => {
    expect(quoted(lines(HEADINGS, JOINT, ALONE.replace(good, bad), ALONE)).loans).toMatchObject([
      REPAID_EARLY,
      { refusal: { code, field: "file", details: { row: 3, column } } },
      { premium: 303_000 },
    ]);
  });

  test("the caller's columns and date stand in for headings", () => {
    const columns = ["months", "amount", "age"].map((role, column) => ({ column, role }));
    expect(outcomes("24;50000000;37\n12;10000000;29", { columns, ...DATED })).toEqual([303_000, 16_000]);
    expect(refusalOf(() => quoted("24;50000000;37", DATED))).toMatchObject({ code: "missing-loan-column" });
  });

  test("progress rises from 0 toward 1", () => {
    const shares = [];
    engine.quoteLoans(lines(HEADINGS, ...Array(600).fill(ALONE)), BOOK, "kpr", {}, (done) => shares.push(done));
    expect(shares).toEqual(shares.toSorted());
    expect([shares[0] < 0.5, shares.at(-1) > 0.9, shares.at(-1) <= 1]).toEqual([true, true, true]);
  });

  test("a product that insures no loan is refused", () => {
    const refusal = refusalOf(() => engine.quoteLoans(lines(HEADINGS, JOINT), BOOK, "berjangka"));
    expect(refusal).toMatchObject({ code: "not-offered", field: "product" });
  });
});

describe("nothing is dropped or misread in silence", () => {
  test("a borrower called Total is a loan, and an average is not", () => {
    const headings = `${SHORT};Alamat;Telepon;Cabang;Catatan`;
    const file = lines(
      headings,
      "Total Bangun;37;50000000;24",
      "PT Total;;50000000;24",
      "Rata-rata;37;50000000;24;;;;",
    );
    expect(outcomes(file, DATED)).toEqual([303_000, "empty-cell"]);
  });

  test("ruled lines, and a total whose label follows its sum, are no loans", () => {
    const rows = ["-;-;-;", "50000000;24;37;Total", "=====;=====;=====;=====", "50000000;;;Jumlah"];
    const file = quoted(lines("Plafon;Tenor;Usia;Nama", ...rows), DATED);
    expect(file.loans).toMatchObject([{ row: 3, premium: 303_000 }]);
    expect(noteOf(file, "ignored-rows").text).toBe("2, 4, 5");
  });

  test("loans above the headings give a warning", () => {
    const file = quoted(lines(ALONE, HEADINGS, JOINT));
    expect(noteOf(file, "ignored-rows")).toMatchObject({ text: "1", warning: true });
  });

  test("500.000 is half a million beside rates with a decimal point", () => {
    expect(outcomes(lines(`${SHORT};Bunga`, "A;37;500.000;24;10.5"), DATED)).toEqual([3030]);
  });

  test.each([
    [1e6, "Nama;Usia;Plafon (Rp juta);Tenor\nA;37;50;24"],
    [1e3, "Nama;Usia;Plafon (Rp'000);Tenor\nA;37;50000;24"],
    [1e6, `(dalam jutaan rupiah)\n${SHORT}\nA;37;50,0;24`],
    [1e6, `${SHORT}\n;(tahun);(Rp juta);(bulan)\nA;37;50;24`],
    [undefined, "Nama;Usia;Plafon s.d. 500 juta;Tenor\nA;37;50000000;24"],
  ])("amounts in units of %s are multiplied out, with a warning", (factor, text) => {
    const file = quoted(text, DATED);
    expect([file.totals.premium, noteOf(file, "amount-unit")?.details.factor]).toEqual([303_000, factor]);
  });

  test("a stray comma does not move a rate's decimals into the months", () => {
    const file = (end) =>
      lines("Usia,Plafon,Bunga,Tenor,Catatan", `37,50000000,10,5,24,${end}`, `37,50000000,10,24,x${end}`);
    expect(outcomes(file(""), DATED)).toEqual(["split-number", 303_000]);
    expect(outcomes(file(","), DATED)).toEqual(["split-number", 303_000]);
  });

  test("a stray quotation mark does not swallow the rows up to the next", () => {
    const file = lines(HEADINGS, JOINT.replace("Budi", '"Budi'), ALONE, ALONE.replace("Sari", '"Sari"'));
    expect(refusalOf(() => quoted(file))).toMatchObject({ code: "open-quote", details: { row: 2 } });
  });

  test("headings that only resemble a loan's are passed over", () => {
    const others = "Bulan;Tanggal;Sisa Tenor;Baki Debet Pokok;Tgl Lahir Ahli Waris;Bunga per Bulan;Status Kredit;Usia";
    const own = "Tgl Lahir;L/P;Tgl Lahir;L/P;Plafon;Tenor;Tgl Akad";
    expect(roles(`${others};${own}`)).toEqual([
      "8 born",
      "9 sex",
      "10 born1",
      "11 sex1",
      "12 amount",
      "13 months",
      "14 date",
    ]);
  });

  test.each(["Usia;Plafon;Uang Pertanggungan;Tenor", "Usia;Plafon;Tahun;Bulan"])("%s is asked about", (headings) => {
    expect(refusalOf(() => quoted(lines(headings, "37;50000000;2;6"), DATED)).code).toBe("ambiguous-columns");
  });

  test("dates that read both ways are asked about", () => {
    const file = "Lahir;Plafon;Tenor;Tgl Akad\n01/09/1987;50000000;24;02/03/2027";
    expect(refusalOf(() => quoted(file))).toMatchObject({ code: "ambiguous-date", details: { row: 2, column: 0 } });
    // 1 September to 2 March is 39 years and 6 months, and 9 January to 3 February 40 years and 1 month.
    const [dayFirst, monthFirst] = ["day-first", "month-first"].map((dateOrder) =>
      quoted(file.replace("02/03", "01/02"), { dateOrder }),
    );
    expect([dayFirst, monthFirst].map(({ loans }) => loans[0].ages)).toEqual([[39], [40]]);
  });

  test("one date the wrong way round is that row's fault, and many are the file's", () => {
    const slip = ALONE.replace("16/01", "01/16");
    expect(outcomes(lines(HEADINGS, slip, ...Array(10).fill(ALONE)))).toEqual([
      "not-a-date",
      ...Array(10).fill(303_000),
    ]);
    expect(refusalOf(() => quoted(lines(HEADINGS, slip, slip, ALONE))).code).toBe("ambiguous-date");
  });
});

describe("rates by sex and class", () => {
  const book = bookWith(({ products: [, , kpr] }) => {
    const rows = [
      ["male", "", 3],
      ["female", "", 2],
      ["male", "perokok", 5],
    ];
    kpr.rates = { by: ["sex", "class"], rows };
    kpr.medical = { by: ["cover"], rows: [[[2e6, null], "A"]] };
  });
  const file = (heading, ...sexes) =>
    lines(`Usia;Plafon;Tenor;${heading}`, ...sexes.map((sex) => `37;1000000;12;${sex}`));

  test.each([
    ["JK", ["L", "P", "?"], [3000, 2000, "not-a-sex"]],
    ["JK", ["P", "W"], [3000, 2000]],
    ["L/P", ["P"], [2000]],
    ["Jenis Kelamin", ["Laki-laki", "PEREMPUAN", "M", "f", ""], [3000, 2000, 3000, 2000, "empty-cell"]],
    ["JK;Kelas", ["L;PEROKOK", "L;pilot"], [5000, "not-offered"]],
  ])("%s holds %j", (heading, sexes, wanted) => expect(outcomes(file(heading, ...sexes), DATED, book)).toEqual(wanted));

  test("P alone is asked about", () => {
    expect(refusalOf(() => quoted(file("JK", "P"), DATED, book)).code).toBe("ambiguous-letter");
    expect(outcomes(file("JK", "P"), { ...DATED, letterP: "male" }, book)).toEqual([3000]);
  });

  test("each of two borrowers has a sex and a medical requirement", () => {
    const { loans } = quoted("Usia 1;JK 1;Usia 2;JK 2;Plafon;Tenor\n37;P;40;L;2000000;12", DATED, book);
    // 2,000 × (3 + 0.75 × 2).
    expect(loans).toMatchObject([{ premium: 9000, ages: [37, 40], medical: ["A", "A"] }]);
  });
});

test("on a basis, a rate is read in its unit, which is asked for where it is in doubt", () => {
  const basis = { mortality: { kind: "table", id: "tmi4-2019" }, interest: 0.06 };
  const book = bookWith(({ products }) => Object.assign(products[2], { rates: undefined, joint: undefined, basis }));
  const product = { kind: "mortgage", loan: 5e8, loanRate: 0.105, years: 15, claims: "immediate" };
  const { grossPremium } = engine.price({ lives: [{ age: 37, sex: "male" }], product, premiums: { years: 1 }, basis });
  const file = (rate) => `Usia;JK;Plafon;Tenor;Bunga\n37;L;500000000;180;${rate}`;
  for (const [rate, rateUnit] of [["10,5"], ["10.5%"], ["0,105", "fraction"]]) {
    expect(outcomes(file(rate), { ...DATED, rateUnit }, book)).toEqual([Math.round(grossPremium)]);
  }
  expect(refusalOf(() => quoted(file("0,105"), DATED, book)).code).toBe("ambiguous-rate");
});

describe("a workbook's dates, percentages and padded numbers come back as it shows them", () => {
  const cells = (start) => ["0000123", "=SUM(A1:A9)", "1982-05-20", "1986-10-05", 80e6, 30, "11%", start, "2028-03-01"];

  // Written by openpyxl and xlwt, each with a cover sheet first and a total last.
  test.each(["1900.xlsx", "1904.xlsx", "1900.xls", "1904.xls"])("counting days from %s", (name) => {
    const file = readFileSync(new URL(`samples/loans-${name}`, import.meta.url));
    expect(engine.previewLoans(file)).toMatchObject({ sheets: ["Sampul", "Kredit"], sheet: "Kredit" });
    expect(quoted(file).loans).toMatchObject([{ row: 3, cells: cells("2027-01-15 14:30:00"), ...REPAID_EARLY }]);
  });

  test("ods", () => {
    const cell = (type, value, shown) => ({
      xml: `<table:table-cell office:value-type="${type}" office:${type === "date" ? "date-" : ""}value="${value}"><text:p>${shown}</text:p></table:table-cell>`,
    });
    const [born, spouse, start, repaid] = ["1982-05-20", "1986-10-05", "2027-01-15", "2028-03-01"].map((day) =>
      cell("date", day, "x"),
    );
    const [account, amount, rate] = [
      cell("float", 123, "0000123"),
      cell("currency", 80e6, "Rp"),
      cell("percentage", 0.11, "11%"),
    ];
    const file = openDocument({
      Kredit: [HEADINGS.split(";"), [account, "=SUM(A1:A9)", born, spouse, amount, 30, rate, start, repaid]],
    });
    expect(quoted(file).loans).toMatchObject([{ cells: cells("2027-01-15"), ...REPAID_EARLY }]);
  });
});
