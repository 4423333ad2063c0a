// The sentences that several products share.
import type { Claims, Frequency } from "#core";
import { formatMoneyInWords } from "../../kit/i18n/format";
import { translations } from "../../kit/i18n/language";
import { fails, lasts, neededAlive, type People, type Who } from "../people/status";
import type { Facts, Line } from "./product";

const years = (count: number) => (count === 1 ? "1 year" : `${count} years`);

export const t = translations({
  en: {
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
    claimTimes: {
      "end-of-year": "At the end of the year",
      "end-of-month": "At the end of the month",
      immediate: "At once",
    },
    years,
    yearsUnit: "years",
    toFamily: "to the family",
    toYou: "to you",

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
    maturity: (amount: string, count: number, state: string) => `${amount} to you after ${years(count)} if ${state}.`,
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
      nothingOnDeath: "Nothing is paid on a death, and no premiums come back.",
      noInflation: "Inflation is assumed to be 0%, so nothing rises.",
      deathsIgnored:
        "Only a diagnosis is covered. Deaths are ignored: nothing is paid on one, nor does the price allow for one.",
    },
  },
  id: {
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
    claimTimes: { "end-of-year": "Pada akhir tahun", "end-of-month": "Pada akhir bulan", immediate: "Seketika" },
    years: (count) => `${count} tahun`,
    yearsUnit: "tahun",
    toFamily: "untuk keluarga",
    toYou: "untuk Anda",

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
    maturity: (amount, count, state) => `${amount} untuk Anda setelah ${count} tahun jika ${state}.`,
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
      nothingOnDeath: "Tidak ada manfaat meninggal dunia, dan premi tidak dikembalikan.",
      noInflation: "Asumsi inflasi 0%, jadi tidak ada kenaikan.",
      deathsIgnored:
        "Hanya diagnosis yang ditanggung. Risiko meninggal dunia diabaikan: tidak ada manfaatnya, dan premi tidak memperhitungkannya.",
    },
  },
});

export const modeName = (frequency: Frequency): string => t().modes[frequency];

export const perPeriod = ({ frequency, single }: { frequency: Frequency; single?: boolean }): string =>
  single ? t().once : t().periods[frequency];

export const yearsInWords = (count: number): string => t().years(count);

interface Cover {
  years?: number;
  deferredYears?: number;
  status?: Who;
  claims?: Claims;
}

/** `sum` is paid when the status fails, or on an `event` that may never come. It goes to the family, unless `to` is given. */
export function claim(sum: string, cover: Cover, people: People, { event = "", to = "" } = {}): string {
  const amount = `${sum} ${to || (people.incidence === "critical-illness" ? t().toYou : t().toFamily)}`;
  const { years, deferredYears: deferred = 0, status, claims = "end-of-year" } = cover;
  const [trigger, when] = [event || fails(status, people), t().claims[claims]];
  if (years === undefined)
    return (event ? t().claim : t().lifelongClaim)(amount, trigger, t().whenever(deferred), when);
  return t().claim(amount, trigger, deferred ? t().between(deferred + 1, deferred + years) : t().within(years), when);
}

export const maturity = (amount: number, { years, status }: Cover & { years: number }, people: People): string =>
  t().maturity(formatMoneyInWords(amount), years, lasts(status, people));

/** For a cover that pays once, when its status fails. */
export function claimCaveats({ status, deferredYears = 0 }: Cover, { lives, incidence, premiumsGoOn }: Facts): Line[] {
  const say = t().caveats;
  const diagnoses = incidence === "critical-illness";
  const atFirst = neededAlive(status, lives) === lives;
  return [
    diagnoses && say.deathsIgnored,
    deferredYears > 0 && say.deferred(deferredYears),
    lives > 1 && atFirst && say.paysOnce,
    !atFirst && (diagnoses ? say.notAtFirstDiagnosis : say.notAtFirst),
    premiumsGoOn && say.premiumsGoOn,
  ];
}
