// The words of a basis that every screen needs. Those of the workbench's form alone are in field-messages.ts.
import type { Incidence } from "#core";
import { translations } from "../../kit/i18n/language";

/** Messages for rates of death, with those in `instead` taking their place where the rates count diagnoses. */
export function byIncidence<T extends object>(
  ofDeaths: () => T,
  instead: Record<"en" | "id", Partial<NoInfer<T>>>,
): (incidence?: Incidence) => T {
  const ofDiagnoses = translations(instead);
  return (incidence) => (incidence === "critical-illness" ? { ...ofDeaths(), ...ofDiagnoses() } : ofDeaths());
}

const ofDeaths = translations({
  en: {
    table: "Mortality table",
    tableHint: "Death rates by age and sex.",
    ownRates: "own rates",
    improving: (table: string) => `${table} with improvement`,
    criticalIllness: "critical illness",
    interest: "Interest",
    atRate: (rate: string) => `interest ${rate}`,
    onCurve: (curve: string) => `interest curve (${curve})`,
    curves: { "by-year": "rates by year", spot: "spot rates", vasicek: "Vasicek", cir: "Cox–Ingersoll–Ross" },
    interestHint: "What the insurer earns on the premiums.",
    inflation: "Inflation",
    inflationHint: "Counts only where the cover or the premium follows it.",
    dependence: "Dependence between lives",
    dependenceHint: "Couples' lifetimes tend to go together. Insurers usually ignore that.",
    copula: (family: string) => `${family} copula`,
    dependences: {
      independent: "independent lives",
      comonotonic: "perfect dependence",
      countermonotonic: "perfect opposition",
    },
    widowhood: "widowhood effect",
    measure: "Strength by",
    noStrength: "This cannot be 0. For no dependence, choose independent lives.",
    measures: { theta: "θ", tau: "Kendall's τ" },
    joins: { deaths: "on deaths", survivals: "on survivals" },
    origins: { issue: "from issue", birth: "from birth" },
    widowed: (times: string) => `mortality ${times} once widowed`,
    onceWidowed: (name: string) => `${name}, once widowed: mortality ×`,
    shock: "Common shock",
    withExpenses: "with expenses",
    noExpenses: "no expenses",
  },
  id: {
    table: "Tabel mortalitas",
    tableHint: "Peluang meninggal menurut usia dan jenis kelamin.",
    ownRates: "tabel sendiri",
    improving: (table) => `${table} dengan perbaikan mortalitas`,
    criticalIllness: "penyakit kritis",
    interest: "Tingkat bunga",
    atRate: (rate) => `bunga ${rate}`,
    onCurve: (curve) => `kurva bunga (${curve})`,
    curves: { "by-year": "bunga tiap tahun", spot: "bunga spot", vasicek: "Vasicek", cir: "Cox–Ingersoll–Ross" },
    interestHint: "Hasil investasi premi bagi penanggung.",
    inflation: "Inflasi",
    inflationHint: "Hanya berpengaruh jika manfaat atau premi ikut inflasi.",
    dependence: "Ketergantungan antartertanggung",
    dependenceHint: "Panjang usia pasangan cenderung berkaitan. Penanggung biasanya mengabaikannya.",
    copula: (family) => `Kopula ${family}`,
    dependences: {
      independent: "saling bebas",
      comonotonic: "bergantung sempurna",
      countermonotonic: "berlawanan sempurna",
    },
    widowhood: "efek ditinggal pasangan",
    measure: "Kekuatan menurut",
    noStrength: "Nilainya tidak boleh 0. Jika tanpa ketergantungan, pilih saling bebas.",
    measures: { theta: "θ", tau: "τ Kendall" },
    joins: { deaths: "pada peluang meninggal", survivals: "pada peluang hidup" },
    origins: { issue: "sejak polis terbit", birth: "sejak lahir" },
    widowed: (times) => `mortalitas ${times} setelah ditinggal pasangan`,
    onceWidowed: (name) => `${name}, setelah ditinggal: mortalitas ×`,
    shock: "Musibah bersama",
    withExpenses: "dengan biaya",
    noExpenses: "tanpa biaya",
  },
});

export const t = byIncidence(ofDeaths, {
  en: {
    table: "Table of rates",
    tableHint: "Rates of diagnosis by age and sex.",
    widowhood: "effect of the other's diagnosis",
    joins: { deaths: "on diagnoses", survivals: "on staying undiagnosed" },
    widowed: (times) => `rates ${times} after the other's diagnosis`,
    onceWidowed: (name) => `${name}, after the other's diagnosis: rates ×`,
  },
  id: {
    table: "Tabel risiko",
    tableHint: "Peluang diagnosis menurut usia dan jenis kelamin.",
    widowhood: "efek diagnosis pasangan",
    joins: { deaths: "pada peluang diagnosis", survivals: "pada peluang belum didiagnosis" },
    widowed: (times) => `risiko ${times} setelah pasangan didiagnosis`,
    onceWidowed: (name) => `${name}, setelah pasangan didiagnosis: risiko ×`,
  },
});
