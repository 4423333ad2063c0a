// What a reader assumed, ignored or doubts, in the reader's language.
import type { FileNote } from "#full";
import { formatNumber } from "../../kit/i18n/format";
import { translations } from "../../kit/i18n/language";
import { Notice } from "../../kit/ui";
import { t } from "./messages";

type Wording = Record<string, (figures: Record<string, string>) => string>;

const wording = translations<Wording>({
  en: {
    encoding: ({ text }) => `The text is not UTF-8, and was read as ${text}.`,
    sheet: ({ count, text }) => `Of ${count} sheets or tables, “${text}” was read.`,
    "decimal-comma": () => "Commas in numbers were read as decimal marks.",
    "ignored-columns": ({ text }) => `Columns ignored: ${text}`,
    "ignored-sheets": ({ text }) => `No grid was found in these sheets: ${text}`,
    "ignored-rows": ({ text }) => `Rows taken for titles or notes: ${text}`,
    "assumed-columns": ({ text }) =>
      `No heading says what these columns hold, so they were taken for ages or rates: ${text}`,
    "rows-without-age": ({ text }) => `These rows have figures but no age, and were ignored: ${text}`,
    "sex-from-name": () => "The sex was taken from the name or description.",
    "name-disagrees": () => "The name of the file or sheet gives the other sex. The headings were followed.",
    "letter-in-name": () => "The name ends in L or P. If that stands for a sex, say which under “Columns and units”.",
    "assumed-issue-ages": () =>
      "The file does not say whether its select rates go by age at issue or by attained age. They were read by age at issue.",
    "select-jump": ({ ratio }) =>
      `Where the select years end, the rate is typically ${ratio} times that of the year before. Check which age the ultimate rates go by.`,
    "closed-by-choice": ({ age }) =>
      `The table was closed: whoever reaches age ${age} is taken to die within that year.`,
    unisex: () => "No sex is named, so one set of figures serves both.",
    unit: ({ per }) => `The rates were read as per ${per}.`,
    "unit-from-closing": ({ per }) =>
      `No unit is stated, but the table closes with ${per}, which was taken as the whole.`,
    "amount-unit": ({ factor }) => `The amounts were multiplied by ${factor}, as their heading or a title says.`,
    "from-survivors": () => "The rates were worked out from the numbers of survivors.",
    "from-survival": () => "The rates were worked out from the chances of surviving.",
    closed: ({ age }) => `The few who are left at age ${age} were taken to die within that year.`,
    select: ({ years, from, to }) => `${years} select years, for ages at issue ${from} to ${to}.`,
    "content-type": ({ text }) => `These may not be death rates: the file calls them “${text}”.`,
    "not-closed": ({ rate, age }) =>
      `The table ends at ${rate} at age ${age}, not at 1. Unless it is closed, cover past that age will be refused.`,
    "zero-rates": ({ text }) => `The rate is 0 at these ages: ${text}`,
    "closes-early": ({ text }) => `The rate is 1 at these ages, yet lower rates follow: ${text}`,
    spikes: ({ text }) => `The rate is out of line with both neighbours at these ages: ${text}`,
    "far-from-usual": ({ ratio }) =>
      `Adult rates are typically ${ratio} times TMI IV’s. Check the unit and the column.`,
    "not-rising": () => "The rate at age 70 is no higher than at 40, which is unlike death rates.",
    "uneven-ages": () => "The sexes do not cover the same ages. A cell may be empty.",
    "sexes-swapped": () => "Women’s rates are above men’s at most adult ages. The columns may be swapped.",
    "repeated-couples": ({ count }) =>
      `Rows that repeat the ages of another: ${count}. They were kept; if they are the same couples, the standard errors are too small.`,
    "young-couples": ({ count, age }) => `Couples in which someone enters before age ${age}: ${count}. They were kept.`,
  },
  id: {
    encoding: ({ text }) => `Teksnya bukan UTF-8, dan dibaca sebagai ${text}.`,
    sheet: ({ count, text }) => `Dari ${count} lembar atau tabel, yang dibaca “${text}”.`,
    "decimal-comma": () => "Koma pada angka dibaca sebagai tanda desimal.",
    "ignored-columns": ({ text }) => `Kolom yang diabaikan: ${text}`,
    "ignored-sheets": ({ text }) => `Tidak ada tabel di lembar ini: ${text}`,
    "ignored-rows": ({ text }) => `Baris yang dianggap judul atau catatan: ${text}`,
    "assumed-columns": ({ text }) =>
      `Judul kolom ini tidak menyebut isinya, sehingga dianggap usia atau peluang: ${text}`,
    "rows-without-age": ({ text }) => `Baris ini berisi angka tanpa usia, dan diabaikan: ${text}`,
    "sex-from-name": () => "Jenis kelamin diambil dari nama atau keterangannya.",
    "name-disagrees": () =>
      "Nama berkas atau lembar menyebut jenis kelamin yang lain. Yang diikuti adalah judul di dalamnya.",
    "letter-in-name": () => "Namanya berakhir dengan L atau P. Bila itu jenis kelamin, tentukan di “Kolom dan satuan”.",
    "assumed-issue-ages": () =>
      "Berkas tidak menyebut apakah angka seleksinya disusun menurut usia masuk atau usia yang dicapai. Angka dibaca menurut usia masuk.",
    "select-jump": ({ ratio }) =>
      `Begitu masa seleksi berakhir, peluangnya umumnya ${ratio} kali tahun sebelumnya. Periksa menurut usia apa angka ultima disusun.`,
    "closed-by-choice": ({ age }) => `Tabel ditutup: yang mencapai usia ${age} dianggap meninggal dalam tahun itu.`,
    unisex: () => "Jenis kelamin tidak disebut, sehingga angka yang sama dipakai untuk keduanya.",
    unit: ({ per }) => `Angkanya dibaca sebagai per ${per}.`,
    "unit-from-closing": ({ per }) =>
      `Satuan tidak disebut, tetapi tabel ditutup dengan ${per}, yang dianggap peluang 1.`,
    "amount-unit": ({ factor }) => `Jumlahnya dikalikan ${factor}, sesuai judul kolom atau judul berkas.`,
    "from-survivors": () => "Peluang meninggal dihitung dari jumlah yang hidup.",
    "from-survival": () => "Peluang meninggal dihitung dari peluang hidup.",
    closed: ({ age }) => `Sedikit orang yang tersisa pada usia ${age} dianggap meninggal dalam tahun itu.`,
    select: ({ years, from, to }) => `${years} tahun seleksi, untuk usia masuk ${from} sampai ${to}.`,
    "content-type": ({ text }) => `Ini mungkin bukan peluang meninggal: berkas menyebutnya “${text}”.`,
    "not-closed": ({ rate, age }) =>
      `Tabel berakhir dengan ${rate} pada usia ${age}, bukan 1. Bila tidak ditutup, asuransi yang melewati usia itu akan ditolak.`,
    "zero-rates": ({ text }) => `Peluangnya 0 pada usia: ${text}`,
    "closes-early": ({ text }) => `Peluangnya 1, tetapi diikuti angka lebih rendah, pada usia: ${text}`,
    spikes: ({ text }) => `Peluangnya menyimpang jauh dari usia di kedua sisinya, pada usia: ${text}`,
    "far-from-usual": ({ ratio }) => `Peluang usia dewasa umumnya ${ratio} kali TMI IV. Periksa satuan dan kolomnya.`,
    "not-rising": () => "Peluang pada usia 70 tidak lebih tinggi daripada usia 40, tidak seperti tabel mortalitas.",
    "uneven-ages": () => "Rentang usia laki-laki dan perempuan tidak sama. Mungkin ada sel yang kosong.",
    "sexes-swapped": () =>
      "Peluang perempuan di atas laki-laki pada sebagian besar usia dewasa. Kolomnya mungkin tertukar.",
    "repeated-couples": ({ count }) =>
      `Baris yang usianya sama dengan baris lain: ${count}. Semuanya tetap dipakai; bila pasangannya sama, galat bakunya terlalu kecil.`,
    "young-couples": ({ count, age }) =>
      `Pasangan dengan usia masuk di bawah ${age} tahun: ${count}. Semuanya tetap dipakai.`,
  },
});

export function describeNote({ code, details, text = "", sex, message }: FileNote): string {
  const figures = Object.entries(details).map(([name, value]) => [
    name,
    formatNumber(value, 0, name !== "ratio" ? 8 : value < 1 ? 3 : 1),
  ]);
  const sentence = wording()[code]?.({ ...Object.fromEntries(figures), text }) ?? message;
  return sex && sex !== "unisex" ? `${t().sexes[sex]}: ${sentence}` : sentence;
}

export function Notes({ notes }: { notes: FileNote[] }) {
  const list = (warning: boolean) => {
    const own = notes.filter((note) => note.warning === warning);
    const items = own.map((note, at) => (
      <li key={at} data-note={note.code}>
        {describeNote(note)}
      </li>
    ));
    return (
      own.length > 0 && (
        <div class="file-notes" data-testid={warning ? "file-warnings" : "file-notes"}>
          <p>
            <strong>{warning ? t().warnings : t().notes}</strong>
          </p>
          <ul class="small">{items}</ul>
        </div>
      )
    );
  };
  const warnings = list(true);
  return (
    <>
      {warnings && <Notice kind="warning">{warnings}</Notice>}
      {list(false)}
    </>
  );
}
