// A contract and its sets of survivors, in a few words.
import type { Status } from "#core";
import { formatMoneyInWords, formatNumber } from "../../kit/i18n/format";
import { t } from "./messages";
import type { Contract } from "./read";

export function survivorsName(alive: boolean[]): string {
  const living = alive.flatMap((lives, index) => (lives ? index + 1 : []));
  if (living.length === 0) return t().noneAlive;
  return living.length === alive.length ? t().allAlive : t().onlyAlive(living.join(", "), living.length);
}

/** Most survivors first, and then in the order of the lives. */
export function inOrderOfSurvivors<T extends { alive: boolean[] }>(states: T[]): T[] {
  const rank = ({ alive }: T) => alive.reduce((sum, lives, index) => sum + (lives ? 1 + 0.5 ** (index + 1) : 0), 0);
  return [...states].sort((a, b) => rank(b) - rank(a));
}

const statusName = (status: Status = "joint"): string =>
  typeof status === "object" ? t().atLeast(status.atLeast) : status === "joint" ? t().joint : t().lastSurvivor;

export function contractSummary({ lives, product }: Contract): string {
  const amount =
    "sumAssured" in product
      ? product.sumAssured
      : "loan" in product
        ? product.loan
        : "payment" in product
          ? product.payment
          : product.maturityBenefit;
  return [
    lives.map(({ sex, age }) => `${t().sexes[sex]} ${formatNumber(age, 0, 4)}`).join(", "),
    t().products[product.kind],
    formatMoneyInWords(amount),
    "years" in product && product.years !== undefined && t().years(product.years),
    "status" in product && lives.length > 1 && statusName(product.status),
  ]
    .filter(Boolean)
    .join(" · ");
}
