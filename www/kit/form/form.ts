// A form that is described by reading it: each call returns one value and lists the control that it came from.
import { formatDate } from "../i18n/format";
import { language, translations } from "../i18n/language";
import { formatTypedDate, parseDate } from "../input/date";
import { isRefusal } from "../refusal";
import { type Control, type ControlOption, type Format, type NumberKind, NUMBERS, type Traits } from "./control";
import { languageOf, type Typed } from "./typed";

export { type Control, type Format, type NumberKind, NUMBERS } from "./control";
export { isTyped, only, type Typed, typeOver, without } from "./typed";

export interface Group {
  title: string;
  controls: Control[];
  /** How many lists it is inside. */
  depth: number;
}

export interface Details<T = number> extends Traits {
  /** In place of the source's value. */
  initial?: T;
  /** Where the source has no value. */
  fallback?: T;
  /** Help; or, as a function, an echo of what was understood. */
  hint?: string | ((value: T) => string | undefined);
}

export interface NumberDetails extends Details {
  /** In place of the kind's parser. */
  parse?: Format<number>["parse"];
}

export interface ListDetails {
  /** The label of the button that adds an item. */
  add: string;
  /** An item's title. `place` counts from 0. */
  title: (place: number, path: string) => string;
  least?: number;
  most?: number;
  /** How many items there are where the source has no list. */
  fallback?: number;
  /** It has the source's items and no buttons. */
  fixed?: boolean;
  /** Of its buttons. */
  place?: string;
}

const t = translations({ en: { needed: "This is needed." }, id: { needed: "Bagian ini perlu diisi." } });

const DATE: Format<string> = { parse: parseDate, write: formatTypedDate };

/** Each path is split once, since a form asks for the same ones at every keystroke. */
const keysOf = new Map<string, string[]>();

/** The value at a path such as `lives[1].age`. */
export function valueAt<T>(source: object, path: string): T | undefined {
  let keys = keysOf.get(path);
  if (!keys) keysOf.set(path, (keys = path.split(/[.[\]]+/).filter(Boolean)));
  const found = keys.reduce<unknown>((part, key) => (part as Record<string, unknown> | undefined)?.[key], source);
  return (found ?? undefined) as T | undefined;
}

const within = (path: string, parent: string): boolean =>
  path.startsWith(parent) && ".[".includes(path.charAt(parent.length));

export class Form {
  readonly groups: Group[] = [];
  /** In the order that they were read. */
  readonly controls: Control[] = [];
  private depth = 0;
  /** Parts whose controls' names start one way and whose refusals' paths another. The latest comes first. */
  private readonly aliases: { name: string; field: string }[] = [];

  /** A control that the user has not touched shows the value at its name in `source`, and reads it back exactly. */
  constructor(
    private readonly source: object,
    private readonly typed: Typed,
  ) {}

  /** The first control that cannot be read. */
  get unread(): Control | undefined {
    return this.controls.find((control) => control.error);
  }

  /** The source's value at a path such as `lives[1].age`. */
  at<T>(path: string): T | undefined {
    return valueAt(this.source, path);
  }

  /** What a text control holds, for a title that comes before it. */
  textAt(name: string, given = this.at(name)): string | undefined {
    return this.typed[name] ?? (typeof given === "string" ? given : undefined);
  }

  /** The number that a control holds even while it is not shown, for the control that takes its place. */
  numberAt(name: string, kind: NumberKind): number | undefined {
    const [text, given] = [this.typed[name], this.at(name)];
    if (text === undefined) return typeof given === "number" ? given : undefined;
    const reading = NUMBERS[kind].parse(text, languageOf(this.typed, name));
    return reading.ok ? reading.value : undefined;
  }

  control(name: string): Control | undefined {
    return this.controls.find((control) => control.name === name);
  }

  group(title: string): void {
    this.groups.push({ title, controls: [], depth: this.depth });
  }

  /** Says that refusals name the controls at or under `name`, which are still to be read, by the path `field`. */
  alias(name: string, field: string): void {
    this.aliases.unshift({ name, field });
  }

  /** NaN if it cannot be read. */
  number(name: string, label: string, kind: NumberKind, details: NumberDetails = {}): number {
    return this.readNumber(name, label, kind, undefined, details) ?? NaN;
  }

  /** `blank` says what leaving it empty means. */
  optional(
    name: string,
    label: string,
    kind: NumberKind,
    blank: string,
    details: NumberDetails = {},
  ): number | undefined {
    return this.readNumber(name, label, kind, blank, details);
  }

  /** Any other typed value. Undefined if it cannot be read, or is blank, which a `placeholder` allows. */
  parsed<T>(name: string, label: string, format: Format<T>, details: Details<T> = {}): T | undefined {
    return this.read(name, label, "text", format, details.placeholder, details).value;
  }

  /** As `YYYY-MM-DD`. */
  date(name: string, label: string, details: Details<string> = {}): string | undefined {
    return this.parsed(name, label, DATE, { keyboard: "decimal", hint: formatDate, ...details });
  }

  /** Free text, just as it was typed. */
  text(name: string, label: string, details: Details<string> = {}): string {
    const { initial, fallback = "", hint } = details;
    const text = this.textAt(name, initial) ?? fallback;
    this.add(name, label, "text", text, details).hint = typeof hint === "function" ? hint(text) : hint;
    return text;
  }

  /** The first of the options, if neither the user's pick nor the initial value is among them. */
  choice<T extends string>(
    name: string,
    label: string,
    labels: Partial<Record<T, string>> | (ControlOption & { value: T })[],
    initial?: NoInfer<T>,
    details: string | Details<NoInfer<T>> = {},
  ): T {
    const traits: Details<T> = typeof details === "string" ? { hint: details } : details;
    const { hint, fallback } = traits;
    const options = Array.isArray(labels)
      ? labels
      : Object.entries(labels).map(([value, label]) => ({ value, label: label as string }));
    const wanted = [this.typed[name], initial ?? String(this.at(name)), fallback];
    const text = (wanted.find((value) => options.some((option) => option.value === value)) ??
      options[0]?.value ??
      "") as T;
    const control = this.add(name, label, "choice", text, traits);
    control.options = options;
    control.hint = typeof hint === "function" ? hint(text) : hint;
    return text;
  }

  flag(name: string, label: string, initial = Boolean(this.at(name)), traits: Traits = {}): boolean {
    const text = this.typed[name] ?? (initial ? "yes" : "");
    this.add(name, label, "flag", text, traits);
    return text !== "";
  }

  /**
   * A list whose items the user adds and removes, each read into a group of its own. An item keeps its `path` for
   * life, such as `benefits[2]`, so removing another moves neither its source nor what was typed in it.
   */
  list<T>(name: string, details: ListDetails, read: (path: string, place: number, id: number) => T): T[] {
    const { least = 0, most = Infinity, fixed } = details;
    const ids = this.items(name, details);
    const field = this.fieldOf(name);
    const list = `${name}[]`;
    this.depth++;
    const items = ids.map((id, place) => {
      const path = `${name}[${id}]`;
      this.alias(path, `${field}[${place}]`);
      const title = details.title(place, path);
      this.group(title);
      const first = this.groups[this.groups.length - 1];
      const item = read(path, place, id);
      if (!fixed && ids.length > least) {
        const others = ids.filter((other) => other !== id);
        this.add(`${path}.remove`, title, "remove", others.join(" "), { place: details.place }, first).list = list;
      }
      return item;
    });
    this.depth--;
    this.group("");
    if (!fixed && ids.length < most) {
      const longer = [...ids, this.unusedId(name, ids)];
      this.add(`${name}.add`, details.add, "add", longer.join(" "), { place: details.place, field: name }).list = list;
    }
    this.group("");
    return items;
  }

  /** The ids of a list's items, in order. Those of the source's items are their places there. */
  items(name: string, { least = 0, most = Infinity, fallback = least, fixed }: Partial<ListDetails> = {}): number[] {
    const picked = fixed ? undefined : this.typed[`${name}[]`];
    const ids = [...new Set(picked?.match(/\d+/g) ?? [])].map(Number);
    if (picked !== undefined && ids.length >= least && ids.length <= most) return ids;
    const given = this.at(name);
    return Array.from({ length: Array.isArray(given) ? given.length : fallback }, (_, id) => id);
  }

  /** Marks a control whose value was read but is not allowed. */
  refuse(name: string, error: string): void {
    const control = this.control(name);
    if (control) control.error ??= error;
  }

  /** Gives a control a hint that depends on its value, and perhaps other meanings to choose from. */
  explain(name: string, hint: string, choices?: Control["choices"]): void {
    Object.assign(this.control(name) ?? {}, { hint }, choices && { choices });
  }

  /** The control nearest to the field that a refusal names. */
  blame(refusal: unknown): Control | undefined {
    if (!isRefusal(refusal) || !refusal.field) return undefined;
    const inputs = this.controls.filter(({ kind }) => kind !== "remove");
    const nearest = (key: "field" | "name") => {
      const parents = inputs
        .filter((control) => within(refusal.field, control[key]))
        .sort((a, b) => b[key].length - a[key].length);
      return (
        parents.find((control) => control[key] === refusal.field) ??
        inputs.find((control) => within(control[key], refusal.field)) ??
        parents[0]
      );
    };
    return nearest("field") ?? nearest("name");
  }

  /** The control's label, after its group's title where that tells two apart. */
  fullLabel(control: Control): string {
    const title = this.groups.find((group) => group.controls.includes(control))?.title;
    const alone = this.controls.every((other) => other === control || other.label !== control.label);
    return alone || !title ? control.label : `${title}, ${control.label}`;
  }

  private fieldOf(name: string): string {
    const alias = this.aliases.find((alias) => within(name, alias.name));
    return alias ? alias.field + name.slice(alias.name.length) : name;
  }

  /** Past those of removed items too, whose text would otherwise come back in a new one. */
  private unusedId(name: string, ids: number[]): number {
    const start = `${name}[`;
    const typedIn = Object.keys(this.typed).map((key) => key.startsWith(start) && parseInt(key.slice(start.length)));
    const given = this.at<number>(`${name}.length`) ?? 0;
    return Math.max(given - 1, ...ids, ...typedIn.filter((id): id is number => Number.isInteger(id))) + 1;
  }

  private add(
    name: string,
    label: string,
    kind: Control["kind"],
    text: string,
    traits: Traits,
    group?: Group,
  ): Control {
    // Spelt out, since a form is read at every keystroke and spreading took half of that time.
    const control = {
      name,
      label,
      kind,
      text,
      field: this.fieldOf(traits.field ?? name),
      describe: traits.describe,
      place: traits.place,
      placeholder: traits.placeholder,
      suffix: traits.suffix,
      signed: traits.signed,
      keyboard: traits.keyboard,
      capitalise: traits.capitalise,
      lines: traits.lines,
      look: traits.look,
      long: traits.long,
    } satisfies Control & Record<keyof Traits, unknown>;
    if (this.groups.length === 0) this.group("");
    (group ?? this.groups[this.groups.length - 1])?.controls.push(control);
    this.controls.push(control);
    return control;
  }

  private readNumber(name: string, label: string, kind: NumberKind, blank: string | undefined, details: NumberDetails) {
    const format = { parse: details.parse ?? NUMBERS[kind].parse, write: NUMBERS[kind].write };
    const { control, value } = this.read(name, label, kind, format, blank, details);
    control.value = value;
    // By the source's value and not the text, so that the box does not move while it is typed in.
    control.long ||= kind === "decimal" && String(details.initial ?? this.at(name)).length > 10;
    return value;
  }

  private read<T>(
    name: string,
    label: string,
    kind: NumberKind | "text",
    format: Format<T>,
    blank: string | undefined,
    details: Details<T>,
  ): { control: Control; value?: T } {
    const text = this.typed[name];
    const { initial, fallback, hint } = details;
    const control = this.add(name, label, kind, text ?? "", details);
    control.placeholder = blank || undefined;
    const given = text === undefined ? (initial ?? this.at<T>(name) ?? fallback) : undefined;
    let value: T | undefined;
    if (given !== undefined && (kind === "text" || Number.isFinite(given))) {
      value = given;
      control.text = format.write(given);
    } else if (text?.trim()) {
      value = this.readTyped(control, format);
    } else if (blank === undefined) {
      control.error = t().needed;
    }
    control.hint = typeof hint !== "function" ? hint : value === undefined ? undefined : hint(value);
    return { control, value };
  }

  /** Reads the text in the language that it was typed in, and shows it in the reader's. */
  private readTyped<T>(control: Control, format: Format<T>): T | undefined {
    const typedIn = languageOf(this.typed, control.name);
    const reading = format.parse(control.text, typedIn);
    if (!reading.ok) {
      Object.assign(control, { error: reading.message, choices: reading.choices });
      return undefined;
    }
    // Other text, such as a date, stays as it is unless it would now read as something else.
    const readsOtherwise = () => JSON.stringify(format.parse(control.text, language.value)) !== JSON.stringify(reading);
    if (typedIn !== language.value && (control.kind !== "text" || readsOtherwise())) {
      control.text = format.write(reading.value);
    }
    return reading.value;
  }
}
