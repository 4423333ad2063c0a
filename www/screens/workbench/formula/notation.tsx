// Actuarial symbols, set in HTML: browsers' MathML lacks the actuarial angle, and older ones lack MathML.
import type { ComponentChildren as Math } from "preact";

interface Scripts {
  /** Below and to the left, as a deferral. */
  before?: Math;
  above?: Math;
  below?: Math;
  children: Math;
}

export const Symbol = ({ before, above, below, children }: Scripts) => (
  <span class="math-symbol">
    {before && <Corner below={before} />}
    {children}
    {(above || below) && <Corner above={above} below={below} />}
  </span>
);

const Corner = ({ above, below }: { above?: Math; below?: Math }) => (
  <span class="math-scripts">
    <span class="math-above">{above}</span>
    <span class="math-below">{below}</span>
  </span>
);

/** A term certain. */
export const Angle = ({ children }: { children: Math }) => <span class="math-angle">{children}</span>;

/** `line` is a bar for the last survivors, or a brace for a joint status that fails as one. */
export const Over = ({ mark, line, children }: { mark?: Math; line?: "bar" | "brace"; children: Math }) => (
  <span class={`math-over math-${line ?? "bare"}`}>
    {children}
    {mark && <span class="math-mark">{mark}</span>}
  </span>
);

export const Fraction = ({ top, bottom }: { top: Math; bottom: Math }) => (
  <span class="math-fraction">
    <span>{top}</span>
    <span>{bottom}</span>
  </span>
);
