// Copulas fitted to a file of couples.
import { useMemo } from "preact/hooks";
import type { CopulaFamily, CopulaFits, CouplesColumn, CouplesData, CouplesOptions } from "#full";
import { LAWS } from "../../../insurance/bases/laws";
import { dependenceName } from "../../../insurance/bases/words";
import { Plot, type PlotSpec } from "../../../insurance/figures";
import { ExportButtons } from "../../../insurance/figures/ExportButtons";
import { formatList, formatNumber } from "../../../kit/i18n/format";
import { language } from "../../../kit/i18n/language";
import { Fold, Notice } from "../../../kit/ui";
import { JobStatus, useJob } from "../../../platform/worker";
import { DataTable, type Table } from "../../../insurance/figures/tables";
import { FileReading } from "../../../insurance/files/FileReading";
import { keptFile } from "../../../insurance/files/kept";
import { t as shared } from "../../../insurance/files/messages";
import { asTableName, BOTH_SEXES, type PanelProps } from "../../../insurance/files/model";
import { describeFileRefusal } from "../../../insurance/files/refusals";
import { Form } from "../../../kit/form/form";
import { FormView } from "../../../kit/form/FormView";
import { readFamilies } from "../analysis/options";
import { typeInOptions, work } from "../work";
import { t } from "./messages";
import { couplesTemplate } from "./template";
import { UseButtons } from "./UseButtons";

type Using = Pick<PanelProps, "onUse">;

const FEW_PAIRS = 30;
const TELLING_AIC = 2;
const MOST_POINTS = 2000;

const kept = keptFile("couples");

const MEANINGS: Omit<CouplesColumn, "column">[] = [
  ...BOTH_SEXES.flatMap((sex) =>
    (["entry-age", "exit-age", "died", "death-time", "years-observed"] as const).map((role) => ({ role, sex })),
  ),
  { role: "years-observed" },
];

export function CouplesFit({ onUse }: Using) {
  return (
    <>
      <p>{t().couplesLead}</p>
      <FileReading
        kept={kept}
        meanings={MEANINGS}
        preview={(engine, content, options) => engine.previewCouples(content, options)}
        read={(engine, file, options: CouplesOptions) => engine.readCouples(file.content, options)}
      >
        {({ couples }, file) => <Families name={file.name || t().data} couples={couples} onUse={onUse} />}
      </FileReading>
      {!kept.file && (
        <Fold name="couples-template" title={t().template}>
          <ExportButtons table={couplesTemplate} basis={null} />
        </Fold>
      )}
    </>
  );
}

const familyName = (family: CopulaFamily | null): string => (family ? dependenceName(family) : t().independent);

function tableOf({ fits }: CopulaFits): Table {
  const best = fits[0]?.aic ?? 0;
  const figures = [t().aboveBest, "τ", "θ", t().standardError("θ"), t().logLikelihood, "AIC"];
  const laws = BOTH_SEXES.flatMap((sex) =>
    ["B", "c"].map((symbol) => `${symbol}, ${shared().sexes[sex].toLowerCase()}`),
  );
  return {
    name: t().copulasTitle,
    columns: [
      { header: t().model },
      ...figures.map((header) => ({ header, format: "decimal" as const })),
      ...laws.map((header) => ({ header })),
    ],
    rows: fits.map(({ family, theta, standardError, tau, logLikelihood, aic, male, female }) => [
      familyName(family),
      ...[aic - best, tau, theta, standardError, logLikelihood, aic, male.b, male.c, female.b, female.c],
    ]),
  };
}

function plotOf({ male, female }: CouplesData): PlotSpec {
  const complete = male.died.flatMap((died, couple) => (died && female.died[couple] ? [couple] : []));
  const shown = complete.filter((_, at) => at % Math.ceil(complete.length / MOST_POINTS) === 0);
  const [x = [], y = []] = [male, female].map(({ exitAge }) => shown.map((couple) => exitAge[couple] ?? 0));
  const series = [{ name: t().pairs, x, y, mark: "points" as const }];
  return { title: t().pairsPlot, x: { label: t().hisAge }, y: { label: t().herAge }, series };
}

function usualAgesAtDeath({ male, female }: CouplesData): [number, number] {
  const ages = [male, female].flatMap(({ exitAge, died }) => exitAge.filter((_, couple) => died[couple]));
  ages.sort((one, other) => one - other);
  const at = (share: number) => Math.round(ages[Math.floor(share * ages.length)] ?? 0);
  return [at(0.05), at(0.95)];
}

type Props = Using & { name: string; couples: CouplesData };

function Families(props: Props) {
  const form = new Form({}, work.value.options);
  const families = readFamilies(form, "fit", t().families);
  return (
    <>
      <FormView form={form} onType={typeInOptions} />
      {!form.unread && <Fits {...props} families={families} />}
    </>
  );
}

function Fits({ name, couples, families, onUse }: Props & { families: CopulaFamily[] }) {
  const job = useJob(
    (engine, progress) => engine.fitCopulas(couples, { families }, progress),
    [couples, families.join()],
  );
  const spec = useMemo(() => plotOf(couples), [couples, language.value]);
  if (!job.value) return <JobStatus job={job} describe={describeFileRefusal} />;

  const { fits, failed, maleDeaths, femaleDeaths, completePairs, sampleTau } = job.value;
  const counts = [job.value.couples, maleDeaths, femaleDeaths, completePairs].map((count) => formatNumber(count));
  const summary = t().counts(...(counts as [string, string, string, string]));
  const close = fits.filter(({ aic }) => aic < (fits[0]?.aic ?? 0) + TELLING_AIC);
  const tableName = asTableName(`${LAWS.gompertz.name}, ${name}`);
  const models = fits.map(({ family, mortality, dependence }) => ({
    key: family ?? "independent",
    name: family ? familyName(family) : t().independence,
    use: () => onUse({ mortality, dependence, tableName, incidence: "death" }),
  }));
  return (
    <>
      <p data-testid="couples-counts">{summary}</p>
      {completePairs < FEW_PAIRS && <Notice kind="warning">{t().fewPairs}</Notice>}
      {failed.length > 0 && <Notice kind="warning">{t().notFitted(formatList(failed.map(familyName)))}</Notice>}
      {completePairs > 0 && <Plot name="pairs-plot" spec={spec} table={false} />}
      {sampleTau !== null && <p class="muted small">{t().sampleTau(formatNumber(sampleTau, 3))}</p>}
      <DataTable
        name="copula-fits"
        table={tableOf(job.value)}
        note={t().copulaNote}
        settings={[[t().data, `${name}: ${summary}`]]}
      />
      {close.length > 1 && <Notice>{t().tooClose(formatList(close.map(({ family }) => familyName(family))))}</Notice>}
      <p>{t().useNote(...usualAgesAtDeath(couples))}</p>
      <UseButtons models={models} />
    </>
  );
}
