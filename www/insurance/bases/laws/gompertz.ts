import type { Law } from "./law";

export const gompertz: Law<"gompertz"> = {
  name: "Gompertz",
  formula: "μ = B·cˣ",
  parameters: {
    b: { label: () => "B", usual: 0.00004 },
    c: { label: () => "c", usual: 1.1 },
  },
};
