// The named bases kept on this device. Every call may throw `storage-full` or `storage-blocked`.
import { commit, newId, readAll, type Listing } from "../../../platform/storage/database";
import { reviveBasis, type HeldBasis } from "./held";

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

/** Replaces the basis with that `id`. Without one, it adds the basis unless it is there already. */
export async function saveBasis({ file, fingerprint, original }: HeldBasis, id?: string): Promise<StoredBasis> {
  const text = JSON.stringify(file);
  id ??= (await listBases()).good.find((stored) => JSON.stringify(stored.file) === text)?.id ?? newId();
  const record: StoredBasis = { version: 1, id, file, fingerprint, original };
  await commit([{ store: "bases", id, record }]);
  return record;
}

export const deleteBasis = (id: string): Promise<void> => commit([{ store: "bases", id }]);
