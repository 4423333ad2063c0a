import type { Family } from "./family";

export const gumbel: Family = { name: "Gumbel", independentAt: 1 };
