// A contract in plain words: what it pays, what is paid for it, and what a buyer might not expect.
import type { Frequency, Incidence, NamedBasis, Product, QuoteRequest, Status } from "#core";
import { formatList, formatMoneyInWords as money, formatPercent } from "../../kit/i18n/format";
import { t } from "./cover-messages";
import { events, personName } from "../people/events";

export const productName = (kind: Product["kind"]): string => t().products[kind];

export const modeName = (frequency: Frequency): string => t().modes[frequency];

export const perPeriod = ({ frequency, single }: { frequency: Frequency; single?: boolean }): string =>
  single ? t().once : t().periods[frequency];

export const yearsInWords = (count: number): string => t().years(count);

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

type Contract = Pick<QuoteRequest, "lives" | "product" | "premiums">;
type Of<Kind> = Extract<Product, { kind: Kind }>;

/** What every sentence about a contract draws on. */
interface Context {
  lives: number;
  names: string[];
  incidence?: Incidence;
  /** How many must be alive for the cover, and for the premiums, to go on. */
  needed: number;
  neededForPremiums: number;
  years?: number;
  deferred: number;
  premiumYears?: number;
}

function contextOf(
  { lives: { length: lives }, product, premiums }: Contract,
  file: NamedBasis,
  names: string[],
): Context {
  const neededFor = (status: Status = "joint") =>
    status === "joint" ? lives : status === "last-survivor" ? 1 : status.atLeast;
  const { status, years, deferredYears: deferred = 0 } = product as Partial<Of<"term">>;
  const wholeContract = years === undefined ? undefined : deferred + years;
  return {
    lives,
    names,
    incidence: file.incidence,
    needed: neededFor(status),
    neededForPremiums: neededFor(premiums?.status ?? status),
    years,
    deferred,
    premiumYears: premiums?.years ?? ("payment" in product ? 1 : wholeContract),
  };
}

function familyIncomes({ years, incomeByDeaths, incomeBySurvivors = [] }: Of<"family">, names: string[]): string[] {
  // Neighbours with the same income are said together.
  const cases = incomeByDeaths.flatMap((income, index) => {
    if (income === incomeByDeaths[index - 1]) return [];
    const next = incomeByDeaths.findIndex((other, at) => at > index && other !== income);
    return t().afterDeaths(money(income), index + 1, next < 0 ? incomeByDeaths.length : next);
  });
  const sets = incomeBySurvivors.map(({ alive, income }) =>
    t().forSurvivors(money(income), formatList(alive.flatMap((lives, at) => (lives ? personName(names, at) : [])))),
  );
  return cases.length > 0 ? [t().familyIncome(years, cases.join("; ")), ...sets] : [];
}

function benefits(product: Product, { lives, names, incidence, needed, years, deferred }: Context): string[] {
  const intact = events(incidence).remain(needed, lives);
  const claim = (amount: string, event = events(incidence).happened(lives - needed + 1, lives)) => {
    const when = t().claims[("claims" in product && product.claims) || "end-of-year"];
    if (years === undefined) {
      return (product.kind === "contingent" ? t().claim : t().lifelongClaim)(
        amount,
        event,
        t().whenever(deferred),
        when,
      );
    }
    return t().claim(amount, event, deferred ? t().between(deferred + 1, deferred + years) : t().within(years), when);
  };
  const income = (
    { payment, frequency = 1, timing = "advance" }: Of<"annuity" | "reversionary-annuity">,
    state: string,
  ) => [
    t().income(money(payment), t().every[frequency], frequency === "continuous" ? "" : t().timing[timing], state),
    t().incomePeriod(deferred, years),
  ];
  switch (product.kind) {
    case "term":
    case "whole-life":
      return [claim(money(product.sumAssured))];
    case "endowment":
      return [
        claim(money(product.sumAssured)),
        t().maturity(money(product.maturityBenefit ?? product.sumAssured), product.years, intact),
      ];
    case "pure-endowment":
      return [t().maturity(money(product.sumAssured), product.years, intact)];
    case "mortgage":
      return [
        claim(t().balance),
        t().loan(money(product.loan), formatPercent(product.loanRate), product.schedule === "flat"),
      ];
    case "contingent":
      return [claim(money(product.sumAssured), t().diesInOrder(personName(names, product.life), product.order))];
    case "annuity": {
      const share = product.survivorShare ?? 1;
      return [...income(product, intact), needed < lives && share !== 1 ? t().survivorShare(formatPercent(share)) : ""];
    }
    case "reversionary-annuity":
      return income(product, t().outlives(personName(names, product.annuitant), lives));
    case "family":
      return [
        t().maturity(money(product.maturityBenefit), product.years, intact),
        ...familyIncomes(product, names),
        product.refundPremiums ? t().refund : "",
      ];
  }
}

function surprises(product: Product, context: Context, single: boolean): (string | false)[] {
  const { lives, names, incidence, needed, neededForPremiums, deferred } = context;
  const say = t().caveats;
  const diagnoses = incidence === "critical-illness";
  const onClaim = [
    diagnoses && say.deathsIgnored,
    deferred > 0 && say.deferred(deferred),
    lives > 1 && needed === lives && say.paysOnce,
    needed < lives && (diagnoses ? say.notAtFirstDiagnosis : say.notAtFirst),
    neededForPremiums < lives && !single && say.premiumsGoOn,
  ];
  switch (product.kind) {
    case "term":
      return [...onClaim, say.nothingBack];
    case "whole-life":
    case "endowment":
      return onClaim;
    case "mortgage":
      return [...onClaim, say.schedule];
    case "pure-endowment":
      return [say.nothingOnDeath];
    case "annuity":
      return [lives > 1 && needed === lives && say.incomeEnds, say.nothingOnDeath];
    case "reversionary-annuity":
      return [say.annuitantFirst(personName(names, product.annuitant))];
    case "contingent":
      return [lives > 1 && say.otherOrder, say.nothingBack];
    case "family":
      return lives > 1 ? [say.noIncomeYet(product.years), say.nextDeath] : [];
  }
}

export interface CoverInWords {
  title: string;
  pays: string[];
  premiums: string;
  caveats: string[];
}

export function describeCover(contract: Contract, file: NamedBasis, names: string[] = []): CoverInWords {
  const { product, premiums: { frequency = 1, indexation: premiumIndexation = "none" } = {} } = contract;
  const context = contextOf(contract, file, names);
  const single = context.premiumYears === 1 && frequency === 1;
  const indexation = ("indexation" in product && product.indexation) || "none";
  const [coverRises, premiumRises] = [indexation !== "none", premiumIndexation !== "none" && !single];
  const inflation = file.basis.inflation ? formatPercent(file.basis.inflation) : "";
  const said = (lines: (string | false)[]) => lines.filter((line): line is string => Boolean(line));
  const paying = events(file.incidence).remain(context.neededForPremiums, context.lives);
  return {
    title: file.incidence === "critical-illness" ? t().criticalIllness : productName(product.kind),
    pays: said([
      ...benefits(product, context),
      coverRises && inflation && t().indexed(inflation, indexation === "continuous"),
    ]),
    premiums: said([
      single ? t().payOnce : t().pay(capitalised(t().every[frequency]), context.premiumYears, paying),
      premiumRises && inflation && t().premiumIndexed(inflation),
    ]).join(" "),
    caveats: said([
      ...surprises(product, context, single),
      (coverRises || premiumRises) && !inflation && t().caveats.noInflation,
    ]),
  };
}
