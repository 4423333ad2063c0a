// A frozen quote in a few words, for lists and headings.
import type { Frequency, NamedBasis } from "#core";
import { coverInWords } from "../products";
import { termsOf } from "../products/product";
import { modeName, perPeriod } from "../products/phrases";
import { describeCover } from "../products/cover";
import { formatChance, sexName } from "../people/events";
import { formatDate, formatList, formatExactMoney, formatMoneyInWords, formatNumber } from "../../kit/i18n/format";
import { productSummary } from "../catalogues/describe";
import type { AnyIllustration, Illustration } from "./illustration";
import { t } from "./messages";

export const modeLabel = ({ single }: Illustration["quote"], frequency: Frequency): string =>
  single ? t().single : modeName(frequency);

export const formatAge = (age: number | undefined): string => formatNumber(age, 0, 2);

/** Empty if nobody is named. */
export const clientOf = ({ client, names }: AnyIllustration): string => client || formatList(names.filter(Boolean));

export const basisLabel = ({ insurer, name, modified }: Pick<NamedBasis, "insurer" | "name" | "modified">): string =>
  [insurer, name].filter(Boolean).join(", ") + (modified ? ` (${t().modified})` : "");

/** Named for its event, since an endowment also pays without one. Cover for life has no term to give a chance for. */
export function claimChanceOf({ request: { product }, basis, quote }: Illustration) {
  const { claimChance } = quote.price;
  if (claimChance == null || termsOf(product).years == null) return undefined;
  return { label: t().chances[basis.incidence ?? "death"], chance: formatChance(claimChance) };
}

export function summaryOf(illustration: AnyIllustration) {
  const who = clientOf(illustration) || t().unnamed;
  if (illustration.kind === "product") return { who, ...productSummary(illustration) };
  const { request, basis, quote } = illustration;
  const product = describeCover(request, basis).title;
  return {
    who,
    cover: `${product} · ${coverInWords(request.product, formatMoneyInWords(quote.cover))}`,
    lives: request.lives.map(({ sex }, life) => `${sexName(sex)} ${formatAge(quote.ages[life])}`).join(", "),
    premium: formatExactMoney(quote.premium),
    per: perPeriod(quote),
    net: quote.net ? t().net : "",
    date: formatDate(request.date),
    basis: basisLabel(basis),
  };
}
