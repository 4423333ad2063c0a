import type { Family } from "./family";

export const frank: Family = { name: "Frank", independentAt: 0, signed: true };
