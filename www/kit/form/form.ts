// A form that is described by reading it: each call returns one value and lists the control that it came from.
import { isRefusal } from "../refusal";
import { formatTyped, formatTypedDecimal, formatTypedPercent } from "../i18n/format";
import { describeRefusal, type Unit } from "../i18n/refusal";
import { parseAmount, parseDecimal, parsePercent, parseWhole } from "../input/number";
import type { Choice } from "../input/reading";

/** What the user has typed or picked, by control name. */
export type Typed = Record<string, string>;

export type NumberKind = "money" | "percent" | "whole" | "decimal";

export interface Control {
  /** The path of the field in the engine's request, where it has one. */
  name: string;
  label: string;
  text: string;
  kind: NumberKind | "choice" | "flag";
  options?: { value: string; label: string }[];
  /** What a number was understood to be. */
  value?: number;
  hint?: string;
  placeholder?: string;
  error?: string;
  choices?: Choice[];
}

export interface Group {
  title: string;
  controls: Control[];
}

interface Details {
  /** In place of the source's value. */
  initial?: number;
  /** Where the source has no value. */
  fallback?: number;
  hint?: string;
}

const PARSERS = { money: parseAmount, percent: parsePercent, whole: parseWhole, decimal: parseDecimal };

const WRITERS = { money: formatTyped, percent: formatTypedPercent, whole: formatTyped, decimal: formatTypedDecimal };

export const unitOf = (control?: Control): Unit =>
  control?.kind === "money" || control?.kind === "percent" ? control.kind : "number";

export class Form {
  readonly groups: Group[] = [];

  /** A control that the user has not touched shows the value at its name in `source`, and reads it back exactly. */
  constructor(
    private readonly source: object,
    private readonly typed: Typed,
  ) {}

  get controls(): Control[] {
    return this.groups.flatMap((group) => group.controls);
  }

  /** The first control that cannot be read. */
  get unread(): Control | undefined {
    return this.controls.find((control) => control.error);
  }

  /** The source's value at a path such as `lives[1].age`. */
  at<T>(path: string): T | undefined {
    const keys = path.split(/[.[\]]+/).filter(Boolean);
    const found = keys.reduce<unknown>(
      (part, key) => (part as Record<string, unknown> | undefined)?.[key],
      this.source,
    );
    return (found ?? undefined) as T | undefined;
  }

  group(title: string): void {
    this.groups.push({ title, controls: [] });
  }

  /** NaN if it cannot be read. */
  number(name: string, label: string, kind: NumberKind, details: Details = {}): number {
    return this.readNumber({ name, label, kind, hint: details.hint }, details) ?? NaN;
  }

  /** `blank` says what leaving it empty means. */
  optional(name: string, label: string, kind: NumberKind, blank: string, details: Details = {}): number | undefined {
    return this.readNumber({ name, label, kind, hint: details.hint, placeholder: blank }, details);
  }

  /** The first of the options, if neither the user's pick nor the initial value is among them. */
  choice<T extends string>(
    name: string,
    label: string,
    labels: Partial<Record<T, string>>,
    initial?: T,
    hint?: string,
  ): T {
    const options = Object.entries(labels).map(([value, label]) => ({ value, label: label as string }));
    const wanted = [this.typed[name], initial ?? String(this.at(name))];
    const text = wanted.find((value) => options.some((option) => option.value === value)) ?? options[0]?.value ?? "";
    this.add({ name, label, kind: "choice", text, options, hint });
    return text as T;
  }

  flag(name: string, label: string, initial = Boolean(this.at(name))): boolean {
    const text = this.typed[name] ?? (initial ? "yes" : "");
    this.add({ name, label, kind: "flag", text });
    return text !== "";
  }

  /** Marks a control whose value was read but is not allowed. */
  refuse(name: string, error: string): void {
    const control = this.controls.find((control) => control.name === name);
    if (control) control.error ??= error;
  }

  /** Gives a control a hint that depends on its value. */
  explain(name: string, hint: string): void {
    const control = this.controls.find((control) => control.name === name);
    if (control) control.hint = hint;
  }

  /** The control nearest to the field that a refusal names. */
  blame(refusal: unknown): Control | undefined {
    if (!isRefusal(refusal) || !refusal.field) return undefined;
    const field = refusal.field.replace(/^lives(\[\d\])\.mortality/, "mortalityByLife$1");
    const within = (path: string, parent: string) =>
      `${path}.`.startsWith(`${parent}.`) || path.startsWith(`${parent}[`);
    const parents = this.controls
      .filter(({ name }) => within(field, name))
      .sort((a, b) => b.name.length - a.name.length);
    return (
      parents.find(({ name }) => name === field) ?? this.controls.find(({ name }) => within(name, field)) ?? parents[0]
    );
  }

  /** The control's label, after its group's title where that tells two apart. */
  fullLabel(control: Control): string {
    const title = this.groups.find((group) => group.controls.includes(control))?.title;
    const alone = this.controls.every((other) => other === control || other.label !== control.label);
    return alone || !title ? control.label : `${title}, ${control.label}`;
  }

  private add(control: Control): void {
    if (this.groups.length === 0) this.group("");
    this.groups[this.groups.length - 1]?.controls.push(control);
  }

  private readNumber(base: Omit<Control, "text"> & { kind: NumberKind }, details: Details): number | undefined {
    const control: Control = { ...base, text: this.typed[base.name] ?? "" };
    const untouched = base.name in this.typed ? undefined : (details.initial ?? this.at(base.name) ?? details.fallback);
    if (typeof untouched === "number") {
      control.value = untouched;
      control.text = WRITERS[base.kind](untouched);
    } else if (control.text.trim()) {
      const reading = PARSERS[base.kind](control.text);
      if (reading.ok) control.value = reading.value;
      else Object.assign(control, { error: reading.message, choices: reading.choices });
    } else if (!base.placeholder) {
      control.error = describeRefusal({ code: "missing", field: base.name });
    }
    this.add(control);
    return control.value;
  }
}

/** `typed` without the controls at or under these names. */
export const without = (typed: Typed, ...names: string[]): Typed =>
  Object.fromEntries(Object.entries(typed).filter(([key]) => !names.some((name) => key.startsWith(name))));
