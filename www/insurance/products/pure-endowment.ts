// Pays at the end of the term, to the living.
import { translations } from "../../kit/i18n/language";
import { maturity, t as phrases } from "./phrases";
import type { ProductOf, ProductType } from "./product";

const t = translations({
  en: { name: "Pure endowment", choice: "Savings alone" },
  id: { name: "Dwiguna murni", choice: "Tabungan saja" },
});

export const pureEndowment: ProductType<ProductOf<"pure-endowment">> = {
  words: t,
  needs: ["save"],
  read: (ask) => ({
    kind: "pure-endowment",
    ...ask.sumAssured(),
    ...ask.status("while-alive"),
    ...ask.years(),
    ...ask.indexation(),
  }),
  amounts: ["sumAssured"],
  coverIs: "sum",
  pays: (product, facts) => [maturity(product.sumAssured, product, facts)],
  caveats: () => [phrases().caveats.nothingOnDeath],
  notation: (product, { times, pureEndowment, status }) => times(product.sumAssured, pureEndowment(status, product)),
  compared: "while-alive",
};
