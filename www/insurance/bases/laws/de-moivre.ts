import { translations } from "../../../kit/i18n/language";
import type { Law } from "./law";

export const deMoivre: Law<"de-moivre"> = {
  name: "De Moivre",
  formula: "μ = 1/(ω − x)",
  parameters: {
    omega: { label: translations({ en: "Limiting age ω", id: "Usia batas ω" }), usual: 111 },
  },
};
