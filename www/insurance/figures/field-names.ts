// The fields of a basis in words, for the workbook's basis sheet.
import { basisKeyNames } from "../bases/key-names";
import { t as rules } from "../bases/rules/messages";
import { language } from "../../kit/i18n/language";

/** In English, a key that is not listed is its own words: `entryAge` is "entry age". */
const ENGLISH: Record<string, string> = {
  basis: "",
  id: "table",
  lives: "life",
};

const INDONESIAN: Record<string, string> = {
  ...ENGLISH,
  age: "usia",
  cover: "pertanggungan",
  coverStep: "kelipatan pertanggungan",
  direction: "arah",
  entryAge: "usia masuk",
  expenses: "biaya",
  female: "perempuan",
  firstYear: "tahun pertama",
  fixed: "tetap",
  from: "dari",
  halfYearly: "semesteran",
  id: "tabel",
  insurer: "penanggung",
  kind: "jenis",
  lives: "tertanggung",
  male: "laki-laki",
  max: "maksimum",
  min: "minimum",
  modalFactors: "faktor cara bayar",
  modified: "diubah",
  monthly: "bulanan",
  mortalityByLife: "mortalitas tertanggung",
  multipliers: "pengali",
  name: "nama",
  ofPremium: "dari premi",
  ofSumAssured: "dari uang pertanggungan",
  points: "titik",
  premiumRounding: "pembulatan premi",
  quarterly: "triwulanan",
  rate: "tingkat",
  rates: "tingkat",
  rating: "ekstra mortalita",
  ratingClasses: "kelas risiko",
  renewal: "tahun lanjutan",
  rules: "aturan",
  step: "langkah",
  table: "tabel",
  tableName: "nama tabel",
  to: "sampai",
  year: "tahun",
  years: "tahun",
};

/** `["rules", "entryAge", "max"]` is "Rules › entry age › max". */
export function fieldName(path: (string | number)[]): string {
  const ofBasis = path[0] === "basis" || path[0] === "mortalityByLife" || path[0] === "incidence";
  const { multiplier, flatExtra, ageShift } = rules();
  const rating = path[0] === "rules" && { multiplier, flatExtra, ageShift };
  const names: Record<string, string> = {
    ...(language.value === "id" ? INDONESIAN : ENGLISH),
    ...(ofBasis && basisKeyNames()),
    ...rating,
  };
  const word = (key: string) => names[key] ?? key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  const steps = path.map((step) => (typeof step === "number" ? ` ${step + 1}` : word(step) && ` › ${word(step)}`));
  return steps.join("").replace(/^ › (.)/, (_, first: string) => first.toUpperCase());
}
