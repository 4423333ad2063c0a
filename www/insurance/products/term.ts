// Pays on a death within the term.
import { formatMoneyInWords as money } from "../../kit/i18n/format";
import { translations } from "../../kit/i18n/language";
import { claim, claimCaveats, t as phrases } from "./phrases";
import type { ProductOf, ProductType } from "./product";

const t = translations({
  en: { name: "Term insurance", choice: "For a number of years" },
  id: { name: "Asuransi jiwa berjangka", choice: "Untuk jangka waktu tertentu" },
});

export const term: ProductType<ProductOf<"term">> = {
  words: t,
  needs: ["protect", "family"],
  read: (ask) => ({
    kind: "term",
    ...ask.sumAssured(),
    ...ask.years(),
    ...ask.deferral(),
    ...ask.status(),
    ...ask.claims(),
    ...ask.indexation(),
  }),
  amounts: ["sumAssured"],
  coverIs: "sum",
  pays: (product, facts) => [claim(money(product.sumAssured), product, facts)],
  caveats: (product, facts) => [...claimCaveats(product, facts), phrases().caveats.nothingBack],
  notation: (product, { times, insurance, failing }) => times(product.sumAssured, insurance(failing, product)),
  compared: "on-death",
  onDiagnoses: true,
};
