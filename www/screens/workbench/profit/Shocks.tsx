// The margin when one assumption turns out otherwise.
import type { CurveBasis, Stress } from "#full";
import { DataTable } from "../../../insurance/figures/tables";
import type { Form } from "../../../kit/form/form";
import { formatNumber, formatPercent } from "../../../kit/i18n/format";
import { orRefusal } from "../../../kit/refusal";
import { Analysis, type Run } from "../analysis/Analysis";
import { hasDependence } from "../inputs";
import { t } from "./messages";
import { type Assumptions, shownMargin, testProfit } from "./read";

type Sizes = Required<Stress>;
const USUAL: Sizes = { mortality: 0.1, interest: 0.01, lapses: 0.5, expenses: 0.1 };
const KINDS = Object.keys(USUAL) as (keyof Sizes)[];
const TAUS = [0.2, 0.5];

/** With none of these, it is the case as tested. */
interface Shock {
  kind?: keyof Sizes;
  size?: number;
  /** In place of the basis's dependence. 0 is none. */
  tau?: number;
}

function nameOf({ kind, size = 0, tau }: Shock): string {
  if (tau !== undefined) return tau === 0 ? t().independent : t().linked(formatNumber(tau, 1));
  const change =
    kind === "interest" ? `${formatNumber(100 * Math.abs(size), 0, 4)} ${t().points}` : formatPercent(Math.abs(size));
  return kind ? `${t().sizes[kind]} ${size < 0 ? "−" : "+"}${change}` : t().asTested;
}

function readSizes(form: Form): Sizes {
  form.group(t().size);
  const size = (kind: keyof Sizes) =>
    form.number(`shocks.${kind}`, t().sizes[kind], "percent", { fallback: USUAL[kind] });
  return Object.fromEntries(KINDS.map((kind) => [kind, size(kind)])) as Sizes;
}

async function run({
  engine,
  request,
  options: { sizes, assumptions },
}: Run<{ sizes: Sizes; assumptions?: Assumptions }>) {
  const tested = assumptions && (await orRefusal(testProfit(engine, request, assumptions))).value;
  if (!tested) return [];
  const shocks: Shock[] = [
    ...KINDS.flatMap((kind) => [sizes[kind], -sizes[kind]].map((size) => ({ kind, size }))),
    ...(request.lives.length > 1 ? (hasDependence(request.basis) ? [0, ...TAUS] : TAUS).map((tau) => ({ tau })) : []),
  ];
  const outcomeOf = async (shock: Shock) => {
    const { kind, size = 0, tau } = shock;
    const dependence: CurveBasis["dependence"] =
      tau === undefined ? request.basis.dependence : tau ? { kind: "frank", tau } : { kind: "independent" };
    const stress = kind && { [kind]: kind === "interest" ? size : 1 + size };
    const shocked = engine.profitTest(
      { ...request, basis: { ...request.basis, dependence } },
      { ...tested.options, stress },
    );
    return { shock, test: (await orRefusal(shocked)).value };
  };
  return [{ shock: {}, test: tested.test }, ...(await Promise.all(shocks.map(outcomeOf)))];
}

export const Shocks = ({ assumptions }: { assumptions?: Assumptions }) => (
  <Analysis
    name="shocks"
    title={t().shocks}
    lead={t().shocksLead}
    unfit={!assumptions && t().mendAbove}
    read={(form) => ({ sizes: readSizes(form), assumptions })}
    run={run}
  >
    {(outcomes, source) =>
      outcomes.length > 0 && (
        <DataTable
          name="shocks-table"
          source={source}
          note={outcomes.some(({ test }) => !test) && t().refused}
          table={{
            name: t().shocks,
            columns: [
              { header: t().shock },
              { header: t().margin, format: "percent" },
              { header: t().change, format: "percent" },
              { header: t().npv, format: "money" },
            ],
            rows: outcomes.map(({ shock, test }) => [
              nameOf(shock),
              test ? shownMargin(test.margin) : null,
              test ? shownMargin(test.margin - (outcomes[0]?.test?.margin ?? NaN)) : null,
              test?.npv ?? null,
            ]),
          }}
        />
      )
    }
  </Analysis>
);
