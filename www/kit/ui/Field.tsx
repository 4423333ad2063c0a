import type { ComponentChildren } from "preact";
import { useId, useRef } from "preact/hooks";
import type { Choice } from "../input/reading";

export interface FieldProps {
  label: string;
  value: string;
  onInput: (text: string) => void;
  /** The input's `name`, by which tests find it. */
  name?: string;
  /** Shown under the input unless there is an error: what was understood, or help. */
  hint?: ComponentChildren;
  error?: string;
  /** The meanings of an ambiguous entry; picking one types it. */
  choices?: Choice[];
  prefix?: string;
  suffix?: string;
  /** A control at the end of the input's box. */
  action?: ComponentChildren;
  inputMode?: "text" | "numeric" | "decimal" | "tel" | "email" | "search";
  placeholder?: string;
  /** For a name: the keyboard starts each word with a capital. */
  capitalise?: boolean;
  maxLength?: number;
  disabled?: boolean;
}

/** A labelled text input with its message beside it. What is typed is never rewritten. */
export function Field({
  label,
  hint,
  error,
  choices,
  prefix,
  suffix,
  action,
  capitalise,
  onInput,
  ...input
}: FieldProps) {
  const id = useId();
  const element = useRef<HTMLInputElement>(null);
  const choose = (text: string) => {
    onInput(text);
    element.current?.focus();
  };
  return (
    <div class={error ? "field field-invalid" : "field"}>
      <label for={id}>{label}</label>
      <div class="field-box">
        {prefix && <span aria-hidden="true">{prefix}</span>}
        <input
          maxLength={120}
          {...input}
          id={id}
          ref={element}
          type="text"
          autocomplete="off"
          autocapitalize={capitalise ? "words" : "off"}
          spellcheck={false}
          aria-invalid={error ? true : undefined}
          aria-describedby={`${suffix ? `${id}-unit ` : ""}${id}-note`}
          onInput={(event) => onInput(event.currentTarget.value)}
        />
        {suffix && <span id={`${id}-unit`}>{suffix}</span>}
        {action}
      </div>
      <FieldNote id={`${id}-note`} hint={hint} error={error} />
      {choices && (
        <div class="row">
          {choices.map(({ label, text }) => (
            <button key={text} type="button" class="button" onClick={() => choose(text)}>
              {label}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}

/** Errors are announced as they come; hints are read with the control. */
export function FieldNote({ id, hint, error }: { id: string; hint?: ComponentChildren; error?: string }) {
  return (
    <div id={id} class="field-note">
      <p class="field-error" aria-live="polite">
        {error}
      </p>
      {!error && hint && <p>{hint}</p>}
    </div>
  );
}
