// What went wrong with storage or a file, in the reader's language.
import { isRefusal } from "../../kit/refusal";
import { translations } from "../../kit/i18n/language";
import { describeRefusal } from "../../kit/i18n/refusal";

const t = translations<Record<string, string>>({
  en: {
    "storage-full":
      "This device's storage is full, so nothing was stored. What was there is safe. Free some space and try again.",
    "storage-blocked":
      "This browser blocks storage for this page, as in private browsing. Allow site data, or make a PDF or link instead.",
    "wrong-format":
      "This is not the right kind of Sehidup file. A basis or a backup is a .json file, not a PDF or a spreadsheet.",
    "newer-version": "This was made by a newer Sehidup. Update this one, then try again.",
    "file-too-large": "This file is too large to be the right one.",
    "not-loaded":
      "Part of the page is not on this device yet. Connect to the internet and reload: your entries are kept.",
  },
  id: {
    "storage-full":
      "Penyimpanan perangkat penuh, sehingga tidak ada yang disimpan. Data lama tetap aman. Kosongkan ruang, lalu coba lagi.",
    "storage-blocked":
      "Peramban memblokir penyimpanan untuk halaman ini, misalnya dalam mode pribadi. Izinkan data situs, atau buat PDF atau tautan.",
    "wrong-format":
      "Ini bukan jenis berkas Sehidup yang diperlukan. Basis atau cadangan berupa berkas .json, bukan PDF atau lembar kerja.",
    "newer-version": "Ini dibuat dengan Sehidup yang lebih baru. Perbarui aplikasi ini, lalu coba lagi.",
    "file-too-large": "Berkas ini terlalu besar untuk jenis berkas yang diperlukan.",
    "not-loaded":
      "Sebagian halaman belum ada di perangkat ini. Sambungkan internet dan muat ulang: isian Anda tetap ada.",
  },
});

const place = translations({
  en: { near: (line: number) => `Look near line ${line}.` },
  id: { near: (line: number) => `Periksa sekitar baris ${line}.` },
});

export function describeFault(error: unknown): string {
  if (!isRefusal(error)) return describeRefusal(error);
  if (error.code === "bad-json" && error.details?.line)
    return `${describeRefusal(error)} ${place().near(error.details.line)}`;
  return t()[error.code] ?? (error.field ? `${error.field}: ` : "") + describeRefusal(error);
}
