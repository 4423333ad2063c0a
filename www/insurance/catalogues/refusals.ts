// Why a product cannot be quoted, with what would be accepted.
import type { CatalogueOutline, ProductOutline } from "#full";
import { formatDate, formatExactMoney } from "../../kit/i18n/format";
import { translations } from "../../kit/i18n/language";
import { describeRefusal, type Unit } from "../../kit/i18n/refusal";
import { isRefusal } from "../../kit/refusal";
import { termName } from "./describe";
import { forProducts } from "./messages";
import { worded } from "./syariah";

const t = forProducts(
  translations({
    en: {
      range: (min?: string, max?: string) =>
        min && max ? `${min} to ${max}` : min ? `at least ${min}` : `at most ${max}`,
      expired: (day: string) => `These rates expired on ${day}. Ask for the new catalogue.`,
      notYet: (day: string) => `These rates apply from ${day}.`,
      buys: (cover: string, allowed: string) =>
        `This premium buys ${cover} of cover, but the cover must be ${allowed}.`,
      costs: (premium: string, allowed: string) =>
        `This cover costs ${premium} a payment without riders, but a premium must be ${allowed}.`,
      betweenBands: "No cover has exactly this premium. Try another premium, or start from the cover.",
      ages: (allowed: string) => `For this choice, the entry age must be ${allowed}.`,
      agesPaid: (allowed: string) =>
        `This rider has rates for ages ${allowed}, which leaves out some of the years to pay.`,
      covers: (allowed: string) => `For this choice, the cover must be ${allowed}.`,
      noRate: "The insurer has no rate for this combination of ages, class, term and cover. Change one of them.",
      terms: (terms: string) => `This term is not sold. Choose from: ${terms}.`,
      months: (runs: string) => `The loan must run for ${runs} months.`,
      or: " or ",
      lives: (allowed: string) => `The number of people must be ${allowed}.`,
    },
    id: {
      range: (min, max) => (min && max ? `${min} sampai ${max}` : min ? `minimal ${min}` : `maksimal ${max}`),
      expired: (day) => `Tarif ini sudah kedaluwarsa: berlaku sampai ${day}. Mintalah katalog yang baru.`,
      notYet: (day) => `Tarif ini baru berlaku mulai ${day}.`,
      buys: (cover, allowed) => `Premi ini memberi uang pertanggungan ${cover}, padahal harus ${allowed}.`,
      costs: (premium, allowed) =>
        `Preminya ${premium} per pembayaran tanpa asuransi tambahan, padahal harus ${allowed}.`,
      betweenBands:
        "Tidak ada uang pertanggungan dengan premi persis ini. Coba premi lain, atau mulai dari uang pertanggungan.",
      ages: (allowed) => `Untuk pilihan ini, usia masuk harus ${allowed} tahun.`,
      agesPaid: (allowed) =>
        `Asuransi tambahan ini bertarif untuk usia ${allowed} tahun, sehingga tidak mencakup seluruh masa bayar.`,
      covers: (allowed) => `Untuk pilihan ini, uang pertanggungan harus ${allowed}.`,
      noRate:
        "Penanggung tidak punya tarif untuk gabungan usia, kelas, masa, dan uang pertanggungan ini. Ubah salah satunya.",
      terms: (terms) => `Masa ini tidak dijual. Pilih dari: ${terms}.`,
      months: (runs) => `Jangka waktu pinjaman harus ${runs} bulan.`,
      or: " atau ",
      lives: (allowed) => `Jumlah orangnya harus ${allowed}.`,
    },
  }),
);

export function describeRange(
  min: number | undefined,
  max: number | undefined,
  write: (figure: number) => string = String,
): string {
  if (min !== undefined && min === max) return write(min);
  return t().range(min ? write(min) : undefined, max === undefined ? undefined : write(max));
}

/** The months that a loan may run for, as `1–36 or 169–180`. Empty if they hang on the borrower's age. */
export function monthsSold({ terms }: ProductOutline): string {
  const runs: [number, number][] = [];
  const ends = terms.map(({ years }) => (Array.isArray(years) ? years : [years ?? NaN, years ?? NaN]));
  if (ends.flat().some(Number.isNaN)) return "";
  for (const [min = 0, max = 0] of ends.sort(([a = 0], [b = 0]) => a - b)) {
    const last = runs[runs.length - 1];
    if (last && 12 * (min - 1) <= last[1]) last[1] = Math.max(last[1], 12 * max);
    else runs.push([12 * min - 11, 12 * max]);
  }
  return runs.map((run) => run.join("–")).join(t().or);
}

/** Says that the catalogue does not quote on that day, if it does not. */
export function describeValidity(
  { validFrom, validTo }: CatalogueOutline,
  day: string,
  product?: ProductOutline,
): string | undefined {
  if (validTo && day > validTo) return t(product).expired(formatDate(validTo));
  return validFrom && day < validFrom ? t(product).notYet(formatDate(validFrom)) : undefined;
}

function inContext(error: unknown, catalogue: CatalogueOutline, product: ProductOutline): string | undefined {
  if (!isRefusal(error)) return undefined;
  const { code, field, details = {} } = error;
  const { value, min, max, minCover, maxCover, life, year = 1 } = details;
  const say = t(product);
  const money = () => describeRange(min, max, formatExactMoney);
  if (code === "out-of-date") return describeValidity(catalogue, details.expired ? "9999" : "0000", product);
  if (code === "cover-limit" && field === "premium") return say.buys(formatExactMoney(value), money());
  if (code === "premium-limit" && field === "cover") return say.costs(formatExactMoney(value), money());
  if (code !== "not-offered") return undefined;
  if (life !== undefined) return (year > 1 ? say.agesPaid : say.ages)(describeRange(min, max));
  if (minCover !== undefined) return say.covers(describeRange(minCover, maxCover, formatExactMoney));
  if (field === "product") return say.noRate;
  if (field === "premium") return say.betweenBands;
  if (field === "lives") return say.lives(describeRange(min, max));
  if (field === "months" && monthsSold(product)) return say.months(monthsSold(product));
  const isOfTerm = ["term", "years", "toAge", "premiumYears", "months"].includes(field);
  return isOfTerm ? say.terms(product.terms.map((term) => termName(term, product)).join("; ")) : undefined;
}

/** A sentence in the product's own words. It does not name the field. */
export const describeProductRefusal = (
  error: unknown,
  catalogue: CatalogueOutline,
  product: ProductOutline,
  unit?: Unit,
): string => inContext(error, catalogue, product) ?? worded(describeRefusal(error, unit), product.isSyariah);

/** The request's field that is best changed. The engine names only the product where a table has no row. */
export function fieldToMend(error: unknown): string {
  if (!isRefusal(error)) return "";
  const { life, rider, minCover } = error.details ?? {};
  if (error.field !== "product" || error.code !== "not-offered") return error.field;
  if (rider !== undefined) return `riders[${rider}].id`;
  return life !== undefined ? `lives[${life}].age` : minCover !== undefined ? "cover" : "product";
}
