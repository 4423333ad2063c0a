import { translations } from "../../../kit/i18n/language";

export const t = translations({
  en: {
    waiting: "This appears once there is a premium.",
    choose: "Choose",
    chosen: "Your choice",
    premium: (period: string) => `Premium ${period}`,

    compare: "Together or apart?",
    compareLead: "The same cover, bought in three ways.",
    forms: {
      death: { first: "Pays on the first death", last: "Pays on the last death" },
      "critical-illness": { first: "Pays on the first diagnosis", last: "Pays on the last diagnosis" },
      living: { first: "Pays if all are alive", last: "Pays if anyone is alive" },
    },
    separate: (lives: number) => `${["Two", "Three", "Four", "Five", "Six"][lives - 2]} separate policies`,
    paysOnce: (amount: string, event: string) => `${amount}, once, when ${event}.`,
    paysLiving: (amount: string, state: string) => `${amount}, provided ${state}.`,
    paysEach: (amount: string) => `${amount} on each policy, so all of them can pay.`,
    goingOn: "if premiums go on for as long as the cover",
    orAtEnd: "Or at the end of the term.",
    aYear: (amount: string) => `${amount} a year`,
    balance: "The loan's balance",
    stopping: {
      death: "if premiums stop at the first death",
      "critical-illness": "if premiums stop at the first diagnosis",
    },
    apart: "Each is priced on its own, without the dependence between lives.",

    movers: "What moves the price",
    moversLead: "One thing changed at a time.",
    change: "Change",
    difference: "Difference",
    asQuoted: "As quoted",
    later: (years: string) => `Starting ${years} older`,
    term: (years: string) => `A term of ${years}`,
    allBenefits: (size: number): string => (size < 1 ? "All benefits halved" : "All benefits doubled"),
    size: (cover: string) => `Cover of ${cover}`,

    inflation: "What inflation does to the cover",
    aYearSuffix: "% a year",
    inflationRange: "This must be from 0% to 100%.",
    today: "Today",
    after: (years: string) => `Its worth in ${years}`,
    erodes: (rate: string, years: string, cover: string, worth: string) =>
      `With prices rising ${rate} a year, a level ${cover} buys in ${years} what ${worth} buys today.`,
    risingCosts: "Cover that follows inflation would cost",
    levelCosts: "Your cover follows inflation. Level cover would cost",
    loanIsFixed: "Inflation does not change what is owed on a loan, so this cover loses nothing to it.",

    byAge: "Premium by age",
    byAgeLead: (lives: number): string =>
      lives > 1 ? "Each line changes one person's age at the start." : "By age at the start.",
    byTerm: "Premium by term",
    byTermLead: "The same people and cover, for a shorter or longer time.",
    age: "Age at the start",
    termAxis: "Term (years)",

    table: "Premium table",
    tableLead: "Tap a premium to quote it, or move with the arrow keys.",
    step: "Ages in steps of",
    ageOf: (name: string) => `${name}'s age`,
    axes: (period: string, down: string, across: string) =>
      `Premium ${period}, in rupiah. Down: ${down}.${across && ` Across: ${across}.`}`,
    ageHeading: "Age",
    termAcross: "the term",
    notOffered: "not available",

    survival: { death: "Who is likely to be alive when", "critical-illness": "Who is likely to be undiagnosed when" },
    survivalLead: "For people like you on average; no forecast for any one person.",
    expected: (first: string, last: string) =>
      `On average the first death comes after ${first} years, and the last after ${last}.`,
    yearsOn: "Years from now",
    chanceAxis: "Chance",
  },
  id: {
    waiting: "Bagian ini tampil setelah premi dapat dihitung.",
    choose: "Pilih",
    chosen: "Pilihan Anda",
    premium: (period) => `Premi ${period}`,

    compare: "Bersama atau sendiri-sendiri?",
    compareLead: "Perlindungan yang sama, dibeli dengan tiga cara.",
    forms: {
      death: { first: "Dibayar saat salah satu meninggal", last: "Dibayar setelah semua meninggal" },
      "critical-illness": { first: "Dibayar pada diagnosis pertama", last: "Dibayar pada diagnosis terakhir" },
      living: { first: "Dibayar jika semua hidup", last: "Dibayar jika masih ada yang hidup" },
    },
    separate: (lives) => `${["Dua", "Tiga", "Empat", "Lima", "Enam"][lives - 2]} polis terpisah`,
    paysOnce: (amount, event) => `${amount}, satu kali, saat ${event}.`,
    paysLiving: (amount, state) => `${amount}, asalkan ${state}.`,
    paysEach: (amount) => `${amount} dari tiap polis, jadi semuanya bisa cair.`,
    goingOn: "jika premi dibayar selama perlindungan berjalan",
    orAtEnd: "Atau pada akhir masa asuransi.",
    aYear: (amount) => `${amount} per tahun`,
    balance: "Sisa pinjaman",
    stopping: {
      death: "jika premi berhenti saat salah satu meninggal",
      "critical-illness": "jika premi berhenti pada diagnosis pertama",
    },
    apart: "Masing-masing dihitung sendiri, tanpa ketergantungan antartertanggung.",

    movers: "Apa yang mengubah harga",
    moversLead: "Satu hal diubah setiap kali.",
    change: "Perubahan",
    difference: "Selisih",
    asQuoted: "Pilihan Anda",
    later: (years) => `Mulai ${years} lebih tua`,
    term: (years) => `Masa ${years}`,
    allBenefits: (size) => (size < 1 ? "Semua manfaat separuhnya" : "Semua manfaat dua kali lipat"),
    size: (cover) => `Manfaat ${cover}`,

    inflation: "Pengaruh inflasi pada manfaat",
    aYearSuffix: "% per tahun",
    inflationRange: "Nilainya harus dari 0% sampai 100%.",
    today: "Hari ini",
    after: (years) => `Nilainya ${years} lagi`,
    erodes: (rate, years, cover, worth) =>
      `Jika harga naik ${rate} per tahun, manfaat tetap ${cover} pada ${years} mendatang setara dengan ${worth} hari ini.`,
    risingCosts: "Jika manfaat ikut inflasi, preminya",
    levelCosts: "Manfaat Anda ikut inflasi. Jika manfaatnya tetap, preminya",
    loanIsFixed: "Inflasi tidak mengubah sisa pinjaman, jadi perlindungan ini tidak tergerus.",

    byAge: "Premi menurut usia",
    byAgeLead: (lives) => (lives > 1 ? "Tiap garis mengubah usia masuk satu orang." : "Menurut usia masuk."),
    byTerm: "Premi menurut masa asuransi",
    byTermLead: "Orang dan manfaat yang sama, dengan masa lebih pendek atau panjang.",
    age: "Usia masuk",
    termAxis: "Masa asuransi (tahun)",

    table: "Tabel premi",
    tableLead: "Ketuk sebuah premi untuk memakainya, atau pilih dengan tombol panah.",
    step: "Jarak usia",
    ageOf: (name) => `usia ${name}`,
    axes: (period, down, across) =>
      `Premi ${period}, dalam rupiah. Ke bawah: ${down}.${across && ` Ke samping: ${across}.`}`,
    ageHeading: "Usia",
    termAcross: "masa asuransi",
    notOffered: "tidak tersedia",

    survival: {
      death: "Peluang hidup dari tahun ke tahun",
      "critical-illness": "Peluang belum didiagnosis dari tahun ke tahun",
    },
    survivalLead: "Rata-rata untuk orang seperti Anda, bukan ramalan bagi seseorang.",
    expected: (first, last) =>
      `Rata-rata, orang pertama meninggal dunia setelah ${first} tahun, dan yang terakhir setelah ${last} tahun.`,
    yearsOn: "Tahun dari sekarang",
    chanceAxis: "Peluang",
  },
});
