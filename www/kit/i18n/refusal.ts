// The engine's refusals in the reader's language, from their codes and figures.
import { isRefusal } from "../refusal";
import { formatMoney, formatNumber, formatPercent } from "./format";
import { translations } from "./language";

/** How the field's figures are written. */
export type Unit = "number" | "money" | "percent";

type Figures = Partial<
  Record<"value" | "min" | "above" | "max" | "below" | "wanted" | "years" | "life" | "lastAge", string>
>;
type Wording = Record<string, (figures: Figures, field: string) => string>;

const EN_RANGE = ["from", "to", "at least", "above", "at most", "below", "and"];
const ID_RANGE = ["dari", "sampai", "minimal", "di atas", "maksimal", "di bawah", "dan"];

function range({ min, above, max, below }: Figures, words: string[]): string {
  const [from, to, atLeast, over, atMost, under, and] = words;
  if (min && max) return `${from} ${min} ${to} ${max}`;
  const bounds = [
    min && `${atLeast} ${min}`,
    above && `${over} ${above}`,
    max && `${atMost} ${max}`,
    below && `${under} ${below}`,
  ];
  return bounds.filter(Boolean).join(` ${and} `);
}

const en: Wording = {
  missing: () => "This is needed.",
  "unknown-key": () => "This is not a setting that Sehidup knows.",
  "unknown-value": () => "This is not one of the choices that Sehidup knows.",
  "wrong-type": () => "This is the wrong kind of value.",
  "wrong-length": ({ wanted }) => (wanted ? `This needs ${wanted} entries.` : "The number of entries is wrong."),
  "not-finite": () => "This must be a number.",
  "not-whole": () => "This must be a whole number, and not negative.",
  "out-of-range": (figures) => {
    const allowed = range(figures, EN_RANGE);
    return allowed ? `This must be ${allowed}.` : "This is outside what is allowed.";
  },
  "too-large": ({ max }) => (max ? `This is too large: the limit is ${max}.` : "This is too large."),
  conflict: () => "This conflicts with another entry or choice.",
  "bad-json": () => "This is damaged and cannot be read.",
  "age-outside-table": ({ min, max }) =>
    min && max ? `The mortality table covers ages ${min} to ${max}.` : "The mortality table does not cover this age.",
  "no-rates-for-sex": () => "The mortality table has no rates for this sex.",
  "table-ends": ({ value, max, life, lastAge = life ? undefined : max }) => {
    const end = lastAge ? `at age ${lastAge}` : `after ${max} years for person ${life}`;
    const cover = !life ? "goes on longer" : value ? `runs for ${value} years` : "is for life";
    return `The mortality table stops ${end}, but this cover ${cover}. Shorten it, or close the table with a rate of 1.`;
  },
  "curve-too-low": ({ value, min, years }) =>
    `This curve's yield over ${years} years is ${value}, but it must be at least ${min}.`,
  "premiums-outlast-cover": ({ max }) =>
    `Premiums cannot go on after the cover has ended${max ? `: at most ${max} years` : ""}.`,
  "expenses-consume-premium": () => "The expenses take the whole premium, so no premium can pay for the cover.",
  "refund-consumes-premium": () => "The refund takes the whole premium, so no premium can pay for the cover.",
  "needs-two-lives": () => "This choice does not fit this number of people. It works with two.",
  "too-rare": () => "On these assumptions it is too unlikely that all would have lived to these ages.",
  "too-much-work": (_, field) =>
    field.endsWith("mortality")
      ? "With this law, interest and growth, payments thousands of years from now would still count. Change one of those, or give the cover a term."
      : "This would take too long. Ask for less at a time: fewer people, years, rows or draws, or yearly payments.",
  "too-extreme": () => "These assumptions are too extreme to give a premium that could be trusted.",
  "not-applicable": () => "This does not apply to the chosen cover.",
  "flat-interest-only": () => "This needs one rate of interest. A basis with an interest curve is for the workbench.",
  "not-rising": () => "The years must rise from one point to the next.",
  "year-zero": () => "Policy years start at 1, and −1 is the last. There is no year 0.",
  "needs-term": () => "This counts from the end of the term, and the plan has none. Give it a term, or name the years.",
  "never-ends": () =>
    "This would go on for ever, even with nobody alive. Give it a last year, or give the plan a term.",
  "never-paid": () => "This can never be paid: after that death, those who must be alive are not.",
  "bad-date": () => "There is no such date.",
  "not-yet-born": () => "The date of birth is after the date of the quote.",
  "entry-age-limit": (figures) =>
    `The age at entry must be ${range(figures, EN_RANGE)} for this insurer, but is ${figures.value}.`,
  "cover-limit": (figures) => `The cover must be ${range(figures, EN_RANGE)} for this insurer.`,
  "end-age-limit": ({ value, max }) =>
    `This would end at age ${value}, but must end by age ${max}. Choose a shorter term.`,
  "premium-limit": (figures) => `One premium, without riders, must be ${range(figures, EN_RANGE)}.`,
  "not-offered": () => "The insurer does not offer this for this product.",
  "out-of-date": () => "The catalogue's rates do not apply on this date.",
  "dates-reversed": () => "This date must not be before the starting date.",
  "rows-overlap": () => "This row holds a case that another row holds too.",
  "tangled-table": () => "This table's bands interlock too much to be checked. Use the same bands throughout.",
  "repeated-id": () => "Another product or rider has this id.",
  "unknown-rider": () => "The catalogue has no rider with this id.",
  "bad-logo": () => "The logo must be a PNG or JPEG image, as a data URL.",
  "bad-colour": () => "Write the colour as #rrggbb, such as #0b5d8c.",
  "budget-too-small": ({ min }) => `This is too little for the smallest cover${min ? `, which costs ${min}` : ""}.`,
  "term-only": () => "Critical-illness rates can price only cover for a fixed term.",
  "wrong-format": () => "This is not the kind of file that is needed here.",
  "newer-version": () => "This was made by a newer version of Sehidup. Update the app and try again.",
};

const id: Wording = {
  missing: () => "Bagian ini perlu diisi.",
  "unknown-key": () => "Pengaturan ini tidak dikenal oleh Sehidup.",
  "unknown-value": () => "Pilihan ini tidak dikenal oleh Sehidup.",
  "wrong-type": () => "Jenis nilainya tidak sesuai.",
  "wrong-length": ({ wanted }) => (wanted ? `Diperlukan ${wanted} isian.` : "Jumlah isiannya tidak sesuai."),
  "not-finite": () => "Harus berupa angka.",
  "not-whole": () => "Harus berupa bilangan bulat, dan tidak negatif.",
  "out-of-range": (figures) => {
    const allowed = range(figures, ID_RANGE);
    return allowed ? `Nilainya harus ${allowed}.` : "Nilai ini di luar batas yang diizinkan.";
  },
  "too-large": ({ max }) => (max ? `Terlalu besar: batasnya ${max}.` : "Terlalu besar."),
  conflict: () => "Pilihan ini bertentangan dengan pilihan lain.",
  "bad-json": () => "Isinya rusak dan tidak dapat dibaca.",
  "age-outside-table": ({ min, max }) =>
    min && max
      ? `Tabel mortalitas mencakup usia ${min} sampai ${max} tahun.`
      : "Tabel mortalitas tidak mencakup usia ini.",
  "no-rates-for-sex": () => "Tabel mortalitas tidak memuat angka untuk jenis kelamin ini.",
  "table-ends": ({ value, max, life, lastAge = life ? undefined : max }) => {
    const end = lastAge ? `di usia ${lastAge}` : `setelah ${max} tahun untuk tertanggung ${life}`;
    const cover = !life ? "lebih lama" : value ? `${value} tahun` : "seumur hidup";
    return `Tabel mortalitas berhenti ${end}, padahal asuransi ini berlaku ${cover}. Perpendek masanya, atau tutup tabel dengan peluang 1.`;
  },
  "curve-too-low": ({ value, min, years }) =>
    `Imbal hasil kurva ini selama ${years} tahun adalah ${value}, padahal harus minimal ${min}.`,
  "premiums-outlast-cover": ({ max }) =>
    `Premi tidak dapat berlanjut setelah asuransi berakhir${max ? `: paling lama ${max} tahun` : ""}.`,
  "expenses-consume-premium": () => "Biaya menghabiskan seluruh premi, sehingga manfaatnya tidak dapat dibiayai.",
  "refund-consumes-premium": () => "Pengembalian menghabiskan seluruh premi, sehingga manfaatnya tidak dapat dibiayai.",
  "needs-two-lives": () => "Pilihan ini tidak cocok dengan jumlah tertanggung. Gunakan untuk dua orang.",
  "too-rare": () => "Dengan asumsi ini, peluang semua tertanggung mencapai usia tersebut terlalu kecil.",
  "too-much-work": (_, field) =>
    field.endsWith("mortality")
      ? "Dengan hukum, bunga dan kenaikan ini, pembayaran ribuan tahun lagi pun masih berarti. Ubah salah satunya, atau isi masa asuransi."
      : "Perhitungan ini terlalu lama. Kurangi jumlah orang, tahun, baris atau ulangan, atau pilih pembayaran tahunan.",
  "too-extreme": () => "Asumsi ini terlalu ekstrem untuk menghasilkan premi yang dapat dipercaya.",
  "not-applicable": () => "Tidak berlaku untuk asuransi yang dipilih.",
  "flat-interest-only": () => "Diperlukan satu tingkat bunga. Basis dengan kurva bunga hanya untuk meja kerja.",
  "not-rising": () => "Tahunnya harus naik dari satu titik ke titik berikutnya.",
  "year-zero": () => "Tahun polis dimulai dari 1, dan −1 adalah yang terakhir. Tidak ada tahun 0.",
  "needs-term": () =>
    "Ini dihitung dari akhir masa asuransi, sedangkan paket ini seumur hidup. Isi masanya, atau sebutkan tahunnya.",
  "never-ends": () =>
    "Ini akan berjalan selamanya, meski semua telah meninggal. Isi tahun terakhirnya, atau masa paketnya.",
  "never-paid": () => "Ini tidak mungkin dibayar: setelah kematian itu, syarat hidupnya tidak lagi terpenuhi.",
  "bad-date": () => "Tanggal itu tidak ada.",
  "not-yet-born": () => "Tanggal lahir jatuh setelah tanggal simulasi.",
  "entry-age-limit": (figures) =>
    `Penanggung menerima usia masuk ${range(figures, ID_RANGE)} tahun. Usia ini ${figures.value} tahun.`,
  "cover-limit": (figures) => `Penanggung menerima uang pertanggungan ${range(figures, ID_RANGE)}.`,
  "end-age-limit": ({ value, max }) =>
    `Asuransi akan berakhir pada usia ${value} tahun, padahal paling lambat ${max} tahun. Pilih masa yang lebih pendek.`,
  "premium-limit": (figures) => `Premi per pembayaran, tanpa asuransi tambahan, harus ${range(figures, ID_RANGE)}.`,
  "not-offered": () => "Penanggung tidak menawarkan pilihan ini untuk produk ini.",
  "out-of-date": () => "Tarif katalog tidak berlaku pada tanggal ini.",
  "dates-reversed": () => "Tanggal ini tidak boleh sebelum tanggal mulai.",
  "rows-overlap": () => "Baris ini memuat kasus yang juga ada di baris lain.",
  "tangled-table": () => "Rentang dalam tabel ini terlalu bersilangan untuk diperiksa. Pakai rentang yang seragam.",
  "repeated-id": () => "Id ini sudah dipakai produk atau asuransi tambahan lain.",
  "unknown-rider": () => "Katalog tidak memuat asuransi tambahan dengan id ini.",
  "bad-logo": () => "Logo harus berupa gambar PNG atau JPEG, sebagai URL data.",
  "bad-colour": () => "Tulis warna sebagai #rrggbb, misalnya #0b5d8c.",
  "budget-too-small": ({ min }) => `Belum cukup untuk pertanggungan terkecil${min ? `, yang preminya ${min}` : ""}.`,
  "term-only": () => "Angka penyakit kritis hanya dapat dipakai untuk asuransi berjangka.",
  "wrong-format": () => "Jenis berkas ini bukan yang diperlukan di sini.",
  "newer-version": () => "Ini dibuat oleh Sehidup versi lebih baru. Perbarui aplikasi, lalu coba lagi.",
};

const wording = translations({ en, id });

const t = translations({
  en: {
    fault: "The calculation failed. What you typed is kept: change it or try again.",
    refused: "This cannot be used.",
  },
  id: {
    fault: "Perhitungan gagal. Isian Anda tetap ada: ubah isian atau coba lagi.",
    refused: "Isian ini tidak dapat dipakai.",
  },
});

/** `scale` and `decimals` are those of the figure as it is shown. */
const UNITS = {
  number: { scale: 1, decimals: 6, write: (value: number, places: number) => formatNumber(value, 0, places) },
  money: { scale: 1, decimals: 2, write: formatMoney },
  percent: { scale: 100, decimals: 4, write: formatPercent },
};

/** These have a unit of their own. The figures of other codes than `out-of-range` are counts, ages or years. */
const UNIT_OF_CODE: Record<string, Unit> = {
  "cover-limit": "money",
  "premium-limit": "money",
  "budget-too-small": "money",
  "curve-too-low": "percent",
};

/** A limit is rounded inwards, so that the figure that is stated is itself accepted. A small one keeps three digits. */
function writeFigure(name: string, value: number, unit: Unit): string {
  if (name === "life") return String(value + 1);
  if (name === "years") return formatNumber(value, 0, 2);
  const { scale, decimals, write } = UNITS[unit];
  const shown = value * scale;
  let places = Math.min(20, shown ? Math.max(decimals, 2 - Math.floor(Math.log10(Math.abs(shown)))) : 0);
  const steps = Number((shown * 10 ** places).toPrecision(15));
  const whole = name === "min" ? Math.ceil(steps) : name === "max" ? Math.floor(steps) : Math.round(steps);
  const rounded = whole / 10 ** places;
  while (places > 0 && Number(rounded.toFixed(places - 1)) === rounded) places--;
  return write(rounded / scale, unit === "money" && places === 1 ? 2 : places);
}

/** A whole number that no field could hold is refused before the field's own range is known. */
const LARGEST_WHOLE = 2 ** 32 - 1;

/** Limits that only guard the arithmetic would puzzle a reader: 0.999999999999999 is "below 1", and 1e15 goes unsaid. */
function plainLimits({ max, min, ...others }: Record<string, number>, field: string): Record<string, number> {
  if (max === LARGEST_WHOLE) return {};
  if (field.endsWith("shock.probability") && max === 1) return { min: 0, below: 1 };
  const isNear = (figure: number) => !Number.isInteger(figure) && Math.abs(figure - Math.round(figure)) < 1e-8;
  // 1e-12 is above 0, so whoever typed it needs the true limit.
  const nearlyWhole = (limit: number) => isNear(limit) && !isNear(others.value ?? 0);
  const isFarOff = (limit: number) => Math.abs(limit) >= 1e15 && Math.abs(others.value ?? Infinity) < Math.abs(limit);
  const stated = (limit: number | undefined, closed: string, open: string) =>
    limit === undefined || isFarOff(limit)
      ? {}
      : nearlyWhole(limit)
        ? { [open]: Math.round(limit) }
        : { [closed]: limit };
  return { ...others, ...stated(min, "min", "above"), ...stated(max, "max", "below") };
}

/** A sentence for whatever a call threw. It does not name the field: show it beside the field, or after its label. */
export function describeRefusal(error: unknown, unit: Unit = "number"): string {
  if (!isRefusal(error)) return t().fault;
  const details = error.code === "out-of-range" ? plainLimits(error.details ?? {}, error.field) : (error.details ?? {});
  const unitOfCode = error.code === "out-of-range" ? unit : (UNIT_OF_CODE[error.code] ?? "number");
  const figures = Object.entries(details).map(([name, value]) => [name, writeFigure(name, value, unitOfCode)]);
  return wording()[error.code]?.(Object.fromEntries(figures) as Figures, error.field) ?? t().refused;
}
