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
export function describeExpenses({ firstYear, renewal }: Expenses = {}, hasSum: boolean): string {
  function inYear({ ofSumAssured, ofPremium, fixed }: YearExpenses = {}): string {
    const parts = [
      hasSum && ofSumAssured && t().ofCover(formatPercent(ofSumAssured)),
      ofPremium && t().ofPremium(formatPercent(ofPremium)),
      fixed && formatMoneyInWords(fixed),
    ];
    return formatList(parts.filter((part) => typeof part === "string")) || t().none;
  }
  return t().expenses(inYear(firstYear), inYear(renewal));
}
