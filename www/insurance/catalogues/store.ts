// Catalogues' files and logos on the device. They have a database of their own, which earlier releases never open.
import type { IDBPDatabase } from "idb";
import { checksum } from "../../platform/storage/checksum";
import { withDatabase } from "../../platform/storage/database";
import { readText } from "../../platform/storage/local";

/** Besides those that work on the device names. An undo or another tab may still want one. */
const MOST_SPARE = 3;

const inStore = <T>(job: (database: IDBPDatabase) => Promise<T>): Promise<T> =>
  withDatabase(job, "catalogues", ["files", "arrivals", "logos"]);

/** What this tab has had in hand, which serves even where storage is full or blocked. */
const files = new Map<string, Blob>();
const logos = new Map<string, string>();

export async function fileOf(key: string): Promise<Blob | undefined> {
  const file = files.get(key) ?? (await storedFile(key));
  if (file) files.set(key, file);
  return file;
}

export async function storedFile(key: string): Promise<Blob | undefined> {
  const bytes: unknown = await inStore((database) => database.get("files", key)).catch(() => undefined);
  return bytes instanceof ArrayBuffer ? new Blob([bytes]) : undefined;
}

/** A saved quote holds this in place of its insurer's logo. */
export const markOfLogo = (logo: string): string => `${logo.length}.${checksum(logo)}`;

export async function logoOf(mark: string): Promise<string | undefined> {
  const logo: unknown = logos.get(mark) ?? (await inStore((database) => database.get("logos", mark)).catch(() => 0));
  return typeof logo === "string" ? logo : undefined;
}

const isNamedByWork = (key: string): boolean =>
  ["catalogues", "products", "proposal", "aside", "history"].some((name) =>
    [readText(name), readText(name, "sessionStorage")].some((record) => record?.includes(key)),
  );

/** Throws `storage-full` or `storage-blocked`. The catalogue then lasts until the page is closed. */
export async function storeFile(key: string, file: Blob, logo?: string): Promise<void> {
  // A copy, since a picked file can no longer be read once it changes on disk. Safari's private mode stores no blobs.
  const bytes = await file.arrayBuffer();
  files.set(key, new Blob([bytes]));
  if (logo) logos.set(markOfLogo(logo), logo);
  await inStore(async (database) => {
    const [keys, times] = await Promise.all([database.getAllKeys("arrivals"), database.getAll("arrivals")]);
    const spare = keys.map((other, at) => ({ other: String(other), time: Number(times[at]) }));
    const newestFirst = spare.filter(({ other }) => !isNamedByWork(other)).sort((a, b) => b.time - a.time);
    for (const { other } of newestFirst.slice(MOST_SPARE)) {
      await database.delete("files", other);
      await database.delete("arrivals", other);
    }
    await database.put("arrivals", Date.now(), key);
    await database.put("files", bytes, key);
    if (logo) await database.put("logos", logo, markOfLogo(logo));
  });
}
