// The device's IndexedDB: one record per saved quote or named basis, so that two tabs never overwrite each other's.
import { signal } from "@preact/signals";
import { openDB, type IDBPDatabase, type IDBPTransaction } from "idb";
import { refusal } from "../../kit/refusal";
import { addStep, type Say } from "../work/undo";
import { storageName } from "./local";

export type Store = "quotes" | "bases";
const STORES: Store[] = ["quotes", "bases"];

/** Goes up whenever this tab or another changes a record. */
export const revision = signal(0);

type Key = Pick<Change, "store" | "id">;
/** Null where a tab does not say which records it changed, as in release 0.1. */
type Changed = Key[] | null;
const listeners: ((keys: Changed) => void)[] = [];
export const onChange = (listener: (keys: Changed) => void): void => void listeners.push(listener);

function noteChange(keys: Changed): void {
  for (const listener of listeners) listener(keys);
  revision.value++;
}

// optional: Safari before 15.4 shows another tab's changes after a reload.
const otherTabs = typeof BroadcastChannel === "undefined" ? undefined : new BroadcastChannel(storageName("changes"));
otherTabs?.addEventListener("message", ({ data }: MessageEvent<Changed>) => noteChange(data));

/** Throws `storage-full` or `storage-blocked`. A connection per job outlives nothing that Safari may close. */
export async function withDatabase<T>(
  job: (database: IDBPDatabase) => Promise<T>,
  name = "records",
  stores: string[] = STORES,
): Promise<T> {
  let database: IDBPDatabase | undefined;
  try {
    database = await openDB(storageName(name), 1, {
      upgrade: (created) => stores.forEach((store) => created.createObjectStore(store)),
    });
    return await job(database);
  } catch (error) {
    const full = (error as Error | null)?.name === "QuotaExceededError";
    throw refusal(full ? "storage-full" : "storage-blocked", String(error));
  } finally {
    database?.close();
  }
}

export interface Listing<T> {
  good: T[];
  /** Left in place, and carried into backups, in case they can be mended. */
  damaged: { id: string; record: unknown }[];
}

/** `revive` throws for a damaged record. */
type Revive<T> = (record: unknown) => T;

function listingOf<T>(ids: IDBValidKey[], records: unknown[], revive: Revive<T>): Listing<T> {
  const listing: Listing<T> = { good: [], damaged: [] };
  records.forEach((record, index) => {
    try {
      if (record !== undefined) listing.good.push(revive(record));
    } catch {
      listing.damaged.push({ id: String(ids[index]), record });
    }
  });
  return listing;
}

/** Those of these records that exist, in this order. */
export async function readSome<T>(store: Store, ids: string[], revive: Revive<T>): Promise<Listing<T>> {
  const records = await withDatabase((database) => {
    const opened = database.transaction(store).store;
    return Promise.all(ids.map((id) => opened.get(id)));
  });
  return listingOf(ids, records, revive);
}

const PAGE = 100;

/** Every record of a store, so few at a time that the page stays free. `share` is how many have been read. */
export async function* pagesOf<T>(store: Store, revive: Revive<T>): AsyncGenerator<Listing<T> & { share: number }> {
  const count = await withDatabase((database) => database.count(store));
  let after: IDBKeyRange | undefined;
  for (let read = PAGE; ; read += PAGE) {
    const [ids, records] = await withDatabase((database) => {
      const opened = database.transaction(store).store;
      return Promise.all([opened.getAllKeys(after, PAGE), opened.getAll(after, PAGE)]);
    });
    if (ids.length > 0) yield { ...listingOf(ids, records, revive), share: Math.min(read / count, 1) };
    if (ids.length < PAGE) return;
    after = IDBKeyRange.lowerBound(ids[PAGE - 1], true);
  }
}

/** For a store that is small. */
export async function readAll<T>(store: Store, revive: Revive<T>): Promise<Listing<T>> {
  const all: Listing<T> = { good: [], damaged: [] };
  for await (const { good, damaged } of pagesOf(store, revive)) {
    all.good.push(...good);
    all.damaged.push(...damaged);
  }
  return all;
}

/** Without a record, it deletes. */
export interface Change {
  store: Store;
  id: string;
  record?: unknown;
}

type Writing = IDBPTransaction<unknown, Store[], "readwrite">;

/** A failed request aborts the transaction, whose own promise reports it. */
const ignore = () => undefined;

function write(transaction: Writing, { store, id, record }: Change): Key {
  const opened = transaction.objectStore(store);
  (record === undefined ? opened.delete(id) : opened.put(record, id)).catch(ignore);
  return { store, id };
}

/** Keeps all that `job` writes, or nothing. */
async function transact(job: (transaction: Writing) => Key[] | Promise<Key[]>): Promise<void> {
  const keys = await withDatabase(async (database) => {
    const transaction = database.transaction(STORES, "readwrite", { durability: "strict" });
    transaction.done.catch(ignore);
    try {
      const written = await job(transaction);
      await transaction.done;
      return written;
    } catch (error) {
      if (transaction.error) throw transaction.error;
      transaction.abort();
      throw error;
    }
  });
  noteChange(keys);
  // optional: as above.
  otherTabs?.postMessage(keys);
  void navigator.storage?.persist?.().catch(() => false);
}

/** Makes all of the changes, or none. Gives the changes that would reverse them. */
export async function commit(changes: Change[]): Promise<Change[]> {
  const reverse: Change[] = [];
  await transact((transaction) =>
    changes.map((change) => {
      const { store, id } = change;
      transaction
        .objectStore(store)
        .get(id)
        .then((record: unknown) => reverse.unshift({ store, id, record }), ignore);
      return write(transaction, change);
    }),
  );
  return reverse;
}

/** Makes all of the changes, or none, and holds only one batch of them at a time. `batches` may not use the database. */
export const commitInBatches = (batches: AsyncIterator<Change[]>): Promise<void> =>
  transact(async (transaction) => {
    const keys: Key[] = [];
    for (;;) {
      const next = batches.next();
      let come = false;
      next.finally(() => (come = true)).catch(ignore);
      // A transaction ends as soon as it is idle, so it is kept busy until the next batch has come.
      do await transaction.objectStore("quotes").get("");
      while (!come);
      const batch = await next;
      if (batch.done) return keys;
      for (const change of batch.value) keys.push(write(transaction, change));
    }
  });

/** As `commit`, with an offer to undo if it deletes or overwrites a record. `say` is given the first such. */
export async function commitUndoably(changes: Change[], say: (lost: unknown) => Say): Promise<void> {
  const records = await commit(changes);
  const lost = records.find(({ record }) => record !== undefined);
  if (lost) addStep({ say: say(lost.record), work: {}, left: {}, records });
}

/** `crypto.randomUUID` is missing on plain HTTP. */
export const newId = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(12)), (byte) => byte.toString(16).padStart(2, "0")).join("");
