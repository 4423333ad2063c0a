// Numbers on a plot, in the reader's language.
import { DASH, formatMoney, formatNumber } from "../i18n/format";
import { translations } from "../i18n/language";
import type { PlotAxis, PlotUnit } from "./spec";

const t = translations({
  en: { scales: ["k", "m", "bn", "tn"] },
  id: { scales: [" rb", " jt", " M", " T"] },
});

/** With up to `digits` significant digits, but never rounding the whole part. */
export function significant(value: number, digits: number): string {
  const size = Math.abs(value);
  if (size === 0 || !Number.isFinite(size)) return formatNumber(value);
  if (size < 1e-6 || size >= 1e15) {
    const [mantissa, power] = value.toExponential(digits - 1).split("e");
    return `${significant(Number(mantissa), digits)}e${Number(power)}`;
  }
  return formatNumber(value, 0, Math.max(0, digits - 1 - Math.floor(Math.log10(size))));
}

/** Short, for an axis or a heat map's cell: `2,5 jt`. */
export function briefly(value: number, unit: PlotUnit | undefined, digits: number): string {
  if (unit === "percent") return `${significant(value * 100, digits)}%`;
  const size = Math.abs(value);
  const step = size >= (unit === "money" ? 1e3 : 1e5) ? Math.floor(Math.log10(size) / 3) : 0;
  const scale = t().scales[step - 1];
  return scale ? significant(value / 1000 ** step, digits) + scale : significant(value, digits);
}

/** In full, for a reading or a table. */
export function inFull(value: number | null, { unit, categories }: Omit<PlotAxis, "label">): string {
  if (value === null) return DASH;
  if (categories) return categories[value] ?? DASH;
  if (unit === "percent") return `${significant(value * 100, 4)}%`;
  return unit === "money" ? formatMoney(value, value !== 0 && Math.abs(value) < 100 ? 2 : 0) : significant(value, 6);
}
