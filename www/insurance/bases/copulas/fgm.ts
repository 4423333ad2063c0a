import type { Family } from "./family";

/** Farlie–Gumbel–Morgenstern. It joins two lives, and weakly: θ is from −1 to 1, and τ = 2θ/9. */
export const fgm: Family = {
  name: "FGM",
  independentAt: 0,
  signed: true,
  usual: { theta: 0.5, tau: 0.1 },
  spans: { theta: [-1, 1, 0.25], tau: [-0.2, 0.2, 0.05] },
  onRequest: true,
};
