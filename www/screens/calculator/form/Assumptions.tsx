import { Notice } from "../../../kit/ui";
import { underlyingBasis } from "../quoted";
import { inputsOf, layout } from "./Input";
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
  const controls = layout.value.flatMap((group) => group.controls).filter(({ name }) => name.startsWith("basis."));
  return (
    <>
      {insurer && <Notice>{t().editWarning(insurer)}</Notice>}
      {inRows(controls).map((row) => (
        <div key={row[0]?.name} class="pair">
          {inputsOf(row)}
        </div>
      ))}
      <div class="row">
        <a class="button" href="#/settings">
          {t().rules}
        </a>
        <a class="button" href="#/workbench/basis">
          {t().moreAssumptions}
        </a>
      </div>
    </>
  );
}
