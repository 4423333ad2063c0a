// Figures as the reader's language writes them. Whatever is not a finite number is a dash.
import { language, translations } from "./language";

export const DASH = "–";

type Figure = number | null | undefined;

const isFigure = (value: Figure): value is number => typeof value === "number" && Number.isFinite(value);

const t = translations({
  en: {
    group: ",",
    point: ".",
    scales: ["million", "billion", "trillion"],
    months: "January February March April May June July August September October November December".split(" "),
  },
  id: {
    group: ".",
    point: ",",
    scales: ["juta", "miliar", "triliun"],
    months: "Januari Februari Maret April Mei Juni Juli Agustus September Oktober November Desember".split(" "),
  },
});

export const monthNames = (chosen: "id" | "en"): string[] => t(chosen).months;

/** With `decimals` places; or with up to `maxDecimals`, where the further ones are not zeros. */
export function formatNumber(value: Figure, decimals = 0, maxDecimals = decimals): string {
  if (!isFigure(value)) return DASH;
  const { group, point } = t();
  if (Math.abs(value) >= 1e21) return value.toExponential(3).replace(".", point);
  const [whole = "", places = ""] = Math.abs(value).toFixed(maxDecimals).split(".");
  const fraction = places.replace(/0+$/, "").padEnd(decimals, "0");
  const sign = value < 0 && /[1-9]/.test(whole + fraction) ? "-" : "";
  return sign + whole.replace(/\B(?=(\d{3})+$)/g, group) + (fraction && point + fraction);
}

const inRupiah = (figure: string): string => figure.replace(/^-?(?=\d)/, "$&Rp");

/** `Rp2.851.420`. */
export const formatMoney = (value: Figure, decimals = 0): string => inRupiah(formatNumber(value, decimals));

/** `Rp1,5 miliar` where that is exact, and else every digit. */
export function formatMoneyInWords(value: Figure): string {
  if (!isFigure(value)) return DASH;
  const step = Math.floor((formatNumber(Math.abs(value)).replace(/\D/g, "").length - 1) / 3);
  const scale = t().scales[step - 2];
  if (!scale || value % 10 ** (3 * step - 2) !== 0) return inRupiah(formatNumber(value, 0, 2));
  return `${inRupiah(formatNumber(value / 1000 ** step, 0, 2))} ${scale}`;
}

/** A fraction as a percentage: 0.0625 is `6,25%`. Without `decimals`, as many as it needs, up to four. */
export function formatPercent(fraction: Figure, decimals?: number): string {
  return isFigure(fraction) ? `${formatNumber(fraction * 100, decimals ?? 0, decimals ?? 4)}%` : DASH;
}

/** A number as it would be typed, with every digit kept, so that it reads back the same. */
export function formatTyped(value: number, shift = 0): string {
  const [digits = "", exponent = ""] = Math.abs(value).toExponential().replace(".", "").split("e");
  const pointAt = value === 0 ? 1 : Number(exponent) + shift + 1;
  const whole = pointAt > 0 ? digits.slice(0, pointAt).padEnd(pointAt, "0") : "0";
  const fraction = pointAt > 0 ? digits.slice(pointAt) : "0".repeat(-pointAt) + digits;
  // A fourth place keeps 1,125 from reading as a thousand in the other language.
  const places = fraction.length === 3 && whole !== "0" && shift === 0 ? `${fraction}0` : fraction;
  const { group, point } = t();
  return (value < 0 ? "-" : "") + whole.replace(/\B(?=(\d{3})+$)/g, group) + (places && point + places);
}

/** For what is not money: without groups, since `1.500` could then be one and a half. */
export const formatTypedDecimal = (value: number, shift = 0): string =>
  formatTyped(value, shift).split(t().group).join("");

/** A fraction as it would be typed in a field of percent: 0.0625 is `6,25`. */
export const formatTypedPercent = (fraction: number): string => formatTypedDecimal(fraction, 2);

/** `1982-05-20` is `20 Mei 1982`. */
export function formatDate(iso: string): string {
  const [year, month, day] = iso.slice(0, 10).split("-").map(Number);
  const name = t().months[(month ?? 0) - 1];
  return name && day && year ? `${day} ${name} ${year}` : DASH;
}

/** `a, b dan c`. */
export function formatList(items: string[]): string {
  const and = language.value === "id" ? " dan " : " and ";
  return items.length < 2 ? items.join("") : items.slice(0, -1).join(", ") + and + items.slice(-1).join("");
}

/** From `before` to `after`, with its sign: `+12,5%`. */
export function formatChange(before: Figure, after: Figure): string {
  if (!isFigure(before) || !isFigure(after) || before === 0) return DASH;
  const change = formatPercent(after / before - 1, 1);
  return after > before && /[1-9]/.test(change) ? `+${change}` : change.replace("-", "−");
}

/** With its sen only if it has any. */
export const formatExactMoney = (value: Figure): string => formatMoney(value, Number.isInteger(value) ? 0 : 2);

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
