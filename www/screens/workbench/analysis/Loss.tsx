// The distribution of the insurer's loss at issue.
import type { Loss as Result } from "#full";
import { formatNumber, formatPercent } from "../../../kit/i18n/format";
import { translations } from "../../../kit/i18n/language";
import { Notice } from "../../../kit/ui";
import { DataTable, FigureList, type Source } from "../../../insurance/figures/tables";
import { Form } from "../../../kit/form/form";
import { BareControls } from "../../../kit/form/FormView";
import { entriesOf } from "../../../platform/work/entries";
import { onDiagnoses } from "../../../insurance/wording";
import { Analysis } from "./Analysis";
import { AnalysisPlot } from "./AnalysisPlot";
import { readDraws, readPremiumKind, t as shared } from "./options";

const ofDeaths = translations({
  en: {
    title: "The loss at issue",
    lead: "The present value of what one policy pays out, less its premiums. A negative loss is a profit.",
    policies: "Policies",
    confidence: "Chance of no loss",
    drawsHint: "Used where the loss has no exact form",
    plot: "Distribution of the loss",
    loss: "Loss (Rp)",
    band: "Loss (Rp), at the middle of each band",
    log: "Logarithmic scale",
    premium: "Premium charged",
    mean: "Mean",
    deviation: "Standard deviation",
    chanceOfLoss: "Chance of a loss",
    portfolio: (policies: string, chance: string) =>
      `Premium at which ${policies} policies make no loss, with chance ${chance}`,
    percentiles: "Percentiles of the loss",
    level: "Percentile",
    exact: "Exact, over every outcome.",
    grid: "Over every outcome, with each time of death rounded to a few days.",
    skewed: (skewness: string) =>
      `The portfolio's total loss is skewed (${skewness}), so its premium is a rough guide. More policies bring it closer to normal.`,
    simulated: (draws: string) => `Simulated from ${draws} draws.`,
    normal: "The portfolio's premium takes its policies as independent and their total as normal.",
  },
  id: {
    title: "Kerugian saat polis terbit",
    lead: "Nilai sekarang pembayaran satu polis, dikurangi preminya. Kerugian negatif berarti laba.",
    policies: "Jumlah polis",
    confidence: "Peluang tidak rugi",
    drawsHint: "Dipakai jika tidak ada bentuk eksak",
    plot: "Sebaran kerugian",
    loss: "Kerugian (Rp)",
    band: "Kerugian (Rp), di tengah tiap kelas",
    log: "Skala logaritmik",
    premium: "Premi yang dikenakan",
    mean: "Rata-rata",
    deviation: "Simpangan baku",
    chanceOfLoss: "Peluang rugi",
    portfolio: (policies, chance) => `Premi agar ${policies} polis tidak rugi, dengan peluang ${chance}`,
    percentiles: "Persentil kerugian",
    level: "Persentil",
    exact: "Eksak, atas setiap kemungkinan.",
    grid: "Atas setiap kemungkinan, dengan waktu kematian dibulatkan ke beberapa hari.",
    skewed: (skewness) =>
      `Kerugian portofolio menceng (${skewness}), sehingga preminya hanya perkiraan kasar. Makin banyak polis, makin mendekati normal.`,
    simulated: (draws) => `Disimulasikan dari ${draws} ulangan.`,
    normal: "Premi portofolio menganggap polis-polisnya saling bebas dan jumlahnya menyebar normal.",
  },
});

const t = onDiagnoses(ofDeaths, {
  en: { grid: "Over every outcome, with each time of diagnosis rounded to a few days." },
  id: { grid: "Atas setiap kemungkinan, dengan waktu diagnosis dibulatkan ke beberapa hari." },
});

/** Beyond this the normal law fits a portfolio's loss badly. */
const MOST_SKEWNESS = 0.3;
const PERCENTILES = [0.01, 0.05, 0.25, 0.5, 0.75, 0.9, 0.95, 0.99, 0.995];

const read = (form: Form) => ({
  premium: readPremiumKind(form, "loss"),
  policies: form.number("loss.policies", t().policies, "whole", { fallback: 10_000 }),
  confidence: form.number("loss.confidence", t().confidence, "percent", { fallback: 0.95 }),
  ...readDraws(form, "loss", t().drawsHint),
});

export const Loss = () => (
  <Analysis
    name="loss"
    title={t().title}
    lead={t().lead}
    read={read}
    run={({ engine, request, options, progress }) =>
      engine.lossAtIssue(request, { ...options, percentiles: PERCENTILES }, progress)
    }
  >
    {(result, priced) => <Distribution result={result} source={priced} />}
  </Analysis>
);

function Distribution({ result, source }: { result: Result; source: Source }) {
  const { histogram, portfolio } = result;
  const method = result.method === "simulated" ? t().simulated(formatNumber(result.draws)) : t()[result.method];
  const { typed, onType } = entriesOf("workbench/loss");
  const form = new Form({}, typed);
  // Most policies end with no claim, and that one bar would flatten all the others.
  const logarithmic = form.flag("loss.logarithmic", t().log, true);
  return (
    <>
      <FigureList
        name="loss-figures"
        title={t().title}
        source={source}
        note={`${method} ${t().normal}`}
        figures={[
          [t().premium, result.premium, "money"],
          [t().mean, result.mean, "money"],
          [t().deviation, result.standardDeviation, "money"],
          [t().chanceOfLoss, result.chanceOfLoss, "percent"],
          [
            t().portfolio(formatNumber(portfolio.policies), formatPercent(portfolio.confidence)),
            portfolio.premium,
            "money",
          ],
        ]}
      />
      {Math.abs(portfolio.skewness) > MOST_SKEWNESS && (
        <Notice kind="warning">{t().skewed(formatNumber(portfolio.skewness, 2))}</Notice>
      )}
      <BareControls controls={form.controls} onType={onType} />
      <AnalysisPlot
        name="loss-plot"
        table
        spec={{
          title: t().plot,
          x: { label: t().band, unit: "money" },
          y: { label: shared().chance, unit: "percent", log: logarithmic },
          series: [
            {
              name: shared().chance,
              mark: "bars",
              x: histogram.map(({ from, to }) => (from + to) / 2),
              y: histogram.map(({ probability }) => probability),
            },
          ],
        }}
      />
      <DataTable
        name="loss-table"
        source={source}
        table={{
          name: t().percentiles,
          columns: [
            { header: t().level, format: "percent" },
            { header: t().loss, format: "money" },
          ],
          rows: result.percentiles.map(({ level, loss }) => [level, loss]),
        }}
      />
    </>
  );
}
