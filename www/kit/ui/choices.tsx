// Controls that pick from a list.
import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";
import { FieldNote } from "./Field";

export interface Option<T> {
  value: T;
  label: string;
  disabled?: boolean;
}

interface Props<T> {
  label: string;
  value: T;
  options: readonly Option<T>[];
  onChange: (value: T) => void;
  name?: string;
  hint?: ComponentChildren;
  error?: string;
  disabled?: boolean;
}

export function Select<T extends string | number>(props: Props<T>) {
  const { label, value, options, onChange, name, hint, error, disabled } = props;
  const id = useId();
  return (
    <div class={error ? "field field-invalid" : "field"}>
      <label for={id}>{label}</label>
      <select
        id={id}
        name={name}
        value={String(value)}
        disabled={disabled}
        aria-invalid={error ? true : undefined}
        aria-describedby={`${id}-note`}
        onChange={(event) => {
          const picked = options[event.currentTarget.selectedIndex];
          if (picked) onChange(picked.value);
        }}
      >
        {options.map((option) => (
          <option key={option.value} value={String(option.value)} disabled={option.disabled}>
            {option.label}
          </option>
        ))}
      </select>
      <FieldNote id={`${id}-note`} hint={hint} error={error} />
    </div>
  );
}

/** Radio buttons, all in view: side by side for a few short labels, or `stacked` for sentences. */
export function Segmented<T extends string | number>(props: Props<T> & { stacked?: boolean }) {
  const { label, value, options, onChange, name, hint, error, disabled, stacked } = props;
  const id = useId();
  return (
    <fieldset class="field" disabled={disabled} aria-describedby={`${id}-note`}>
      <legend>{label}</legend>
      <div class={stacked ? "stacked" : "segmented"}>
        {options.map((option) => (
          <label key={option.value} class={option.value === value ? "chosen" : undefined}>
            <input
              type="radio"
              name={name ?? id}
              value={String(option.value)}
              checked={option.value === value}
              disabled={option.disabled}
              onChange={() => onChange(option.value)}
            />
            <span>{option.label}</span>
          </label>
        ))}
      </div>
      <FieldNote id={`${id}-note`} hint={hint} error={error} />
    </fieldset>
  );
}

interface CheckboxProps {
  label: ComponentChildren;
  checked: boolean;
  onChange: (checked: boolean) => void;
  name?: string;
  disabled?: boolean;
}

export function Checkbox({ label, onChange, ...input }: CheckboxProps) {
  return (
    <label class="checkbox">
      <input {...input} type="checkbox" onChange={(event) => onChange(event.currentTarget.checked)} />
      <span>{label}</span>
    </label>
  );
}
