// Why a file or a fit was refused, in the reader's language.
import { isRefusal } from "../../kit/refusal";
import { columnLetters } from "../../kit/export/table";
import { formatNumber } from "../../kit/i18n/format";
import { translations } from "../../kit/i18n/language";
import { describeRefusal } from "../../kit/i18n/refusal";

type Wording = Record<string, (figures: Record<string, string>) => string>;

const en: Wording = {
  "empty-file": () => "The file has no figures.",
  "no-grid": () => "No grid was found. It needs ages down a column, and headings over the figures beside them.",
  "no-heading": () => "these figures have no heading, such as a term or a sex.",
  "not-an-age": () => "the row must start with a whole age, or a band such as 18-25.",
  "unsupported-format": () =>
    "This kind of file cannot be read. Save it as CSV, or as xlsx, xls or ods with no password.",
  "damaged-file": () => "The file is damaged or cut short. Save it again.",
  "unsupported-table": () => "This table does not go by age, or by age and duration.",
  "open-quote": () => "a quotation mark is never closed.",
  "split-number": () => "a decimal comma seems to have split a number in two. Save the file with semicolons.",
  "not-a-number": () => "this must be a number.",
  "ambiguous-number": () => "the mark in this number may set off decimals or thousands. Choose the decimal mark below.",
  "ambiguous-unit": () => "the unit of the rates is not clear. Choose it below.",
  "ambiguous-select": () => "The select rates may go by age at issue or by attained age. Say which below.",
  abridged: ({ age }) =>
    `the table is abridged: from age ${age} it goes by groups of ages. Every single age needs a figure.`,
  "other-content": () =>
    "The file says that it holds something other than death rates, and its figures are not all from 0 to 1.",
  "ambiguous-sex": ({ names }) =>
    names
      ? "The table’s name gives one sex, and its description the other. Say below whose rates they are."
      : "whose figures these are is not clear: P, for one, is both pria (male) and perempuan (female). Say whose below, or spell the sex out in the file.",
  "ambiguous-columns": ({ other, blocks }) =>
    blocks
      ? `another table starts here, beside the one at column ${other}. Say below which columns to read.`
      : `${other ? `this seems to hold the same as column ${other}` : "what this holds is not clear"}. Say what each column is, and whose.`,
  "no-age-column": () => "No column of single ages was found. Say below which it is.",
  "no-rates": ({ years }) =>
    years
      ? "The table has select rates, but no ultimate rates to follow them."
      : "No usable death rates or survivors were found. Say below which column holds them.",
  "no-experience": () => "A column of deaths and one of exposures are needed. Say below which they are.",
  "bad-age": ({ value, max }) => `age ${value} must be a whole number from 0 to ${max}.`,
  "repeated-age": ({ age, earlier }) => `age ${age} is already in row ${earlier}. Each age must come once.`,
  "age-gap": ({ age }) => `age ${age} is missing before this one. Every age needs a figure.`,
  "select-gap": ({ age }) => `age ${age} has a select rate here, but none for an earlier year.`,
  "bad-rate": ({ value, age }) =>
    `the rate at age ${age} is ${value}, but must be from 0 to 1. If it is in percent or per mille, choose the unit below.`,
  "survivors-rise": ({ value, max }) => `${value} survivors must be from 0 to the ${max} of the age before.`,
  negative: ({ value }) => `${value} must not be negative.`,
  unpaired: ({ age }) => `age ${age} needs both deaths and an exposure.`,
  "missing-columns": () =>
    "Each partner needs an entry age, and either an exit age and died, or years to death and years observed. Say below which columns they are.",
  "empty-cell": () => "this is empty, but needs a value.",
  "bad-lifetime": ({ value, min, max }) => `${value} must be from ${min} to ${max} years.`,
  "not-a-flag": () => "this must be 1 or yes for a death, and 0 or no otherwise.",
  "death-disagrees": () => "this disagrees with the years to death, which must be 0 or empty for a survivor only.",
  "missing-loan-column": () => "A column that the product needs is not named. Say which it is.",
  "ambiguous-date": () => "the dates do not show whether the day or the month comes first. Say which below.",
  "ambiguous-letter": () => "P may be pria (male) or perempuan (female). Say which below.",
  "ambiguous-rate": () => "this rate may be a fraction or a percentage. Say which below.",
  "not-a-date": () => "this must be a real date, such as 2027-01-31.",
  "not-a-sex": () => "this must be a sex, such as L, P, M or F.",
  "not-a-count": () => "this must come to a whole number, and not be negative.",
  "too-few": ({ min }) =>
    `There are too few deaths to fit: at least ${min} are needed, at different ages, for each sex.`,
  "no-fit": () => "No fit was found. The data must have more deaths at higher ages.",
};

const id: Wording = {
  "no-grid": () =>
    "Tabel tidak ditemukan. Usia harus menurun dalam satu kolom, dan angka di sebelahnya harus berjudul.",
  "no-heading": () => "angka ini tidak punya judul kolom, seperti masa asuransi atau jenis kelamin.",
  "not-an-age": () => "baris harus diawali usia bulat, atau rentang seperti 18-25.",
  "empty-file": () => "Berkas tidak memuat angka.",
  "unsupported-format": () =>
    "Jenis berkas ini tidak dapat dibaca. Simpan sebagai CSV, atau sebagai xlsx, xls atau ods tanpa kata sandi.",
  "damaged-file": () => "Berkas rusak atau terpotong. Simpan ulang.",
  "unsupported-table": () => "Tabel ini tidak disusun menurut usia, atau usia dan durasi.",
  "open-quote": () => "ada tanda petik yang tidak ditutup.",
  "split-number": () => "koma desimal tampaknya memecah satu angka menjadi dua. Simpan berkas dengan titik koma.",
  "not-a-number": () => "isinya harus berupa angka.",
  "ambiguous-number": () => "tanda pada angka ini bisa berarti desimal atau ribuan. Pilih tanda desimal di bawah.",
  "ambiguous-unit": () => "satuan angkanya tidak jelas. Pilih satuan di bawah.",
  "ambiguous-select": () =>
    "Angka seleksinya bisa disusun menurut usia masuk atau usia yang dicapai. Tentukan di bawah.",
  abridged: ({ age }) =>
    `ini tabel ringkas: mulai usia ${age} angkanya per kelompok usia. Tiap usia harus punya angka sendiri.`,
  "other-content": () => "Menurut berkas, isinya bukan peluang meninggal, dan tidak semua angkanya dari 0 sampai 1.",
  "ambiguous-sex": ({ names }) =>
    names
      ? "Nama tabel dan keterangannya menyebut jenis kelamin yang berbeda. Tentukan di bawah untuk siapa angkanya."
      : "jenis kelaminnya tidak jelas: P, misalnya, bisa berarti pria atau perempuan. Tentukan di bawah, atau tuliskan lengkap di berkas.",
  "ambiguous-columns": ({ other, blocks }) =>
    blocks
      ? `di sini mulai tabel lain, di samping tabel pada kolom ${other}. Tentukan di bawah kolom mana yang dibaca.`
      : `${other ? `isinya tampak sejenis dengan kolom ${other}` : "isinya tidak jelas"}. Tentukan isi tiap kolom, dan untuk siapa.`,
  "no-age-column": () => "Kolom usia per tahun tidak ditemukan. Tentukan kolomnya di bawah.",
  "no-rates": ({ years }) =>
    years
      ? "Tabel memuat angka seleksi, tetapi tidak ada angka ultima sesudahnya."
      : "Peluang meninggal atau jumlah yang hidup tidak ditemukan. Tentukan kolomnya di bawah.",
  "no-experience": () => "Diperlukan kolom jumlah kematian dan kolom eksposur. Tentukan kolomnya di bawah.",
  "bad-age": ({ value, max }) => `usia ${value} harus berupa bilangan bulat dari 0 sampai ${max}.`,
  "repeated-age": ({ age, earlier }) => `usia ${age} sudah ada di baris ${earlier}. Tiap usia hanya boleh sekali.`,
  "age-gap": ({ age }) => `usia ${age} terlewat sebelum baris ini. Tiap usia harus punya angka.`,
  "select-gap": ({ age }) => `usia ${age} punya angka seleksi di sini, tetapi tidak untuk tahun sebelumnya.`,
  "bad-rate": ({ value, age }) =>
    `peluang pada usia ${age} adalah ${value}, padahal harus dari 0 sampai 1. Bila dalam persen atau permil, pilih satuan di bawah.`,
  "survivors-rise": ({ value, max }) =>
    `jumlah yang hidup ${value} harus dari 0 sampai ${max}, jumlah pada usia sebelumnya.`,
  negative: ({ value }) => `${value} tidak boleh negatif.`,
  unpaired: ({ age }) => `usia ${age} memerlukan jumlah kematian dan eksposur.`,
  "missing-columns": () =>
    "Suami dan istri masing-masing memerlukan usia masuk, lalu usia keluar dan tanda meninggal, atau tahun hingga meninggal dan lama pengamatan. Tentukan kolomnya di bawah.",
  "empty-cell": () => "sel ini kosong, padahal perlu diisi.",
  "bad-lifetime": ({ value, min, max }) => `${value} harus dari ${min} sampai ${max} tahun.`,
  "not-a-flag": () => "isinya harus 1 atau ya bila meninggal, dan 0 atau tidak bila hidup.",
  "death-disagrees": () =>
    "isinya bertentangan dengan tahun hingga meninggal, yang 0 atau kosong hanya bila masih hidup.",
  "missing-loan-column": () => "Kolom yang diperlukan produk ini belum ditentukan. Tentukan kolomnya.",
  "ambiguous-date": () => "tidak jelas apakah tanggal atau bulan yang ditulis lebih dulu. Tentukan di bawah.",
  "ambiguous-letter": () => "P bisa berarti pria atau perempuan. Tentukan di bawah.",
  "ambiguous-rate": () => "angka ini bisa berarti pecahan atau persen. Tentukan di bawah.",
  "not-a-date": () => "isinya harus tanggal yang benar, misalnya 2027-01-31.",
  "not-a-sex": () => "isinya harus jenis kelamin, misalnya L atau P.",
  "not-a-count": () => "isinya harus menghasilkan bilangan bulat, dan tidak negatif.",
  "too-few": ({ min }) =>
    `Kematian terlalu sedikit: perlu paling sedikit ${min}, pada usia berbeda, untuk tiap jenis kelamin.`,
  "no-fit": () => "Model tidak dapat diestimasi. Data harus memuat lebih banyak kematian pada usia lebih tua.",
};

const t = translations({
  en: {
    wording: en,
    sheet: "sheet",
    row: "row",
    column: "column",
    tooLarge: (limit: string) => `The file is too large: the limit is ${limit}.`,
    limits: {
      bytes: "bytes",
      unpacked: "bytes when unpacked",
      rows: "rows",
      columns: "columns",
      cells: "cells",
      nesting: "levels of nesting",
      sheets: "sheets or tables",
      couples: "couples",
    } as Record<string, string>,
  },
  id: {
    wording: id,
    sheet: "lembar",
    row: "baris",
    column: "kolom",
    tooLarge: (limit) => `Berkas terlalu besar: batasnya ${limit}.`,
    limits: {
      bytes: "bita",
      unpacked: "bita setelah dibuka",
      rows: "baris",
      columns: "kolom",
      cells: "sel",
      nesting: "tingkat susunan",
      sheets: "lembar atau tabel",
      couples: "pasangan",
    },
  },
});

/** A sentence that starts with the row and column at fault. */
export function describeFileRefusal(error: unknown): string {
  if (!isRefusal(error)) return describeRefusal(error);
  const { code, field, details } = error;
  const limit = code === "too-large" && t().limits[field.replace("file.", "")];
  if (limit) return t().tooLarge(`${formatNumber(details.max)} ${limit}`);
  const written = Object.entries(details).map(([name, value]): [string, string] => {
    if (name === "sheet") return [name, String(value + 1)];
    if (name === "column" || name === "other") return [name, columnLetters(value)];
    return [name, name === "row" || name === "earlier" ? String(value) : formatNumber(value, 0, 8)];
  });
  const figures = Object.fromEntries(written);
  const cause = t().wording[code]?.(figures);
  if (!cause) return describeRefusal(error);
  const place = (["sheet", "row", "column"] as const).flatMap((part) =>
    figures[part] ? `${t()[part]} ${figures[part]}` : [],
  );
  const sentence = place.length ? `${place.join(", ")}: ${cause}` : cause;
  return sentence.replace(/^./, (first) => first.toUpperCase());
}

/** Whether the columns' mapping, a unit or a decimal mark could settle it. */
export const wantsAdjusting = (error: unknown): boolean =>
  isRefusal(error) &&
  /^(ambiguous-(?!select)|no-(age|rates|experience)|missing-columns|bad-rate|conflict)/.test(error.code);
