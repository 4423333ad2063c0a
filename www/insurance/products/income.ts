// The fields and sentences that the annuities share.
import { formatMoneyInWords as money } from "../../kit/i18n/format";
import { translations } from "../../kit/i18n/language";
import { t as phrases, yearsInWords as years } from "./phrases";
import type { Questions, Terms } from "./product";

const t = translations({
  en: {
    payment: "Income per year",
    income: (amount: string, every: string, timing: string, state: string, to?: string) =>
      `${amount} a year to ${to ?? "you"}, paid ${every}${timing}, while ${state}.`,
    timing: { advance: " in advance", arrears: " in arrears" },
    period: (deferred: number, count?: number) =>
      `It is payable ${count === undefined ? "for life" : `for at most ${years(count)}`}, ${deferred ? `starting ${years(deferred)} from now` : "starting now"}.`,
  },
  id: {
    payment: "Penghasilan per tahun",
    income: (amount, every, timing, state, to) =>
      `${amount} per tahun untuk ${to ?? "Anda"}, dibayar ${every}${timing}, selama ${state}.`,
    timing: { advance: " di awal periode", arrears: " di akhir periode" },
    period: (deferred, count) =>
      `Berlaku ${count === undefined ? "seumur hidup" : `paling lama ${count} tahun`}, mulai ${deferred ? `${deferred} tahun lagi` : "sekarang"}.`,
  },
});

export const readIncome = (ask: Questions) => ({
  payment: ask.cover("payment", t().payment, 60e6),
  ...ask.yearsOrLife(),
  ...ask.deferral("amounts"),
  ...ask.instalments(),
});

/** What is paid while `state` holds, and for how long. */
export function income(product: Terms & { payment: number }, state: string, to?: string): string[] {
  const { payment, frequency = 1, timing = "advance", deferredYears = 0, years } = product;
  const when = frequency === "continuous" ? "" : t().timing[timing];
  return [t().income(money(payment), phrases().every[frequency], when, state, to), t().period(deferredYears, years)];
}
