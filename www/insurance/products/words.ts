// A contract and its sets of survivors, in an actuary's few words.
import type { Product, Request } from "#core";
import { formatMoneyInWords, formatNumber } from "../../kit/i18n/format";
import { sexName } from "../people/events";
import { isOneLife, type Who } from "../people/status";
import { coverOf, typeOf } from "./index";
import { t } from "./messages";
import { yearsInWords } from "./phrases";
import { type Terms, termsOf } from "./product";

export function survivorsName(alive: boolean[]): string {
  const living = alive.flatMap((lives, index) => (lives ? index + 1 : []));
  if (living.length === 0) return t().noneAlive;
  return living.length === alive.length ? t().allAlive : t().onlyAlive(living.join(", "), living.length);
}

export function technicalName(product: Pick<Product, "kind">): string {
  const { name, termOfArt } = typeOf({ kind: product.kind }).words();
  return termOfArt ?? name;
}

export function statusName(who: Who): string {
  if (typeof who === "string") return who === "joint" ? t().joint : t().lastSurvivor;
  return isOneLife(who) ? t().life(who.life + 1) : t().atLeast(who.atLeast);
}

export function contractSummary({ lives, product }: Omit<Request, "basis">): string {
  const { years, status } = termsOf(product);
  return [
    lives.map(({ sex, age }) => `${sexName(sex)} ${formatNumber(age, 0, 4)}`).join(", "),
    technicalName(product),
    formatMoneyInWords(coverOf(product)),
    years !== undefined && yearsInWords(years),
    status && status !== "always" && lives.length > 1 && statusName(status),
  ]
    .filter(Boolean)
    .join(" · ");
}

/** Whether any benefit or premium is indexed. */
export function followsInflation({ product, premiums = {} }: Omit<Request, "basis">): boolean {
  const parts: Terms[] = [premiums, termsOf(product), ...("benefits" in product ? product.benefits : [])];
  return parts.some(({ indexation = "none" }) => indexation !== "none");
}
