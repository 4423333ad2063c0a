// Pays an income to the living.
import { formatPercent } from "../../kit/i18n/format";
import { translations } from "../../kit/i18n/language";
import { lasts, neededAlive } from "../people/status";
import { income, readIncome } from "./income";
import { t as phrases } from "./phrases";
import type { ProductOf, ProductType } from "./product";

const t = translations({
  en: {
    name: "Life annuity",
    choice: "An income for you",
    survivorShare: "Share after the first death",
    goesOnAt: (share: string) => `After the first death it goes on at ${share}.`,
    endsAtFirst: "The income stops at the first death.",
    untilIncome: "Until it pays",
  },
  id: {
    name: "Anuitas hidup",
    choice: "Penghasilan untuk Anda",
    survivorShare: "Porsi setelah salah satu meninggal",
    goesOnAt: (share) => `Setelah salah satu meninggal dunia, besarnya menjadi ${share}.`,
    endsAtFirst: "Penghasilan berhenti saat salah satu meninggal dunia.",
    untilIncome: "Sampai cair",
  },
});

type Annuity = ProductOf<"annuity">;

const outlastsADeath = ({ status }: Pick<Annuity, "status">, lives: number) => neededAlive(status, lives) < lives;

const afterFirstDeath = ({ survivorShare = 1 }: Annuity) =>
  survivorShare !== 1 && t().goesOnAt(formatPercent(survivorShare));

export const annuity: ProductType<Annuity> = {
  words: t,
  needs: ["income"],
  usual: { product: { status: "last-survivor", deferredYears: 20, frequency: 12 }, premiums: { years: 20 } },
  read(ask) {
    const terms = { ...readIncome(ask), ...ask.status("while-alive") };
    const asked = !ask.plain || outlastsADeath(terms, ask.people.length);
    const details = { fallback: 1, place: "cover" };
    const survivorShare = asked ? ask.form.number("product.survivorShare", t().survivorShare, "percent", details) : 1;
    return { kind: "annuity", ...terms, survivorShare, ...ask.indexation() };
  },
  amounts: ["payment"],
  coverIs: "income",
  pays: (product, facts) => [
    ...income(product, lasts(product.status, facts)),
    outlastsADeath(product, facts.lives) && afterFirstDeath(product),
  ],
  caveats: (product, { lives }) => [
    lives > 1 && !outlastsADeath(product, lives) && t().endsAtFirst,
    phrases().caveats.nothingOnDeath,
  ],
  notation(product, { times, annuity, status, joint, ages }) {
    const { payment, survivorShare: share = 1 } = product;
    if (share === 1 || !outlastsADeath(product, ages.length)) return times(payment, annuity(status, product));
    const [whileAny, whileAll] = [times(share, annuity(status, product)), times(1 - share, annuity(joint, product))];
    return times(payment, "(", whileAny, " + ", whileAll, ")");
  },
  throughout: { label: () => t().untilIncome, years: ({ deferredYears }) => deferredYears || 1 },
  compared: "while-alive",
  afterFirstDeath,
};
