// The agent's own details, for the foot of a PDF.
import { keep } from "../../platform/work";

export const AGENT_FIELDS = ["name", "agency", "licence", "phone", "email"] as const;
export type Agent = Record<(typeof AGENT_FIELDS)[number], string>;

/** Whatever is not text is left blank. */
export function reviveAgent(stored: unknown): Agent {
  const text = (value: unknown) => (typeof value === "string" ? value.slice(0, 200) : "");
  return Object.fromEntries(AGENT_FIELDS.map((field) => [field, text((stored as Agent | null)?.[field])])) as Agent;
}

export const agent = keep<Agent>({
  name: "agent",
  version: 1,
  shared: true,
  fresh: () => reviveAgent(null),
  revive: reviveAgent,
});
agent.open();
