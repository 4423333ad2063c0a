import { translations } from "../../../kit/i18n/language";
import type { Law } from "./law";

export const weibull: Law<"weibull"> = {
  name: "Weibull",
  formula: "S = exp(−(x/λ)ᵏ)",
  parameters: {
    shape: { label: translations({ en: "Shape k", id: "Bentuk k" }), usual: 6.5 },
    scale: { label: translations({ en: "Scale λ", id: "Skala λ" }), usual: 82 },
  },
};
