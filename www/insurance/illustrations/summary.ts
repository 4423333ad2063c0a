// A frozen quote in a few words, for lists and headings.
import type { Frequency } from "#core";
import { formatList } from "../../kit/i18n/format";
import { formatChance } from "../people/events";
import { modeName } from "../products/phrases";
import { termsOf } from "../products/product";
import { proposalSummary } from "../proposals/describe";
import type { AnyIllustration, Illustration } from "./illustration";
import { t } from "./messages";
import { summaryOfPolicy } from "./policy-summary";

export const modeLabel = ({ single }: Illustration["quote"], frequency: Frequency): string =>
  single ? t().single : modeName(frequency);

/** Empty if nobody is named. */
export const clientOf = ({ client, names }: AnyIllustration): string => client || formatList(names.filter(Boolean));

/** Named for its event, since an endowment also pays without one. Cover for life has no term to give a chance for. */
export function claimChanceOf({ request: { product }, basis, quote }: Illustration) {
  const { claimChance } = quote.price;
  if (claimChance == null || termsOf(product).years == null) return undefined;
  return { label: t().chances[basis.incidence ?? "death"], chance: formatChance(claimChance) };
}

export const summaryOf = (illustration: AnyIllustration) => ({
  who: clientOf(illustration) || t().unnamed,
  ...(illustration.kind === "proposal" ? proposalSummary(illustration) : summaryOfPolicy(illustration)),
});
