// Records that were about to be overwritten unread: another tab's work, or one that is damaged or from a later release.
import { signal } from "@preact/signals";
import { readLocal, writeLocal } from "../storage/local";

export interface SetAside {
  /** Of the kept work. */
  name: string;
  /** The record, exactly as it was stored. */
  text: string;
  /** The tab that wrote it, if it can be told. */
  tab?: string;
  at: number;
}

/** For each piece of work. Beyond this the oldest go, so that they cannot crowd out the work in hand. */
const MOST = 8;

/** What this tab has just set aside of another's, until the user has been told. */
export const justSetAside = signal<SetAside>();

/** Goes up whenever this tab changes the list. */
export const asideRevision = signal(0);

/** Newest first. */
export const listAside = (): SetAside[] =>
  readLocal("aside", (list) => (list as SetAside[]).filter(({ name, text }) => name && typeof text === "string")) ?? [];

export function storeAside(list: SetAside[]): boolean {
  const stored = writeLocal("aside", list.length > 0 ? list : undefined);
  asideRevision.value = asideRevision.peek() + 1;
  return stored;
}

/** Takes the place of that tab's earlier record. Returns whether it was stored. */
export function setAside(record: SetAside): boolean {
  const { name, tab, text } = record;
  const others = listAside().filter((it) => it.name !== name || (it.text !== text && (!tab || it.tab !== tab)));
  let count = 0;
  return storeAside([record, ...others].filter((it) => it.name !== name || ++count <= MOST));
}

export function discardAside(matches: (record: SetAside) => boolean): void {
  const list = listAside();
  if (list.some(matches)) storeAside(list.filter((record) => !matches(record)));
}
