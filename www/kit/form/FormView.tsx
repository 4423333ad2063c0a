// Draws a form in a grid: all of it, or the controls that a screen picks.
import type { ComponentChildren } from "preact";
import type { Control } from "./control";
import { describeAt } from "./describe";
import { ControlView, type Handlers } from "./ControlView";
import type { Form } from "./form";

interface Props extends Handlers {
  form: Form;
  /** What the engine threw, to be shown beside the control that it names. */
  refusal?: unknown;
}

/** The most letters that fit one column: beside a tick, and in a list, which also has its arrow. */
const NARROW = { flag: 13, option: 10 };

const isWide = ({ kind, label, options = [], look, lines }: Control): boolean =>
  ["money", "add"].includes(kind) ||
  (kind === "flag" && label.length > NARROW.flag) ||
  !!look ||
  !!lines ||
  options.some(({ label }) => label.length > NARROW.option);

export function Controls({ form, controls, refusal, ...handlers }: Props & { controls: Control[] }) {
  const blamed = form.blame(refusal);
  const shown = (control: Control) =>
    control === blamed && !control.error ? { ...control, error: describeAt(control, refusal) } : control;
  return (
    <div class="form-fields">
      {controls.map((control) => (
        <div
          key={control.name}
          class={`form-${control.lines ? "box" : control.kind}${control.long || isWide(control) ? " form-wide" : ""}`}
        >
          <ControlView control={shown(control)} {...handlers} />
        </div>
      ))}
    </div>
  );
}

/** The controls one after another, for a screen that lays them out itself. */
export const BareControls = ({
  controls,
  ...props
}: Handlers & { controls: Control[]; action?: ComponentChildren }) => (
  <>
    {controls.map((control) => (
      <ControlView key={control.name} control={control} {...props} />
    ))}
  </>
);

interface ViewProps extends Props {
  /** Each goes under the group with that title. */
  notes?: Record<string, ComponentChildren>;
  /** Draws only the groups that hold such a control. */
  only?: (control: Control) => boolean;
}

export function FormView({ notes, only = () => true, ...props }: ViewProps) {
  return (
    <div class="form-groups">
      {props.form.groups
        .filter(({ controls }) => controls.some(only))
        .map(({ title, controls, depth }) => (
          <fieldset key={controls[0]?.name} role={title ? undefined : "none"} data-depth={depth || undefined}>
            {title && <legend>{title}</legend>}
            <Controls {...props} controls={controls} />
            {notes?.[title]}
          </fieldset>
        ))}
    </div>
  );
}
