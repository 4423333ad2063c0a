import { translations } from "../../../kit/i18n/language";
import type { Paper, PaperWords, PlotLayout } from "../paper";

const byAge = (id: string, y: PlotLayout["y"]): PlotLayout => ({
  id,
  x: "husbandAge",
  y,
  pick: ["interest", "source"],
});

export const habel: Paper = {
  name: "habel",
  authors: "Habel, Purnaba & Budiarti (2026)",
  citation:
    "Habel, I. F., Purnaba, I G. P. & Budiarti, R. (2026). Mathematical Model of Joint Life Term Insurance Premiums under Inflation, Interest Rate, and Dependent Mortality. JTAM 10(2).",
  doi: "10.31764/jtam.v10i2.35690",
  inputs: [
    ["firstAge", "whole"],
    ["lastAge", "whole"],
    ["ageGaps", "decimal"],
    ["years", "whole"],
    ["interests", "percent"],
    ["inflation", "percent"],
    ["theta", "decimal"],
    ["tau", "decimal"],
    ["draws", "whole"],
    ["seed", "whole"],
    ["mortality", "choice"],
  ],
  tables: [
    { id: "table-2", across: ["quantity"], decimals: 6 },
    { id: "premium-range", across: ["end"], decimals: 6 },
    { id: "by-equation", decimals: 6 },
    { id: "dependence", decimals: 4 },
    { id: "elasticity-range", decimals: 4 },
    { id: "elasticities", decimals: 4 },
  ],
  plots: [
    { id: "first-death", x: "husbandAge", y: "claim-chance", unit: "percent", leaveOut: ["replayed"] },
    { id: "elasticities", x: "rate", y: "elasticity" },
    byAge("benefit-value", "benefit-value"),
    byAge("annuity-value", "annuity-value"),
    byAge("premium", "unit-premium"),
  ],
  words: translations<PaperWords>({
    en: {
      title: "A Gumbel copula, with inflation",
      lead: "How interest and inflation move the premium of a couple whose lifetimes are strongly linked.",
      tolerance: "to its last digit",
      model: [
        "Ten years of term cover on TMI IV, paid at the moment of the first death, for yearly premiums. Deaths are uniform within each year of age.",
        "A Gumbel copula with θ = 9 links the two lifetimes.",
        "Interest is 6, 7 or 8%. Inflation of 3% enters by discounting at Fisher's real rate, which is the same as indexing both benefit and premium continuously.",
        "The husband is 55 to 65. The wife is the same age, five years younger or three years older.",
      ],
      findings: [
        "Table 2 and the step from τ to θ reproduce. So do the paper's conclusions that premiums fall with interest, rise with inflation, and are highest with an older wife.",
        "The premium ranges are unexplained. At 7% the paper prints 0.00657 to 0.01510, and its equation 15 gives 0.00932 to 0.01609. Other readings of the copula, the timing and the annuity do not give them either.",
        "The paper's benefit value falls after age 61, and its elasticity to inflation is negative. The model's value rises at every age, and that elasticity is positive.",
        "τ = 0.8901 and AIC = −296.66 are unexplained. A mortality table holds no couples, so a τ taken from it says nothing about spouses, and θ = 9 is never a default here.",
      ],
      tables: {
        "table-2": "Table 2: interest and real interest",
        "premium-range": "Premium ranges, with and without inflation",
        "by-equation": "Equation 6 beside equation 15",
        dependence: "τ, θ and AIC",
        "elasticity-range": "Range of the elasticity to interest",
        elasticities: "Elasticities for the first couple",
      },
      plots: {
        "first-death": "Chance of a first death in the term, exact and simulated",
        "benefit-value": "Value of the benefit",
        "annuity-value": "Value of the annuity",
        premium: "Yearly premium",
        elasticities: "Elasticities of the first couple's premium",
      },
    },
    id: {
      title: "Kopula Gumbel, dengan inflasi",
      lead: "Pengaruh bunga dan inflasi pada premi pasangan yang sisa usianya sangat berkaitan.",
      tolerance: "sampai digit terakhirnya",
      model: [
        "Asuransi berjangka sepuluh tahun dengan TMI IV, dibayar pada saat kematian pertama, dengan premi tahunan. Kematian tersebar merata dalam tiap tahun usia.",
        "Kopula Gumbel dengan θ = 9 mengaitkan sisa usia keduanya.",
        "Bunga 6, 7 atau 8%. Inflasi 3% masuk lewat diskonto pada bunga riil Fisher, yang setara dengan mengindeks manfaat dan premi secara kontinu.",
        "Suami berusia 55 sampai 65 tahun. Istri seusia, lima tahun lebih muda, atau tiga tahun lebih tua.",
      ],
      findings: [
        "Tabel 2 dan langkah dari τ ke θ cocok. Begitu pula kesimpulan makalah bahwa premi turun bila bunga naik, naik bersama inflasi, dan tertinggi bila istri lebih tua.",
        "Rentang preminya belum terjelaskan. Pada 7% makalah mencetak 0,00657 sampai 0,01510, sedangkan persamaan 15 menghasilkan 0,00932 sampai 0,01609. Tafsiran lain atas kopula, waktu pembayaran dan anuitas juga tidak menghasilkannya.",
        "Dalam makalah, nilai manfaat turun setelah usia 61 dan elastisitas terhadap inflasi negatif. Dalam modelnya, nilai itu naik pada setiap usia dan elastisitasnya positif.",
        "τ = 0,8901 dan AIC = −296,66 belum terjelaskan. Tabel mortalitas tidak memuat data pasangan, sehingga τ darinya tidak menggambarkan suami istri, dan θ = 9 tidak pernah menjadi bawaan di sini.",
      ],
      tables: {
        "table-2": "Tabel 2: bunga dan bunga riil",
        "premium-range": "Rentang premi, dengan dan tanpa inflasi",
        "by-equation": "Persamaan 6 dan persamaan 15",
        dependence: "τ, θ dan AIC",
        "elasticity-range": "Rentang elastisitas terhadap bunga",
        elasticities: "Elastisitas untuk pasangan pertama",
      },
      plots: {
        "first-death": "Peluang kematian pertama dalam masa asuransi, eksak dan simulasi",
        "benefit-value": "Nilai sekarang manfaat",
        "annuity-value": "Nilai sekarang anuitas",
        premium: "Premi tahunan",
        elasticities: "Elastisitas premi pasangan pertama",
      },
    },
  }),
};
