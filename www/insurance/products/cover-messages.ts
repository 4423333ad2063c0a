import { translations } from "../../kit/i18n/language";

const years = (count: number) => (count === 1 ? "1 year" : `${count} years`);

export const t = translations({
  en: {
    products: {
      term: "Term insurance",
      "whole-life": "Whole life insurance",
      endowment: "Endowment",
      "pure-endowment": "Pure endowment",
      mortgage: "Home loan cover",
      annuity: "Life annuity",
      "reversionary-annuity": "Survivor's annuity",
      contingent: "Contingent insurance",
      family: "Family plan",
    },
    criticalIllness: "Critical illness cover",
    modes: { 1: "Yearly", 2: "Half-yearly", 4: "Quarterly", 12: "Monthly", continuous: "Continuously" },
    periods: { 1: "a year", 2: "a half-year", 4: "a quarter", 12: "a month", continuous: "a year, paid continuously" },
    every: {
      1: "every year",
      2: "every six months",
      4: "every quarter",
      12: "every month",
      continuous: "continuously",
    },
    once: "paid once",
    years,

    within: (count: number) => `within ${years(count)}`,
    between: (first: number, last: number) => `in years ${first} to ${last}`,
    whenever: (deferred: number) => (deferred ? `at any time after year ${deferred}` : "whenever that is"),
    claims: {
      "end-of-year": "at the end of that policy year",
      "end-of-month": "at the end of that policy month",
      immediate: "at once",
    },
    claim: (amount: string, event: string, period: string, when: string) =>
      `${amount} if ${event} ${period}, paid ${when}.`,
    lifelongClaim: (amount: string, event: string, period: string, when: string) =>
      `${amount} when ${event}, ${period}, paid ${when}.`,
    maturity: (amount: string, count: number, state: string) => `${amount} after ${years(count)} if ${state}.`,
    balance: "The balance of the loan",
    loan: (amount: string, rate: string, flat: boolean) =>
      `It starts at ${amount} and falls ${flat ? "in equal steps" : `as a loan at ${rate} a year is repaid`}.`,
    diesInOrder: (name: string, order: number) =>
      `${name} is the ${["first", "second", "third", "fourth", "fifth", "sixth"][order - 1]} to die`,
    income: (amount: string, every: string, timing: string, state: string) =>
      `${amount} a year, paid ${every}${timing}, while ${state}.`,
    timing: { advance: " in advance", arrears: " in arrears" },
    incomePeriod: (deferred: number, count?: number) =>
      `It ${count === undefined ? "is payable for life" : `is payable for at most ${years(count)}`}, ${deferred ? `starting ${years(deferred)} from now` : "starting now"}.`,
    outlives: (name: string, lives: number) =>
      `${name} lives on after ${lives === 2 ? "the other" : "any of the others"} has died`,
    survivorShare: (share: string) => `After the first death it goes on at ${share}.`,
    familyIncome: (count: number, cases: string) =>
      `Otherwise a yearly income, starting after ${years(count)}: ${cases}.`,
    afterDeaths: (amount: string, first: number, last: number) =>
      `${amount} if ${first === last ? `${first} ${first === 1 ? "has" : "have"}` : `${first} to ${last} have`} died`,
    forSurvivors: (amount: string, names: string) => `In its place, ${amount} a year if just ${names} survive.`,
    refund: "At the first death within the term, the premiums are returned without interest.",
    indexed: (rate: string, continuous: boolean) =>
      `These amounts follow inflation of ${rate} a year from today${continuous ? ", continuously" : ""}.`,

    payOnce: "Once, at the start.",
    pay: (every: string, count: number | undefined, state: string) =>
      `${every}${count === undefined ? "" : ` for ${years(count)}`}, as long as ${state}.`,
    premiumIndexed: (rate: string) => `The premium then follows inflation of ${rate} a year.`,

    caveats: {
      nothingBack: "If there is no claim, no money comes back.",
      paysOnce: "It pays once; then the cover ends for everyone.",
      notAtFirst: "Nothing is paid at the first death.",
      notAtFirstDiagnosis: "Nothing is paid at the first diagnosis.",
      premiumsGoOn: "The premiums go on after it.",
      deferred: (count: number) => `There is no cover in the first ${years(count)}.`,
      schedule: "It follows the loan's schedule: arrears and changes of rate are not covered.",
      nothingOnDeath: "Nothing is paid on a death, and no premiums come back.",
      incomeEnds: "The income stops at the first death.",
      annuitantFirst: (name: string) => `If ${name} dies first, nothing is paid.`,
      otherOrder: "If the deaths come in another order, or at the same instant, nothing is paid.",
      noIncomeYet: (count: number) =>
        `No income is paid until the ${years(count)} are over, even if a death comes sooner.`,
      nextDeath: "The income stops at the next death.",
      noInflation: "Inflation is assumed to be 0%, so nothing rises.",
      deathsIgnored:
        "Only a diagnosis is covered. Deaths are ignored: nothing is paid on one, nor does the price allow for one.",
    },
  },
  id: {
    products: {
      term: "Asuransi jiwa berjangka",
      "whole-life": "Asuransi jiwa seumur hidup",
      endowment: "Asuransi jiwa dwiguna",
      "pure-endowment": "Dwiguna murni",
      mortgage: "Asuransi jiwa kredit (KPR)",
      annuity: "Anuitas hidup",
      "reversionary-annuity": "Anuitas bagi yang ditinggalkan",
      contingent: "Asuransi jiwa bersyarat urutan",
      family: "Program keluarga",
    },
    criticalIllness: "Asuransi penyakit kritis",
    modes: { 1: "Tahunan", 2: "Semesteran", 4: "Triwulanan", 12: "Bulanan", continuous: "Kontinu" },
    periods: {
      1: "per tahun",
      2: "per semester",
      4: "per triwulan",
      12: "per bulan",
      continuous: "per tahun, kontinu",
    },
    every: {
      1: "setiap tahun",
      2: "setiap semester",
      4: "setiap triwulan",
      12: "setiap bulan",
      continuous: "secara kontinu",
    },
    once: "sekaligus",
    years: (count) => `${count} tahun`,

    within: (count) => `dalam ${count} tahun`,
    between: (first, last) => `pada tahun ke-${first} sampai ke-${last}`,
    whenever: (deferred) => (deferred ? `kapan pun setelah tahun ke-${deferred}` : "kapan pun itu"),
    claims: {
      "end-of-year": "pada akhir tahun polis itu",
      "end-of-month": "pada akhir bulan polis itu",
      immediate: "seketika",
    },
    claim: (amount, event, period, when) => `${amount} jika ${event} ${period}, dibayar ${when}.`,
    lifelongClaim: (amount, event, period, when) => `${amount} saat ${event}, ${period}, dibayar ${when}.`,
    maturity: (amount, count, state) => `${amount} setelah ${count} tahun jika ${state}.`,
    balance: "Sisa pinjaman",
    loan: (amount, rate, flat) =>
      `Mulai dari ${amount}, lalu turun ${flat ? "sama besar setiap bulan" : `mengikuti angsuran berbunga ${rate} per tahun`}.`,
    diesInOrder: (name, order) =>
      `${name} menjadi yang ${["pertama", "kedua", "ketiga", "keempat", "kelima", "keenam"][order - 1]} meninggal dunia`,
    income: (amount, every, timing, state) => `${amount} per tahun, dibayar ${every}${timing}, selama ${state}.`,
    timing: { advance: " di awal periode", arrears: " di akhir periode" },
    incomePeriod: (deferred, count) =>
      `Berlaku ${count === undefined ? "seumur hidup" : `paling lama ${count} tahun`}, mulai ${deferred ? `${deferred} tahun lagi` : "sekarang"}.`,
    outlives: (name, lives) =>
      `${name} masih hidup setelah ${lives === 2 ? "yang lain" : "salah satu yang lain"} meninggal dunia`,
    survivorShare: (share) => `Setelah salah satu meninggal dunia, besarnya menjadi ${share}.`,
    familyIncome: (count, cases) => `Jika tidak, penghasilan tahunan mulai setelah ${count} tahun: ${cases}.`,
    afterDeaths: (amount, first, last) =>
      `${amount} jika ${first === last ? first : `${first} sampai ${last}`} orang telah meninggal dunia`,
    forSurvivors: (amount, names) => `Sebagai gantinya, ${amount} per tahun jika hanya ${names} yang masih hidup.`,
    refund: "Saat ada yang pertama meninggal dunia dalam masa asuransi, premi dikembalikan tanpa bunga.",
    indexed: (rate, continuous) =>
      `Jumlah ini mengikuti inflasi ${rate} per tahun sejak hari ini${continuous ? ", secara kontinu" : ""}.`,

    payOnce: "Satu kali, di awal.",
    pay: (every, count, state) => `${every}${count === undefined ? "" : ` selama ${count} tahun`}, sepanjang ${state}.`,
    premiumIndexed: (rate) => `Premi selanjutnya mengikuti inflasi ${rate} per tahun.`,

    caveats: {
      nothingBack: "Jika tidak ada klaim, tidak ada uang kembali.",
      paysOnce: "Manfaat dibayar satu kali, lalu perlindungan berakhir untuk semua.",
      notAtFirst: "Tidak ada manfaat saat orang pertama meninggal dunia.",
      notAtFirstDiagnosis: "Tidak ada manfaat pada diagnosis pertama.",
      premiumsGoOn: "Premi tetap dibayar sesudahnya.",
      deferred: (count) => `Belum ada perlindungan selama ${count} tahun pertama.`,
      schedule: "Manfaat mengikuti jadwal angsuran: tunggakan dan perubahan bunga tidak ditanggung.",
      nothingOnDeath: "Tidak ada manfaat meninggal dunia, dan premi tidak dikembalikan.",
      incomeEnds: "Penghasilan berhenti saat salah satu meninggal dunia.",
      annuitantFirst: (name) => `Jika ${name} meninggal dunia lebih dulu, tidak ada manfaat.`,
      otherOrder: "Jika urutannya berbeda, atau meninggal pada saat yang sama, tidak ada manfaat.",
      noIncomeYet: (count) =>
        `Penghasilan baru dibayar setelah masa ${count} tahun berakhir, walaupun ada yang meninggal dunia lebih awal.`,
      nextDeath: "Penghasilan berhenti saat ada lagi yang meninggal dunia.",
      noInflation: "Asumsi inflasi 0%, jadi tidak ada kenaikan.",
      deathsIgnored:
        "Hanya diagnosis yang ditanggung. Risiko meninggal dunia diabaikan: tidak ada manfaatnya, dan premi tidak memperhitungkannya.",
    },
  },
});
