// Which inputs are folded away, and how to reach one.
import { problems } from "../answer";
import { useSelected } from "./inputs";

const FOLDS = {
  options: /^(deferredYears|incomeBySurvivors\..*)$/,
  client: /^(date|lives\.\d\.(multiplier|flatExtra|ageShift))$/,
  assumptions: /^(table|interest|inflation|dependence|strength|widowed\d)$/,
};

export const useProblemIn = (fold: keyof typeof FOLDS): boolean =>
  useSelected(() => Object.keys(problems.value).some((name) => FOLDS[fold].test(name)), fold);

const FOLD_RENDER_MS = 50;

export function focusInput(name: string): void {
  const [fold] = Object.entries(FOLDS).find(([, inputs]) => inputs.test(name)) ?? [];
  const details = document.querySelector<HTMLDetailsElement>(`[data-fold="${fold}"]`);
  const focus = () => document.getElementsByName(name)[0]?.focus();
  if (!details || details.open) return focus();
  details.open = true;
  setTimeout(focus, FOLD_RENDER_MS);
}
