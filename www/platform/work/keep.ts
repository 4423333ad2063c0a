// The one way to keep users' work on the device: a signal that outlasts a reload, a new release and a second tab.
import { effect, type Signal, signal } from "@preact/signals";
import { contentOf, enveloped, NewerRecord, readText, storageName, writeText } from "../storage/local";
import { discardAside, justSetAside, setAside } from "./aside";

type Stored = Record<string, unknown>;

export interface Keeping<T> {
  /** Of the record. It is also the route of a screen that loads this work, unless the shell does. */
  name: string;
  /** Goes up when an input changes its meaning or its place. A new input needs no new version. */
  version: number;
  fresh(): T;
  /** `migrations[n]` turns a record of version n into one of version n + 1. */
  migrations?: Record<number, (stored: Stored) => object>;
  /** Checks a record whose missing inputs have been `filled` from `fresh`. Throws if it is damaged. */
  revive?(stored: NonNullable<T>): T;
  /** Fits a value that an undo brings back to what has changed around it, such as the language. */
  resume?(value: T): T;
  /** A setting, which follows changes made in other tabs. Other work belongs to its tab. */
  shared?: boolean;
}

export type Trouble = "damaged" | "newer" | "not-stored";

export interface Kept<T> extends Signal<T> {
  /** Brings back what was stored, and from then on stores every change. Call it once, when `revive` can run. */
  open(): void;
}

/** A piece of work as the undo history and the shell see it. */
export interface Piece {
  /** The present value as a record. */
  text(): string | undefined;
  freshText?(): string | undefined;
  /** Changes whenever the text may have. */
  changes: Signal<unknown>;
  /** Throws if the record cannot be read. Otherwise the returned function makes it the present value. */
  restorer(text: string | undefined): () => void;
  trouble?: Signal<Trouble | undefined>;
  /** The user has read of the trouble. */
  dismiss?(): void;
}

/** The work that is open, by name. */
export const pieces = signal<Record<string, Piece>>({});

/** Storage is slow on a cheap phone, so it waits for the premium to be painted. */
const STORE_AFTER_MS = 100;

const THIS_TAB = Math.random().toString(36).slice(2);

/** A choice may be a number or a word, as a frequency is, so those two pass for each other. */
const typeOf = (value: unknown): string =>
  Array.isArray(value) ? "list" : value === null ? "null" : typeof value === "number" ? "string" : typeof value;

/** `stored` with whatever it lacks taken from `model`. Throws if it holds another sort of value than `model` does. */
export function filled<T extends object>(model: T, stored: unknown): T {
  const whole: Stored = { ...model, ...(stored as Stored) };
  const fits = ([key, example]: [string, unknown]) => example == null || typeOf(whole[key]) === typeOf(example);
  if (typeOf(stored) !== "object" || !Object.entries(model).every(fits)) throw new Error("the record is damaged");
  return whole as T;
}

/** A record's content, brought up to today's version and checked. Throws if it is damaged or newer. */
export function revived<T extends object | undefined>(keeping: Keeping<T>, content: unknown): T {
  const { version = 1, ...fields } = filled<Stored & { version?: number }>({}, content);
  if (version > keeping.version) throw new NewerRecord();
  let stored: object = fields;
  for (let from = version; from !== keeping.version; from++) {
    const migrate = keeping.migrations?.[from];
    if (!migrate) throw new Error(`no migration from version ${from}`);
    stored = migrate(stored as Stored);
  }
  const whole = filled(keeping.fresh() ?? {}, stored) as NonNullable<T>;
  return keeping.revive ? keeping.revive(whole) : whole;
}

const SIGNATURE = /,"tab":"(\w+)"\}$/;
const writerOf = (text?: string): string | undefined => SIGNATURE.exec(text?.slice(-40) ?? "")?.[1];
const unsigned = (text?: string): string | undefined => text?.replace(SIGNATURE, "}");

/** The value must survive JSON, and be replaced whole at each change. Undefined stores no record. */
export function keep<T extends object | undefined>(keeping: Keeping<T>): Kept<T> {
  const { name, version, shared, fresh, resume = (value) => value } = keeping;
  const work = signal(fresh());
  const trouble = signal<Trouble>();
  const read = (text?: string) => (text === undefined ? fresh() : revived(keeping, contentOf(text)));
  const textOf = (value: T, tab?: string) => enveloped(value && { version, ...value }, tab);

  /** The record that this tab's work descends from, and so may overwrite. */
  let ancestor: string | undefined;
  /** The value that needs no storing. */
  let settled: T;
  /** The record that could not be read. */
  let unread: string | undefined;
  const toldOfTabs = new Set<string | undefined>();
  let toldNotStored = false;

  function load(text?: string): void {
    try {
      settled = read(text);
      ancestor = text;
      work.value = settled;
    } catch (error) {
      [settled, unread] = [work.peek(), text];
      trouble.value = error instanceof NewerRecord ? "newer" : "damaged";
      if (text) setAside({ name, text, at: Date.now() });
    }
  }

  /** Returns whether the record in place may now be overwritten by `next`. */
  function spareStranger(next?: string): boolean {
    const text = readText(name);
    if (text === undefined || text === ancestor || unsigned(text) === unsigned(next)) return true;
    const record = { name, text, tab: writerOf(text), at: Date.now() };
    if (!setAside(record)) return false;
    if (text !== unread && !toldOfTabs.has(record.tab)) justSetAside.value = record;
    toldOfTabs.add(record.tab);
    return true;
  }

  function store(): void {
    const value = work.peek();
    if (value === settled || textOf(value) === textOf(settled)) return;
    const text = textOf(value, THIS_TAB);
    // A copy that could not be renewed would bring back older work.
    if (!shared && !writeText(name, text, "sessionStorage")) writeText(name, undefined, "sessionStorage");
    if (!spareStranger(text) || !writeText(name, text)) {
      if (!toldNotStored) trouble.value = "not-stored";
      toldNotStored = true;
      return;
    }
    [ancestor, settled, toldNotStored] = [text, value, false];
    discardAside((record) => record.name === name && record.tab === THIS_TAB);
    if (trouble.peek() === "not-stored") trouble.value = undefined;
  }

  /** A damaged record has been set aside, and need not be met again at every visit. */
  function dismiss(): void {
    if (trouble.peek() === "damaged" && readText(name) === unread && spareStranger()) writeText(name, undefined);
    trouble.value = undefined;
  }

  function open(): void {
    const latest = readText(name);
    // After a reload a tab goes on with its own work, whatever other tabs have stored since.
    const own = !shared && writerOf(latest) ? readText(name, "sessionStorage") : undefined;
    load(own ?? latest);
    if (shared) addEventListener("storage", ({ key }) => key === storageName(name) && load(readText(name)));
    else writeText(name, ancestor, "sessionStorage");

    effect(() => {
      if (work.value === settled) return;
      if (shared) return store();
      const timer = setTimeout(store, STORE_AFTER_MS);
      return () => clearTimeout(timer);
    });
    addEventListener("pagehide", store);
    addEventListener("visibilitychange", store);

    const restorer = (text?: string) => {
      const value = read(text);
      return () => void (work.value = resume(value));
    };
    pieces.value = {
      ...pieces.peek(),
      [name]: {
        text: () => textOf(work.peek()),
        freshText: () => textOf(fresh()),
        changes: work,
        restorer,
        trouble,
        dismiss,
      },
    };
  }

  return Object.assign(work, { open });
}
