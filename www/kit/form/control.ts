// One input of a form, as data: all that a view needs to draw it.
import { formatTyped, formatTypedDecimal, formatTypedPercent } from "../i18n/format";
import type { Language } from "../i18n/language";
import { parseAmount, parseDecimal, parsePercent, parseWhole } from "../input/number";
import type { Choice, Reading } from "../input/reading";

export type NumberKind = "money" | "percent" | "whole" | "decimal";

/** How a value is typed. What `write` gives must read back as the same value. */
export interface Format<T> {
  parse(text: string, typedIn: Language): Reading<T>;
  write(value: T): string;
}

export const NUMBERS: Record<NumberKind, Format<number>> = {
  money: { parse: parseAmount, write: formatTyped },
  percent: { parse: parsePercent, write: formatTypedPercent },
  whole: { parse: parseWhole, write: formatTyped },
  decimal: { parse: parseDecimal, write: formatTypedDecimal },
};

export interface ControlOption {
  value: string;
  label: string;
  disabled?: boolean;
}

/** What any control may be given. */
export interface Traits {
  /** The path by which refusals name it, where that is not its name. */
  field?: string;
  /** Words a refusal that is blamed on it. Undefined leaves that to the usual words. */
  describe?: (refusal: unknown) => string | undefined;
  /** Where a screen with a layout of its own puts it. */
  place?: string;
  placeholder?: string;
  /** A unit, such as "years". */
  suffix?: string;
  /** It may be negative, and a phone's number pad has no minus. */
  signed?: boolean;
  /** A phone's keyboard, where the kind's usual one will not do. */
  keyboard?: "text" | "numeric" | "decimal" | "tel" | "email";
  /** For a name: the keyboard starts each word with a capital. */
  capitalise?: boolean;
  /** Makes it a box of so many lines, which takes text of any length. */
  lines?: number;
  /** It takes two columns: for a name, a long label, or many digits. */
  long?: boolean;
  /** A choice as radio buttons: side by side, or stacked for sentences. */
  look?: "segmented" | "stacked";
}

export interface Control extends Traits {
  /** The path of its value in the form's source, where it has one. */
  name: string;
  field: string;
  label: string;
  /** For a list's button, the text that pressing it types under the name `list`. */
  text: string;
  kind: NumberKind | "text" | "choice" | "flag" | "add" | "remove";
  list?: string;
  options?: ControlOption[];
  /** What a number was understood to be. */
  value?: number;
  hint?: string;
  error?: string;
  choices?: Choice[];
}
