import { translations } from "../kit/i18n/language";

export const t = translations({
  en: {
    tagline: "Life insurance for two or more",
    screens: {
      products: "Products",
      "": "Calculator",
      saved: "Saved",
      workbench: "Workbench",
      papers: "Papers",
      settings: "Settings",
    },
    questions: { "": "Price", need: "Our need", offer: "Check an offer", proposal: "Proposal" },
    menu: "Menu",
    skip: "Skip to the content",
    loading: "Getting the calculator ready…",
    failed: "The calculator could not be loaded. Check the connection and try again. What you typed is kept.",
    unsupported:
      "The calculator could not be loaded: it needs WebAssembly, which this browser lacks or has turned off.",
    crashed: "Something went wrong on this screen. What you typed in the calculator is kept.",
    reload: "Try again",
    notFound: "There is no such page",
    toCalculator: "Go to the calculator",
    footer:
      "A simulation, not an offer of insurance. It is worked out on this device, and nothing you type is sent anywhere.",
  },
  id: {
    tagline: "Asuransi jiwa untuk berdua atau lebih",
    screens: {
      products: "Produk",
      "": "Kalkulator",
      saved: "Tersimpan",
      workbench: "Meja kerja",
      papers: "Makalah",
      settings: "Pengaturan",
    },
    questions: { "": "Premi", need: "Kebutuhan", offer: "Cek tawaran", proposal: "Proposal" },
    menu: "Menu",
    skip: "Langsung ke isi",
    loading: "Menyiapkan kalkulator…",
    failed: "Kalkulator tidak dapat dimuat. Periksa sambungan, lalu coba lagi. Isian Anda tetap ada.",
    unsupported:
      "Kalkulator tidak dapat dimuat: diperlukan WebAssembly, yang tidak ada atau dimatikan di peramban ini.",
    crashed: "Terjadi kesalahan di layar ini. Isian Anda di kalkulator tetap ada.",
    reload: "Coba lagi",
    notFound: "Halaman ini tidak ada",
    toCalculator: "Buka kalkulator",
    footer:
      "Simulasi, bukan penawaran asuransi. Semua dihitung di perangkat ini, dan isian Anda tidak dikirim ke mana pun.",
  },
});
