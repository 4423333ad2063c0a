// The fields of a basis and a contract in words, for the workbook's basis sheet.
import { basisKeyNames } from "../bases/key-names";
import { language } from "../../kit/i18n/language";

/** In English, a key that is not listed is its own words: `sumAssured` is "sum assured". */
const ENGLISH: Record<string, string> = {
  basis: "",
  id: "table",
  lives: "life",
};

const INDONESIAN: Record<string, string> = {
  ...ENGLISH,
  age: "usia",
  ageShift: "geser usia",
  alive: "hidup",
  annuitant: "penerima anuitas",
  atLeast: "paling sedikit",
  claims: "klaim",
  cover: "pertanggungan",
  coverStep: "kelipatan pertanggungan",
  deferredYears: "masa tunda",
  direction: "arah",
  entryAge: "usia masuk",
  expenses: "biaya",
  female: "perempuan",
  firstYear: "tahun pertama",
  fixed: "tetap",
  flatExtra: "ekstra tetap",
  frequency: "frekuensi",
  halfYearly: "semesteran",
  id: "tabel",
  income: "penghasilan",
  incomeByDeaths: "penghasilan menurut jumlah kematian",
  incomeBySurvivors: "penghasilan menurut yang hidup",
  indexation: "indeksasi",
  insurer: "penanggung",
  kind: "jenis",
  life: "tertanggung",
  lives: "tertanggung",
  loan: "pinjaman",
  loanRate: "bunga pinjaman",
  male: "laki-laki",
  maturityBenefit: "manfaat akhir kontrak",
  max: "maksimum",
  min: "minimum",
  modalFactors: "faktor cara bayar",
  modified: "diubah",
  monthly: "bulanan",
  mortalityByLife: "mortalitas tertanggung",
  multiplier: "pengali",
  multipliers: "pengali",
  name: "nama",
  ofPremium: "dari premi",
  ofSumAssured: "dari uang pertanggungan",
  order: "urutan",
  payment: "pembayaran",
  premiumRounding: "pembulatan premi",
  premiums: "premi",
  product: "produk",
  quarterly: "triwulanan",
  rating: "ekstra mortalita",
  ratingClasses: "kelas risiko",
  refundPremiums: "pengembalian premi",
  renewal: "tahun lanjutan",
  rules: "aturan",
  schedule: "jadwal",
  sex: "jenis kelamin",
  step: "kelipatan",
  sumAssured: "uang pertanggungan",
  survivorShare: "bagian bagi yang hidup",
  tableName: "nama tabel",
  timing: "saat pembayaran",
  years: "tahun",
};

/** `["lives", 0, "age"]` is "Life 1 › age". */
export function fieldName(path: (string | number)[]): string {
  const ofBasis = path[0] === "basis" || path[0] === "mortalityByLife" || path[0] === "incidence";
  const names = { ...(language.value === "id" ? INDONESIAN : ENGLISH), ...(ofBasis && basisKeyNames()) };
  const word = (key: string) => names[key] ?? key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  const steps = path.map((step) => (typeof step === "number" ? ` ${step + 1}` : word(step) && ` › ${word(step)}`));
  return steps.join("").replace(/^ › (.)/, (_, first: string) => first.toUpperCase());
}
