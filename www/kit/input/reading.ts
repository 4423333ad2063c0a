/** What typed text was understood to mean; or why not, with the meanings to choose from where it is ambiguous. */
export type Reading<T> = { ok: true; value: T } | Unread;

export interface Unread {
  ok: false;
  /** In the reader's language. */
  message: string;
  choices?: Choice[];
}

/** One meaning of an ambiguous entry, and text that says it beyond doubt. */
export interface Choice {
  label: string;
  text: string;
}

export const understood = <T>(value: T): Reading<T> => ({ ok: true, value });

export const unread = (message: string, choices?: Choice[]): Unread => ({ ok: false, message, choices });

const LONGEST = 80;

/** Lower case, with the odd spaces, digits and dashes of phones and pasted text made plain. */
export function tidy(text: string): string {
  if (text.length > LONGEST) return "?";
  return text
    .replace(/[²³¹\u2070-\u209f]/g, "?")
    .normalize("NFKC")
    .replace(/[\u200b-\u200f\u202a-\u202e\u2060\ufeff]/g, "")
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/\s+/g, " ")
    .trim()
    .toLowerCase();
}
