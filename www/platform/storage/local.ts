// Small versioned records in localStorage, which may be full or blocked.

const VERSION = 1;

/** Two sites under different paths of one host keep their records apart. */
export const storageName = (name: string): string => `sehidup:${location.pathname.replace(/[^/]*$/, "")}:${name}`;

/** The record as `revive` makes it, or undefined if there is none. Throws if it is damaged. */
export function readLocal<T>(name: string, revive: (value: unknown) => T): T | undefined {
  let text: string | null;
  try {
    text = localStorage.getItem(storageName(name));
  } catch {
    return undefined;
  }
  if (text === null) return undefined;
  const { version, value } = JSON.parse(text) as { version: unknown; value: unknown };
  if (version !== VERSION) throw new Error(`unknown version of ${name}`);
  return revive(value);
}

/** Stores `value`, or removes the record if it is undefined. Returns whether that worked. */
export function writeLocal(name: string, value: unknown): boolean {
  try {
    if (value === undefined) localStorage.removeItem(storageName(name));
    else localStorage.setItem(storageName(name), JSON.stringify({ version: VERSION, value }));
    return true;
  } catch {
    return false;
  }
}
