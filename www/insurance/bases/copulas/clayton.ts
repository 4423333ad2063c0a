import type { Family } from "./family";

export const clayton: Family = { name: "Clayton", independentAt: 0 };
