import { translations } from "../i18n/language";

export const t = translations({
  en: {
    plot: "plot",
    keys: "The arrow keys read its values.",
    table: "Table",
    tableOf: (title: string) => `Table of ${title}`,
    download: (format: string, title: string) => `Download ${format}: ${title}`,
    empty: "Nothing to plot.",
    failed: "The plot could not be drawn.",
    notLoaded: "The plot could not be downloaded. Check the connection.",
    retry: "Try again",
    notSaved: "The file could not be made. Check the connection and try again.",
    firstRows: (shown: string, all: string) => `The first ${shown} of ${all} rows. An export holds them all.`,
  },
  id: {
    plot: "grafik",
    keys: "Tombol panah membacakan nilainya.",
    table: "Tabel",
    tableOf: (title: string) => `Tabel ${title}`,
    download: (format: string, title: string) => `Unduh ${format}: ${title}`,
    empty: "Tidak ada yang dapat digambar.",
    failed: "Grafik tidak dapat digambar.",
    notLoaded: "Grafik tidak dapat diunduh. Periksa sambungan.",
    retry: "Coba lagi",
    notSaved: "Berkas tidak dapat dibuat. Periksa sambungan, lalu coba lagi.",
    firstRows: (shown: string, all: string) => `${shown} baris pertama dari ${all}. Hasil ekspor memuat semuanya.`,
  },
});
