// The named bases kept on this device. Every call may throw `storage-full` or `storage-blocked`.
import { translations } from "../../../kit/i18n/language";
import { commitUndoably, newId, readAll, type Listing } from "../../../platform/storage/database";
import { reviveBasis, type HeldBasis } from "./held";

const t = translations({
  en: {
    deleted: (name: string) => `The basis ${name} was deleted.`,
    replaced: (name: string) => `The saved basis ${name} was replaced.`,
  },
  id: {
    deleted: (name: string) => `Basis ${name} dihapus.`,
    replaced: (name: string) => `Basis tersimpan ${name} ditimpa.`,
  },
});

const nameOf = (record: unknown): string => (record as Partial<StoredBasis> | null)?.file?.name ?? "";

export interface StoredBasis extends HeldBasis {
  version: 1;
  id: string;
}

export function reviveStoredBasis(record: unknown): StoredBasis {
  const { version, id } = record as StoredBasis;
  if (version !== 1 || typeof id !== "string") throw new Error("not a stored basis");
  return { ...reviveBasis(record), version, id };
}

/** In order of name. */
export async function listBases(): Promise<Listing<StoredBasis>> {
  const listing = await readAll("bases", reviveStoredBasis);
  listing.good.sort((a, b) => a.file.name.localeCompare(b.file.name));
  return listing;
}

/** Replaces the basis with that `id`, with an offer to undo. Without one, it adds the basis unless it is there. */
export async function saveBasis({ file, fingerprint, original }: HeldBasis, id?: string): Promise<StoredBasis> {
  const text = JSON.stringify(file);
  const alike = (await listBases()).good.filter((stored) => JSON.stringify(stored.file) === text);
  const present = alike.find((stored) => id === undefined || stored.id === id);
  if (present) return present;
  const record: StoredBasis = { version: 1, id: id ?? newId(), file, fingerprint, original };
  const change = { store: "bases", id: record.id, record } as const;
  await commitUndoably([change], (lost) => (language) => t(language).replaced(nameOf(lost)));
  return record;
}

/** With an offer to undo. */
export const deleteBasis = (id: string): Promise<void> =>
  commitUndoably([{ store: "bases", id }], (lost) => (language) => t(language).deleted(nameOf(lost)));
