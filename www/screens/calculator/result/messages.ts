import type { Product } from "#core";
import { typeOf } from "../../../insurance/products";
import { translations } from "../../../kit/i18n/language";

export const t = translations({
  en: {
    correct: "No premium yet. Please correct this:",
    complete: "The premium follows once you add:",
    pays: "What is paid",
    premiums: "What you pay",
    chance: "Chance of a claim",
    chanceOnDeath: "Chance of a claim on a death",
    caveats: "Good to know",
    special: "Set by an actuary",
    linked: "Your lifetimes are taken to be linked.",
    shock: "A disaster that strikes you together is allowed for.",
    how: "How was this figure made?",
    method:
      "A table of death rates gives the chance of each payment in each year. The premium is the amount whose expected value, with interest, pays for them.",
    methodNet: "Nothing is added for expenses, commission or profit: it is a net premium.",
    dependence: "Dependence between lives",
    effect: (change: string, premium: string) => `${change} compared with independent lives, at ${premium}.`,
    noEffect: "the same premium as for independent lives.",
    basis: "Basis",
    fingerprint: "fingerprint",
    modified: "Modified",
    backTo: (name: string) => `Go back to this device's assumptions, “${name}”`,
    aged: (age: string) => `aged ${age}`,
  },
  id: {
    correct: "Premi belum dapat dihitung. Mohon perbaiki:",
    complete: "Premi tampil setelah Anda mengisi:",
    pays: "Yang dibayarkan",
    premiums: "Premi yang Anda bayar",
    chance: "Peluang klaim",
    chanceOnDeath: "Peluang klaim meninggal dunia",
    caveats: "Perlu diketahui",
    special: "Diatur oleh aktuaris",
    linked: "Umur Anda dianggap saling berkaitan.",
    shock: "Musibah yang menimpa bersama ikut diperhitungkan.",
    how: "Bagaimana angka ini dihitung?",
    method:
      "Tabel kematian memberi peluang tiap pembayaran pada tiap tahun. Premi adalah jumlah yang, beserta bunganya, rata-rata cukup untuk membayar semua itu.",
    methodNet: "Biaya, komisi dan laba belum ditambahkan: ini premi bersih.",
    dependence: "Ketergantungan antartertanggung",
    effect: (change, premium) => `${change} dibanding ${premium} jika saling bebas.`,
    noEffect: "premi sama dengan jika saling bebas.",
    basis: "Basis",
    fingerprint: "sidik",
    modified: "Diubah",
    backTo: (name) => `Kembali ke asumsi perangkat ini, “${name}”`,
    aged: (age) => `usia ${age} tahun`,
  },
});

/** An endowment pays one way or the other, so its chance says which. */
export const chanceTitle = (product: Product): string => (typeOf(product).alsoAtEnd ? t().chanceOnDeath : t().chance);
