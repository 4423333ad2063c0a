import type { TableId } from "#core";

/** The tables that are built into the engine. */
export const TABLES: Record<TableId, string> = {
  "tmi4-2019": "TMI IV (2019)",
  "tmi3-2011": "TMI III (2011)",
  "tmpi-2023": "TMPI (2023)",
};
