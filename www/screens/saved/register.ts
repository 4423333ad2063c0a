// What the list needs of each saved quote. The records are read once, a page at a time, and after that only as they change.
import { signal } from "@preact/signals";
import { summaryOf } from "../../insurance/illustrations/summary";
import { reviveQuote, type SavedQuote } from "../../insurance/saved/quotes";
import { type Language, language } from "../../kit/i18n/language";
import { type Listing, onChange, pagesOf, readSome } from "../../platform/storage/database";
import { type Searchable, searchableOf } from "./search";

export interface Entry extends Searchable, Pick<SavedQuote, "id" | "saved" | "checksum"> {
  summary: ReturnType<typeof summaryOf>;
  fingerprint: string;
}

export interface Register {
  /** Newest first. */
  entries: Entry[];
  /** The ids of records that cannot be read. */
  damaged: string[];
}

const AT_ONCE = 100;

export const register = signal<Register>();
/** The share of the records that has been read, until there is a register. */
export const reading = signal(0);
export const registerFault = signal<unknown>();

const entries = new Map<string, Entry>();
const damaged = new Set<string>();
const changed = new Set<string>();
/** Undefined when all has to be read again. */
let writtenIn: Language | undefined;
let updating = Promise.resolve();

onChange((keys) => {
  if (!keys) writtenIn = undefined;
  for (const { store, id } of keys ?? []) if (store === "quotes") changed.add(id);
});

function take(listing: Listing<SavedQuote>): void {
  for (const { id, saved, checksum, illustration } of listing.good) {
    const summary = summaryOf(illustration);
    const { fingerprint } = illustration.quote;
    entries.set(id, { id, saved, checksum, fingerprint, summary, ...searchableOf(illustration, summary) });
  }
  for (const { id } of listing.damaged) damaged.add(id);
}

async function readEverything(): Promise<void> {
  writtenIn = language.peek();
  [register.value, reading.value] = [undefined, 0];
  for (const held of [entries, damaged, changed]) held.clear();
  for await (const page of pagesOf("quotes", reviveQuote)) {
    take(page);
    reading.value = page.share;
  }
}

async function readChanged(): Promise<void> {
  const ids = [...changed].slice(0, AT_ONCE);
  for (const id of ids) changed.delete(id);
  const listing = await readSome("quotes", ids, reviveQuote);
  for (const id of ids) for (const held of [entries, damaged]) held.delete(id);
  take(listing);
}

async function update(): Promise<void> {
  try {
    while (writtenIn !== language.peek() || changed.size > 0) {
      await (writtenIn === language.peek() ? readChanged() : readEverything());
    }
    const newestFirst = [...entries.values()].sort((a, b) => Number(a.saved < b.saved) - Number(a.saved > b.saved));
    [register.value, registerFault.value] = [{ entries: newestFirst, damaged: [...damaged] }, undefined];
  } catch (fault) {
    [writtenIn, register.value, registerFault.value] = [undefined, undefined, fault];
  }
}

/** Brings the register up to date with the records and the language, after any update that is under way. */
export const updateRegister = (): Promise<void> => (updating = updating.then(update));
