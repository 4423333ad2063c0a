// Finding saved quotes by their words, and by amounts typed as in any amount field.
import { signal } from "@preact/signals";
import { summaryOf } from "../../insurance/illustrations/summary";
import { formatTypedDate } from "../../kit/input/date";
import { parseAmount } from "../../kit/input/number";
import { referenceOf } from "../../insurance/catalogues/document";
import { type AnyIllustration, policiesOf } from "../../insurance/illustrations/illustration";
import { policyName } from "../../insurance/proposals/describe";
import { proposalReference } from "../../insurance/proposals/document";

export interface Searchable {
  text: string;
  amounts: number[];
}

export const search = signal("");

/** As in `Rp 1 500 000 000 rupiah`. */
const MOST_WORDS_IN_AMOUNT = 6;

/** So that "jose" finds José, and "ma'ruf" or "maruf" finds Ma’ruf, however a keyboard writes the apostrophe. */
const folded = (text: string): string =>
  text
    .replace(/['‘’‛`´ʻʼʾʿ′]/g, "")
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/\p{Pd}/gu, "-")
    .toLowerCase();

export function searchableOf(illustration: AnyIllustration, summary = summaryOf(illustration)): Searchable {
  const { names, request, quote } = illustration;
  const words = [...Object.values(summary), ...names, formatTypedDate(request.date), quote.fingerprint];
  const amounts = [quote.premium];
  if (illustration.kind === "proposal")
    words.push(proposalReference(illustration), ...policiesOf(illustration).map(policyName));
  for (const policy of policiesOf(illustration)) {
    if (policy.kind) words.push(referenceOf(policy), ...policy.product.riders.map(({ name }) => name));
    const premiums = policy.kind ? [policy.quote, ...policy.quote.lines] : policy.quote.modes;
    amounts.push(policy.quote.cover, ...premiums.map(({ premium }) => premium));
  }
  return { text: ` ${folded(words.join(" "))} `, amounts };
}

/** A search need not ask which is meant: it looks for each. */
function meaningsOf(phrase: string): number[] {
  const reading = parseAmount(phrase);
  return reading.ok ? [reading.value] : (reading.choices ?? []).flatMap(({ text }) => meaningsOf(text));
}

/** A quote must have every word or amount of the query. */
export function matcherFor(query: string): (quote: Searchable) => boolean {
  const words = folded(query).split(/\s+/).filter(Boolean);
  const terms: Searchable[] = [];
  while (words.length > 0) {
    let count = Math.min(words.length, MOST_WORDS_IN_AMOUNT);
    while (count > 1 && meaningsOf(words.slice(0, count).join(" ")).length === 0) count--;
    const phrase = words.splice(0, count).join(" ");
    const amounts = meaningsOf(phrase);
    // "50 juta" is a whole amount, and no part of "250 juta".
    terms.push({ text: amounts.length > 0 && /[a-z]$/.test(phrase) ? ` ${phrase} ` : phrase, amounts });
  }
  return (quote) =>
    terms.every(({ text, amounts }) => quote.text.includes(text) || amounts.some((it) => quote.amounts.includes(it)));
}
