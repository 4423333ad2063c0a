// A checked basis, and what editing does to it. The core engine must be loaded first.
import { type BasisFile, checkBasisFile, type NamedBasis } from "#core";

export interface HeldBasis {
  file: BasisFile;
  fingerprint: string;
  /** As it was hosted or imported. Absent from a basis made on this device. */
  original?: { file: BasisFile; fingerprint: string };
}

/** One with a flat rate of interest. Only these are quoted on: a basis with a curve is for the workbench. */
export type FlatBasis = HeldBasis & { file: NamedBasis };

export const isFlat = (held: HeldBasis): held is FlatBasis => typeof held.file.basis.interest === "number";

/** A basis made on this device. Throws a refusal. */
export const ownBasis = (file: unknown): HeldBasis => checkBasisFile(file);

/** A basis that someone else issued, which edits will mark as modified. Throws a refusal. */
export function issuedBasis(file: unknown): HeldBasis {
  const original = checkBasisFile(file);
  return { ...original, original };
}

export const standardBasis = (): FlatBasis =>
  ownBasis({
    format: "sehidup-basis",
    version: 1,
    name: "Sehidup",
    basis: { mortality: { kind: "table", id: "tmi4-2019" }, interest: 0.06 },
  }) as FlatBasis;

/**
 * `held` with some of its top-level fields replaced. Throws a refusal.
 * An issued basis loses its insurer's name and is marked as modified, until its figures are the original's again.
 */
export function editBasis(held: HeldBasis, changes: Partial<BasisFile>): HeldBasis {
  const { original } = held;
  // Version 2 may hold either kind of interest, and a flat one comes back as version 1.
  const changed = { ...held.file, ...changes, version: 2 };
  if (!original) return ownBasis(changed);
  const { file, fingerprint } = checkBasisFile({ ...changed, insurer: undefined });
  if (fingerprint === original.fingerprint) {
    const { insurer, modified } = original.file;
    return { ...checkBasisFile({ ...file, insurer, modified }), original };
  }
  return { file: { ...file, modified: true }, fingerprint, original };
}

/** `held` as a new basis for which the user takes responsibility, under `insurer`'s name if given. Throws a refusal. */
export const reissueBasis = (held: HeldBasis, name: string, insurer?: string): HeldBasis =>
  ownBasis({ ...held.file, name, insurer, modified: false });

/** Checks a stored basis again. Throws if it is damaged. */
export function reviveBasis(stored: unknown): HeldBasis {
  const { file, fingerprint, original } = stored as HeldBasis;
  const held = ownBasis(file);
  if (held.fingerprint !== fingerprint) throw new Error("the stored basis does not match its fingerprint");
  return original ? { ...held, original: checkBasisFile(original.file) } : held;
}
