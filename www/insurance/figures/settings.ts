// The settings of an analysis or a paper, which every export of its figures names.
import { createContext } from "preact";
import type { ExportCell } from "../../kit/export/table";
import type { Control } from "../../kit/form/control";
import type { Form } from "../../kit/form/form";

export type Setting = [label: string, value: ExportCell];

/** Given by the screen that has the settings, and read by each table's and plot's export buttons inside it. */
export const Settings = createContext<Setting[]>([]);

function valueOf({ kind, value, text, options, placeholder }: Control): ExportCell {
  if (kind === "flag") return "✓";
  // Rounded, or 7% would be 7.000000000000001.
  if (value !== undefined) return kind === "percent" ? Number((value * 100).toPrecision(15)) : value;
  return options?.find((option) => option.value === text)?.label ?? (text || placeholder || "");
}

/** What is entered in a form. A box that is not ticked is left out. */
export const settingsOf = (form: Form): Setting[] =>
  form.controls
    .filter(({ kind, text }) => kind !== "add" && kind !== "remove" && (kind !== "flag" || text !== ""))
    .map((control) => {
      const isPercent = control.kind === "percent" || control.suffix === "%";
      return [`${form.fullLabel(control)}${isPercent ? " (%)" : ""}`, valueOf(control)];
    });
