import "./settings.css";
import { agent, AGENT_FIELDS } from "../../insurance/saved/agent";
import { activeBasis, chooseBasis } from "../../insurance/bases/stored/active";
import { Form } from "../../kit/form/form";
import { BareControls } from "../../kit/form/FormView";
import { Button, Card, Notice } from "../../kit/ui";
import { BasisList } from "./BasisList";
import { CatalogueCard } from "./CatalogueCard";
import { t } from "./messages";
import { Rules } from "./Rules";

export default function Settings() {
  const basis = activeBasis.value;
  const { original } = basis;
  return (
    <div class="stack settings">
      <h1>{t().title}</h1>
      <AgentDetails />
      <CatalogueCard />
      <BasisList />
      <Card title={t().rules} lead={t().rulesLead}>
        {original && original.fingerprint === basis.fingerprint && <Notice>{t().issued}</Notice>}
        {original && original.fingerprint !== basis.fingerprint && (
          <Notice kind="warning">
            <p>{t().changed}</p>
            <Button onClick={() => chooseBasis({ ...original, original })}>{t().restore}</Button>
          </Notice>
        )}
        <Rules />
      </Card>
    </div>
  );
}

function AgentDetails() {
  const form = new Form({ agent: agent.value }, {});
  for (const field of AGENT_FIELDS) {
    const keyboard = field === "phone" ? "tel" : field === "email" ? "email" : "text";
    form.text(`agent.${field}`, t().agentFields[field], { keyboard });
  }
  const onType = (name: string, text: string) => (agent.value = { ...agent.value, [name.replace("agent.", "")]: text });
  return (
    <Card title={t().agent} lead={t().agentLead}>
      <div class="fields">
        <BareControls controls={form.controls} onType={onType} />
      </div>
    </Card>
  );
}
