// The large parts of a catalogue that is being built: its tables and its logo. Each is stored as a file of JSON, and
// the draft holds only its key, so that keeping and undoing stay quick.
import { refusal } from "../../kit/refusal";
import { checksum } from "../../platform/storage/checksum";
import { readText, writeText } from "../../platform/storage/local";
import { setAside } from "../../platform/work/aside";
import { pieces } from "../../platform/work/keep";
import { BUILDER, fileOf, storeFiles } from "./store";

export interface Part {
  $part: string;
}

const keyOf = (json: string): string => `part-${json.length}.${checksum(json)}`;
const keysIn = (record: string): string[] => record.match(/part-\d+\.[\da-f]{8}/g) ?? [];

export const isPart = (value: unknown): value is Part =>
  typeof (value as Partial<Part> | undefined)?.$part === "string";

const storeTexts = (texts: string[]): Promise<void> =>
  storeFiles(Object.fromEntries(texts.map((json) => [keyOf(json), new Blob([json])])));

/** Runs `make`, and stores whatever it has turned into parts. Throws `storage-full` or `storage-blocked`. */
export async function withParts<T>(make: (partOf: (value: unknown) => Part) => T): Promise<T> {
  const texts: string[] = [];
  const made = make((value) => ({ $part: keyOf(texts[texts.push(JSON.stringify(value)) - 1] as string) }));
  await storeTexts(texts);
  return made;
}

/** Throws `catalogue-gone`. */
async function fileOfPart(key: string): Promise<Blob> {
  const file = await fileOf(key);
  if (!file) throw refusal("catalogue-gone", `the part ${key} is not on this device`);
  return file;
}

export const readPart = async <T>({ $part }: Part): Promise<T> =>
  JSON.parse(await (await fileOfPart($part)).text()) as T;

/** `value` as JSON, with each part's content in its place. None of them is parsed. */
export async function withContents(value: object): Promise<Blob> {
  const json = JSON.stringify(value, (_, inner: unknown) => (isPart(inner) ? { $part: inner.$part } : inner));
  // No text can hold this, since JSON escapes its quotation marks.
  const between = json.split(/\{"\$part":"([^"]+)"\}/);
  return new Blob(await Promise.all(between.map((text, at) => (at % 2 ? fileOfPart(text) : text))), {
    type: "application/json",
  });
}

/** For a backup: the draft's record, and those of its parts that are on the device. */
export async function builderInFull(): Promise<{ record: string; parts: string[] } | undefined> {
  const piece = pieces.peek()[BUILDER];
  const record = piece ? piece.text() : readText(BUILDER);
  if (!record || record === piece?.freshText?.()) return undefined;
  const files = await Promise.all([...new Set(keysIn(record))].map(fileOf));
  return { record, parts: await Promise.all(files.flatMap((file) => (file ? file.text() : []))) };
}

/** A draft that is here stays, and the backup's is then set aside. Throws if it is damaged or cannot be stored. */
export async function restoreBuilder(backed: unknown): Promise<"opened" | "aside" | undefined> {
  if (backed === undefined) return undefined;
  const { record, parts } = backed as { record: string; parts: string[] };
  const held = new Set(parts.map(keyOf));
  if (!keysIn(record).every((key) => held.has(key))) throw new Error("the draft lacks a part");
  await storeTexts(parts);
  const own = await builderInFull();
  const content = (text: string) => JSON.stringify((JSON.parse(text) as { value: unknown }).value);
  if (own && content(own.record) === content(record)) return undefined;
  const piece = pieces.peek()[BUILDER];
  if (!own && piece) piece.restorer(record)();
  else if (!(own ? setAside({ name: BUILDER, text: record, at: Date.now() }) : writeText(BUILDER, record))) {
    throw new Error("the draft could not be stored");
  }
  return own ? "aside" : "opened";
}
