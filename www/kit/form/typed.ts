// What the user has typed over a form's source. It is plain text, so it can be stored half-typed.
import { type Language, language } from "../i18n/language";

/** By control name. Add to it only through `typeOver`, which notes the language. */
export type Typed = Record<string, string>;

const LANGUAGE = "@language";

/** `1.5 M` is one amount in Indonesian and may be either of two in English. Plain digits mean the same in both. */
const dependsOnLanguage = (text: string): boolean => /\d/.test(text) && /[.,a-z]/i.test(text);

/** `typed` with these texts, by control name, as typed in `typedIn`. */
export function typeOver(typed: Typed, texts: Record<string, string>, typedIn: Language = language.peek()): Typed {
  const renewed = Object.keys(texts).map((name) => name + LANGUAGE);
  const kept = Object.entries(typed).filter(([key]) => !renewed.includes(key));
  const notes = Object.entries(texts).flatMap(([name, text]) =>
    dependsOnLanguage(text) ? [[name + LANGUAGE, typedIn]] : [],
  );
  return { ...Object.fromEntries(kept), ...texts, ...Object.fromEntries(notes) };
}

/** The language that a control's text was typed in; the reader's, where none was noted. */
export function languageOf(typed: Typed, name: string): Language {
  const noted = typed[name + LANGUAGE];
  return noted === "id" || noted === "en" ? noted : language.value;
}

/** `product.loanRate` is not under `product.loan`. */
const isUnder = (key: string, name: string): boolean =>
  key.startsWith(name) && !/^\w\w/.test(key.slice(name.length - 1));

const filtered = (typed: Typed, names: string[], wanted: boolean): Typed =>
  Object.fromEntries(Object.entries(typed).filter(([key]) => names.some((name) => isUnder(key, name)) === wanted));

/** `typed` without the controls at or under these names. */
export const without = (typed: Typed, ...names: string[]): Typed => filtered(typed, names, false);

/** Just the controls at or under these names. */
export const only = (typed: Typed, ...names: string[]): Typed => filtered(typed, names, true);

/** For checking a stored record. */
export const isTyped = (typed: unknown): typed is Typed =>
  typeof typed === "object" &&
  typed !== null &&
  !Array.isArray(typed) &&
  Object.values(typed).every((text) => typeof text === "string");
