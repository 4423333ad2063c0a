// Pays on one person's death, if it comes at a set place in the order of deaths.
import { capitalised, formatMoneyInWords as money } from "../../kit/i18n/format";
import { translations } from "../../kit/i18n/language";
import { personName } from "../people/events";
import { verb } from "../people/names";
import { claim, t as phrases } from "./phrases";
import type { ProductOf, ProductType, Questions } from "./product";

const t = translations({
  en: {
    name: "Contingent insurance",
    choice: "Only if one dies before the other",
    life: "On whose death",
    order: "If that person dies",
    orders: ["first", "second", "third", "fourth", "fifth", "sixth"],
    diesInOrder: (name: string, order?: string) => `${verb(name, "is", "are")} the ${order} to die`,
    otherOrder: "If the deaths come in another order, or at the same instant, nothing is paid.",
    column: (name: string, order: number) => `If ${name} dies ${order === 1 ? "first" : `as no. ${order}`}`,
  },
  id: {
    name: "Asuransi jiwa bersyarat urutan",
    choice: "Hanya jika meninggal berurutan",
    life: "Dibayar atas meninggalnya",
    order: "Jika ia meninggal pada urutan",
    orders: ["pertama", "kedua", "ketiga", "keempat", "kelima", "keenam"],
    diesInOrder: (name, order) => `${name} menjadi yang ${order} meninggal dunia`,
    otherOrder: "Jika urutannya berbeda, atau meninggal pada saat yang sama, tidak ada manfaat.",
    column: (name, order) => `Jika ${name} meninggal dunia ${order === 1 ? "lebih dulu" : `ke-${order}`}`,
  },
});

function readOrder({ form, people }: Questions): number {
  const orders = t().orders.slice(0, people.length);
  const options = orders.map((order, at) => ({ value: String(at + 1), label: capitalised(order) }));
  return Number(form.choice("product.order", t().order, options, undefined, { place: "workbench" }));
}

export const contingent: ProductType<ProductOf<"contingent">> = {
  words: t,
  needs: ["protect"],
  forActuaries: true,
  usual: { product: { years: 20 } },
  read: (ask) => ({
    kind: "contingent",
    ...ask.sumAssured(),
    life: ask.life("life", t().life, "workbench"),
    order: readOrder(ask),
    ...ask.claims(),
    ...ask.yearsOrLife(),
    ...ask.indexation(),
  }),
  amounts: ["sumAssured"],
  coverIs: "sum",
  pays(product, facts) {
    const event = t().diesInOrder(personName(facts.names, product.life), t().orders[product.order - 1]);
    return [claim(money(product.sumAssured), product, facts, { event })];
  },
  caveats: (_, { lives }) => [lives > 1 && t().otherOrder, phrases().caveats.nothingBack],
  column: ({ life, order }, _, { names }) => t().column(personName(names, life), order),
  notation(product, { times, insurance, ordered, ages }) {
    const lives = ages.map((age, life) => [life > 0 && ":", life === product.life ? ordered(product.order, age) : age]);
    return times(product.sumAssured, insurance(lives, product));
  },
  needsIntegrals: () => true,
};
