// One policy's frozen quote in a few words.
import type { NamedBasis } from "#core";
import { formatDate, formatExactMoney, formatMoneyInWords, formatNumber } from "../../kit/i18n/format";
import { productSummary } from "../catalogues/describe";
import { sexName } from "../people/events";
import { coverInWords } from "../products";
import { describeCover } from "../products/cover";
import { perPeriod } from "../products/phrases";
import type { PolicyIllustration } from "./illustration";
import { t } from "./messages";

export const formatAge = (age: number | undefined): string => formatNumber(age, 0, 2);

export const basisLabel = ({ insurer, name, modified }: Pick<NamedBasis, "insurer" | "name" | "modified">): string =>
  [insurer, name].filter(Boolean).join(", ") + (modified ? ` (${t().modified})` : "");

export function summaryOfPolicy(illustration: PolicyIllustration) {
  if (illustration.kind) return productSummary(illustration);
  const { request, basis, quote } = illustration;
  const product = describeCover(request, basis).title;
  return {
    cover: `${product} · ${coverInWords(request.product, formatMoneyInWords(quote.cover))}`,
    lives: request.lives.map(({ sex }, life) => `${sexName(sex)} ${formatAge(quote.ages[life])}`).join(", "),
    premium: formatExactMoney(quote.premium),
    per: perPeriod(quote),
    net: quote.net ? t().net : "",
    date: formatDate(request.date),
    basis: basisLabel(basis),
  };
}
