// Everything on the device as one file, and back. A restore only adds: it is all or nothing, and replaces no good record.
import { quote } from "#core";
import { guarded } from "../../platform/engine/core";
import { isRefusal, refusal } from "../../kit/refusal";
import { agent, reviveAgent } from "./agent";
import { activeBasis, defaultBasis, sameBasis } from "../bases/stored/active";
import { listBases, reviveStoredBasis, type StoredBasis } from "../bases/stored/library";
import { commit, newId, type Change, type Store } from "../../platform/storage/database";
import { readJsonFile } from "../../platform/storage/json-file";
import { listQuotes, reviveQuote, type SavedQuote } from "./quotes";
import { fields, listOf, oneOf } from "../../platform/storage/shape";

const FORMAT = "sehidup-backup";
const VERSION = 1;
const MAX_BYTES = 250_000_000;
const MAX_RECORDS = 100_000;

const records = listOf(() => true, MAX_RECORDS);
const isBackup = fields({ version: oneOf(VERSION), quotes: records, bases: records });

/** JSON has no way to write some of what a damaged record may hold. */
function jsonOf(record: unknown): string {
  try {
    return JSON.stringify(record) ?? "null";
  } catch {
    return "null";
  }
}

export async function makeBackup(): Promise<{ file: Blob; quotes: number }> {
  const [quotes, bases] = await Promise.all([listQuotes(), listBases()]);
  const active = activeBasis.value;
  if (![defaultBasis.value, ...bases.good].some((held) => sameBasis(held, active))) {
    bases.good.push({ ...active, version: 1, id: newId() });
  }
  // A line per record, so that damage to one spares the others.
  const [quoteLines, baseLines] = [quotes, bases].map(({ good, damaged }) =>
    [...good, ...damaged.map(({ record }) => record)].map(jsonOf).join(",\n"),
  );
  const head = JSON.stringify({ format: FORMAT, version: VERSION, made: new Date(), agent: agent.value }).slice(0, -1);
  const parts = [`${head},\n"quotes":[\n${quoteLines}\n],\n"bases":[\n${baseLines}\n]}\n`];
  return { file: new Blob(parts, { type: "application/json" }), quotes: quotes.good.length };
}

export interface Restored {
  quotes: number;
  bases: number;
  /** Records that the device had already. */
  present: number;
  damaged: number;
  /** The file was cut short or garbled, so there is no telling what it lacks. */
  salvaged: boolean;
}

interface Kind<T> {
  store: Store;
  revive: (record: unknown) => T;
  /** Equal for two records that say the same. */
  content: (record: T) => string;
}

const MALFORMED = ["missing", "unknown-key", "unknown-value", "wrong-type", "wrong-length", "wrong-format", "bad-date"];

/** Anyone can write a checksum, so the engine reads the inputs too. It need not still agree to price them. */
function reviveForeignQuote(record: unknown): SavedQuote {
  const saved = reviveQuote(record);
  const { request, basis } = saved.illustration;
  try {
    guarded(() => quote(request, basis, { modes: [] }));
  } catch (error) {
    if (!isRefusal(error) || MALFORMED.includes(error.code)) throw error;
  }
  return saved;
}

const QUOTES: Kind<SavedQuote> = {
  store: "quotes",
  revive: reviveForeignQuote,
  content: ({ saved, checksum }) => saved + checksum,
};
const BASES: Kind<StoredBasis> = {
  store: "bases",
  revive: reviveStoredBasis,
  content: ({ file }) => JSON.stringify(file),
};

function additions<T extends { id: string }>(kind: Kind<T>, incoming: unknown[], held: T[], tally: Restored): Change[] {
  const contents = new Set(held.map(kind.content));
  const ids = new Set(held.map(({ id }) => id));
  const changes: Change[] = [];
  for (const stored of incoming) {
    let record: T;
    try {
      record = kind.revive(stored);
    } catch {
      tally.damaged++;
      continue;
    }
    if (contents.has(kind.content(record))) {
      tally.present++;
      continue;
    }
    const id = ids.has(record.id) ? newId() : record.id;
    ids.add(id);
    contents.add(kind.content(record));
    changes.push({ store: kind.store, id, record: { ...record, id } });
    tally[kind.store]++;
  }
  return changes;
}

function objectOn(line: string): Record<string, unknown> {
  try {
    return JSON.parse(line.replace(/,?\r?$/, "")) as Record<string, unknown>;
  } catch {
    return {};
  }
}

/** The records on the whole lines of a backup that is no longer JSON. It may be the only copy. */
function salvage(text: string): unknown {
  const lines = text.split("\n", 2 * MAX_RECORDS);
  const head = lines.find((line) => line.startsWith(`{"format":"${FORMAT}","version":${VERSION},`));
  if (!head) return undefined;
  const { agent } = objectOn(head.replace(/,\r?$/, "}"));
  const found = lines.filter((line) => line !== head && line.startsWith(`{"`)).map(objectOn);
  const [bases, quotes] = [true, false].map((wanted) => found.filter((record) => "file" in record === wanted));
  return { format: FORMAT, version: VERSION, agent, quotes, bases, salvaged: true };
}

/** Throws a refusal, and then nothing has changed. */
export async function restoreBackup(file: Blob): Promise<Restored> {
  const backup = ((await readJsonFile(file, MAX_BYTES, salvage)) ?? {}) as Record<string, unknown>;
  if (backup.format !== FORMAT) throw refusal("wrong-format", "the file is not a backup");
  if (typeof backup.version === "number" && backup.version > VERSION) throw refusal("newer-version", "it is too new");
  if (!isBackup(backup)) throw refusal("bad-json", "the backup has lost its version or its lists");

  const [quotes, bases] = await Promise.all([listQuotes(), listBases()]);
  const tally: Restored = { quotes: 0, bases: 0, present: 0, damaged: 0, salvaged: backup.salvaged === true };
  await commit([
    ...additions(QUOTES, backup.quotes as unknown[], quotes.good, tally),
    ...additions(BASES, backup.bases as unknown[], bases.good, tally),
  ]);
  if (Object.values(agent.value).every((detail) => detail === "")) agent.value = reviveAgent(backup.agent);
  return tally;
}
