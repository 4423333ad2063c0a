// Simulated lifetimes, beside the exact figures that they estimate.
import type { Estimate, Simulation as Result, survival } from "#full";
import { formatNumber } from "../../../kit/i18n/format";
import { translations } from "../../../kit/i18n/language";
import { Notice } from "../../../kit/ui";
import { t as contract } from "../../../insurance/products/messages";
import { upTo } from "../../../insurance/people/survivors";
import { type Cell, DataTable } from "../../../insurance/figures/tables";
import type { Form } from "../../../kit/form/form";
import { lifeCount } from "../inputs";
import { t as frame } from "../messages";
import type { Priced } from "../pricing";
import { onDiagnoses } from "../../../insurance/wording";
import { Analysis, type Run } from "./Analysis";
import { AnalysisPlot } from "./AnalysisPlot";
import { readDraws, t as shared } from "./options";

const ofDeaths = translations({
  en: {
    title: "Simulated lifetimes",
    lead: "Lifetimes drawn from this basis's dependence and shock: a check of the exact figures by another route.",
    pair: "Pair to plot",
    pairOf: (first: number, second: number) => `Lives ${first} and ${second}`,
    pairs: (count: string) => `Ages at death in the first ${count} draws`,
    ageAtDeath: (life: string) => `${life}: age at death`,
    firstDeaths: "Chance of the first death in each year",
    fewClaims: (claims: number) =>
      `Only ${claims} of the draws had a claim, so the standard errors are unsure too. Take more draws.`,
    estimates: "Simulated and exact figures",
    figure: "Figure",
    simulated: "Simulated",
    error: "Standard error",
    exact: "Exact",
    distance: "Difference, in standard errors",
    firstDeath: "Years to the first death",
    lastDeath: "Years to the last death",
  },
  id: {
    title: "Simulasi acak sisa usia",
    lead: "Sisa usia diundi menurut ketergantungan dan musibah basis ini: pemeriksaan angka eksak lewat jalan lain.",
    pair: "Pasangan yang digambar",
    pairOf: (first, second) => `Tertanggung ${first} dan ${second}`,
    pairs: (count) => `Usia saat meninggal dalam ${count} ulangan pertama`,
    ageAtDeath: (life) => `${life}: usia saat meninggal`,
    firstDeaths: "Peluang kematian pertama tiap tahun",
    fewClaims: (claims) =>
      `Hanya ${claims} ulangan yang menghasilkan klaim, sehingga galat bakunya pun tidak pasti. Tambah jumlah ulangan.`,
    estimates: "Hasil simulasi dan angka eksak",
    figure: "Besaran",
    simulated: "Simulasi",
    error: "Galat baku",
    exact: "Eksak",
    distance: "Selisih, dalam galat baku",
    firstDeath: "Tahun hingga kematian pertama",
    lastDeath: "Tahun hingga kematian terakhir",
  },
});

const t = onDiagnoses(ofDeaths, {
  en: {
    pairs: (count) => `Ages at diagnosis in the first ${count} draws`,
    ageAtDeath: (life) => `${life}: age at diagnosis`,
    firstDeaths: "Chance of the first diagnosis in each year",
    firstDeath: "Years to the first diagnosis",
    lastDeath: "Years to the last diagnosis",
  },
  id: {
    pairs: (count) => `Usia saat diagnosis dalam ${count} ulangan pertama`,
    ageAtDeath: (life) => `${life}: usia saat diagnosis`,
    firstDeaths: "Peluang diagnosis pertama tiap tahun",
    firstDeath: "Tahun hingga diagnosis pertama",
    lastDeath: "Tahun hingga diagnosis terakhir",
  },
});

const PLOTTED_DRAWS = 2000;
const FEW_CLAIMS = 100;

function read(form: Form) {
  const lives = upTo(lifeCount.value);
  const pairs = lives.flatMap((first) => lives.slice(first + 1).map((second) => [first, second] as const));
  const names = Object.fromEntries(pairs.map(([first, second], at) => [at, t().pairOf(first + 1, second + 1)]));
  const draws = readDraws(form, "simulation");
  return { ...draws, pair: pairs[pairs.length > 1 ? Number(form.choice("simulation.pair", t().pair, names)) : 0] };
}

type Options = ReturnType<typeof read>;

const run = async ({ engine, request, options: { draws, seed }, progress }: Run<Options>) => ({
  result: await engine.simulate(request, { draws, seed, keep: Math.min(draws, PLOTTED_DRAWS) }, progress),
  exact: await engine.survival(request),
});

export const Simulation = () => (
  <Analysis name="simulation" title={t().title} lead={t().lead} read={read} run={run}>
    {({ result, exact }, priced, { pair }) => (
      <>
        {pair && <Pairs result={result} priced={priced} pair={pair} />}
        {priced.price.claimChance !== null && result.claims < FEW_CLAIMS && (
          <Notice kind="warning">{t().fewClaims(result.claims)}</Notice>
        )}
        <Estimates result={result} exact={exact} priced={priced} />
        <FirstDeaths result={result} exact={exact} />
      </>
    )}
  </Analysis>
);

interface Props {
  result: Result;
  exact: ReturnType<typeof survival>;
  priced: Priced;
}

function Pairs({ result, priced, pair: [first, second] }: Omit<Props, "exact"> & { pair: readonly [number, number] }) {
  const ages = (life: number) =>
    result.lifetimes.map((draw) => (priced.contract.lives[life]?.age ?? NaN) + (draw[life] ?? NaN));
  const axis = (life: number) => ({ label: t().ageAtDeath(contract().life(life + 1)) });
  const title = t().pairs(formatNumber(result.lifetimes.length));
  return (
    <AnalysisPlot
      name="pairs-plot"
      table
      height={420}
      spec={{
        title,
        x: axis(first),
        y: axis(second),
        series: [{ name: title, mark: "points", x: ages(first), y: ages(second) }],
      }}
    />
  );
}

function Estimates({ result, exact, priced }: Props) {
  const row = (label: string, estimate: Estimate | null, value: number | null): Cell[] => {
    const { mean = null, standardError = null } = estimate ?? {};
    const distance = mean !== null && value !== null && standardError ? (mean - value) / standardError : null;
    return [label, mean, standardError, value, distance];
  };
  const { price } = priced;
  return (
    <DataTable
      name="simulation-table"
      source={priced}
      table={{
        name: t().estimates,
        columns: [
          { header: t().figure },
          { header: t().simulated, format: "decimal" },
          { header: t().error, format: "decimal" },
          { header: t().exact, format: "decimal" },
          { header: t().distance, format: "decimal" },
        ],
        rows: [
          row(frame().netPremium, result.netPremium, price.netPremium),
          row(frame().benefitValue, result.benefitValue, price.benefitValue),
          row(frame().premiumAnnuity, result.premiumAnnuity, price.premiumAnnuity),
          row(t().firstDeath, result.firstDeath, exact.expectedFirstDeath),
          row(t().lastDeath, result.lastDeath, exact.expectedLastDeath),
        ],
      }}
    />
  );
}

function FirstDeaths({ result, exact }: Omit<Props, "priced">) {
  const allAlive = exact.states.find(({ alive }) => alive.every(Boolean))?.probability ?? [];
  const inYear = allAlive
    .slice(1, result.firstDeathByYear.length + 1)
    .map((chance, year) => (allAlive[year] ?? NaN) - chance);
  const years = (count: number) => upTo(count).map((year) => year + 1);
  return (
    <AnalysisPlot
      name="first-death-plot"
      table
      spec={{
        title: t().firstDeaths,
        x: { label: shared().year, unit: "whole" },
        y: { label: shared().chance, unit: "percent", include: [0] },
        series: [
          { name: t().exact, x: years(inYear.length), y: inYear },
          {
            name: t().simulated,
            mark: "points",
            style: 0,
            x: years(result.firstDeathByYear.length),
            y: result.firstDeathByYear.map(({ mean }) => mean),
          },
        ],
      }}
    />
  );
}
