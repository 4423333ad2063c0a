import { translations } from "../../kit/i18n/language";

export const t = translations({
  en: {
    asQuoted: (date: string) => `As quoted on ${date}.`,
    carried: "Its assumptions came with the link, and are not this site's.",
    edit: "Open in the calculator",
    editProduct: "Change this quote",
    requote: "Quote it on today's rates",
    opening: "Opening the quote…",
    save: "Save",
    saved: "Saved on this device.",
    cannotOpen: "This link cannot be opened",
    damaged: "The link is damaged: part of it was cut off or changed. Copy all of it, or ask for it again.",
    figuresDiffer:
      "This version of Sehidup does not give the figures that were quoted, so it shows none. Ask for a new link or the PDF.",
    missing: (name: string, fingerprint: string) =>
      `The quote rests on the basis “${name}” (fingerprint ${fingerprint}), which is not on this device, so no premium can be shown. Ask the sender for that basis file or for the PDF.`,
    awaited: (name: string) => `This quote rests on the basis “${name}”. The site's basis is still downloading…`,
    import: "Import the basis file",
    otherBasis: (fingerprint: string) => `That is another basis: its fingerprint is ${fingerprint}.`,
    toCalculator: "Go to the calculator",
  },
  id: {
    asQuoted: (date: string) => `Sesuai simulasi pada ${date}.`,
    carried: "Asumsinya dibawa oleh tautan, bukan dari situs ini.",
    edit: "Buka di kalkulator",
    editProduct: "Ubah simulasi ini",
    requote: "Hitung dengan tarif sekarang",
    opening: "Membuka simulasi…",
    save: "Simpan",
    saved: "Tersimpan di perangkat ini.",
    cannotOpen: "Tautan ini tidak dapat dibuka",
    damaged: "Tautan rusak: sebagian terpotong atau berubah. Salin seluruhnya, atau minta dikirim ulang.",
    figuresDiffer:
      "Sehidup versi ini tidak menghasilkan angka yang sama dengan simulasi aslinya, sehingga angka tidak ditampilkan. Mintalah tautan baru atau PDF-nya.",
    missing: (name: string, fingerprint: string) =>
      `Simulasi ini memakai basis “${name}” (sidik ${fingerprint}) yang tidak ada di perangkat ini, sehingga premi tidak dapat ditampilkan. Mintalah berkas basis itu atau PDF-nya kepada pengirim.`,
    awaited: (name) => `Simulasi ini memakai basis “${name}”. Basis situs ini masih diunduh…`,
    import: "Impor berkas basis",
    otherBasis: (fingerprint: string) => `Itu basis lain: sidiknya ${fingerprint}.`,
    toCalculator: "Buka kalkulator",
  },
});
