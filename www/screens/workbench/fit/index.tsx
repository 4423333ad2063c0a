// Fitting a law or a copula, and making it the basis.
import type { PanelProps } from "../../../insurance/files/model";
import { ControlView } from "../../../kit/form/ControlView";
import { Form } from "../../../kit/form/form";
import { typeInOptions, work } from "../work";
import { CouplesFit } from "./CouplesFit";
import { ExperienceFit, TableFit } from "./LawSources";
import { t } from "./messages";

const PANELS = { table: TableFit, experience: ExperienceFit, couples: CouplesFit };

export default function FitPanel(props: PanelProps) {
  const form = new Form({}, work.value.options);
  const Panel = PANELS[form.choice<keyof typeof PANELS>("fit-kind", t().what, t().kinds, "table", { look: "stacked" })];
  return (
    <>
      {form.controls.map((control) => (
        <ControlView key={control.name} control={control} onType={typeInOptions} />
      ))}
      <Panel {...props} />
    </>
  );
}
