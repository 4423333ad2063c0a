// Fitting a law or a copula, and making it the basis.
import { signal } from "@preact/signals";
import { Segmented } from "../../../kit/ui";
import type { PanelProps } from "../../../insurance/files/model";
import { CouplesFit } from "./CouplesFit";
import { ExperienceFit, TableFit } from "./LawSources";
import { t } from "./messages";

const PANELS = { table: TableFit, experience: ExperienceFit, couples: CouplesFit };

const kind = signal<keyof typeof PANELS>("table");

export default function FitPanel(props: PanelProps) {
  const Panel = PANELS[kind.value];
  const options = (["table", "experience", "couples"] as const).map((value) => ({ value, label: t().kinds[value] }));
  return (
    <>
      <Segmented
        stacked
        name="fit-kind"
        label={t().what}
        value={kind.value}
        options={options}
        onChange={(it) => (kind.value = it)}
      />
      <Panel {...props} />
    </>
  );
}
