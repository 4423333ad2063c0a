import { translations } from "../../../kit/i18n/language";
import type { Paper, PaperWords } from "../paper";

export const nadilia: Paper = {
  name: "nadilia",
  authors: "Nadilia, Fitriyati & Fauziah (2020)",
  citation:
    "Nadilia, N., Fitriyati, N. & Fauziah, I. (2020). The Constant Annual Premium and Benefit Reserve for Four Participants in Joint Life Insurance. InPrime: Indonesian Journal of Pure and Applied Mathematics 2(2), 97–104.",
  doi: "10.15408/inprime.v2i2.14780",
  inputs: [
    ["ages[0]", "whole"],
    ["ages[1]", "whole"],
    ["ages[2]", "whole"],
    ["ages[3]", "whole"],
    ["years", "whole"],
    ["maturityBenefit", "money"],
    ["incomeByDeaths[0]", "money"],
    ["incomeByDeaths[1]", "money"],
    ["incomeByDeaths[2]", "money"],
    ["interest", "percent"],
    ["mortality", "choice"],
  ],
  tables: [
    { id: "table-1", across: ["quantity"], decimals: 9 },
    { id: "table-2", decimals: 2 },
    { id: "table-3", decimals: 7 },
    { id: "table-4", decimals: 6 },
  ],
  plots: [
    { id: "reserve-after-death", x: "year", y: "reserve", pick: ["died"] },
    { id: "reserve-all-alive", x: "year", y: "reserve", pick: ["source"] },
  ],
  words: translations<PaperWords>({
    en: {
      title: "A family of four, with reserves",
      lead: "One premium for parents and two children, and what the insurer must hold after each death.",
      tolerance: "within 0.35%",
      model: [
        "A father of 50, a mother of 45, a son of 20 and a daughter of 15 have independent lives, on TMI III at 5%.",
        "If all four reach the end of the term, they get a lump sum. If not, the survivors get a yearly income from then on, for as long as they all live.",
        "Premiums stop at the first death and are then returned. That is the paper's formula; its text returns them only when all have died.",
        "A₁ to A₄ are the premiums for a lump sum of 1, and for an income of 1 after one, two and three deaths. The reserve after a death is per 1 of the first income; the one while all live is for benefits of 1.",
      ],
      findings: [
        "Tables 1 to 3 reproduce within 0.35%, but for A₂ at nine years, the two premiums built on it, and one digit of A₃ at six years.",
        "From three years on, the paper's denominator is smaller than its formula's by a constant 0.000701. That is unexplained, and moves premiums by at most 0.03%.",
        "Table 4 reproduces when the deferred annuity is valued at the ages of year 10. For year 1 that gives 6.901037, where the paper's formula gives 8.742105.",
        "The formulas leave out the incomes that follow a further death. With the example's incomes that reserve is 9.409068 (with all incomes equal, 9.185499), and the reserve while all live starts at zero.",
      ],
      tables: {
        "table-1": "Table 1: the premium's coefficients",
        "table-2": "Table 2: the yearly premium",
        "table-3": "Table 3: the premium for benefits of 1",
        "table-4": "Table 4: the reserve after the father's death",
      },
      plots: {
        "reserve-after-death": "Reserve after one member's death",
        "reserve-all-alive": "Reserve while all live, by term",
      },
    },
    id: {
      title: "Keluarga berempat, dengan cadangan",
      lead: "Satu premi untuk orang tua dan dua anak, serta cadangan penanggung setelah tiap kematian.",
      tolerance: "dalam batas 0,35%",
      model: [
        "Ayah 50 tahun, ibu 45, anak laki-laki 20 dan anak perempuan 15, saling bebas, dengan TMI III dan bunga 5%.",
        "Jika keempatnya hidup sampai akhir masa asuransi, mereka menerima manfaat sekaligus. Jika tidak, yang masih hidup menerima penghasilan tahunan sejak saat itu, selama mereka semua hidup.",
        "Premi berhenti pada kematian pertama lalu dikembalikan. Demikian rumus makalah; menurut teksnya premi baru dikembalikan bila semua telah meninggal.",
        "A₁ sampai A₄ adalah premi untuk manfaat sekaligus sebesar 1, dan untuk penghasilan sebesar 1 setelah satu, dua dan tiga kematian. Cadangan setelah kematian dihitung per 1 penghasilan pertama; cadangan saat semua hidup untuk manfaat sebesar 1.",
      ],
      findings: [
        "Tabel 1 sampai 3 cocok dalam batas 0,35%, kecuali A₂ untuk sembilan tahun, dua premi yang mengikutinya, dan satu digit A₃ untuk enam tahun.",
        "Mulai tiga tahun, penyebut dalam makalah selalu 0,000701 lebih kecil daripada menurut rumusnya. Hal ini belum terjelaskan, dan menggeser premi paling banyak 0,03%.",
        "Tabel 4 cocok bila anuitas tertunda dinilai pada usia di tahun ke-10. Untuk tahun pertama hasilnya 6,901037, sedangkan rumus makalah menghasilkan 8,742105.",
        "Rumusnya tidak mencakup penghasilan setelah kematian berikutnya. Dengan penghasilan dalam contohnya, cadangan itu menjadi 9,409068 (9,185499 bila semua penghasilan sama), dan cadangan saat semua hidup dimulai dari nol.",
      ],
      tables: {
        "table-1": "Tabel 1: koefisien premi",
        "table-2": "Tabel 2: premi tahunan",
        "table-3": "Tabel 3: premi untuk manfaat sebesar 1",
        "table-4": "Tabel 4: cadangan setelah ayah meninggal",
      },
      plots: {
        "reserve-after-death": "Cadangan setelah satu anggota meninggal",
        "reserve-all-alive": "Cadangan saat semua hidup, menurut masa asuransi",
      },
    },
  }),
};
