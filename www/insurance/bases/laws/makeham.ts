import { gompertz } from "./gompertz";
import type { Law } from "./law";

export const makeham: Law<"makeham"> = {
  name: "Makeham",
  formula: "μ = A + B·cˣ",
  parameters: {
    a: { label: () => "A", usual: 0.0005 },
    ...gompertz.parameters,
  },
};
