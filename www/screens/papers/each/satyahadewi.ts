import { translations } from "../../../kit/i18n/language";
import type { Paper, PaperWords } from "../paper";

export const satyahadewi: Paper = {
  name: "satyahadewi",
  authors: "Satyahadewi, Jaya, Kurniawan & Pratiwi (2026)",
  citation:
    "Satyahadewi, N., Jaya, L. P., Kurniawan, H. & Pratiwi, Y. E. (2026). Comparison of First-to-Die and Last-Survivor Joint Life Insurance under Common Shock. BAREKENG: J. Math. & App. 20(2), 913–926.",
  inputs: [
    ["husbandAge", "whole"],
    ["wifeAge", "whole"],
    ["years", "whole"],
    ["sumAssured", "money"],
    ["shocks", "percent"],
    ["lethality", "percent"],
    ["interests", "percent"],
    ["survivors", "choice"],
    ["mortality", "choice"],
  ],
  tables: [
    { id: "table-3", across: ["sex"], decimals: 6 },
    { id: "table-4", across: ["shock"], decimals: 6 },
    { id: "table-5", across: ["shock"], decimals: 6 },
    { id: "table-6", across: ["interest"], decimals: 2 },
    { id: "table-7", across: ["shock"], decimals: 2 },
    { id: "table-8", across: ["interest"], decimals: 2 },
    { id: "table-9", across: ["shock"], decimals: 2 },
    { id: "table-10", across: ["interest"], decimals: 2 },
    { id: "table-11", across: ["cover"], decimals: 2 },
    { id: "ratio", decimals: 2 },
  ],
  plots: [
    { id: "premium-by-shock", x: "shock", y: "total-premium", unit: "money" },
    { id: "premium-by-interest", x: "interest", y: "total-premium", unit: "money" },
  ],
  words: translations<PaperWords>({
    en: {
      title: "A common shock: first death or last survivor",
      lead: "What a disaster that can strike both does to two kinds of cover.",
      tolerance: "to its last digit",
      model: [
        "A husband of 55 and a wife of 50 are covered for Rp500 million over ten years, on TMPI 2023.",
        "A shock comes with a yearly chance of 2.5 to 10% and kills with a chance of 20%. Their product is added to the chance of a claim.",
        "The premium for year t is the chance of a claim by then, times the sum discounted for t years at 5.5 to 6.25%.",
        "In the sound model, as in the paper's text, the shock strikes each life separately for first death, and both together for last survivor.",
      ],
      findings: [
        "Every cell of tables 3 to 11 follows from the paper's equations and its tables 1 and 2.",
        "Those two tables hold TMPI's exposures rather than survivors, which about triples the death rate of a man of 55.",
        "Each year's premium counts earlier deaths again, so the first-death premiums total Rp1.16 billion for Rp500 million of cover.",
        "With a shock of 2.5% and interest of 6.25%, the sound yearly premiums are Rp15,109,484 and Rp2,876,419. The paper's conclusion holds: first death costs several times as much.",
      ],
      tables: {
        "table-3": "Table 3: each one's chance of dying by year t",
        "table-4": "Table 4: chance of a first death",
        "table-5": "Table 5: chance that both have died",
        "table-6": "Table 6: present value of the sum",
        "table-7": "Table 7: first-death premiums by shock",
        "table-8": "Table 8: first-death premiums by interest",
        "table-9": "Table 9: last-survivor premiums by shock",
        "table-10": "Table 10: last-survivor premiums by interest",
        "table-11": "Table 11: totals of the premiums",
        ratio: "Ratio of first death to last survivor",
      },
      plots: {
        "premium-by-shock": "Both premiums against the chance of a shock",
        "premium-by-interest": "Both premiums against interest",
      },
    },
    id: {
      title: "Musibah bersama: kematian pertama atau terakhir",
      lead: "Pengaruh bencana yang dapat menimpa keduanya pada dua jenis asuransi.",
      tolerance: "sampai digit terakhirnya",
      model: [
        "Suami 55 tahun dan istri 50 tahun ditanggung Rp500 juta selama sepuluh tahun, dengan TMPI 2023.",
        "Musibah terjadi dengan peluang 2,5 sampai 10% setahun dan berakibat fatal dengan peluang 20%. Hasil kali keduanya ditambahkan pada peluang klaim.",
        "Premi tahun t adalah peluang klaim sampai tahun itu, dikali uang pertanggungan yang didiskonto t tahun pada bunga 5,5 sampai 6,25%.",
        "Dalam model sahih, seperti dalam teks makalah, musibah menimpa tiap orang secara terpisah untuk kematian pertama, dan keduanya sekaligus untuk kematian terakhir (last survivor).",
      ],
      findings: [
        "Setiap sel tabel 3 sampai 11 diperoleh dari persamaan makalah serta tabel 1 dan 2.",
        "Kedua tabel itu memuat eksposur TMPI, bukan jumlah yang bertahan hidup, sehingga peluang meninggal laki-laki 55 tahun menjadi sekitar tiga kali lipat.",
        "Premi tiap tahun menghitung lagi kematian tahun sebelumnya, sehingga total premi kematian pertama menjadi Rp1,16 miliar untuk pertanggungan Rp500 juta.",
        "Dengan peluang musibah 2,5% dan bunga 6,25%, premi tahunan sahihnya Rp15.109.484 dan Rp2.876.419. Kesimpulan makalah tetap berlaku: asuransi kematian pertama beberapa kali lebih mahal.",
      ],
      tables: {
        "table-3": "Tabel 3: peluang masing-masing meninggal sampai tahun t",
        "table-4": "Tabel 4: peluang kematian pertama",
        "table-5": "Tabel 5: peluang keduanya meninggal",
        "table-6": "Tabel 6: nilai sekarang uang pertanggungan",
        "table-7": "Tabel 7: premi kematian pertama menurut musibah",
        "table-8": "Tabel 8: premi kematian pertama menurut bunga",
        "table-9": "Tabel 9: premi kematian terakhir menurut musibah",
        "table-10": "Tabel 10: premi kematian terakhir menurut bunga",
        "table-11": "Tabel 11: total premi",
        ratio: "Rasio kematian pertama terhadap kematian terakhir",
      },
      plots: {
        "premium-by-shock": "Kedua premi terhadap peluang musibah",
        "premium-by-interest": "Kedua premi terhadap bunga",
      },
    },
  }),
};
