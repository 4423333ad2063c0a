// All that a frozen quote rests on, a sentence each.
import { describeExpenses, describeShock } from "../bases/terms";
import { summariseBasis } from "../bases/words";
import { typeOf } from "../products";
import { modeName } from "../products/phrases";
import { formatMoneyInWords, formatNumber } from "../../kit/i18n/format";
import type { Illustration } from "./illustration";
import { t } from "./messages";
import { basisLabel } from "./policy-summary";

export function assumptionsOf({ basis, quote, request, engine }: Illustration): string[] {
  const { expenses, shock } = basis.basis;
  const hasSum = ["sum", "balance"].includes(typeOf(request.product).coverIs);
  const { age = "last-birthday", premiumRounding } = basis.rules ?? {};
  const { step = 1, direction = "nearest" } = premiumRounding ?? {};
  const lines = [
    t().basis(basisLabel(basis), quote.fingerprint),
    `${summariseBasis(basis).join(" · ")}.`,
    shock && describeShock(shock),
    !quote.net && describeExpenses(expenses, hasSum),
    request.lives.some(({ born }) => born) && t().ageRules[age],
    ...quote.modes.map(
      ({ frequency, factor }) => factor && t().factor(modeName(frequency), formatNumber(factor, 0, 6)),
    ),
    t().rounding[direction](formatMoneyInWords(step)),
    t().engine(engine),
  ];
  return lines.filter((line) => typeof line === "string");
}
