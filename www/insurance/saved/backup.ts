// Everything on the device as one file, and back. A restore only adds: it is all or nothing, and replaces no good record.
import { quote } from "#core";
import { guarded } from "../../platform/engine/core";
import { isRefusal } from "../../kit/refusal";
import { agent, AGENT_FIELDS, reviveAgent } from "./agent";
import { backupFile, type Head, linesOf, openBackup } from "./backup-file";
import { activeBasis, chooseBasis, defaultBasis, sameBasis } from "../bases/stored/active";
import { reviveBasis, standardBasis } from "../bases/stored/held";
import { listBases, reviveStoredBasis, type StoredBasis } from "../bases/stored/library";
import { chooseCatalogue, takeIn } from "../catalogues/arrival";
import { type CatalogueLabel, shelf } from "../catalogues/shelf";
import { fileOf } from "../catalogues/store";
import { policiesOf } from "../illustrations/illustration";
import { decode } from "../../platform/storage/json-file";
import { commitInBatches, newId, pagesOf, type Change, type Store } from "../../platform/storage/database";
import { reviveQuote, type SavedQuote } from "./quotes";

/** A restore writes whenever it has worked this long, or has this many records, and the page is free meanwhile. */
const BATCH = { ms: 25, records: 100 };

type Progress = (share: number) => void;

async function catalogueText(): Promise<string | undefined> {
  const { inUse } = shelf.peek();
  const file = inUse && (await fileOf(inUse.key));
  return file && decode(new Uint8Array(await file.arrayBuffer()));
}

export async function makeBackup(progress?: Progress): Promise<{ file: Blob; quotes: number }> {
  const lines: Blob[] = [];
  let quotes = 0;
  for await (const { good, damaged, share } of pagesOf("quotes", reviveQuote)) {
    lines.push(linesOf([...good, ...damaged.map(({ record }) => record)]));
    quotes += good.length;
    progress?.(share);
  }
  const { good, damaged } = await listBases();
  const basis = activeBasis.value;
  if (![defaultBasis.value, ...good].some((held) => sameBasis(held, basis)))
    good.push({ ...basis, version: 1, id: newId() });
  const inUse = { basis, chosen: !sameBasis(basis, defaultBasis.value) };
  const head = { agent: agent.value, inUse, catalogue: await catalogueText() };
  return { file: backupFile(head, lines, linesOf([...good, ...damaged.map(({ record }) => record)])), quotes };
}

export interface Restored {
  quotes: number;
  bases: number;
  /** Records that the device had already. */
  present: number;
  damaged: number;
  /** The file was cut short or garbled, so there is no telling what it lacks. */
  salvaged: boolean;
  /** The file's catalogue, if the device had none. Null if it could not be taken. */
  catalogue?: CatalogueLabel | null;
}

const MALFORMED = ["missing", "unknown-key", "unknown-value", "wrong-type", "wrong-length", "wrong-format", "bad-date"];

/** Anyone can write a checksum, so the engine reads the inputs too. It need not still agree to price them. */
function reviveForeignQuote(record: unknown): SavedQuote {
  const saved = reviveQuote(record);
  for (const policy of policiesOf(saved.illustration)) {
    try {
      if (!policy.kind) guarded(() => quote(policy.request, policy.basis, { modes: [] }));
    } catch (error) {
      if (!isRefusal(error) || MALFORMED.includes(error.code)) throw error;
    }
  }
  return saved;
}

/** A record is known again by what it says, or else by its id and what renaming leaves alone. */
const marksOf = (record: SavedQuote | StoredBasis): string[] =>
  "file" in record
    ? [JSON.stringify(record.file), record.id + record.fingerprint]
    : [record.saved + record.checksum, record.id + record.saved];

/** Gives the function that turns a record of a backup into a change, unless the device has it. It throws for a damaged one. */
async function newcomers(): Promise<(store: Store, stored: unknown) => Change | undefined> {
  const known = new Set<string>();
  const note = (store: Store, record: SavedQuote | StoredBasis) =>
    [store + record.id, ...marksOf(record)].forEach((mark) => known.add(mark));
  for await (const { good } of pagesOf("quotes", reviveQuote)) for (const held of good) note("quotes", held);
  for (const held of (await listBases()).good) note("bases", held);

  return (store, stored) => {
    const found = store === "quotes" ? reviveForeignQuote(stored) : reviveStoredBasis(stored);
    if (marksOf(found).some((mark) => known.has(mark))) return undefined;
    const record = known.has(store + found.id) ? { ...found, id: newId() } : found;
    note(store, record);
    return { store, id: record.id, record };
  };
}

/** Fills in what is blank, unless the details here are another agent's. */
function restoreAgent(stored: unknown): void {
  const [here, there] = [agent.value, reviveAgent(stored)];
  if (here.name && there.name && here.name.trim().toLowerCase() !== there.name.trim().toLowerCase()) return;
  agent.value = reviveAgent(Object.fromEntries(AGENT_FIELDS.map((field) => [field, here[field] || there[field]])));
}

/**
 * A basis that was chosen here stays. So does this site's own, which may be newer than the one that a backup followed.
 * Throws if it is damaged.
 */
function restoreBasisInUse({ inUse }: Head): void {
  if (!inUse) return;
  const basis = reviveBasis(inUse.basis);
  const usual = defaultBasis.value;
  const wanted = inUse.chosen === true || sameBasis(usual, standardBasis());
  if (wanted && sameBasis(activeBasis.value, usual)) chooseBasis(basis);
}

/** One that is in use here stays, since it may be newer. */
async function restoreCatalogue({ catalogue }: Head): Promise<Restored["catalogue"]> {
  if (typeof catalogue !== "string" || shelf.peek().inUse) return undefined;
  const arrived = await takeIn(new Blob([catalogue])).catch(() => undefined);
  if (!arrived || arrived.notStored) return null;
  chooseCatalogue(arrived.label);
  return arrived.label;
}

/** Throws a refusal, and then nothing has changed. */
export async function restoreBackup(file: Blob, progress?: Progress): Promise<Restored> {
  const backup = await openBackup(file);
  const changeFor = await newcomers();
  const tally = { quotes: 0, bases: 0, present: 0, damaged: 0 };
  async function* batches() {
    const batch: Change[] = [];
    let began = performance.now();
    for await (const { store, record, share } of backup.records) {
      try {
        const change = changeFor(store, record);
        if (change) batch.push(change);
        tally[change ? store : "present"]++;
      } catch {
        tally.damaged++;
      }
      if (batch.length < BATCH.records && performance.now() - began < BATCH.ms) continue;
      progress?.(share);
      yield batch.splice(0);
      began = performance.now();
    }
    yield batch;
  }
  await commitInBatches(batches());
  restoreAgent(backup.agent);
  try {
    restoreBasisInUse(backup);
  } catch {
    tally.damaged++;
  }
  return { ...tally, salvaged: backup.salvaged, catalogue: await restoreCatalogue(backup) };
}
