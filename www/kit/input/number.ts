// Numbers as people type them, in either language's punctuation.
import { formatMoneyInWords, formatNumber, formatTyped } from "../i18n/format";
import { type Language, language, translations } from "../i18n/language";
import { type Reading, tidy, understood, unread } from "./reading";

const t = translations({
  en: {
    amount: "Type an amount, such as 500,000,000 or 500 million.",
    percent: "Type a percentage, such as 6.25.",
    whole: "Type a whole number, such as 20.",
    decimal: "Type a number, such as 1.5.",
    which: "Which do you mean?",
  },
  id: {
    amount: "Ketik jumlah uang, misalnya 500.000.000 atau 500 jt.",
    percent: "Ketik persentase, misalnya 6,25.",
    whole: "Ketik bilangan bulat, misalnya 20.",
    decimal: "Ketik angka, misalnya 1,5.",
    which: "Mana yang Anda maksud?",
  },
});

/** The ways to read some digits, each as JavaScript writes it. `1.500` has both. */
interface Numeral {
  whole?: string;
  fractional?: string;
}

function readNumeral(digits: string): Numeral {
  if (/^\d+$/.test(digits)) return { whole: digits };
  const grouped = /^([1-9]\d{0,2}([., ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/.exec(digits);
  const whole = grouped?.[1]?.replace(/\D/g, "");
  if (grouped?.[3]) return { fractional: `${whole}.${grouped[3]}` };
  const fractional = /^(\d+[.,]\d*|[.,]\d+)$/.test(digits) ? digits.replace(",", ".") : undefined;
  return { whole, fractional };
}

/** Shifts the point in the text, since 1.1 × 1e6 is not quite 1,100,000 in binary. */
const shifted = (numeral: string, power: number): number => Number(`${numeral}e${power}`) + 0;

const SCALES: [RegExp, number][] = [
  [/^$/, 0],
  [/^(k|rb|ribu|thousand)$/, 3],
  [/^(jt|juta|million|mn|mio)$/, 6],
  [/^(miliar|milyar|miliyar|mlr|b|bn|billion)$/, 9],
  [/^(t|triliun|trilyun|trillion|tn)$/, 12],
];

function powersOf(word: string, typedIn: Language): number[] {
  if (word === "m") return typedIn === "id" ? [9] : [6, 9];
  if (word === "mil") return [6, 9];
  return SCALES.filter(([names]) => names.test(word)).map(([, power]) => power);
}

/** Rupiah: `500 jt`, `Rp 500.000.000,-`, `500,000,000`, `1,5 M`, `750rb`. */
export function parseAmount(text: string, typedIn = language.value): Reading<number> {
  const bare = tidy(text)
    .replace(/^(rp|idr)\.? ?/, "")
    .replace(/ ?(rupiah|idr|[.,] ?--?)$/, "");
  const [, digits = "", word = ""] = /^([\d., ]*[\d.,]) ?([a-z]*)\.?$/.exec(bare) ?? [];
  const { whole, fractional } = readNumeral(digits);
  const meanings = powersOf(word, typedIn).flatMap((power) => {
    // Money has two decimals at most: 750.000 is thousands, and 5000.000 a slip.
    const mayBeFractional = power > 0 || !/\.\d{3}/.test(fractional ?? "");
    return [mayBeFractional ? fractional : undefined, whole].flatMap((numeral) =>
      numeral === undefined ? [] : [shifted(numeral, power)],
    );
  });
  const [value, ...others] = [...new Set(meanings)].sort((a, b) => a - b);
  if (value === undefined) return unread(t().amount);
  if (others.length === 0) return understood(value);
  const choices = [value, ...others].map((one) => ({ label: formatMoneyInWords(one), text: formatNumber(one, 0, 2) }));
  return unread(t().which, choices);
}

/** `6,25%` and `6.25` are both 0.0625. */
export function parsePercent(text: string): Reading<number> {
  const [, sign = "", digits = ""] = /^([-+]?) ?([\d.,]+) ?(?:%|persen|percent)?$/.exec(tidy(text)) ?? [];
  const { whole, fractional } = readNumeral(digits);
  const numeral = fractional ?? whole;
  return numeral === undefined ? unread(t().percent) : understood(shifted(sign + numeral, -2));
}

/** A count, or a number of years: `20`, `20 tahun`, `10.000`. */
export function parseWhole(text: string): Reading<number> {
  const [, digits = ""] = /^([\d., ]*[\d.,]) ?(?:tahun|thn|th|years?|yrs?|y)?$/.exec(tidy(text)) ?? [];
  const { whole, fractional } = readNumeral(digits);
  const value = Number(whole ?? fractional);
  return Number.isSafeInteger(value) ? understood(value) : unread(t().whole);
}

/** Any other number: `1,5`, `-2.5`, `2.7e-6`. `1.500` is asked about unless its mark is the language's decimal one. */
export function parseDecimal(text: string, typedIn = language.value): Reading<number> {
  const [, sign = "", digits = "", power = "0"] = /^([-+]?) ?([\d.,]+)(?:e([-+]?\d{1,2}))?$/.exec(tidy(text)) ?? [];
  const { whole, fractional } = readNumeral(digits);
  const valueOf = (numeral: string) => shifted(sign + numeral, Number(power));
  const numeral = fractional ?? whole;
  if (numeral === undefined) return unread(t().decimal);
  if (!whole || !fractional || digits.includes(typedIn === "id" ? "," : ".")) return understood(valueOf(numeral));
  return unread(t().which, [
    { label: formatNumber(valueOf(fractional), 0, 12), text: formatTyped(valueOf(fractional)) },
    { label: String(valueOf(whole)), text: String(valueOf(whole)) },
  ]);
}
