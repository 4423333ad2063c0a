// Controls that are tied to an input of the draft.
import { useState } from "preact/hooks";
import { formatExactMoney, formatMoneyInWords, formatPercent, formatTyped } from "../../../kit/i18n/format";
import { parseAmount, parsePercent } from "../../../kit/input/number";
import { Checkbox, Field, type FieldProps, type Option, Select } from "../../../kit/ui";
import { change } from "../draft";
import { CHOICES, type Choices, type TextName } from "../model";
import { useInput, useProblem } from "./inputs";
import { t } from "./messages";

function echoAmount(text: string): string | undefined {
  const amount = parseAmount(text);
  if (!amount.ok) return undefined;
  const [figures, words] = [formatExactMoney(amount.value), formatMoneyInWords(amount.value)];
  return words.includes(" ") ? `${figures} (${words.replace("Rp", "")})` : figures;
}

/** Whoever types `500` hardly means Rp500. It is still priced as typed, since a paper's cover may be 1. */
function largerMeanings(text: string): Partial<FieldProps> {
  const amount = parseAmount(text);
  if (!amount.ok || amount.value === 0 || amount.value >= 1000) return {};
  const amounts = (amount.value < 100 ? [1e6, 1e9] : [1e3, 1e6]).map((scale) => Math.round(amount.value * scale));
  return {
    hint: t().only(formatExactMoney(amount.value)),
    choices: amounts.map((meant) => ({ label: formatMoneyInWords(meant), text: formatTyped(meant) })),
  };
}

/** Rupiah, with what was understood. A phone gets its number pad, and a key to swap it for letters. */
export function AmountField(props: FieldProps) {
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
  return (
    <Field
      prefix="Rp"
      inputMode={letters ? "text" : "decimal"}
      action={key}
      hint={echoAmount(props.value)}
      {...props}
      {...(!props.choices && largerMeanings(props.value))}
    />
  );
}

/** Echoes only what could have been meant otherwise, such as `0.06`. */
export function PercentField({ hint, ...props }: FieldProps) {
  const rate = parsePercent(props.value);
  const echo = rate.ok && !/^\d+$/.test(props.value) && `${formatPercent(rate.value)}. `;
  return <Field suffix="%" inputMode="decimal" {...props} hint={echo || hint ? [echo, hint] : undefined} />;
}

export function useText(name: TextName): FieldProps {
  const onInput = (text: string) => change({ [name]: text });
  return { name, label: t().labels[name], value: useInput(name), onInput, ...useProblem(name) };
}

interface TextProps extends Partial<FieldProps> {
  name: TextName;
}

export const Amount = (props: TextProps) => <AmountField {...useText(props.name)} {...props} />;

export const Percent = (props: TextProps) => <PercentField {...useText(props.name)} {...props} />;

export const Years = (props: TextProps) => (
  <Field {...useText(props.name)} suffix={t().years} inputMode="numeric" {...props} />
);

export function useChoice<Name extends keyof Choices>(name: Name) {
  const onChange = (value: Choices[Name]) => change({ [name]: value });
  return {
    name,
    label: t().labels[name],
    value: useInput(name) as Choices[Name],
    onChange,
    error: useProblem(name).error,
  };
}

export const optionsOf = <T,>(values: readonly T[], label: (value: T) => string): Option<T>[] =>
  values.map((value) => ({ value, label: label(value) }));

interface PickProps<Name extends keyof Choices> {
  name: Name;
  /** The label of each choice. */
  say: (choice: Choices[Name]) => string;
  /** All of them by default. */
  among?: readonly Choices[Name][];
}

export function Pick<Name extends keyof Choices>({ name, say, among }: PickProps<Name>) {
  const choice = useChoice(name);
  return (
    <Select
      {...choice}
      hint={choice.value === "continuous" && /requency$/.test(name) && t().continuous}
      options={optionsOf(among ?? (CHOICES[name] as readonly unknown[] as Choices[Name][]), say)}
    />
  );
}

export function Tick({ name }: { name: "lifelong" | "refundPremiums" }) {
  return (
    <Checkbox
      name={name}
      label={t()[name]}
      checked={useInput(name)}
      onChange={(checked) => change({ [name]: checked })}
    />
  );
}
