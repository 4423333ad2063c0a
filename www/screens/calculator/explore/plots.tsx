import { useMemo } from "preact/hooks";
import type { Incidence } from "#core";
import { Plot, type PlotSeries, type PlotSpec } from "../../../insurance/figures";
import { events, personName, survivorsName } from "../../../insurance/people/events";
import { perPeriod } from "../../../insurance/products/phrases";
import { capitalised, formatNumber } from "../../../kit/i18n/format";
import { language } from "../../../kit/i18n/language";
import type { Priced } from "../answer";
import { called, incidence, shape } from "../quoted";
import type { Run } from "../work/background";
import type { Tasks } from "../work/tasks";
import { t } from "./messages";
import { Panel, type ViewProps } from "./Panel";
import { between, termOf, withAge } from "./ranges";

/** Draws again only when the quote, the names or the language change. */
function QuotePlot({ name, priced, spec }: { name: string; priced: Priced; spec: () => PlotSpec }) {
  const steady = useMemo(spec, [priced, called.value, language.value]);
  return <Plot name={name} spec={steady} basis={priced.basis.file} contract={priced.quote.request} hideTitle />;
}

const premiumAxis = ({ quote }: Priced) => ({
  label: t().premium(perPeriod(quote)),
  unit: "money" as const,
  include: [0],
});

type Curve = { x: number[]; y: (number | null)[] };

/** For each of the first two lives. Much older ages would flatten the part that matters. */
function curvesByAge({ request, basis, quote: { ages } }: Priced, run: Run): Promise<Curve[]> {
  const varied = ages.slice(0, 2);
  const [least, most] = [Math.max(0, Math.min(...varied) - 15), Math.max(...varied) + 15];
  return Promise.all(
    varied.map(async (own, life) => {
      const x = between(own, least, most);
      return {
        x,
        y: await run.byAges(
          request,
          basis.file,
          x.map((age) => withAge(ages, life, age)),
        ),
      };
    }),
  );
}

function AgePlot({ priced, figures }: ViewProps<Curve[]>) {
  const spec = (): PlotSpec => ({
    title: t().byAge,
    x: { label: t().age, unit: priced.quote.ages.every(Number.isInteger) ? "whole" : "number" },
    y: premiumAxis(priced),
    series: figures.map((curve, life) => ({ name: capitalised(personName(called.value, life)), ...curve })),
    highlight: { x: priced.quote.ages[0] ?? 0, y: priced.quote.premium },
  });
  return <QuotePlot name="age-plot" priced={priced} spec={spec} />;
}

export const ByAge = () => (
  <Panel name="by-age" title={t().byAge} lead={t().byAgeLead(shape.value.lives)} work={curvesByAge} View={AgePlot} />
);

async function curveByTerm(priced: Priced, run: Run): Promise<Curve> {
  const term = termOf(priced) ?? 1;
  const x = between(term, Math.max(5, term - 20), Math.max(30, term + 10));
  return { x, y: await run.byTerms(priced.request, priced.basis.file, [priced.quote.ages], x) };
}

function TermPlot({ priced, figures }: ViewProps<Curve>) {
  const spec = (): PlotSpec => ({
    title: t().byTerm,
    x: { label: t().termAxis, unit: "whole" },
    y: premiumAxis(priced),
    series: [{ name: premiumAxis(priced).label, ...figures }],
    highlight: { x: termOf(priced) ?? 0, y: priced.quote.premium },
  });
  return <QuotePlot name="term-plot" priced={priced} spec={spec} />;
}

export const ByTerm = () => (
  <Panel name="by-term" title={t().byTerm} lead={t().byTermLead} work={curveByTerm} View={TermPlot} />
);

type Survival = ReturnType<Tasks["survival"]>;

/** A line per set of survivors for a couple. A family has too many sets, so it gets a line per person. */
function survivalSeries({ states }: Survival, people: string[], counted?: Incidence): PlotSeries[] {
  const x = states[0]?.probability.map((_, year) => year) ?? [];
  const lives = states[0]?.alive.length ?? 0;
  const line = (name: string, counts: (alive: boolean[]) => boolean) => {
    const sets = states.filter(({ alive }) => counts(alive));
    return { name, x, y: x.map((year) => sets.reduce((sum, { probability }) => sum + (probability[year] ?? 0), 0)) };
  };
  const exactly = (set: boolean[]) =>
    line(survivorsName(set, people, counted), (alive) => String(alive) === String(set));
  const all = exactly(Array<boolean>(lives).fill(true));
  if (lives === 1) return [all];
  if (lives === 2) return [all, exactly([true, false]), exactly([false, true]), exactly([false, false])];
  const each = (_: unknown, life: number) =>
    line(capitalised(events(counted).one(personName(people, life))), (alive) => alive[life] === true);
  return [all, ...Array.from({ length: lives }, each)];
}

function SurvivalPlot({ priced, figures }: ViewProps<Survival>) {
  const { incidence: counted = "death" } = priced.basis.file;
  const { expectedFirstDeath: first, expectedLastDeath: last } = figures;
  const spec = (): PlotSpec => ({
    title: t().survival[counted],
    x: { label: t().yearsOn, unit: "whole" },
    y: { label: t().chanceAxis, unit: "percent", include: [0, 1] },
    series: survivalSeries(figures, called.value, counted),
  });
  return (
    <>
      {counted === "death" && priced.quote.ages.length > 1 && first != null && last != null && (
        <p class="figure">{t().expected(formatNumber(first), formatNumber(last))}</p>
      )}
      <QuotePlot name="survival-plot" priced={priced} spec={spec} />
    </>
  );
}

export const WhoIsAlive = () => (
  <Panel
    name="survival"
    title={t().survival[incidence.value]}
    lead={t().survivalLead}
    work={({ quote }, run) => run.survival(quote.request)}
    View={SurvivalPlot}
    priceless
  />
);
