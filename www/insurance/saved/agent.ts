// The agent's own details, for the foot of a PDF.
import { signal } from "@preact/signals";
import { readLocal, storageName, writeLocal } from "../../platform/storage/local";

export const AGENT_FIELDS = ["name", "agency", "licence", "phone", "email"] as const;
export type Agent = Record<(typeof AGENT_FIELDS)[number], string>;

/** Whatever is not text is left blank. */
export function reviveAgent(stored: unknown): Agent {
  const text = (value: unknown) => (typeof value === "string" ? value.slice(0, 200) : "");
  return Object.fromEntries(AGENT_FIELDS.map((field) => [field, text((stored as Agent | null)?.[field])])) as Agent;
}

function load(): Agent {
  try {
    return reviveAgent(readLocal("agent", (stored) => stored));
  } catch {
    return reviveAgent(null);
  }
}

export const agent = signal(load());
addEventListener("storage", ({ key }) => key === storageName("agent") && (agent.value = load()));

/** Returns whether the details will outlast this page. */
export const setAgent = (details: Agent): boolean => writeLocal("agent", (agent.value = details));
