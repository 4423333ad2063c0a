// Messages that speak of diagnosis where the rates count critical illness.
import { signal } from "@preact/signals";
import { type Language, translations } from "../kit/i18n/language";

/** Follows the workbench's basis. It is set from there, since reading the basis needs messages itself. */
export const countsDiagnoses = signal(false);

/** `messages`, with those in `instead` taking their place on such rates. */
export function onDiagnoses<T extends object>(
  messages: (chosen?: Language) => T,
  instead: Record<"en" | "id", Partial<NoInfer<T>>>,
): (chosen?: Language) => T {
  const replacements = translations(instead);
  return (chosen) => (countsDiagnoses.value ? { ...messages(chosen), ...replacements(chosen) } : messages(chosen));
}
