// Margins over ages and terms, as a heat map and a table.
import type { Product, ProfitTest } from "#full";
import { Plot } from "../../../insurance/figures";
import { DataTable, type Source } from "../../../insurance/figures/tables";
import type { Form } from "../../../kit/form/form";
import { formatNumber } from "../../../kit/i18n/format";
import { Notice } from "../../../kit/ui";
import { orRefusal } from "../../../kit/refusal";
import { Analysis, type Run } from "../analysis/Analysis";
import { readRange } from "../analysis/options";
import { contractInputs } from "../inputs";
import { t } from "./messages";
import { type Assumptions, shownMargin, testProfit } from "./read";

export const MOST_AGES = 100;
const MOST_TERMS = 30;

/** By age and then by term. Null where the case is refused. */
export type Margins = (number | null)[][];

export async function marginsOver<Term>(
  ages: number[],
  terms: Term[],
  test: (age: number, term: Term) => Promise<ProfitTest>,
  progress: (share: number) => void,
): Promise<Margins> {
  const margins: Margins = [];
  for (const age of ages) {
    progress(margins.length / ages.length);
    const tests = await Promise.all(terms.map((term) => orRefusal(test(age, term))));
    margins.push(tests.map(({ value }) => (value ? shownMargin(value.margin) : null)));
  }
  return margins;
}

interface ViewProps {
  name: string;
  title: string;
  ages: number[];
  terms: string[];
  margins: Margins;
  source: Source;
}

export function MarginsView({ name, title, ages, terms, margins, source }: ViewProps) {
  const valued = margins.flat().filter((margin) => margin !== null);
  if (valued.length === 0) return <Notice>{t().noneValued}</Notice>;
  const losing = valued.filter((margin) => margin < 0).length;
  return (
    <>
      {losing > 0 ? (
        <Notice kind="warning">{t().losing(formatNumber(losing), formatNumber(valued.length))}</Notice>
      ) : (
        <p>{t().noneLosing}</p>
      )}
      <Plot
        name={`${name}-plot`}
        table={false}
        basis={source.basis.file}
        contract={source.contract}
        spec={{
          title,
          x: { label: t().term, categories: terms },
          y: { label: t().age, categories: ages.map(String) },
          heat: { label: t().margin, unit: "percent", values: margins.flat() },
        }}
      />
      <DataTable
        name={`${name}-table`}
        source={source}
        note={valued.length < ages.length * terms.length && t().notSold}
        table={{
          name: title,
          columns: [
            { header: t().age, format: "integer" },
            ...terms.map((header) => ({ header, format: "percent" as const })),
          ],
          rows: ages.map((age, row) => [age, ...(margins[row] ?? [])]),
        }}
      />
    </>
  );
}

interface Axes {
  ages: number[];
  /** Undefined is the contract's own, which has no end. */
  terms: (number | undefined)[];
  assumptions?: Assumptions;
}

function readAxes(form: Form): Axes {
  form.group(t().ages);
  const ages = readRange(form, "margins.ages", "whole", [25, 55, 5], MOST_AGES);
  const { product } = contractInputs.value.contract;
  if (!("years" in product) || product.years === undefined) return { ages, terms: [undefined] };
  form.group(t().terms);
  return { ages, terms: readRange(form, "margins.terms", "whole", [5, 25, 5], MOST_TERMS) };
}

async function run({ engine, request, price, options: { ages, terms, assumptions }, progress }: Run<Axes>) {
  const tested = assumptions && (await orRefusal(testProfit(engine, request, assumptions))).value;
  if (!tested) return undefined;
  const multiple = tested.test.premium / price.grossPremium;
  const first = request.lives[0]?.age ?? 0;
  const test = async (age: number, years?: number) => {
    const paid = request.premiums?.years;
    const own = {
      ...request,
      lives: request.lives.map((life) => ({ ...life, age: life.age - first + age })),
      product: (years ? { ...request.product, years } : request.product) as Product,
      premiums: { ...request.premiums, years: paid && years ? Math.min(paid, years) : paid },
    };
    const premium = multiple * (await engine.price(own)).grossPremium;
    return (await testProfit(engine, own, { ...assumptions, options: { ...tested.options, premium } })).test;
  };
  return marginsOver(ages, terms, test, progress);
}

export const ByAgeAndTerm = ({ assumptions }: { assumptions?: Assumptions }) => (
  <Analysis
    name="margins"
    title={t().map}
    lead={t().mapLead}
    unfit={assumptions ? !!assumptions.options.cashValues && t().needsRule : t().mendAbove}
    read={(form) => ({ ...readAxes(form), assumptions })}
    run={run}
  >
    {(margins, source, { ages, terms }) =>
      margins && (
        <MarginsView
          name="margins"
          title={t().map}
          {...{ ages, margins, source }}
          terms={terms.map((years) => (years ? String(years) : t().forLife))}
        />
      )
    }
  </Analysis>
);
