import { translations } from "../../../kit/i18n/language";
import type { Paper, PaperWords } from "../paper";

export const miasary: Paper = {
  name: "miasary",
  authors: "Miasary",
  citation:
    "Miasary, S. D. Annual Premium Determination for Joint Life Insurance with De Moivre and Gompertz's Mortality Laws. Square: Journal of Mathematics and Mathematics Education.",
  inputs: [
    ["husbandAge", "whole"],
    ["wifeAge", "whole"],
    ["years", "whole"],
    ["terms", "whole"],
    ["sumAssured", "money"],
    ["interest", "percent"],
    ["omega", "decimal"],
    ["b", "decimal"],
    ["c", "decimal"],
    ["mortality", "choice"],
  ],
  tables: [
    { id: "table-1", across: ["quantity", "law"], decimals: { premium: 2 } },
    { id: "survival", decimals: 8 },
    { id: "fit", decimals: { b: 8, c: 6 } },
  ],
  plots: [
    { id: "premium-by-term", x: "years", y: "premium", unit: "money" },
    { id: "laws", x: "age", y: "death-rate", log: true, pick: ["sex"] },
  ],
  words: translations<PaperWords>({
    en: {
      title: "De Moivre's and Gompertz's laws",
      lead: "A young couple's premium from two formulas for mortality, in place of a table.",
      tolerance: "within 0.005% in table 1, and elsewhere to its last digit",
      model: [
        "Term cover of Rp50 million on a husband of 28 and a wife of 25, whose lives are independent, at 3.5% interest.",
        "The sum is paid at the moment of the first death, and premiums are paid continuously.",
        "Mortality follows De Moivre's law with ω = 111, or Gompertz's with B = 0.005749 and c = 1.024738. Equation 12 has 0.004749, but the tables follow from 0.005749.",
      ],
      findings: [
        "Table 1 reproduces when each integral is replaced by n/10 times its integrand at t = n, with log₁₀ c in Gompertz's survival function.",
        "With the integrals, the ten-year premiums are Rp1,252,164 (De Moivre) and Rp1,230,413 (Gompertz), so at this term the two change places.",
        "B and c are close to a fit to the ages 1 to 111 alone. A fit to TMI III's death rates gives a far smaller B and a steeper c, as the plot shows.",
      ],
      tables: {
        "table-1": "Table 1: values and premiums by term",
        survival: "Section 3.3: the chance that both live",
        fit: "Gompertz's B and c, beside a sound fit",
      },
      plots: { "premium-by-term": "Premium by term under both laws", laws: "Both laws beside a real table" },
    },
    id: {
      title: "Hukum De Moivre dan Gompertz",
      lead: "Premi pasangan muda dari dua rumus mortalitas, sebagai pengganti tabel.",
      tolerance: "dalam batas 0,005% di tabel 1, dan sampai digit terakhirnya di tempat lain",
      model: [
        "Asuransi berjangka Rp50 juta untuk suami 28 tahun dan istri 25 tahun, yang saling bebas, dengan bunga 3,5%.",
        "Manfaat dibayar pada saat kematian pertama, dan premi dibayar secara kontinu.",
        "Mortalitas mengikuti hukum De Moivre dengan ω = 111, atau Gompertz dengan B = 0,005749 dan c = 1,024738. Persamaan 12 memuat 0,004749, tetapi tabelnya diperoleh dengan 0,005749.",
      ],
      findings: [
        "Tabel 1 cocok bila setiap integral diganti dengan n/10 kali integrannya pada t = n, dengan log₁₀ c dalam fungsi hidup Gompertz.",
        "Dengan integralnya, premi sepuluh tahun adalah Rp1.252.164 (De Moivre) dan Rp1.230.413 (Gompertz), sehingga pada masa ini urutan keduanya bertukar.",
        "B dan c mendekati taksiran atas daftar usia 1 sampai 111 saja. Taksiran atas peluang meninggal TMI III menghasilkan B yang jauh lebih kecil dan c yang lebih curam, seperti tampak pada grafik.",
      ],
      tables: {
        "table-1": "Tabel 1: nilai sekarang dan premi menurut masa asuransi",
        survival: "Bagian 3.3: peluang keduanya hidup",
        fit: "B dan c Gompertz, di samping taksiran sahih",
      },
      plots: {
        "premium-by-term": "Premi menurut masa asuransi dengan kedua hukum",
        laws: "Kedua hukum di samping tabel nyata",
      },
    },
  }),
};
