// Pays on a death, whenever it comes.
import { formatMoneyInWords as money } from "../../kit/i18n/format";
import { translations } from "../../kit/i18n/language";
import { claim, claimCaveats } from "./phrases";
import type { ProductOf, ProductType } from "./product";

const t = translations({
  en: { name: "Whole life insurance", choice: "For life" },
  id: { name: "Asuransi jiwa seumur hidup", choice: "Seumur hidup" },
});

export const wholeLife: ProductType<ProductOf<"whole-life">> = {
  words: t,
  needs: ["protect", "family"],
  read: (ask) => ({
    kind: "whole-life",
    ...ask.sumAssured(),
    ...ask.status(),
    ...ask.claims(),
    ...ask.deferral(),
    ...ask.indexation(),
  }),
  amounts: ["sumAssured"],
  coverIs: "sum",
  pays: (product, facts) => [claim(money(product.sumAssured), product, facts)],
  caveats: claimCaveats,
  notation: (product, { times, insurance, status }) => times(product.sumAssured, insurance(status, product)),
  compared: "on-death",
  lifelong: true,
};
