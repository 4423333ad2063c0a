// The panels that import a table or fit a model, and what they do to the basis.
import type { ComponentType } from "preact";
import { type Outcome, useOutcome } from "../../../platform/storage/controls";
import { Card, lazy } from "../../../kit/ui";
import { t } from "../messages";
import type { Model, PanelProps } from "../../../insurance/files/model";
import { basisInputs } from "../inputs";
import { adoptModel, restore, work } from "../work";

type Panel = ComponentType<PanelProps>;

const TablesPanel = lazy(() => import("../../../insurance/tables"));
const FitPanel = lazy(() => import("../fit"));

async function adopt(model: Model): Promise<Outcome> {
  const before = work.peek();
  adoptModel(model);
  return { say: () => t().adopted, undo: async () => restore(before) };
}

function Adopting({ name, lead, Panel }: { name: "tables" | "fit"; lead: string; Panel: Panel }) {
  const { held, source } = basisInputs.value;
  const { attempt, report } = useOutcome();
  return (
    <Card name={name} title={t().sections[name]} lead={lead}>
      <Panel present={(held ?? source).file} onUse={(model) => attempt(() => adopt(model))} />
      {report}
    </Card>
  );
}

export const TablesSection = () => <Adopting name="tables" lead={t().tablesLead} Panel={TablesPanel} />;
export const FitSection = () => <Adopting name="fit" lead={t().fitLead} Panel={FitPanel} />;
