// Fitting a law or a copula, and making it the basis.
import type { PanelProps } from "../../../insurance/files/model";
import { Form } from "../../../kit/form/form";
import { BareControls } from "../../../kit/form/FormView";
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
      <BareControls controls={form.controls} onType={typeInOptions} />
      <Panel {...props} />
    </>
  );
}
