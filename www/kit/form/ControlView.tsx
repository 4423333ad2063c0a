// Draws one control.
import "./form.css";
import { useId, useState } from "preact/hooks";
import { formatMoneyInWords } from "../i18n/format";
import { translations } from "../i18n/language";
import { Button, Checkbox, Field, type FieldProps, Segmented, Select } from "../ui";
import { FieldNote } from "../ui/Field";
import type { Control } from "./control";

const t = translations({
  en: { remove: "Remove", letters: "Type with letters, such as “500 million”" },
  id: { remove: "Hapus", letters: "Ketik dengan huruf, misalnya “500 jt”" },
});

export interface Handlers {
  onType: (name: string, text: string) => void;
  /** Takes the place of `onType` when a list's item is removed, so that the screen can offer to undo it. */
  onRemove?: (name: string, text: string, button: Control) => void;
}

interface Props extends Handlers {
  control: Control;
  /** A button at the end of a text input's box. */
  action?: FieldProps["action"];
}

export function ControlView({ control, action, onType, onRemove = onType }: Props) {
  const { name, label, kind, text, hint, error, options = [], look } = control;
  const id = useId();
  const type = (text: string) => onType(name, text);
  const shared = { name, label, value: text, hint, error };
  if (kind === "add" || kind === "remove") {
    return <ListButton control={control} onPress={kind === "add" ? (list, text) => onType(list, text) : onRemove} />;
  }
  if (kind === "flag") {
    return (
      <div>
        <Checkbox name={name} label={label} checked={text !== ""} onChange={(on) => type(on ? "yes" : "")} />
        {(error || hint) && <FieldNote id={id} hint={hint} error={error} />}
      </div>
    );
  }
  if (kind === "choice") {
    if (look) return <Segmented {...shared} stacked={look === "stacked"} options={options} onChange={type} />;
    return <Select {...shared} options={options} onChange={type} />;
  }
  if (control.lines) return <TextBox control={control} onInput={type} />;
  const { choices, placeholder, capitalise, suffix = kind === "percent" ? "%" : undefined } = control;
  const field = { ...shared, choices, placeholder, capitalise, suffix, action, onInput: type };
  if (kind !== "money") return <Field {...field} inputMode={keyboardOf(control)} />;
  const echo = control.value === undefined ? undefined : formatMoneyInWords(control.value);
  return <AmountField {...field} hint={hint ?? echo} />;
}

function keyboardOf({ kind, keyboard, signed }: Control): FieldProps["inputMode"] {
  if (keyboard) return keyboard;
  if (signed || kind === "text") return "text";
  return kind === "whole" ? "numeric" : "decimal";
}

/** Rupiah. A phone gets its number pad, and a key to swap it for letters. */
function AmountField(props: FieldProps) {
  const [letters, setLetters] = useState(false);
  const swap = (button: HTMLElement) => {
    const input = button.parentElement?.querySelector("input");
    if (!input) return;
    // A phone reads the mode only as the input takes the focus, and opens its keyboard only within the tap.
    input.blur();
    input.inputMode = letters ? "decimal" : "text";
    input.focus();
    setLetters(!letters);
  };
  const key = (
    <button
      type="button"
      class="keyboard-key"
      aria-label={`abc: ${t().letters}`}
      aria-pressed={letters}
      onClick={(event) => swap(event.currentTarget)}
    >
      abc
    </button>
  );
  return <Field {...props} prefix="Rp" inputMode={letters ? "text" : "decimal"} action={key} />;
}

function TextBox({ control, onInput }: { control: Control; onInput: (text: string) => void }) {
  const { name, label, text, lines, placeholder, hint, error } = control;
  const id = useId();
  return (
    <div class={error ? "field field-invalid" : "field"}>
      <label for={id}>{label}</label>
      <textarea
        id={id}
        name={name}
        rows={lines}
        value={text}
        placeholder={placeholder}
        autocapitalize="off"
        spellcheck={false}
        aria-invalid={error ? true : undefined}
        aria-describedby={`${id}-note`}
        onInput={(event) => onInput(event.currentTarget.value)}
      />
      <FieldNote id={`${id}-note`} hint={hint} error={error} />
    </div>
  );
}

/** Moves the focus to a new item's first input, or from a removed item to the button that adds one. */
function followList({ kind, list = "", text }: Control): void {
  const listName = list.slice(0, -"[]".length);
  const target = kind === "add" ? `[name^="${listName}[${text.split(" ").pop()}]"]` : `[name="${listName}.add"]`;
  const options = { preventScroll: kind === "remove" };
  requestAnimationFrame(() => document.querySelector<HTMLElement>(target)?.focus(options));
}

function ListButton({ control, onPress }: { control: Control; onPress: NonNullable<Handlers["onRemove"]> }) {
  const { name, label, kind, list = "", text, hint, error } = control;
  const id = useId();
  const press = () => {
    onPress(list, text, control);
    followList(control);
  };
  return (
    <div class={kind === "add" ? "field list-add" : "list-remove"}>
      {kind === "add" ? (
        <Button kind="quiet" name={name} aria-describedby={id} onClick={press}>
          <span aria-hidden="true">+</span> {label}
        </Button>
      ) : (
        <Button kind="quiet" name={name} aria-label={`${t().remove} ${label}`} onClick={press}>
          {t().remove}
        </Button>
      )}
      {kind === "add" && <FieldNote id={id} hint={hint} error={error} />}
    </div>
  );
}
