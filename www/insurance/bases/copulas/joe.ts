import type { Family } from "./family";

export const joe: Family = { name: "Joe", independentAt: 1 };
