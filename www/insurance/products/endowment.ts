// Pays on a death within the term, or else at its end.
import { formatMoneyInWords as money } from "../../kit/i18n/format";
import { translations } from "../../kit/i18n/language";
import { claim, claimCaveats, maturity } from "./phrases";
import type { ProductOf, ProductType } from "./product";

const t = translations({
  en: {
    name: "Endowment",
    choice: "Savings and life cover",
    maturityBenefit: "Paid at the end",
    sameAsCover: "The same as the cover",
  },
  id: {
    name: "Asuransi jiwa dwiguna",
    choice: "Tabungan dan proteksi jiwa",
    maturityBenefit: "Manfaat akhir kontrak",
    sameAsCover: "Sama dengan uang pertanggungan",
  },
});

export const endowment: ProductType<ProductOf<"endowment">> = {
  words: t,
  needs: ["save"],
  read: (ask) => ({
    kind: "endowment",
    ...ask.sumAssured(),
    maturityBenefit: ask.form.optional("product.maturityBenefit", t().maturityBenefit, "money", t().sameAsCover, {
      place: "options",
    }),
    ...ask.status(),
    ...ask.claims(),
    ...ask.years(),
    ...ask.indexation(),
  }),
  amounts: ["sumAssured", "maturityBenefit"],
  coverIs: "sum",
  pays: (product, facts) => [
    claim(money(product.sumAssured), product, facts),
    maturity(product.maturityBenefit ?? product.sumAssured, product, facts),
  ],
  caveats: claimCaveats,
  notation(product, { times, insurance, pureEndowment, status, failing }) {
    const { sumAssured, maturityBenefit = sumAssured } = product;
    if (maturityBenefit === sumAssured) return times(sumAssured, insurance(status, product));
    return [
      times(sumAssured, insurance(failing, product)),
      " + ",
      times(maturityBenefit, pureEndowment(status, product)),
    ];
  },
  compared: "on-death",
  alsoAtEnd: true,
};
