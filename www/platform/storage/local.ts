// Small records in the browser's storage, which may be full or blocked.

/** Of the envelope around every record. A kept piece of work has a version of its own inside it. */
const VERSION = 1;

/** `sessionStorage` belongs to one tab, and outlasts a reload. */
type Place = "localStorage" | "sessionStorage";

/** Two sites under different paths of one host keep their records apart. */
export const storageName = (name: string): string => `sehidup:${location.pathname.replace(/[^/]*$/, "")}:${name}`;

export function readText(name: string, place: Place = "localStorage"): string | undefined {
  try {
    return globalThis[place].getItem(storageName(name)) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Stores `text`, or removes the record if it is undefined. Returns whether that worked. */
export function writeText(name: string, text: string | undefined, place: Place = "localStorage"): boolean {
  try {
    if (text === undefined) globalThis[place].removeItem(storageName(name));
    else globalThis[place].setItem(storageName(name), text);
    return true;
  } catch {
    return false;
  }
}

/** The record was written by a later release. */
export class NewerRecord extends Error {}

export const enveloped = (value: unknown, tab?: string): string | undefined =>
  value === undefined ? undefined : JSON.stringify({ version: VERSION, value, tab });

/** Throws if the text is damaged or newer. */
export function contentOf(text: string): unknown {
  const { version, value } = JSON.parse(text) as { version: number; value: unknown };
  if (version !== VERSION) throw version > VERSION ? new NewerRecord() : new Error("the record has no version");
  return value;
}

/** The record as `revive` makes it, or undefined if there is none or it cannot be read. Users' work needs `keep`. */
export function readLocal<T>(name: string, revive: (value: unknown) => T, place?: Place): T | undefined {
  try {
    const text = readText(name, place);
    return text === undefined ? undefined : revive(contentOf(text));
  } catch {
    return undefined;
  }
}

export const writeLocal = (name: string, value: unknown, place?: Place): boolean =>
  writeText(name, enveloped(value), place);
