// The panels that import a table or fit a model, and what they do to the basis.
import type { ComponentType } from "preact";
import { useOutcome } from "../../../platform/storage/controls";
import { Card, lazy } from "../../../kit/ui";
import { t } from "../messages";
import { asAdoption } from "../../../insurance/files/adoption";
import type { PanelProps } from "../../../insurance/files/model";
import { basisInputs } from "../inputs";
import { adoptModel } from "../work";
import { OwnTables } from "./OwnTables";

type Panel = ComponentType<PanelProps>;

const TablesPanel = lazy(() => import("../../../insurance/tables"));
const FitPanel = lazy(() => import("../fit"));

function Adopting({ name, lead, Panel }: { name: "tables" | "fit"; lead: string; Panel: Panel }) {
  const { held, source } = basisInputs.value;
  const { attempt, report } = useOutcome();
  return (
    <Card name={name} title={t().sections[name]} lead={lead}>
      <Panel
        present={(held ?? source).file}
        onUse={(model) => attempt(async () => void asAdoption(() => adoptModel(model)))}
      />
      {report}
    </Card>
  );
}

export const TablesSection = () => (
  <>
    <Adopting name="tables" lead={t().tablesLead} Panel={TablesPanel} />
    <OwnTables />
  </>
);
export const FitSection = () => <Adopting name="fit" lead={t().fitLead} Panel={FitPanel} />;
