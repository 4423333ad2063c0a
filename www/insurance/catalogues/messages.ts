// The words for an insurer's products. Ask for them through `words`, which gives a syariah product its own.
import type { Wording } from "#full";
import { language, translations } from "../../kit/i18n/language";
import { wordedAll } from "./syariah";

const t = translations({
  en: {
    sample: "Sample: this company and its rates are invented. It is no real product.",
    sampleMark: "sample",
    unverified:
      "Not verified. These figures came with a link, and the catalogue that they were quoted from has been replaced or is not on this device. Ask the agent for a new quote.",
    unverifiedMark: "not verified",
    premium: "Premium",
    cover: "Cover",
    person: (place: number) => `Person ${place}`,
    lives: "The insured",
    lifeColumns: {
      name: "Name",
      sex: "Sex",
      born: "Date of birth",
      age: "Entry age",
      class: "Class",
      medical: "Medical requirement",
    },
    aged: (age: number) => `age ${age}`,
    noClass: "Standard",
    noMedical: "None listed",
    term: "Term",
    toAge: (age: number) => `to age ${age}`,
    yearsBetween: (min: number, max: number) => `${min} to ${max} years`,
    months: (count: number | string) => `${count} months`,
    paidFor: (years: string) => `paid for ${years}`,
    paidToAge: (age: number) => `paid to age ${age}`,
    paidOnce: "single premium",
    payments: "What you pay",
    lineColumns: { item: "For", cover: "Cover", years: "Paid for", premium: "Premium" },
    total: "Total",
    waiver: "the premium",
    changes: (rider: string) => `The premium for ${rider} changes with age: see the table by year.`,
    stops: (rider: string, years: string) => `${rider} is paid for in the first ${years} only.`,
    loading: (extra: string) => `This includes an underwriter's extra of ${extra}.`,
    ofRate: (share: string) => `${share} of the rate`,
    perMille: (rate: string) => `${rate} per 1,000 of cover`,
    refund: "Refund",
    refundOn: (amount: string, date: string) =>
      `If the loan is repaid on ${date}, ${amount} of the premium comes back.`,
    benefits: "What it pays",
    riders: "Riders",
    split: "The first year's contributions are split into",
    columns: {
      year: "Policy year",
      ages: "Age",
      premium: "Premium",
      total: "Paid so far",
      cashValue: "Cash value",
      ujrah: "Ujrah (fee)",
      tabarru: "Tabarru' (common fund)",
      savings: "Savings",
    },
    splitByYear: "How each year's contributions are split",
    schedule: "Year by year",
    plot: "Benefits and premiums paid",
    scheduleNote:
      "In rupiah, if all live. Ages are at the start of the year. A benefit is paid only if its event happens.",
    cashNote: "The cash value is for giving up the policy at the end of that year.",
    loanNote: "A loan's balance is that of the year's first month.",
    reference: (code: string) => `Ref. ${code}`,
    disclaimer:
      "This is a simulation and not an offer of insurance or a policy. The premium that is charged depends on underwriting and on the policy's terms.",
    rows: {
      product: "Product",
      lives: "Insured",
      premium: "Premium",
      mixed: "Premium or contribution",
      total: "Paid in all, if all live",
      cashAt: (year: number) => `Cash value after year ${year}`,
      medical: "Medical requirement",
      catalogue: "Rates",
      date: "Date",
    },
  },
  id: {
    sample: "Contoh: perusahaan dan tarif ini rekaan, bukan produk sungguhan.",
    sampleMark: "contoh",
    unverified:
      "Tidak terverifikasi. Angka ini dibawa oleh tautan, dan katalog asalnya sudah diganti atau tidak ada di perangkat ini. Mintalah simulasi baru kepada tenaga pemasar.",
    unverifiedMark: "tidak terverifikasi",
    premium: "Premi",
    cover: "Uang pertanggungan",
    person: (place) => `Tertanggung ${place}`,
    lives: "Tertanggung",
    lifeColumns: {
      name: "Nama",
      sex: "Jenis kelamin",
      born: "Tanggal lahir",
      age: "Usia masuk",
      class: "Kelas",
      medical: "Syarat medis",
    },
    aged: (age) => `usia ${age}`,
    noClass: "Standar",
    noMedical: "Tidak tercantum",
    term: "Masa asuransi",
    toAge: (age) => `sampai usia ${age}`,
    yearsBetween: (min, max) => `${min} sampai ${max} tahun`,
    months: (count) => `${count} bulan`,
    paidFor: (years) => `bayar ${years}`,
    paidToAge: (age) => `bayar sampai usia ${age}`,
    paidOnce: "premi sekaligus",
    payments: "Yang Anda bayar",
    lineColumns: { item: "Untuk", cover: "Uang pertanggungan", years: "Masa bayar", premium: "Premi" },
    total: "Jumlah",
    waiver: "sebesar premi",
    changes: (rider) => `Premi ${rider} berubah menurut usia: lihat tabel per tahun.`,
    stops: (rider, years) => `${rider} hanya dibayar selama ${years} pertama.`,
    loading: (extra) => `Sudah termasuk ekstra premi dari seleksi risiko sebesar ${extra}.`,
    ofRate: (share) => `${share} dari tarif`,
    perMille: (rate) => `${rate} per 1.000 uang pertanggungan`,
    refund: "Pengembalian premi",
    refundOn: (amount, date) => `Jika pinjaman dilunasi pada ${date}, premi dikembalikan sebesar ${amount}.`,
    benefits: "Manfaat",
    riders: "Asuransi tambahan",
    split: "Kontribusi tahun pertama dibagi menjadi",
    columns: {
      year: "Tahun polis",
      ages: "Usia",
      premium: "Premi",
      total: "Total dibayar",
      cashValue: "Nilai tunai",
      ujrah: "Ujrah",
      tabarru: "Tabarru'",
      savings: "Tabungan peserta",
    },
    splitByYear: "Pembagian kontribusi per tahun",
    schedule: "Rincian per tahun",
    plot: "Manfaat dan premi yang dibayar",
    scheduleNote:
      "Dalam rupiah, jika semua tetap hidup. Usia dihitung di awal tahun. Manfaat hanya dibayar jika peristiwanya terjadi.",
    cashNote: "Nilai tunai berlaku jika polis ditebus pada akhir tahun itu.",
    loanNote: "Sisa pinjaman dihitung pada bulan pertama tahun itu.",
    reference: (code) => `Ref. ${code}`,
    disclaimer:
      "Ini simulasi, bukan penawaran asuransi dan bukan polis. Premi yang dikenakan bergantung pada seleksi risiko dan ketentuan polis.",
    rows: {
      product: "Produk",
      lives: "Tertanggung",
      premium: "Premi",
      mixed: "Premi atau kontribusi",
      total: "Total dibayar, jika semua hidup",
      cashAt: (year) => `Nilai tunai akhir tahun ke-${year}`,
      medical: "Syarat medis",
      catalogue: "Tarif",
      date: "Tanggal",
    },
  },
});

/** `messages` as a function of whether the product is syariah. Each language's are worded once. */
export function forProducts<T>(messages: () => T): (product?: { isSyariah: boolean }) => T {
  const syariah: Record<string, T> = {};
  return (product) => (product?.isSyariah ? (syariah[language.value] ??= wordedAll(messages(), true)) : messages());
}

export const words = forProducts(t);

/** The insurer's text in the reader's language, or else in the one that it has. */
export const textOf = (wording: Wording | undefined): string =>
  (typeof wording === "string" ? wording : (wording?.[language.value] ?? wording?.id ?? wording?.en)) ?? "";
