// A study's quantities, places and reasons in the reader's language.
import type { Study, StudyPlace, StudyReason } from "#full";
import { formatMoneyInWords, formatNumber, formatPercent } from "../../kit/i18n/format";
import { language, translations } from "../../kit/i18n/language";
import { COPULAS } from "../../insurance/bases/copulas";
import { LAWS } from "../../insurance/bases/laws";
import { t as contract } from "../../insurance/products/messages";
import { REASONS_IN_INDONESIAN } from "./reasons";

const SAME_IN_BOTH = Object.fromEntries(
  Object.entries({ ...COPULAS, ...LAWS }).map(([kind, { name }]) => [kind, name]),
);
const SYMBOLS = { a1: "A₁", a2: "A₂", a3: "A₃", a4: "A₄", b: "B", c: "c", aic: "AIC", theta: "θ" };

const en = {
  quantities: {
    ...SYMBOLS,
    premium: "Premium (Rp)",
    "unit-premium": "Premium for a sum of 1",
    "total-premium": "Total of premiums (Rp)",
    "present-value": "Present value (Rp)",
    "benefit-value": "Value of the benefit",
    "annuity-value": "Value of the annuity",
    "death-chance": "Chance of death",
    "claim-chance": "Chance of a claim",
    "survival-chance": "Chance that both live",
    force: "Force δ",
    "real-rate": "Real rate r",
    "real-force": "Real force",
    "theta-from-tau": "θ from τ",
    tau: "Kendall's τ",
    elasticity: "Elasticity",
    ratio: "Ratio",
    reserve: "Reserve",
  },
  coordinates: {
    husbandAge: "Husband's age",
    wifeAge: "Wife's age",
    ageGap: "Scenario",
    years: "Term (years)",
    year: "Year",
    theta: "θ",
    interest: "Interest",
    inflation: "Inflation",
    shock: "Chance of a shock",
    sumAssured: contract("en").sumAssured,
    scenario: "Scenario",
    family: "Copula",
    couples: "The copula joins",
    end: "End of the range",
    factor: "Elasticity to",
    sex: "Sex",
    cover: "Cover",
    law: "Law",
    fit: "Fit",
    died: "Who has died",
  },
  axes: { age: "Age", rate: "Rate", "death-rate": "Yearly rate q" },
  names: {
    ...SAME_IN_BOTH,
    any: "any of the three",
    comonotonic: "floor of every copula",
    deaths: "death probabilities (eq. 15)",
    survivals: "survival probabilities (eq. 6)",
    lowest: "lowest",
    highest: "highest",
    interest: "to interest",
    inflation: "to inflation",
    male: "men",
    female: "women",
    "first-death": "first death",
    "last-survivor": "last survivor",
    mean: "mean of all",
    paper: "the paper's",
    table: "table",
    fitted: "Gompertz fit",
    father: "father",
    mother: "mother",
    son: "son",
    daughter: "daughter",
  },
  husband: "husband",
  wife: "wife",
  year: "year",
  years: (count: number): string => (count === 1 ? "1 year" : `${count} years`),
  interest: "interest",
  inflation: "inflation",
  noInflation: "no inflation",
  shock: "shock",
  gap: (years: number): string =>
    years === 0 ? "same age" : `wife ${Math.abs(years)} y ${years < 0 ? "younger" : "older"}`,
};

const t = translations({
  en,
  id: {
    quantities: {
      ...SYMBOLS,
      premium: "Premi (Rp)",
      "unit-premium": "Premi untuk UP 1",
      "total-premium": "Total premi (Rp)",
      "present-value": "Nilai sekarang (Rp)",
      "benefit-value": "Nilai sekarang manfaat",
      "annuity-value": "Nilai sekarang anuitas",
      "death-chance": "Peluang meninggal",
      "claim-chance": "Peluang klaim",
      "survival-chance": "Peluang keduanya hidup",
      force: "Laju bunga δ",
      "real-rate": "Bunga riil r",
      "real-force": "Laju bunga riil",
      "theta-from-tau": "θ dari τ",
      tau: "τ Kendall",
      elasticity: "Elastisitas",
      ratio: "Rasio",
      reserve: "Cadangan",
    },
    coordinates: {
      husbandAge: "Usia suami",
      wifeAge: "Usia istri",
      ageGap: "Skenario",
      years: "Masa asuransi (tahun)",
      year: "Tahun",
      theta: "θ",
      interest: "Bunga",
      inflation: "Inflasi",
      shock: "Peluang musibah",
      sumAssured: contract("id").sumAssured,
      scenario: "Skenario",
      family: "Kopula",
      couples: "Kopula menggabungkan",
      end: "Ujung rentang",
      factor: "Elastisitas terhadap",
      sex: "Jenis kelamin",
      cover: "Jenis asuransi",
      law: "Hukum",
      fit: "Taksiran",
      died: "Yang telah meninggal",
    },
    axes: { age: "Usia", rate: "Tingkat", "death-rate": "Peluang tahunan q" },
    names: {
      ...SAME_IN_BOTH,
      any: "dari ketiganya",
      comonotonic: "batas bawah semua kopula",
      deaths: "peluang meninggal (pers. 15)",
      survivals: "peluang hidup (pers. 6)",
      lowest: "terendah",
      highest: "tertinggi",
      interest: "terhadap bunga",
      inflation: "terhadap inflasi",
      male: "laki-laki",
      female: "perempuan",
      "first-death": "kematian pertama",
      "last-survivor": "kematian terakhir",
      mean: "rata-rata semua",
      paper: "dari makalah",
      table: "tabel",
      fitted: "taksiran Gompertz",
      father: "ayah",
      mother: "ibu",
      son: "anak laki-laki",
      daughter: "anak perempuan",
    },
    husband: "suami",
    wife: "istri",
    year: "tahun ke-",
    years: (count) => `${count} tahun`,
    interest: "bunga",
    inflation: "inflasi",
    noInflation: "tanpa inflasi",
    shock: "musibah",
    gap: (years) => (years === 0 ? "seusia" : `istri ${Math.abs(years)} th lebih ${years < 0 ? "muda" : "tua"}`),
  },
});

export type Quantity = keyof typeof en.quantities;
export type Coordinate = keyof typeof en.coordinates;

const lookUp = (words: Record<string, string>, key: string): string => words[key] ?? key;

/** The heading of a quantity, a coordinate or a plot's axis. */
export const heading = (key: string): string => lookUp({ ...t().axes, ...t().coordinates, ...t().quantities }, key);

export const isPercent = (key: string): boolean => ["interest", "inflation", "shock", "rate"].includes(key);

export const capitalised = (text: string): string =>
  text.replace(/^[a-z]{2}/, (start) => start[0]?.toUpperCase() + start.slice(1));

/** One coordinate in words that need no heading: `husband 35`. */
export function phrase(key: string, value: number | string): string {
  if (key === "quantity") return heading(String(value));
  if (typeof value === "string") return lookUp(t().names, value);
  switch (key as Coordinate) {
    case "husbandAge":
      return `${t().husband}\u00a0${value}`;
    case "wifeAge":
      return `${t().wife}\u00a0${value}`;
    case "ageGap":
      return t().gap(value);
    case "years":
      return t().years(value);
    case "year":
      return `${t().year} ${value}`.replace("- ", "-");
    case "interest":
      return `${t().interest} ${formatPercent(value)}`;
    case "inflation":
      return value === 0 ? t().noInflation : `${t().inflation} ${formatPercent(value)}`;
    case "shock":
      return `${t().shock} ${formatPercent(value)}`;
    case "sumAssured":
      return formatMoneyInWords(value);
    case "theta":
      return `θ\u00a0=\u00a0${formatNumber(value, 0, 6)}`;
    default:
      return `${heading(key)} ${value}`;
  }
}

/** The place's coordinates among `keys`. A comma between them would read as a decimal mark. */
export const describePlace = (place: StudyPlace, keys = Object.keys(place), between = " · "): string =>
  capitalised(keys.flatMap((key) => (place[key] === undefined ? [] : phrase(key, place[key]))).join(between));

export const reasonText = (study: Study, reason: StudyReason): string =>
  language.value === "id"
    ? REASONS_IN_INDONESIAN[reason]
    : (study.notes.find((note) => note.reason === reason)?.text ?? reason);
