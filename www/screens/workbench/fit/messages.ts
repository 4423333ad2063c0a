import { translations } from "../../../kit/i18n/language";

export const t = translations({
  en: {
    what: "What to fit",
    kinds: {
      table: "A law of mortality to a table",
      experience: "A law of mortality to deaths and exposures",
      couples: "Copulas to couples’ lifetimes",
    },
    table: "Table",
    fromAge: "From age",
    toAge: "To age",
    backwards: "This must be above the first age.",
    exposure: "The exposure counts",
    exposures: { central: "Years lived (Poisson)", initial: "Lives at the start (binomial)" },
    experienceLead:
      "A row for each age, with its deaths and its exposure. The sexes may be side by side or one under the other.",
    lawsTitle: "Fitted laws, best first",
    lawPlot: (law: string) => `${law} beside the data`,
    data: "Data",
    model: "Model",
    standardError: (of: string) => `Standard error of ${of}`,
    logLikelihood: "Log-likelihood",
    lawNote: "The force of mortality is A + B·cˣ. The lower the AIC, the better.",
    tableNote:
      "A table has no sample size, so it is counted as 100,000 lives at the first age and has no standard errors.",
    agesNote: (from: number, to: number) => `Ages ${from} to ${to} were fitted. In the basis the law serves every age.`,
    misses: (law: string, ratio: string, age: number) =>
      `${law} follows the table only roughly: at age ${age} its rate is ${ratio} times the table’s.`,
    keepsOther: { male: "Men keep the basis’s present rates.", female: "Women keep the basis’s present rates." },
    notFitted: (names: string) => `No proper fit was found for: ${names}.`,
    use: (model: string) => `Use ${model}`,
    couplesLead:
      "A row for each couple, both alive when observation began. For each partner: the age then, the age at death or at the end of observation, and 1 for a death or 0.",
    template: "A template to fill in",
    templateName: "Couples",
    templateColumns: [
      "Male entry age",
      "Male exit age",
      "Male died",
      "Female entry age",
      "Female exit age",
      "Female died",
    ],
    counts: (couples: string, men: string, women: string, both: string) =>
      `${couples} couples. ${men} men and ${women} women died; in ${both} couples both did.`,
    fewPairs: "With so few couples in which both died, the strength of dependence is poorly known.",
    copulasTitle: "Fitted copulas, best first",
    independent: "Independent",
    families: "Families to fit",
    aboveBest: "AIC above the best",
    copulaNote:
      "Each model has a Gompertz law for each sex (force B·cˣ) and a copula on the death probabilities from birth. Entry ages and survivors are allowed for. A θ with no standard error lies on a bound: independence, or τ = ±0.95.",
    useNote: (from: number, to: number) =>
      `Using a model puts both its laws and its copula in the basis. Nine in ten of these deaths were at ages ${from} to ${to}: at other ages the model is an extrapolation.`,
    tooClose: (names: string) => `${names} are within 2 of each other in AIC, so the data do not choose between them.`,
    independence: "independence",
    pairsPlot: "Ages at death, where both died",
    hisAge: "His age",
    herAge: "Her age",
    pairs: "Couples",
    sampleTau: (tau: string) =>
      `Kendall’s τ of these pairs alone is ${tau}. It overstates dependence where observation is short: go by the fitted τ.`,
  },
  id: {
    what: "Yang diestimasi",
    kinds: {
      table: "Hukum mortalitas dari tabel",
      experience: "Hukum mortalitas dari kematian dan eksposur",
      couples: "Kopula dari data pasangan",
    },
    table: "Tabel",
    fromAge: "Dari usia",
    toAge: "Sampai usia",
    backwards: "Harus di atas usia awal.",
    exposure: "Eksposur menghitung",
    exposures: { central: "Tahun hidup (Poisson)", initial: "Jumlah orang di awal (binomial)" },
    experienceLead:
      "Satu baris per usia, dengan jumlah kematian dan eksposurnya. Laki-laki dan perempuan boleh berdampingan atau bersusun.",
    lawsTitle: "Hukum hasil estimasi, dari yang terbaik",
    lawPlot: (law) => `${law} dibandingkan data`,
    data: "Data",
    model: "Model",
    standardError: (of) => `Galat baku ${of}`,
    logLikelihood: "Log-likelihood",
    lawNote: "Laju kematiannya A + B·cˣ. Makin rendah AIC, makin baik.",
    tableNote:
      "Tabel tidak punya ukuran sampel, sehingga dihitung sebagai 100.000 orang pada usia awal, tanpa galat baku.",
    agesNote: (from, to) =>
      `Estimasi memakai usia ${from} sampai ${to}. Dalam basis, hukum ini berlaku untuk semua usia.`,
    misses: (law, ratio, age) =>
      `${law} hanya mendekati tabel secara kasar: pada usia ${age} peluangnya ${ratio} kali angka tabel.`,
    keepsOther: { male: "Laki-laki tetap memakai tabel sekarang.", female: "Perempuan tetap memakai tabel sekarang." },
    notFitted: (names) => `Tidak ditemukan estimasi yang layak untuk: ${names}.`,
    use: (model) => `Pakai ${model}`,
    couplesLead:
      "Satu baris per pasangan yang keduanya hidup saat pengamatan dimulai. Untuk tiap orang: usia saat itu, usia saat meninggal atau saat pengamatan berakhir, dan 1 bila meninggal atau 0.",
    template: "Templat untuk diisi",
    templateName: "Pasangan",
    templateColumns: [
      "Usia masuk suami",
      "Usia keluar suami",
      "Suami meninggal",
      "Usia masuk istri",
      "Usia keluar istri",
      "Istri meninggal",
    ],
    counts: (couples, men, women, both) =>
      `${couples} pasangan. ${men} suami dan ${women} istri meninggal; pada ${both} pasangan, keduanya.`,
    fewPairs: "Pasangan yang keduanya meninggal sangat sedikit, sehingga kekuatan ketergantungan kurang pasti.",
    copulasTitle: "Kopula hasil estimasi, dari yang terbaik",
    independent: "Saling bebas",
    families: "Keluarga yang diestimasi",
    aboveBest: "Selisih AIC dari yang terbaik",
    copulaNote:
      "Tiap model memuat hukum Gompertz per jenis kelamin (laju B·cˣ) dan kopula pada peluang meninggal sejak lahir. Usia masuk dan orang yang masih hidup diperhitungkan. θ tanpa galat baku berada di batas: saling bebas, atau τ = ±0,95.",
    useNote: (from, to) =>
      `Memakai sebuah model memasukkan kedua hukum dan kopulanya ke dalam basis. Sembilan dari sepuluh kematian ini terjadi pada usia ${from} sampai ${to}: di luar itu model ini berupa ekstrapolasi.`,
    tooClose: (names) => `Selisih AIC ${names} kurang dari 2, sehingga data tidak menentukan mana yang lebih baik.`,
    independence: "saling bebas",
    pairsPlot: "Usia saat meninggal, bila keduanya meninggal",
    hisAge: "Usia suami",
    herAge: "Usia istri",
    pairs: "Pasangan",
    sampleTau: (tau) =>
      `τ Kendall dari pasangan ini saja ${tau}. Angka itu melebihkan ketergantungan bila pengamatannya singkat: pakailah τ hasil estimasi.`,
  },
});
