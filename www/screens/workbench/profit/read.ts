// A profit test's assumptions, which its shocks, its maps and the catalogue's rates share.
import type { CashValueOptions, CurveBasis, CurveRequest, Mortality, ProfitOptions, ProfitTest, TableId } from "#full";
import { ownChoice } from "../../../insurance/bases/mortality-fields";
import { ownTableNames } from "../../../insurance/bases/own-tables";
import { TABLES } from "../../../insurance/bases/tables";
import { hasExpenses } from "../../../insurance/bases/words";
import { Form } from "../../../kit/form/form";
import { readList } from "../../../kit/form/pasted";
import type { Remote } from "../../../platform/worker";
import { t as shared } from "../analysis/options";
import { basisInputs, hasDependence } from "../inputs";
import { basisSource, work } from "../work";
import { t } from "./messages";

export interface Assumptions {
  options: ProfitOptions;
  /** Where the cash values are a share of each case's own reserve. */
  cashRule?: CashValueOptions;
}

/** Its controls are `<path>.reserve` and `<path>.shares`. */
export function readCashRule(form: Form, path: string): CashValueOptions {
  const { gross, net } = shared().premiums;
  return {
    reserve: form.choice(`${path}.reserve`, t().cashReserve, { gross, net }),
    shares: readList(form, `${path}.shares`, t().shares, "percent", { fallback: [1], hint: t().listHint, lines: 2 }),
  };
}

function readPremium(form: Form): Pick<ProfitOptions, "premium" | "target"> {
  const way = form.choice("profit.way", t().tested, t().ways, undefined, { field: "profit.premium" });
  if (way === "given") {
    Object.assign(form.control("profit.way") ?? {}, { field: "profit.way" });
    return { premium: form.number("profit.premium", t().premium, "money") };
  }
  const margin = () => form.number("profit.target.margin", t().target, "percent", { fallback: 0.1, signed: true });
  return way === "margin" ? { target: { margin: margin() } } : {};
}

function readReserves(form: Form): ProfitOptions["reserves"] {
  const kind = form.choice("profit.reserves.kind", t().reserves, t().reserveKinds, undefined, {
    field: "profit.reserves",
    long: true,
  });
  if (kind === "none") return undefined;
  const { draft } = basisInputs.value;
  const { tables } = basisSource(work.value);
  const own = Object.fromEntries(ownTableNames(tables).map((name, place) => [ownChoice(place), name]));
  const path = "profit.reserves.basis";
  const hint = draft.mortalityByLife?.some(Boolean) ? t().ownMortality : undefined;
  const table = form.choice<string>(
    `${path}.mortality`,
    t().reserveTable,
    { basis: t().asBasis, ...TABLES, ...own },
    "basis",
    { hint },
  );
  const mortality: Mortality | undefined =
    table in TABLES
      ? { kind: "table", id: table as TableId }
      : tables.find((_, at) => ownChoice(at) === table)?.mortality;
  const interest = form.optional(`${path}.interest`, t().reserveInterest, "percent", t().asBasis, {
    signed: true,
    long: true,
  });
  const { expenses, dependence, shock, ...others } = draft.basis as CurveBasis;
  const isLinked = !!shock || hasDependence({ dependence });
  const basis: CurveBasis = {
    ...others,
    mortality: mortality ?? others.mortality,
    interest: interest ?? others.interest,
    ...(kind === "gross" &&
      hasExpenses(draft) &&
      form.flag(`${path}.expenses`, t().withExpenses, true) && { expenses }),
    ...(isLinked && form.flag(`${path}.dependence`, t().withDependence, true) && { dependence, shock }),
  };
  return { kind, basis };
}

export function readProfit(form: Form): Assumptions {
  const premium = readPremium(form);
  const riskRate = form.number("profit.riskRate", t().riskRate, "percent", { fallback: 0.12, long: true });
  const expenseInflation = form.optional("profit.expenseInflation", t().expenseInflation, "percent", "0", {
    signed: true,
    long: true,
  });

  form.group(t().acquisition);
  const acquisition = {
    fixed: form.optional("profit.acquisition.fixed", t().fixed, "money", "0"),
    ofSumAssured: form.optional("profit.acquisition.ofSumAssured", t().ofSumAssured, "percent", "0", { long: true }),
    ofPremium: form.optional("profit.acquisition.ofPremium", t().ofPremium, "percent", "0"),
  };

  form.group(t().byYear);
  const byYear = (key: "lapses" | "commission") =>
    readList(form, `profit.${key}`, t()[key], "percent", { placeholder: t().none, hint: t().listHint, lines: 2 });
  const [lapses, commission] = [byYear("lapses"), byYear("commission")];

  form.group("");
  const cash = form.choice("profit.cash", t().cashValues, t().cashWays);
  // The rule is the one under Cash values, and the engine names its fields with no path.
  form.alias("cash", "profit");
  const cashRule = cash === "reserve" ? readCashRule(form, "cash") : undefined;
  const cashValues =
    cash === "listed"
      ? readList(form, "profit.cashValues", t().amounts, "money", { hint: t().amountsHint })
      : undefined;

  form.group("");
  const reserves = readReserves(form);
  const options = { ...premium, riskRate, expenseInflation, acquisition, lapses, commission, cashValues, reserves };
  return { options, cashRule };
}

/** As they are typed under Profit test. `assumptions` is absent while they cannot be read. */
export function presentProfit(): { form: Form; assumptions?: Assumptions } {
  const form = new Form({}, work.value.options);
  const assumptions = readProfit(form);
  return { form, assumptions: form.unread ? undefined : assumptions };
}

export interface Tested {
  test: ProfitTest;
  /** With the premium and the cash values that were tested. */
  options: ProfitOptions;
}

export async function testProfit(
  engine: Remote,
  request: CurveRequest,
  { options, cashRule }: Assumptions,
): Promise<Tested> {
  const years = cashRule && (await engine.cashValues(request, cashRule)).years;
  // A lifelong contract under a law may run past the longest list.
  const cashValues = years?.slice(0, 200).map(({ cashValue }) => cashValue) ?? options.cashValues;
  const test = await engine.profitTest(request, { ...options, cashValues });
  return { test, options: { ...options, cashValues, premium: test.premium, target: undefined } };
}

/** A plan that just breaks even has a margin of rounding error, which would be shown as 7e-14%. */
export const shownMargin = (margin: number): number => (Math.abs(margin) < 1e-9 ? 0 : margin);
