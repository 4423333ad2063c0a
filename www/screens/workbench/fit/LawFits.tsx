// Gompertz's and Makeham's laws fitted to each sex.
import { useMemo } from "preact/hooks";
import type { Incidence, Mortality } from "#core";
import type { Law, LawData, LawFit, RateSex } from "#full";
import { Plot, type PlotSpec } from "../../../insurance/figures";
import { isRefusal } from "../../../kit/refusal";
import { formatList, formatNumber } from "../../../kit/i18n/format";
import { language } from "../../../kit/i18n/language";
import { Notice } from "../../../kit/ui";
import { JobStatus, type Remote, useJob } from "../../../platform/worker";
import { DataTable, type Table } from "../../../insurance/figures/tables";
import { t as shared } from "../../../insurance/files/messages";
import { asTableName, besidePresent, otherSex, type PanelProps } from "../../../insurance/files/model";
import { describeFileRefusal } from "../../../insurance/files/refusals";
import { LAWS } from "../../../insurance/bases/laws";
import { t } from "./messages";
import { UseButtons } from "./UseButtons";

/** The laws that the engine can fit. */
const FITTED = ["gompertz", "makeham"] satisfies Law[];
const WIDE_MISS = 1.25;

interface Sample {
  sex: RateSex;
  data: LawData;
}

interface Ranked {
  law: Law;
  fits: (LawFit & { sex: RateSex })[];
}

/** Best first. Makeham's may fail where Gompertz's holds. */
async function fitLaws(engine: Remote, samples: Sample[]): Promise<Ranked[]> {
  const ranked: Ranked[] = [];
  for (const law of FITTED) {
    try {
      const fits = samples.map(async ({ sex, data }) => ({ sex, ...(await engine.fitLaw({ law, data })) }));
      ranked.push({ law, fits: await Promise.all(fits) });
    } catch (error) {
      if (ranked.length === 0 || !isRefusal(error)) throw error;
    }
  }
  const aic = ({ fits }: Ranked) => fits.reduce((sum, fit) => sum + fit.aic, 0);
  return ranked.sort((one, other) => aic(one) - aic(other));
}

function tableOf(ranked: Ranked[], withErrors: boolean): Table {
  const errors = withErrors ? (["a", "b", "c"] as const) : [];
  const symbols = { a: "A", b: "B", c: "c" };
  return {
    name: t().lawsTitle,
    columns: [
      ...[t().model, ...Object.values(symbols), ...errors.map((of) => t().standardError(symbols[of]))].map(
        (header) => ({ header }),
      ),
      { header: t().logLikelihood, format: "decimal" },
      { header: "AIC", format: "decimal" },
    ],
    rows: ranked.flatMap(({ law, fits }) =>
      fits.map(({ sex, a, b, c, standardErrors, logLikelihood, aic }) => [
        `${LAWS[law].name}, ${shared().sexes[sex].toLowerCase()}`,
        ...[
          law === "makeham" ? a : null,
          b,
          c,
          ...errors.map((of) => standardErrors?.[of] ?? null),
          logLikelihood,
          aic,
        ],
      ]),
    ),
  };
}

function plotOf({ law, fits }: Ranked): PlotSpec {
  const series = fits.flatMap(({ sex, rates }) => {
    const [x, who] = [rates.map(({ age }) => age), shared().sexes[sex].toLowerCase()];
    return [
      { name: `${t().data}, ${who}`, x, y: rates.map(({ observed }) => observed) },
      { name: `${LAWS[law].name}, ${who}`, x, y: rates.map(({ fitted }) => fitted) },
    ];
  });
  const { age, rate } = shared();
  return {
    title: t().lawPlot(LAWS[law].name),
    x: { label: age, unit: "whole" },
    y: { label: rate, log: true },
    series,
  };
}

/** Where the law is furthest from a table. Counted deaths scatter too much for this to tell anything. */
function widestMiss({ fits }: Ranked): { age: number; ratio: number } | undefined {
  const rates = fits.flatMap(({ rates }) => rates).filter(({ observed }) => observed > 0);
  const misses = rates.map(({ age, observed, fitted }) => ({ age, ratio: fitted / observed }));
  const size = ({ ratio }: { ratio: number }) => Math.max(ratio, 1 / ratio);
  return misses.filter((miss) => size(miss) > WIDE_MISS).sort((one, other) => size(other) - size(one))[0];
}

/** A law for each sex. A sex with no data keeps the basis's present rates. */
function mortalityOf({ fits }: Ranked, present: Mortality): Mortality {
  const of = (wanted: RateSex) => fits.find(({ sex }) => sex === wanted)?.mortality;
  const [male = of("unisex"), female = of("unisex")] = [of("male"), of("female")];
  if (male && female) return male === female ? male : { kind: "by-sex", male, female };
  return besidePresent((male ?? female) as Mortality, male ? "male" : "female", present);
}

interface Props extends PanelProps {
  name: string;
  samples: Sample[];
  incidence: Incidence;
}

export function LawFits({ name, samples, incidence, present, onUse }: Props) {
  const job = useJob((engine) => fitLaws(engine, samples), [JSON.stringify(samples)]);
  const [ranked = [], best] = [job.value, job.value?.[0]];
  const spec = useMemo(() => best && plotOf(best), [best, language.value]);
  if (!best) return <JobStatus job={job} describe={describeFileRefusal} />;

  const isTable = samples[0]?.data.kind === "table";
  const ages = best.fits.flatMap(({ rates }) => rates.map(({ age }) => age));
  const [from, to] = [Math.min(...ages), Math.max(...ages)];
  const failed = FITTED.filter((law) => !ranked.some((it) => it.law === law)).map((law) => LAWS[law].name);
  const miss = isTable && widestMiss(best);
  const [only] = samples.length === 1 ? samples : [];
  const models = ranked.map((model) => {
    const law = LAWS[model.law].name;
    const use = () =>
      onUse({
        mortality: mortalityOf(model, present.basis.mortality),
        incidence,
        tableName: asTableName(`${law}, ${name}`),
      });
    return { key: model.law, name: law, use };
  });
  return (
    <>
      <Plot name="law-plot" spec={spec} />
      <DataTable
        name="law-fits"
        table={tableOf(ranked, !isTable)}
        note={`${t().lawNote} ${isTable ? t().tableNote : ""}`}
        settings={[
          [t().data, name],
          [t().fromAge, from],
          [t().toAge, to],
        ]}
      />
      {miss && <Notice kind="warning">{t().misses(LAWS[best.law].name, formatNumber(miss.ratio, 2), miss.age)}</Notice>}
      {failed.length > 0 && <Notice kind="warning">{t().notFitted(formatList(failed))}</Notice>}
      <p>
        {t().agesNote(from, to)} {only && only.sex !== "unisex" && t().keepsOther[otherSex(only.sex)]}
      </p>
      <UseButtons models={models} />
    </>
  );
}
