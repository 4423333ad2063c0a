// Pays an income to one person, once another has died.
import { translations } from "../../kit/i18n/language";
import { personName } from "../people/events";
import { verb } from "../people/names";
import { income, readIncome } from "./income";
import type { ProductOf, ProductType } from "./product";

const t = translations({
  en: {
    name: "Survivor's annuity",
    termOfArt: "Reversionary annuity",
    choice: "An income for whoever is left",
    annuitant: "Who gets the income",
    outlives: (name: string, lives: number) =>
      `${verb(name, "lives", "live")} on after ${lives === 2 ? "the other" : "any of the others"} has died`,
    diesFirst: (name: string) => `If ${verb(name, "dies", "die")} first, nothing is paid.`,
    column: (name: string) => `Yearly income if ${name} outlives another`,
  },
  id: {
    name: "Anuitas bagi yang ditinggalkan",
    termOfArt: "Anuitas reversioner",
    choice: "Untuk yang ditinggalkan",
    annuitant: "Penerima penghasilan",
    outlives: (name, lives) =>
      `${name} masih hidup setelah ${lives === 2 ? "yang lain" : "salah satu yang lain"} meninggal dunia`,
    diesFirst: (name) => `Jika ${name} meninggal dunia lebih dulu, tidak ada manfaat.`,
    column: (name) => `Penghasilan setahun jika ${name} hidup dan ada yang meninggal dunia`,
  },
});

export const reversionaryAnnuity: ProductType<ProductOf<"reversionary-annuity">> = {
  words: t,
  needs: ["income"],
  usual: { product: { annuitant: 1, frequency: 12 }, premiums: { years: 10 } },
  read: (ask) => ({
    kind: "reversionary-annuity",
    ...readIncome(ask),
    annuitant: ask.life("annuitant", t().annuitant, "cover"),
    ...ask.indexation(),
  }),
  amounts: ["payment"],
  coverIs: "income",
  pays: (product, { names, lives }) => {
    const name = personName(names, product.annuitant);
    return income(product, t().outlives(name, lives), name);
  },
  caveats: ({ annuitant }, { names }) => [t().diesFirst(personName(names, annuitant))],
  column: ({ annuitant }, _, { names, lives }) => (lives > 2 ? t().column(personName(names, annuitant)) : undefined),
  notation: (product, { times, annuity, ages, joint }) =>
    times(product.payment, "(", annuity(ages[product.annuitant], product), " − ", annuity(joint, product), ")"),
  throughout: false,
};
