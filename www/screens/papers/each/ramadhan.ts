import { translations } from "../../../kit/i18n/language";
import type { Paper, PaperWords, TableLayout } from "../paper";

const premiums = (id: string): TableLayout => ({ id, across: ["husbandAge", "years"], decimals: 0 });

export const ramadhan: Paper = {
  name: "ramadhan",
  authors: "Ramadhan, Zainuddin, Pasaribu & Sari (2025)",
  citation:
    "Ramadhan, M. A., Zainuddin, A. F., Pasaribu, U. S. & Sari, R. K. N. (2025). Joint-Life Insurance Premium Model Using Archimedean Copula: The Study of Mortality in Indonesia. Journal of the Indonesian Mathematical Society 31(1).",
  doi: "10.22342/jims.v31i1.1783",
  morbidity: true,
  inputs: [
    ["husbandAges", "whole"],
    ["wifeAges", "whole"],
    ["terms", "whole"],
    ["thetas", "decimal"],
    ["sumAssured", "money"],
    ["interest", "percent"],
    ["mortality", "choice"],
  ],
  tables: [
    premiums("table-2"),
    { id: "other-age", across: ["years"], decimals: 0 },
    premiums("table-3"),
    premiums("table-4"),
    { id: "lowest", across: ["family"], decimals: { premium: 0, theta: 4 } },
  ],
  plots: [
    { id: "death-rates", x: "age", y: "death-rate", log: true },
    { id: "premium-by-theta", x: "theta", y: "premium", unit: "money", pick: ["years", "source"] },
  ],
  words: translations<PaperWords>({
    en: {
      title: "Clayton, Frank and Gumbel compared",
      lead: "243 premiums for a couple under three copulas, and the search for the lowest.",
      tolerance: "within Rp1",
      model: [
        "Term cover of Rp100 million on TMI IV, paid at the end of the year of the first death, for yearly premiums.",
        "Husband and wife are each 35, 40 or 45, and the term is 5, 10 or 20 years.",
        "A Clayton, Frank or Gumbel copula, with θ = 0.5, 1 or 1.5, joins their death probabilities.",
        "The paper gives no interest rate. Its tables follow from 6%.",
      ],
      findings: [
        "All of Frank's cells reproduce to Rp1, and all of Clayton's but nine. Those nine, for a husband of 40 and a wife of 35, follow to Rp1 from the one-year rates of a wife of 45.",
        "All of Gumbel's cells reproduce when the power 1/θ falls on the wife's term alone. That is the Gumbel copula only at θ = 1, and it is why the printed premium rises with θ where the sound one falls.",
        "The copula is applied afresh to each year's rates, so the premiums are a little off those of one joint distribution: 198,895 against 199,023 for Clayton with θ = 1, at 35 and 35 over ten years.",
        "A lower premium comes from assuming more dependence. It is not a saving that an insurer can choose: θ has to come from data on couples.",
      ],
      tables: {
        "table-2": "Table 2: Clayton",
        "other-age": "Table 2's nine other cells, on the one-year rates of a wife of 45",
        "table-3": "Table 3: Frank",
        "table-4": "Table 4: Gumbel",
        lowest: "The youngest couple's lowest premium over family and θ",
      },
      plots: {
        "death-rates": "The table's rates by sex",
        "premium-by-theta": "The youngest couple's premium against θ",
      },
    },
    id: {
      title: "Perbandingan Clayton, Frank dan Gumbel",
      lead: "243 premi suami istri dengan tiga kopula, dan pencarian premi terendah.",
      tolerance: "dalam batas Rp1",
      model: [
        "Asuransi berjangka Rp100 juta dengan TMI IV, dibayar pada akhir tahun kematian pertama, dengan premi tahunan.",
        "Suami dan istri masing-masing berusia 35, 40 atau 45 tahun, dengan masa asuransi 5, 10 atau 20 tahun.",
        "Kopula Clayton, Frank atau Gumbel, dengan θ = 0,5, 1 atau 1,5, menggabungkan peluang meninggal keduanya.",
        "Makalah tidak menyebutkan tingkat bunga. Tabelnya diperoleh dengan 6%.",
      ],
      findings: [
        "Semua sel Frank cocok sampai Rp1, begitu pula sel Clayton kecuali sembilan. Kesembilan sel itu, untuk suami 40 dan istri 35 tahun, cocok sampai Rp1 dengan peluang satu tahun istri berusia 45.",
        "Semua sel Gumbel cocok bila pangkat 1/θ hanya dikenakan pada suku istri. Rumus itu sama dengan kopula Gumbel hanya pada θ = 1, dan karena itulah premi tercetak naik bersama θ sementara premi sahih turun.",
        "Kopula diterapkan ulang pada peluang tiap tahun, sehingga preminya sedikit berbeda dari premi dengan satu distribusi gabungan: 198.895 berbanding 199.023 untuk Clayton θ = 1, usia 35 dan 35, sepuluh tahun.",
        "Premi yang lebih rendah berasal dari asumsi ketergantungan yang lebih kuat. Itu bukan penghematan yang dapat dipilih penanggung: θ harus berasal dari data pasangan.",
      ],
      tables: {
        "table-2": "Tabel 2: Clayton",
        "other-age": "Sembilan sel lain di tabel 2, dengan peluang satu tahun istri berusia 45",
        "table-3": "Tabel 3: Frank",
        "table-4": "Tabel 4: Gumbel",
        lowest: "Premi terendah pasangan termuda menurut kopula dan θ",
      },
      plots: {
        "death-rates": "Angka tabel menurut jenis kelamin",
        "premium-by-theta": "Premi pasangan termuda terhadap θ",
      },
    },
  }),
};
