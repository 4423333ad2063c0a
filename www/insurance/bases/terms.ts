// The shock and the expenses in full sentences, for a quote's small print.
import type { Expenses, Shock, YearExpenses } from "#core";
import { formatList, formatMoneyInWords, formatPercent } from "../../kit/i18n/format";
import { translations } from "../../kit/i18n/language";

const t = translations({
  en: {
    expenses: (first: string, later: string) => `Expenses in the first year: ${first}. In each later year: ${later}.`,
    ofCover: (share: string) => `${share} of the cover`,
    ofPremium: (share: string) => `${share} of each premium`,
    none: "none",
    shock: {
      each: (chance: string) => `A common shock strikes each person separately, with a chance of ${chance}.`,
      all: (chance: string) => `A common shock strikes everyone together, with a chance of ${chance}.`,
    },
  },
  id: {
    expenses: (first, later) => `Biaya tahun pertama: ${first}. Tiap tahun berikutnya: ${later}.`,
    ofCover: (share) => `${share} dari uang pertanggungan`,
    ofPremium: (share) => `${share} dari tiap premi`,
    none: "tidak ada",
    shock: {
      each: (chance) => `Musibah bersama menimpa tiap orang secara terpisah, dengan peluang ${chance}.`,
      all: (chance) => `Musibah bersama menimpa semua sekaligus, dengan peluang ${chance}.`,
    },
  },
});

export const describeShock = ({ strikes = "each", lethality }: Shock): string =>
  t().shock[strikes](formatPercent(lethality));

/** Without `hasSum`, the product bears no expense on a sum assured, so none is named. */
export function describeExpenses(expenses: Expenses | undefined, hasSum: boolean): string {
  // A restored record may hold null wherever the engine allows a value to be left out.
  function inYear(year?: YearExpenses): string {
    const { ofSumAssured, ofPremium, fixed } = year ?? {};
    const parts = [
      hasSum && ofSumAssured && t().ofCover(formatPercent(ofSumAssured)),
      ofPremium && t().ofPremium(formatPercent(ofPremium)),
      fixed && formatMoneyInWords(fixed),
    ];
    return formatList(parts.filter((part) => typeof part === "string")) || t().none;
  }
  return t().expenses(inYear(expenses?.firstYear), inYear(expenses?.renewal));
}
