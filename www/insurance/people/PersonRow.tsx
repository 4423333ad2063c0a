// One person's age and sex, side by side.
import "./person.css";
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Control } from "../../kit/form/form";
import { capitalised } from "../../kit/i18n/format";
import { t } from "./fields";

interface Props {
  called: string;
  age: Control;
  /** Draws the age's control. */
  show: (age: Control) => ComponentChildren;
  /** The controls for the sex, and for removing the person. */
  children: ComponentChildren;
}

export function PersonRow({ called, age, show, children }: Props) {
  // An age of 35 is typed as 3 first, which must not turn "your partner" into "your child" under the finger.
  const [held, hold] = useState<string>();
  return (
    <div
      class="life"
      role="group"
      aria-label={capitalised(called)}
      onFocusIn={() => hold(age.label)}
      onFocusOut={() => hold(undefined)}
    >
      {show({ ...age, label: held ?? age.label })}
      {children}
    </div>
  );
}

/** Under the people: the button that adds one, if there is room, and how else an age may be typed. */
export const UnderPeople = ({ children }: { children: ComponentChildren }) => (
  <div class="under-people">
    {children}
    <p>{t().ageHint}</p>
  </div>
);
