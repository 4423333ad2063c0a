import { translations } from "../../kit/i18n/language";

export const t = translations({
  en: {
    heading: "What would it cost to protect your family?",
    premium: "Premium",
    netPremium: "Net premium",
    net: "A real policy costs more: the insurer adds its expenses to this net premium.",
    netShort: "Net premium: a real policy costs more",
    or: "or",
    noPremium: "No premium yet",
    working: "Working it out…",
    correct: "No premium yet. Please correct this:",
    pays: "What is paid",
    premiums: "What you pay",
    chance: "Chance of a claim",
    chanceOnDeath: "Chance of a claim on a death",
    insured: "Insured",
    edit: "Change",
    caveats: "Good to know",
    startsAt: (ages: string, several: boolean) => `It starts at ${several ? "ages" : "age"} ${ages}.`,
    pastTable: "This runs past the last age of the mortality table, which assumes that nobody lives longer.",
    neverPays: "On these inputs the cover would never pay anything.",
    dependence: "Dependence between lives",
    effect: (change: string, premium: string) => `${change} compared with independent lives, at ${premium}.`,
    noEffect: "the same premium as for independent lives.",
    basis: "Basis",
    fingerprint: "fingerprint",
    modified: "Modified",
    backTo: (name: string) => `Go back to this device's basis, “${name}”`,
    aged: (age: string) => `aged ${age}`,
    rating: (multiplier: string, extra: string, shift: string) =>
      `mortality × ${multiplier} + ${extra}, age + ${shift}`,
    draftTrouble: {
      damaged: "The inputs kept on this device could not be read, so the calculator starts afresh.",
      "not-stored":
        "This device's storage is full or blocked. The calculator works, but a reload will lose your inputs.",
    },
  },
  id: {
    heading: "Berapa biaya melindungi keluarga Anda?",
    premium: "Premi",
    netPremium: "Premi bersih",
    net: "Polis sesungguhnya lebih mahal: premi bersih ini belum termasuk biaya penanggung.",
    netShort: "Premi bersih: polis sesungguhnya lebih mahal",
    or: "atau",
    noPremium: "Belum ada premi",
    working: "Sedang menghitung…",
    correct: "Premi belum dapat dihitung. Mohon perbaiki:",
    pays: "Manfaat yang dibayar",
    premiums: "Premi yang Anda bayar",
    chance: "Peluang klaim",
    chanceOnDeath: "Peluang klaim meninggal dunia",
    insured: "Tertanggung",
    edit: "Ubah",
    caveats: "Perlu diketahui",
    startsAt: (ages: string) => `Manfaat mulai berlaku pada usia ${ages} tahun.`,
    pastTable: "Masa ini melewati usia terakhir tabel mortalitas, yang menganggap tidak ada yang hidup lebih lama.",
    neverPays: "Dengan isian ini, manfaat tidak akan pernah dibayar.",
    dependence: "Ketergantungan antartertanggung",
    effect: (change: string, premium: string) => `${change} dibanding ${premium} jika saling bebas.`,
    noEffect: "premi sama dengan jika saling bebas.",
    basis: "Basis",
    fingerprint: "sidik",
    modified: "Diubah",
    backTo: (name: string) => `Kembali ke basis perangkat ini, “${name}”`,
    aged: (age: string) => `usia ${age} tahun`,
    rating: (multiplier: string, extra: string, shift: string) =>
      `mortalitas × ${multiplier} + ${extra}, usia + ${shift}`,
    draftTrouble: {
      damaged: "Isian yang tersimpan di perangkat ini tidak dapat dibaca, jadi kalkulator mulai dari awal.",
      "not-stored":
        "Penyimpanan perangkat penuh atau diblokir. Kalkulator tetap berjalan, tetapi isian hilang jika dimuat ulang.",
    },
  },
});

/** An endowment pays one way or the other, so its chance says which. */
export const chanceTitle = (kind: string): string => (kind === "endowment" ? t().chanceOnDeath : t().chance);
