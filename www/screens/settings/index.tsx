import "./settings.css";
import { agent, AGENT_FIELDS } from "../../insurance/saved/agent";
import { activeBasis, chooseBasis } from "../../insurance/bases/stored/active";
import { Button, Card, Field, Notice } from "../../kit/ui";
import { BasisList } from "./BasisList";
import { t } from "./messages";
import { Rules } from "./Rules";

export default function Settings() {
  const basis = activeBasis.value;
  const { original } = basis;
  return (
    <div class="stack settings">
      <h1>{t().title}</h1>
      <AgentDetails />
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
  return (
    <Card title={t().agent} lead={t().agentLead}>
      <div class="fields">
        {AGENT_FIELDS.map((field) => (
          <Field
            key={field}
            name={`agent.${field}`}
            label={t().agentFields[field]}
            value={agent.value[field]}
            inputMode={field === "phone" ? "tel" : field === "email" ? "email" : "text"}
            onInput={(text) => (agent.value = { ...agent.value, [field]: text })}
          />
        ))}
      </div>
    </Card>
  );
}
