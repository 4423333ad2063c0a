// The files and pasted text that are being read, and what the user has said of each.
import { computed, signal } from "@preact/signals";
import { isTyped, type Typed, typeOver } from "../../kit/form/typed";
import { keep } from "../../platform/work";

/** Pasted text has no name. */
export interface Picked {
  name: string;
  content: Uint8Array | string;
}

/** In bytes or characters. A larger file would crowd other work out of storage, and lasts only until a reload. */
const MOST_KEPT = 200_000;

interface StoredFile {
  name: string;
  content: string;
  /** The content is bytes, in base 64. */
  binary?: boolean;
}

interface Reading {
  file?: StoredFile;
  /** How to read it: the sheet, the columns and the like. */
  settings: Typed;
  /** What to make of it, such as its name. These outlast another sheet and an edit of pasted text. */
  answers: Typed;
}

const UNREAD: Reading = { settings: {}, answers: {} };

const pack = ({ name, content }: Picked): StoredFile =>
  typeof content === "string"
    ? { name, content }
    : { name, content: btoa(Array.from(content, (byte) => String.fromCharCode(byte)).join("")), binary: true };

const unpack = ({ name, content, binary }: StoredFile): Picked => ({
  name,
  content: binary ? Uint8Array.from(atob(content), (character) => character.charCodeAt(0)) : content,
});

const isSound = ({ file, settings, answers }: Reading): boolean =>
  [settings, answers].every(isTyped) &&
  (!file || (typeof file.name === "string" && typeof file.content === "string" && !!unpack(file)));

const work = keep<{ readings: Record<string, Reading> }>({
  name: "files",
  version: 1,
  fresh: () => ({ readings: {} }),
  revive(stored) {
    if (!Object.values(stored.readings).every(isSound)) throw new Error("the files are damaged");
    return stored;
  },
});
work.open();

export interface KeptFile {
  /** Its controls' names start with this. */
  name: string;
  readonly file: Picked | undefined;
  readonly isTooLarge: boolean;
  readonly settings: Typed;
  readonly answers: Typed;
  pick(file: Picked | undefined): void;
  setSettings(settings: Typed): void;
  answer(name: string, text: string): void;
}

/** Call it once for each name. */
export function keptFile(name: string): KeptFile {
  const tooLarge = signal<Picked>();
  const reading = computed(() => work.value.readings[name] ?? UNREAD);
  const stored = computed(() => reading.value.file);
  const file = computed(() => (stored.value ? unpack(stored.value) : tooLarge.value));
  const change = (changes: Partial<Reading>) =>
    void (work.value = { readings: { ...work.peek().readings, [name]: { ...reading.peek(), ...changes } } });
  return {
    name,
    get file() {
      return file.value;
    },
    get isTooLarge() {
      return !stored.value && !!tooLarge.value;
    },
    get settings() {
      return reading.value.settings;
    },
    get answers() {
      return reading.value.answers;
    },
    pick(next) {
      const answers = next && next.name === file.peek()?.name ? reading.peek().answers : {};
      const fits = next && next.content.length <= MOST_KEPT;
      tooLarge.value = fits ? undefined : next;
      change({ file: fits ? pack(next) : undefined, settings: {}, answers });
    },
    setSettings: (settings) => change({ settings }),
    answer: (control, text) => change({ answers: typeOver(reading.peek().answers, { [control]: text }) }),
  };
}
