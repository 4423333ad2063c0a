// Dates as people type them: day first, or ISO. A date is held as `YYYY-MM-DD`.
import { formatDate, monthNames } from "../i18n/format";
import { type Language, translations } from "../i18n/language";
import { parseDecimal } from "./number";
import { type Reading, tidy, understood, unread } from "./reading";

const t = translations({
  en: {
    date: "Type the day, month and year, such as 20/05/1982.",
    age: "Type an age, such as 40, or a date of birth, such as 20/05/1982.",
    noSuchDay: "There is no such date. The day comes first, as in 20/05/1982.",
    whichYear: "Which year do you mean?",
  },
  id: {
    date: "Ketik tanggal, bulan dan tahun, misalnya 20/05/1982.",
    age: "Ketik usia, misalnya 40, atau tanggal lahir, misalnya 20/05/1982.",
    noSuchDay: "Tanggal itu tidak ada. Tulis tanggal sebelum bulan, seperti 20/05/1982.",
    whichYear: "Tahun mana yang Anda maksud?",
  },
});

const OTHER_SPELLINGS = new Map(Object.entries({ peb: 2, pebruari: 2, agt: 8, ags: 8, nop: 11, nopember: 11 }));

function monthOf(word: string): number {
  if (/^\d+$/.test(word)) return Number(word);
  const index = [...monthNames("id"), ...monthNames("en")].findIndex((name) => name.toLowerCase().startsWith(word));
  return OTHER_SPELLINGS.get(word) ?? (index % 12) + 1;
}

const two = (value: number): string => String(value).padStart(2, "0");

function isoDate(year: number, month: number, day: number): string | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = year >= 1800 && year < 2300 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? `${year}-${two(month)}-${two(day)}` : undefined;
}

/** The device's own date. */
export function today(): string {
  const now = new Date();
  return `${now.getFullYear()}-${two(now.getMonth() + 1)}-${two(now.getDate())}`;
}

/** The birthdays that someone has had by a day. */
export function yearsSince(born: string, now = today()): number {
  return Number(now.slice(0, 4)) - Number(born.slice(0, 4)) - (now.slice(4) < born.slice(4) ? 1 : 0);
}

/** `1982-05-20` is `20/05/1982`. */
export const formatTypedDate = (iso: string): string => iso.split("-").reverse().join("/");

function dayMonthYear(text: string): string[] | undefined {
  const dayFirst =
    /^(\d\d?) ?[-/., ] ?(\d\d?) ?[-/., ] ?(\d{4}|\d\d)$/.exec(text) ??
    /^(\d\d?)[-/. ]*([a-z]{3,9})[-/., ]*(\d{4}|\d\d)$/.exec(text) ??
    // A phone's number pad has no slash.
    /^(\d\d)(\d\d)((?:19|20)\d\d)$/.exec(text);
  return dayFirst?.slice(1) ?? /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/.exec(text)?.slice(1).reverse();
}

/** `20/05/1982`, `20-5-1982`, `20 Mei 1982`, `20051982`, `1982-05-20`. A year of two digits is asked about. */
export function parseDate(text: string): Reading<string> {
  const [day, month, year] = dayMonthYear(tidy(text)) ?? [];
  if (!day || !month || !year) return unread(t().date);
  const years = year.length === 4 ? [year] : [`19${year}`, `20${year}`];
  const dates = years.flatMap((full) => isoDate(Number(full), monthOf(month), Number(day)) ?? []);
  if (dates[0] === undefined) return unread(t().noSuchDay);
  if (year.length === 4) return understood(dates[0]);
  return unread(
    t().whichYear,
    dates.map((date) => ({ label: formatDate(date), text: formatTypedDate(date) })),
  );
}

export type AgeOrBirth = { age: number } | { birthDate: string };

/** `40`, `40,5`, `40 tahun`, or a date of birth. */
export function parseAgeOrBirth(text: string, typedIn?: Language): Reading<AgeOrBirth> {
  const plain = tidy(text);
  const digits = /^(\d{1,3}(?:[.,]\d*)?) ?(?:tahun|thn|th|years?|yrs?|y)?$/.exec(plain)?.[1];
  const age = digits === undefined ? undefined : parseDecimal(digits, typedIn);
  if (age) return age.ok ? understood({ age: age.value }) : unread(t().age);
  if (!dayMonthYear(plain)) return unread(t().age);
  const date = parseDate(plain);
  if (date.ok) return understood({ birthDate: date.value });
  // Of the two centuries, nobody was born in one that is still to come.
  return { ...date, choices: date.choices?.filter(({ text }) => text.slice(-4) <= today().slice(0, 4)) };
}
