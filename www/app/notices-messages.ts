import { translations } from "../kit/i18n/language";

export const t = translations({
  en: {
    states: {
      file: "This file works without the internet.",
      unavailable: "Offline use is not available here: it needs HTTPS and a browser that allows it.",
      preparing: "Getting ready for offline use…",
      failed: "Not ready for offline use: the download broke off, or the device is full.",
      ready: "Ready to use offline.",
    },
    downloadInDoubt:
      "The file was probably not saved: this page is open inside another app. Open it in Chrome to get files. Quotes saved here stay here, so take each along as a link.",
    sample: "For agents and banks: try an insurer's catalogue of products",
    retry: "Try again",
    install: "Install as an app",
    update: "A new version is ready. Your entries and saved quotes are kept.",
    applyUpdate: "Update now",
    later: "Later",
    close: "Close",
    troubles: {
      "host-damaged":
        "This site's basis file cannot be read. Check which basis is named under “How was this figure made?”.",
      "host-unreachable":
        "This site's basis could not be downloaded, so the figures may not be the insurer's. Reload when online.",
    },
  },
  id: {
    states: {
      file: "Berkas ini dapat dipakai tanpa internet.",
      unavailable: "Pemakaian tanpa internet tidak tersedia di sini: perlu HTTPS dan peramban yang mengizinkannya.",
      preparing: "Menyiapkan pemakaian tanpa internet…",
      failed: "Belum siap dipakai tanpa internet: unduhan terputus, atau perangkat penuh.",
      ready: "Siap dipakai tanpa internet.",
    },
    downloadInDoubt:
      "Berkas kemungkinan tidak tersimpan: halaman ini dibuka di dalam aplikasi lain. Buka di Chrome untuk mengunduh berkas. Simulasi yang disimpan di sini tidak ikut pindah, jadi bawa sebagai tautan.",
    sample: "Untuk tenaga pemasar dan bank: coba katalog produk asuransi",
    retry: "Coba lagi",
    install: "Pasang sebagai aplikasi",
    update: "Versi baru sudah siap. Isian dan simulasi tersimpan Anda tetap ada.",
    applyUpdate: "Perbarui sekarang",
    later: "Nanti",
    close: "Tutup",
    troubles: {
      "host-damaged":
        "Berkas basis situs ini tidak dapat dibaca. Periksa basis yang tertera di “Bagaimana angka ini dihitung?”.",
      "host-unreachable":
        "Basis situs ini tidak dapat diunduh, sehingga angkanya mungkin bukan dari penanggung. Muat ulang saat tersambung.",
    },
  },
});
