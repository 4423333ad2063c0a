import type { StudyReason } from "#full";

/** The English ones come with each study. */
export const REASONS_IN_INDONESIAN: Record<StudyReason, string> = {
  unexplained: "Belum terjelaskan: tidak satu pun tafsiran makalah yang kami coba menghasilkan angka tercetak.",
  "changed-inputs": "Angka tercetak berlaku untuk masukan asli makalah, yang sekarang telah diubah.",
  "yearly-rates":
    "Reka ulang membaca mortalitas apa pun sebagai tabel biasa berisi peluang tahunan. Nilai sahih mengikuti hukum mortalitas, atau tabel seleksi, sebagaimana diberikan.",
  "no-couples":
    "Tabel mortalitas tidak memuat data pasangan, sehingga tidak ada nilai sahih. Reka ulang memasangkan peluang meninggal laki-laki dan perempuan pada usia yang sama, yang hanya menunjukkan bahwa keduanya naik seiring usia.",
  regression:
    "Reka ulang memakai kemiringan garis kuadrat terkecil melalui premi pada tiap tingkat. Nilai sahih adalah kemiringan tepat pada tingkat itu.",
  "copula-afresh":
    "Peluang hidup sampai suatu tahun berasal dari kopula pada peluang meninggal kumulatif, tetapi peluang meninggal pada tahun itu berasal dari kopula yang diterapkan lagi pada peluang satu tahun. Keduanya bukan satu distribusi; nilai sahih memakai satu distribusi dari awal sampai akhir.",
  "gumbel-bracket":
    "Angka tercetak diperoleh dari exp(−(−ln u)^θ)·v, yaitu rumus Gumbel dengan pangkat 1/θ hanya pada suku istri. Hasilnya sama dengan kopula Gumbel hanya pada θ = 1.",
  "not-a-copula": "Keluarga Gumbel dimulai dari θ = 1, sehingga θ yang lebih kecil tidak punya nilai sahih.",
  "other-age":
    "Untuk suami 40 tahun dan istri 35 tahun, angka Clayton yang tercetak diperoleh bila peluang satu tahunnya diambil dari istri berusia 45 tahun.",
  "exposure-as-survivors":
    "Jumlah jiwa dalam makalah adalah eksposur tabel pada tiap usia, bukan jumlah yang bertahan hidup dari satu kohor. Dengan angka itu peluang meninggal laki-laki 55 tahun menjadi 0,0339, sedangkan tabelnya memuat 0,0114.",
  "shock-once":
    "Makalah menambahkan musibah satu tahun pada peluang yang mencakup t tahun. Dalam model sahih musibah dapat terjadi setiap tahun.",
  "deaths-recounted":
    "Premi makalah untuk tahun t menilai semua kematian sampai tahun t, sehingga satu kematian terhitung lagi pada setiap tahun berikutnya. Nilai sahih adalah premi tahunan tetap, atau jumlah seluruh pembayarannya untuk total.",
  "integrand-at-end":
    "Angka tercetak diperoleh dari n/10 kali integran pada t = n. Nilai sahih adalah integralnya dari 0 sampai n.",
  "common-logarithm":
    "Angka tercetak diperoleh dengan log₁₀ c dalam fungsi hidup Gompertz, yang memerlukan logaritma natural.",
  "fitted-to-ages":
    "Taksiran tercetak berselisih sekitar 0,1% dari taksiran atas daftar usia 1 sampai ω saja, tanpa peluang meninggal. Digit terakhirnya belum terjelaskan.",
  "fitted-to-rates":
    "Taksiran sahih memakai kemungkinan binomial atas peluang meninggal tabel pada usia 20 sampai 100, dibobot jumlah yang hidup, untuk tiap jenis kelamin.",
  "out-of-line":
    "Belum terjelaskan: rumusnya menghasilkan angka lain di kolom ini, tetapi tidak angka ini. A₃ untuk enam tahun hanya berbeda satu digit.",
  "built-on-out-of-line":
    "Premi tercetak mengikuti A₂ tercetak untuk sembilan tahun, yang tidak dihasilkan oleh rumusnya.",
  "ages-at-end-of-term":
    "Sebelum masa asuransi berakhir, cadangan tercetak menilai anuitas tertunda pada usia di akhir masa asuransi, sedangkan rumus makalah memakai usia pada tahun t.",
  "further-deaths":
    "Cadangan makalah tidak mencakup penghasilan yang timbul dari kematian berikutnya dalam masa asuransi. Cadangan sahih mencakupnya.",
};
