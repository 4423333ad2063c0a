import { translations } from "../../kit/i18n/language";

export const t = translations({
  en: {
    pdf: "PDF",
    working: "Making…",
    noPdf: "The PDF could not be made.",
    pdfReady: "The PDF is ready.",
    downloaded: (name: string) => `Downloaded ${name}.`,
    download: "Download",
    share: "Share",
    link: "Link",
    copy: "Copy",
    copied: "Copied.",
    copyByHand: "Copy the selected text.",
    linkNote: "The link holds the ages, the cover and the basis, but no names or dates of birth.",
    linkNeedsBasis: "This basis has its own tables, so the link opens only on a site or device that has it.",
    linkIsLocal: "It points to a file on this device: send the PDF to anyone else.",
    print: "Print",
  },
  id: {
    pdf: "PDF",
    working: "Membuat…",
    noPdf: "PDF tidak dapat dibuat.",
    pdfReady: "PDF sudah siap.",
    downloaded: (name: string) => `${name} sudah diunduh.`,
    download: "Unduh",
    share: "Bagikan",
    link: "Tautan",
    copy: "Salin",
    copied: "Tersalin.",
    copyByHand: "Salin teks yang terpilih.",
    linkNote: "Tautan memuat usia, manfaat, dan basis, tanpa nama atau tanggal lahir.",
    linkNeedsBasis:
      "Basis ini punya tabel sendiri, sehingga tautan hanya terbuka di situs atau perangkat yang memilikinya.",
    linkIsLocal: "Tautan menunjuk ke berkas di perangkat ini: kirim PDF untuk orang lain.",
    print: "Cetak",
  },
});
