// The backup's format. One as Sehidup wrote it is read a line at a time, and any other whole.
import { refusal } from "../../kit/refusal";
import type { Store } from "../../platform/storage/database";
import { checkSize, readJsonFile } from "../../platform/storage/json-file";
import { fields, listOf, oneOf } from "../../platform/storage/shape";

const FORMAT = "sehidup-backup";
/** Version 1 lacks `inUse`, `catalogue` and `builder`. */
const VERSION = 2;
const MAX_BYTES = 250_000_000;
const MAX_RECORDS = 100_000;
const PIECE_BYTES = 250_000;

export interface Head {
  agent?: unknown;
  /** The basis that quotes were made on, and whether the user had chosen it over the site's. */
  inUse?: { basis?: unknown; chosen?: unknown };
  /** The text of the catalogue in use. */
  catalogue?: unknown;
  /** The catalogue that is being built. */
  builder?: unknown;
}

export interface BackupFile extends Head {
  /** `share` is how much of the file has been read. */
  records: AsyncIterable<{ store: Store; record: unknown; share: number }>;
  /** The file was cut short or garbled, so there is no telling what it lacks. Known once it has all been read. */
  salvaged: boolean;
}

/** JSON has no way to write some of what a damaged record may hold. */
function jsonOf(record: unknown): string {
  try {
    return JSON.stringify(record) ?? "null";
  } catch {
    return "null";
  }
}

/** A line per record, so that damage to one spares the others. A browser keeps large blobs on disk. */
export const linesOf = (records: unknown[]): Blob => new Blob([records.map(jsonOf).join(",\n")]);

export function backupFile(head: Head, quotes: Blob[], bases: Blob): Blob {
  const first = JSON.stringify({ format: FORMAT, version: VERSION, made: new Date(), ...head }).slice(0, -1);
  const parted = quotes.flatMap((lines, index) => (index > 0 ? [",\n", lines] : [lines]));
  return new Blob([`${first},\n"quotes":[\n`, ...parted, `\n],\n"bases":[\n`, bases, `\n]}\n`], {
    type: "application/json",
  });
}

function objectOn(line: string): Record<string, unknown> | undefined {
  try {
    return JSON.parse(line.replace(/,?\r?$/, "")) as Record<string, unknown>;
  } catch {
    return undefined;
  }
}

const isHead = (line: string): boolean => new RegExp(`^\\{"format":"${FORMAT}","version":[1-${VERSION}],`).test(line);
const headOn = (line: string): Head | undefined => objectOn(line.replace(/,\r?$/, "}"));
const storeOf = (record: object | undefined): Store => (record && "file" in record ? "bases" : "quotes");

/** Throws if the file is not UTF-8. */
async function* readLines(file: Blob): AsyncGenerator<[line: string, share: number]> {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let rest = "";
  for (let at = 0; at < file.size; at += PIECE_BYTES) {
    const lines = decoder.decode(await file.slice(at, at + PIECE_BYTES).arrayBuffer(), { stream: true }).split(/\n/);
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? "";
    for (const line of lines) yield [line.trimEnd(), at / file.size];
  }
  if (rest) yield [rest.trimEnd(), 1];
}

const FRAME = [`"quotes":[`, "],", `"bases":[`, "]}"];

/** Undefined unless the file is as Sehidup wrote it, with every line of its frame in place. */
async function openByLines(file: Blob): Promise<BackupFile | undefined> {
  let head: Head | undefined;
  const frame: string[] = [];
  let count = 0;
  try {
    for await (const [line] of readLines(file)) {
      if (!head && !(head = isHead(line) ? headOn(line) : undefined)) return undefined;
      if (line.startsWith(`{"`)) count++;
      else if (line && line !== "null," && line !== "null" && frame.push(line) > FRAME.length) return undefined;
    }
  } catch {
    return undefined;
  }
  if (frame.join() !== FRAME.join() || count > MAX_RECORDS) return undefined;

  async function* records() {
    for await (const [line, share] of readLines(file)) {
      if (!line || FRAME.includes(line) || isHead(line)) continue;
      const record = objectOn(line);
      if (record === undefined) opened.salvaged = true;
      yield { store: storeOf(record), record, share };
    }
  }
  const opened: BackupFile = { ...head, records: records(), salvaged: false };
  return opened;
}

/** The records on the whole lines of a backup that is no longer JSON. It may be the only copy. */
function salvage(text: string): unknown {
  const lines = text.split("\n", 2 * MAX_RECORDS);
  const head = lines.find(isHead);
  if (!head) return undefined;
  const found = lines.filter((line) => line !== head && line.startsWith(`{"`)).map(objectOn);
  const [quotes, bases] = ["quotes", "bases"].map((store) => found.filter((record) => storeOf(record) === store));
  return { ...headOn(head), format: FORMAT, version: VERSION, quotes, bases, salvaged: true };
}

const list = listOf(() => true, MAX_RECORDS);
const isBackup = fields({ version: oneOf(1, VERSION), quotes: list, bases: list });

async function openWhole(file: Blob): Promise<BackupFile> {
  const backup = ((await readJsonFile(file, MAX_BYTES, salvage)) ?? {}) as Record<string, unknown>;
  if (backup.format !== FORMAT) throw refusal("wrong-format", "the file is not a backup");
  if (typeof backup.version === "number" && backup.version > VERSION) throw refusal("newer-version", "it is too new");
  if (!isBackup(backup)) throw refusal("bad-json", "the backup has lost its version or its lists");
  const all = (["quotes", "bases"] as const).flatMap((store) =>
    (backup[store] as unknown[]).map((record) => ({ store, record })),
  );
  async function* records() {
    for (const [index, one] of all.entries()) yield { ...one, share: index / all.length };
  }
  const { agent, inUse, catalogue } = backup as Head;
  return { agent, inUse, catalogue, records: records(), salvaged: backup.salvaged === true };
}

/** Throws a refusal. */
export async function openBackup(file: Blob): Promise<BackupFile> {
  checkSize(file, MAX_BYTES);
  return (await openByLines(file)) ?? openWhole(file);
}
