import { useRef } from "preact/hooks";
import { Notice } from "../../../kit/ui";
import { controls, isForActuaries } from "../controls";
import { underlyingBasis } from "../quoted";
import { inputsOf, layout, useSelected } from "./Input";
import { t } from "./messages";

type Laid = (typeof layout.value)[number]["controls"][number];

/** A list takes a row of its own, and the figures between two lists share one. */
function inRows(controls: Laid[]): Laid[][] {
  const isList = (control?: Laid) => control?.kind === "choice" && !control.look;
  const starts = controls.flatMap((control, at) => (at === 0 || isList(control) || isList(controls[at - 1]) ? at : []));
  return starts.map((start, row) => controls.slice(start, starts[row + 1]));
}

export function Assumptions() {
  const { insurer } = underlyingBasis.value.file;
  // An actuary's option is shown only so that a fault in it can be mended, and then stays while it is typed in.
  const mending = useRef(false);
  const isFaulty = useSelected(() => [...controls.value.values()].some((it) => it.error && isForActuaries(it)), "");
  mending.current ||= isFaulty;
  const shown = layout.value
    .flatMap((group) => group.controls)
    .filter((control) => (isForActuaries(control) ? mending.current : control.name.startsWith("basis.")));
  return (
    <>
      {insurer && <Notice>{t().editWarning(insurer)}</Notice>}
      {inRows(shown).map((row) => (
        <div key={row[0]?.name} class="pair">
          {inputsOf(row)}
        </div>
      ))}
      <p>
        <a class="button" href="#/settings">
          {t().rules}
        </a>
      </p>
    </>
  );
}
