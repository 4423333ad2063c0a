import "./form.css";
import type { ComponentChildren } from "preact";
import { formatMoneyInWords } from "../i18n/format";
import { describeRefusal } from "../i18n/refusal";
import { Checkbox, Field, Select } from "../ui";
import { type Control, type Form, unitOf } from "./form";

interface Props {
  form: Form;
  onType: (name: string, text: string) => void;
  /** What the engine threw, to be shown beside the control that it names. */
  refusal?: unknown;
  /** Shown under the group with that title. */
  notes?: Record<string, ComponentChildren>;
}

/** Phones' decimal pads have no minus sign or letters. */
const NEEDS_LETTERS_OR_SIGN = /interest|inflation|theta|tau|ageShift|mortality|\.(from|to)$/i;

export function FormView({ form, onType, refusal, notes }: Props) {
  const blamed = form.blame(refusal);
  const inputs = (controls: Control[]) => (
    <div class="bench-fields">
      {controls.map((control) => (
        <Input
          key={control.name}
          control={control}
          error={control.error ?? (control === blamed ? describeRefusal(refusal, unitOf(control)) : undefined)}
          onInput={(text) => onType(control.name, text)}
        />
      ))}
    </div>
  );
  return (
    <div class="bench-form">
      {form.groups
        .filter(({ controls }) => controls.length > 0)
        .map(({ title, controls }) => (
          <fieldset key={controls[0]?.name} role={title ? undefined : "none"}>
            {title && <legend>{title}</legend>}
            {inputs(controls)}
            {notes?.[title]}
          </fieldset>
        ))}
    </div>
  );
}

function Input({ control, error, onInput }: { control: Control; error?: string; onInput: (text: string) => void }) {
  const { name, label, kind, text, hint, options = [] } = control;
  if (kind === "flag") {
    return (
      <div class="bench-flag">
        <Checkbox name={name} label={label} checked={text !== ""} onChange={(on) => onInput(on ? "yes" : "")} />
      </div>
    );
  }
  const shared = { name, label, value: text, error };
  if (kind === "choice") {
    const wide = options.some((option) => option.label.length > 13);
    return (
      <div class={wide ? "bench-wide" : undefined}>
        <Select {...shared} hint={hint} options={options} onChange={onInput} />
      </div>
    );
  }
  const money = kind === "money";
  return (
    <div class={money ? "bench-wide" : undefined}>
      <Field
        {...shared}
        hint={money && control.value !== undefined ? formatMoneyInWords(control.value) : hint}
        choices={control.choices}
        placeholder={control.placeholder}
        prefix={money ? "Rp" : undefined}
        suffix={kind === "percent" ? "%" : undefined}
        inputMode={money || NEEDS_LETTERS_OR_SIGN.test(name) ? "text" : kind === "whole" ? "numeric" : "decimal"}
        onInput={onInput}
      />
    </div>
  );
}
