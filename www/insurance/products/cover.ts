// A contract in plain words: what it pays, what is paid for it, and what a buyer might not expect.
import type { NamedBasis, QuoteRequest } from "#core";
import { capitalised, formatPercent } from "../../kit/i18n/format";
import { said } from "../../kit/said";
import { lasts, neededAlive, type Who } from "../people/status";
import { asEntered, typeOf } from "./index";
import { t } from "./phrases";
import { termsOf } from "./product";

type Contract = Pick<QuoteRequest, "product" | "premiums">;

/** Premiums are paid while this lasts. */
export function payerOf({ product, premiums }: Contract): Who {
  const { status } = termsOf(product);
  return typeOf(product).payer?.(product) ?? premiums?.status ?? (status === "always" ? undefined : status) ?? "joint";
}

/** Undefined for premiums that are paid for life. */
export function premiumYearsOf({ product, premiums }: Contract): number | undefined {
  const { years, deferredYears = 0 } = termsOf(product);
  const wholeContract = years === undefined ? undefined : deferredYears + years;
  return premiums?.years ?? (typeOf(product).coverIs === "income" ? 1 : wholeContract);
}

export interface CoverInWords {
  title: string;
  pays: string[];
  premiums: string;
  caveats: string[];
}

export function describeCover(
  contract: Contract & { lives: unknown[] },
  { incidence, basis }: Pick<NamedBasis, "incidence"> & { basis: { inflation?: number } },
  names: string[] = [],
): CoverInWords {
  const { product, premiums: { frequency = 1, indexation: premiumIndexation = "none" } = {} } = contract;
  const { indexation = "none" } = termsOf(asEntered(product));
  const type = typeOf(product);
  const lives = contract.lives.length;
  const payer = payerOf(contract);
  const premiumYears = premiumYearsOf(contract);
  const single = premiumYears === 1 && frequency === 1;
  const facts = { lives, names, incidence, premiumsGoOn: !single && neededAlive(payer, lives) < lives };
  const coverRises = indexation !== "none";
  const premiumRises = premiumIndexation !== "none" && !single;
  const inflation = basis.inflation ? formatPercent(basis.inflation) : "";
  return {
    title: incidence === "critical-illness" && type.onDiagnoses ? t().criticalIllness : type.words().name,
    pays: said([
      ...type.pays(product, facts),
      coverRises && inflation && t().indexed(inflation, indexation === "continuous"),
    ]),
    premiums: said([
      single ? t().payOnce : t().pay(capitalised(t().every[frequency]), premiumYears, lasts(payer, facts)),
      premiumRises && inflation && t().premiumIndexed(inflation),
    ]).join(" "),
    caveats: said([
      ...type.caveats(product, facts),
      (coverRises || premiumRises || type.hasIndexedPart?.(product)) && !inflation && t().caveats.noInflation,
    ]),
  };
}
