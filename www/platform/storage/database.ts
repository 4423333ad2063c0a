// The device's IndexedDB: one record per saved quote or named basis, so that two tabs never overwrite each other's.
import { signal } from "@preact/signals";
import { openDB, type IDBPDatabase } from "idb";
import { refusal } from "../../kit/refusal";
import { addStep, type Say } from "../work/undo";
import { storageName } from "./local";

export type Store = "quotes" | "bases";
const STORES: Store[] = ["quotes", "bases"];

/** Goes up whenever this tab or another changes a record. */
export const revision = signal(0);
const otherTabs = typeof BroadcastChannel === "undefined" ? undefined : new BroadcastChannel(storageName("changes"));
otherTabs?.addEventListener("message", () => revision.value++);

/** Throws `storage-full` or `storage-blocked`. A connection per job outlives nothing that Safari may close. */
async function withDatabase<T>(job: (database: IDBPDatabase) => Promise<T>): Promise<T> {
  let database: IDBPDatabase | undefined;
  try {
    database = await openDB(storageName("records"), 1, {
      upgrade: (created) => STORES.forEach((store) => created.createObjectStore(store)),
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

/** Every record of a store. `revive` throws for a damaged one. */
export async function readAll<T>(store: Store, revive: (record: unknown) => T): Promise<Listing<T>> {
  const [ids, records] = await withDatabase((database) => {
    const opened = database.transaction(store).store;
    return Promise.all([opened.getAllKeys(), opened.getAll()]);
  });
  const listing: Listing<T> = { good: [], damaged: [] };
  records.forEach((record: unknown, index) => {
    try {
      listing.good.push(revive(record));
    } catch {
      listing.damaged.push({ id: String(ids[index]), record });
    }
  });
  return listing;
}

/** Without a record, it deletes. */
export interface Change {
  store: Store;
  id: string;
  record?: unknown;
}

/** Makes all of the changes, or none. Gives the changes that would reverse them. */
export async function commit(changes: Change[]): Promise<Change[]> {
  const reverse: Change[] = [];
  await withDatabase(async (database) => {
    const transaction = database.transaction(STORES, "readwrite", { durability: "strict" });
    // A failed request aborts the transaction, whose own promise reports it.
    const ignore = () => undefined;
    try {
      for (const { store, id, record } of changes) {
        const opened = transaction.objectStore(store);
        opened.get(id).then((earlier: unknown) => reverse.unshift({ store, id, record: earlier }), ignore);
        (record === undefined ? opened.delete(id) : opened.put(record, id)).catch(ignore);
      }
    } catch (error) {
      transaction.done.catch(ignore);
      transaction.abort();
      throw error;
    }
    await transaction.done.catch((error: unknown) => Promise.reject(transaction.error ?? error));
  });
  revision.value++;
  otherTabs?.postMessage(null);
  void navigator.storage?.persist?.().catch(() => false);
  return reverse;
}

/** As `commit`, with an offer to undo if it deletes or overwrites a record. `say` is given the first such. */
export async function commitUndoably(changes: Change[], say: (lost: unknown) => Say): Promise<void> {
  const records = await commit(changes);
  const lost = records.find(({ record }) => record !== undefined);
  if (lost) addStep({ say: say(lost.record), work: {}, left: {}, records });
}

/** `crypto.randomUUID` is missing on plain HTTP. */
export const newId = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(12)), (byte) => byte.toString(16).padStart(2, "0")).join("");
