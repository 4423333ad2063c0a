// Why a catalogue's file was refused: the product, table and row at fault, and then the fault.
import { translations } from "../../kit/i18n/language";
import { capitalised, formatNumber } from "../../kit/i18n/format";
import { describeRefusal } from "../../kit/i18n/refusal";
import { isRefusal } from "../../kit/refusal";
import { describeFault } from "../../platform/storage/faults";

const t = translations({
  en: {
    owners: { products: "product", riders: "rider" } as Record<string, string>,
    tables: { rates: "table of rates", cashValues: "table of cash values", medical: "medical table" } as Record<
      string,
      string
    >,
    row: "row",
    cell: "cell",
    overlaps: (row: string) => `It holds a case that row ${row} holds too.`,
    notACatalogue: "This is not a Sehidup catalogue, which is a .json file from the insurer.",
    noProduct: "It has no product with rates yet.",
    gone: "Its file is no longer on this device.",
  },
  id: {
    owners: { products: "produk", riders: "asuransi tambahan" },
    tables: { rates: "tabel tarif", cashValues: "tabel nilai tunai", medical: "tabel medis" },
    row: "baris",
    cell: "sel",
    overlaps: (row) => `Baris ini memuat kasus yang juga ada di baris ${row}.`,
    notACatalogue: "Ini bukan katalog Sehidup, yang berupa berkas .json dari penanggung.",
    noProduct: "Belum ada produk yang bertarif.",
    gone: "Berkasnya sudah tidak ada di perangkat ini.",
  },
});

/** People count from 1. */
const ordinal = (index: string | number): string => formatNumber(Number(index) + 1);

export function describeCatalogueFault(error: unknown): string {
  if (!isRefusal(error)) return describeFault(error);
  const { code, field, details, message } = error;
  if (code === "wrong-format") return t().notACatalogue;
  if (code === "no-product") return t().noProduct;
  if (code === "catalogue-gone") return t().gone;
  const [, list = "", index] = /^(products|riders)\[(\d+)\]/.exec(field) ?? [];
  if (index === undefined) return describeFault(error);

  // The engine starts its message with the id, which a refusal's figures cannot hold.
  const id = /: in "(.*?)", /.exec(message)?.[1];
  const [, table = "", row, cell] =
    /\.(rates|cashValues|medical)\.(?:by|rows(?:\[(\d+)\](?:\[(\d+)\])?)?)/.exec(field) ?? [];
  const place = [
    `${t().owners[list]} ${id === undefined ? ordinal(index) : `“${id}”`}`,
    t().tables[table],
    row && `${t().row} ${ordinal(row)}`,
    cell && `${t().cell} ${ordinal(cell)}`,
  ];
  const cause = code === "rows-overlap" ? t().overlaps(ordinal(details.other ?? 0)) : describeRefusal(error);
  return `${capitalised(place.filter(Boolean).join(", "))} (${field}). ${cause}`;
}
