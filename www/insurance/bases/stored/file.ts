// The basis file, in and out.
import { issuedBasis, type HeldBasis } from "./held";
import { readJsonFile } from "../../../platform/storage/json-file";

const MAX_BYTES = 5_000_000;

/** Throws a refusal. */
export const readBasisFile = async (file: Blob): Promise<HeldBasis> => issuedBasis(await readJsonFile(file, MAX_BYTES));

export const basisFile = ({ file }: HeldBasis): Blob =>
  new Blob([JSON.stringify(file, null, 2) + "\n"], { type: "application/json" });
