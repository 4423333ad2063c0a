// A syariah product has words of its own, and never speaks of interest. Names and the insurer's text stay as they are.
import { capitalised } from "../../kit/i18n/format";
import { language, translations } from "../../kit/i18n/language";

const OWN_WORDS = translations<Record<string, string>>({
  en: {
    "the insured person": "the participant",
    "the insured": "the participants",
    "people insured": "participants",
    insured: "participants",
    person: "participant",
    premiums: "contributions",
    premium: "contribution",
    insurer: "operator",
    "interest rate": "margin",
    interest: "margin",
    borrower: "participant",
    loans: "financings",
    loan: "financing",
  },
  id: {
    "uang pertanggungan": "santunan asuransi",
    pertanggungan: "santunan",
    tertanggung: "peserta",
    penanggung: "pengelola",
    preminya: "kontribusinya",
    premi: "kontribusi",
    "suku bunga": "margin",
    bunga: "margin",
    debitur: "peserta",
    pinjaman: "pembiayaan",
  },
});

const [OPEN, CLOSE] = ["\ue000", "\ue001"];
const MARKS = /[\ue000\ue001]/g;

/** Marks text that is not ours, so that `worded` leaves it alone. A client may be called Bunga. */
export const verbatim = (text: string): string => text && OPEN + text.replace(MARKS, "") + CLOSE;

/** One of our sentences, in a syariah product's words if it is one. */
export function worded(sentence: string, isSyariah: boolean): string {
  if (!isSyariah) return sentence.replace(MARKS, "");
  const words = OWN_WORDS(language.value);
  const pattern = new RegExp(`${OPEN}[^${CLOSE}]*${CLOSE}|\\b(${Object.keys(words).join("|")})\\b`, "gi");
  const replaced = sentence.replace(pattern, (found, word?: string) => {
    const own = word && words[word.toLowerCase()];
    return !own ? found : found === capitalised(found) ? capitalised(own) : own;
  });
  return replaced.replace(MARKS, "");
}

/** `messages` with each of them worded so. Text that is passed to one stays as it is. */
export function wordedAll<T>(messages: T, isSyariah: boolean): T {
  if (!isSyariah) return messages;
  if (typeof messages === "string") return worded(messages, true) as T;
  if (typeof messages === "function") {
    const kept = (argument: unknown) => (typeof argument === "string" ? verbatim(argument) : argument);
    return ((...given: unknown[]) => worded(String(messages(...given.map(kept))), true)) as T;
  }
  const entries = Object.entries(messages as object).map(([key, message]) => [key, wordedAll(message, true)]);
  return Object.fromEntries(entries) as T;
}
