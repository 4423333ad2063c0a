// Who made a quote, for its PDF and its printed page.
import { translations } from "../../kit/i18n/language";
import { agent } from "../saved/agent";

const t = translations({
  en: { agent: (name: string) => `Agent: ${name}`, licence: (number: string) => `Licence no. ${number}` },
  id: { agent: (name) => `Tenaga pemasar: ${name}`, licence: (number) => `No. lisensi ${number}` },
});

export function agentLines(): string[] {
  const { name, agency, licence, phone, email } = agent.value;
  const lines = [name.trim() && t().agent(name), agency, licence.trim() && t().licence(licence), phone, email];
  return lines.filter((line) => line.trim());
}

export default function AgentLines() {
  const lines = agentLines();
  return lines.length > 0 ? <p class="print-only small">{lines.join(" · ")}</p> : null;
}
