// What stands in an answer's way, each with the way to its input.
import "./faults.css";
import { translations } from "../i18n/language";
import { describeAt } from "./describe";
import type { Form } from "./form";

const t = translations({ en: { correct: "Please correct this:" }, id: { correct: "Mohon perbaiki:" } });

export interface Fault {
  message: string;
  /** Of the control that can mend it, if the screen has one. */
  name?: string;
  label?: string;
  /** The fold that the control may be in. */
  fold?: string;
}

const FOLD_RENDER_MS = 50;

export function focusInput(name: string, fold?: string): void {
  const details = document.querySelector<HTMLDetailsElement>(`[data-fold="${fold}"]`);
  const named = () => [...document.getElementsByName(name)];
  const focus = () => (named().find((input) => details?.contains(input)) ?? named()[0])?.focus();
  if (!details || details.open) return focus();
  details.open = true;
  setTimeout(focus, FOLD_RENDER_MS);
}

/** Marks the control that `refusal` is about, and lists all faults. A control's place is taken for its fold. */
export function faultsOf(form: Form, refusal?: unknown): Fault[] {
  const blamed = form.blame(refusal);
  if (blamed) form.refuse(blamed.name, describeAt(blamed, refusal));
  else if (refusal !== undefined) return [{ message: describeAt(undefined, refusal) }];
  return form.controls.flatMap((control) =>
    control.error
      ? { name: control.name, fold: control.place, label: form.fullLabel(control), message: control.error }
      : [],
  );
}

interface Props {
  faults: Fault[];
  title?: string;
  /** They are only inputs that are still to come. */
  awaited?: boolean;
}

export function Faults({ faults, title = t().correct, awaited }: Props) {
  if (faults.length === 0) return null;
  return (
    <div class={awaited ? "faults faults-awaited" : "faults"} data-testid="faults">
      <p>{title}</p>
      {faults.map(({ name, label, message, fold }, at) =>
        name ? (
          <button key={`${fold} ${name}`} type="button" onClick={() => focusInput(name, fold)}>
            <strong>{label}</strong> {message}
          </button>
        ) : (
          <p key={at} role="alert">
            {label && <strong>{label}</strong>} {message}
          </p>
        ),
      )}
    </div>
  );
}
