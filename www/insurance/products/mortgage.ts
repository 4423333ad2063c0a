// Pays off a loan on a death.
import type { Form } from "../../kit/form/form";
import { formatMoneyInWords as money, formatPercent } from "../../kit/i18n/format";
import { translations } from "../../kit/i18n/language";
import { claim, claimCaveats } from "./phrases";
import type { ProductOf, ProductType } from "./product";

export const t = translations({
  en: {
    name: "Home loan cover",
    termOfArt: "Mortgage cover",
    choice: "The balance of a loan",
    loan: "Loan",
    loanRate: "Loan rate",
    schedule: "The balance falls",
    schedules: { annuity: "With level instalments", flat: "In equal steps (flat)" },
    balance: "The balance of the loan",
    toLender: "to the bank",
    falls: (amount: string, rate: string, flat: boolean) =>
      `It starts at ${amount} and falls ${flat ? "in equal steps" : `as a loan at ${rate} a year is repaid`}.`,
    followsSchedule: "It follows the loan's schedule: arrears and changes of rate are not covered.",
    scheduleNote: "The loan's balance is that of the year's first month; it falls month by month.",
    inflationNote: "Inflation does not change what is owed on a loan, so this cover loses nothing to it.",
    notationKey: "L is the loan's balance after that many months.",
  },
  id: {
    name: "Asuransi jiwa kredit (KPR)",
    termOfArt: "Asuransi jiwa kredit",
    choice: "Sisa pinjaman",
    loan: "Pinjaman",
    loanRate: "Bunga KPR",
    schedule: "Sisa pinjaman turun",
    schedules: { annuity: "Dengan angsuran tetap (anuitas)", flat: "Sama besar tiap bulan (flat)" },
    balance: "Sisa pinjaman",
    toLender: "dilunasi ke bank",
    falls: (amount, rate, flat) =>
      `Mulai dari ${amount}, lalu turun ${flat ? "sama besar setiap bulan" : `mengikuti angsuran berbunga ${rate} per tahun`}.`,
    followsSchedule: "Manfaat mengikuti jadwal angsuran: tunggakan dan perubahan bunga tidak ditanggung.",
    scheduleNote: "Saldo pinjaman adalah saldo pada bulan pertama tahun itu, dan turun setiap bulan.",
    inflationNote: "Inflasi tidak mengubah sisa pinjaman, jadi perlindungan ini tidak tergerus.",
    notationKey: "L adalah saldo pinjaman setelah sekian bulan.",
  },
});

/** How the loan at `path` runs down. */
export const readRepayment = (form: Form, path: string) => ({
  loanRate: form.number(`${path}.loanRate`, t().loanRate, "percent", { fallback: 0.09, place: "amounts" }),
  schedule: form.choice(`${path}.schedule`, t().schedule, t().schedules, undefined, { place: "options" }),
});

export const mortgage: ProductType<ProductOf<"mortgage">> = {
  words: t,
  needs: ["loan"],
  usual: { product: { claims: "immediate" }, premiums: { years: 1 } },
  read: (ask) => ({
    kind: "mortgage",
    loan: ask.cover("loan", t().loan, 500e6),
    ...ask.years(),
    ...readRepayment(ask.form, "product"),
    ...ask.status(),
    ...ask.claims(),
  }),
  amounts: ["loan"],
  coverIs: "balance",
  pays: (product, facts) => [
    claim(t().balance, product, facts, { to: t().toLender }),
    t().falls(money(product.loan), formatPercent(product.loanRate), product.schedule === "flat"),
  ],
  caveats: (product, facts) => [...claimCaveats(product, facts), t().followsSchedule],
  notation({ claims }, { letter, discount, sum, status }) {
    const [k, time] = [letter("k"), letter("t")];
    if (claims === "immediate") {
      const density = [letter("p", status, time), " ", letter("μ", status), "(", time, ")"];
      return ["∫ ", letter("L", ["⌊12", time, "⌋"]), " ", discount(time), " ", density, " d", time];
    }
    const paid = claims === "end-of-month" ? ["(", k, "+1)/12"] : ["⌊", k, "/12⌋+1"];
    return [sum("k"), " ", letter("L", k), " ", discount(paid), " ", letter("q", status, [k, "/12|1/12"])];
  },
  compared: "on-death",
};
