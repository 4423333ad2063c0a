// Elasticities, and Fisher's rates.
import type { Elasticities, InterestRates, Request } from "#full";
import { hasExpenses } from "../../../insurance/bases/words";
import { translations } from "../../../kit/i18n/language";
import { type Column, DataTable, FigureList, type Source } from "../../../insurance/figures/tables";
import { onDiagnoses } from "../../../insurance/wording";
import { basisInputs } from "../inputs";
import { Analysis } from "./Analysis";
import { AnalysisPlot } from "./AnalysisPlot";
import { t as shared } from "./options";

const ofDeaths = translations({
  en: {
    title: "Elasticities",
    lead: "By how many percent the premium moves when an assumption rises by 1% of itself, as from 6% to 6.06%.",
    plot: "Elasticity of the premium",
    factor: "Assumption",
    factors: {
      interest: "Interest",
      inflation: "Inflation",
      mortality: "Mortality",
      dependence: "Dependence",
      shock: "Shock",
    },
    value: "At the value",
    elasticity: "Elasticity",
    note: "Mortality is a multiplier on every rate. Dependence is a copula's θ, or a multiplier on the widowhood effect.",
    dash: "A dash marks an assumption that this basis does not make.",
    needsFlat: "This needs one rate of interest, and this basis has a curve. Choose one rate under Basis to see it.",
    fisher: "Nominal and real interest",
    fisherLead: "By Fisher's equation, 1 + i = (1 + r)(1 + π). The forces are the logarithms of these factors.",
    nominal: "Nominal interest i",
    inflation: "Inflation π",
    real: "Real interest r",
    nominalForce: "Force of nominal interest δ",
    inflationForce: "Force of inflation",
    realForce: "Force of real interest",
  },
  id: {
    title: "Elastisitas",
    lead: "Berapa persen premi berubah jika suatu asumsi naik 1% dari nilainya, misalnya dari 6% ke 6,06%.",
    plot: "Elastisitas premi",
    factor: "Asumsi",
    factors: {
      interest: "Bunga",
      inflation: "Inflasi",
      mortality: "Mortalitas",
      dependence: "Ketergantungan",
      shock: "Musibah",
    },
    value: "Pada nilai",
    elasticity: "Elastisitas",
    note: "Mortalitas adalah pengali atas semua angka kematian. Ketergantungan adalah θ kopula, atau pengali atas efek ditinggal pasangan.",
    dash: "Tanda pisah berarti asumsi itu tidak dipakai dalam basis ini.",
    needsFlat:
      "Analisis ini memerlukan satu tingkat bunga, sedangkan basis ini memakai kurva. Pilih satu tingkat di bagian Basis.",
    fisher: "Bunga nominal dan riil",
    fisherLead: "Menurut persamaan Fisher, 1 + i = (1 + r)(1 + π). Lajunya adalah logaritma dari faktor-faktor itu.",
    nominal: "Bunga nominal i",
    inflation: "Inflasi π",
    real: "Bunga riil r",
    nominalForce: "Laju bunga nominal δ",
    inflationForce: "Laju inflasi",
    realForce: "Laju bunga riil",
  },
});

const t = onDiagnoses(ofDeaths, {
  en: {
    factors: {
      interest: "Interest",
      inflation: "Inflation",
      mortality: "Incidence",
      dependence: "Dependence",
      shock: "Shock",
    },
    note: "Incidence is a multiplier on every rate. Dependence is a copula's θ, or a multiplier on the effect of a partner's diagnosis.",
  },
  id: {
    factors: {
      interest: "Bunga",
      inflation: "Inflasi",
      mortality: "Insidensi",
      dependence: "Ketergantungan",
      shock: "Musibah",
    },
    note: "Insidensi adalah pengali pada setiap angka tabel. Ketergantungan adalah θ kopula, atau pengali pada efek diagnosis pasangan.",
  },
});

const RATES = [
  "nominal",
  "inflation",
  "real",
  "nominalForce",
  "inflationForce",
  "realForce",
] satisfies (keyof InterestRates)[];

const onCurve = () => typeof basisInputs.value.draft.basis.interest === "object" && t().needsFlat;

export const Sensitivity = () => (
  <>
    <Analysis
      name="elasticities"
      title={t().title}
      lead={t().lead}
      unfit={onCurve()}
      run={({ engine, request }) => engine.elasticities(request as Request)}
    >
      {(result, priced) => <Factors result={result} source={priced} />}
    </Analysis>
    <Analysis
      name="fisher"
      title={t().fisher}
      lead={t().fisherLead}
      unfit={onCurve()}
      run={({ engine, request: { basis } }) =>
        engine.interestRates({ interest: basis.interest as number, inflation: basis.inflation ?? 0 })
      }
    >
      {(rates, priced) => (
        <FigureList
          name="fisher-rates"
          title={t().fisher}
          source={priced}
          figures={RATES.map((rate) => [t()[rate], rates[rate], "rate"])}
        />
      )}
    </Analysis>
  </>
);

function Factors({ result: { factors }, source }: { result: Elasticities; source: Source }) {
  const kinds = hasExpenses(source.basis.file) ? (["net", "gross"] as const) : (["net"] as const);
  const applying = factors.filter(({ net }) => net !== null);
  const header = (kind: "net" | "gross") => (kinds.length > 1 ? shared().premiums[kind] : t().elasticity);
  return (
    <>
      <AnalysisPlot
        name="elasticities-plot"
        spec={{
          title: t().plot,
          x: { label: t().factor, categories: applying.map(({ factor }) => t().factors[factor]) },
          y: { label: t().elasticity },
          series: kinds.map((kind) => ({
            name: header(kind),
            mark: "bars",
            x: applying.map((_, index) => index),
            y: applying.map((factor) => factor[kind]),
          })),
        }}
      />
      <DataTable
        name="elasticities-table"
        source={source}
        note={applying.length < factors.length ? `${t().note} ${t().dash}` : t().note}
        table={{
          name: t().plot,
          columns: [
            { header: t().factor },
            { header: t().value, format: "decimal" },
            ...kinds.map((kind): Column => ({ header: header(kind), format: "decimal" })),
          ],
          rows: factors.map((row) => [
            t().factors[row.factor],
            row.net === null ? null : row.value,
            ...kinds.map((kind) => row[kind]),
          ]),
        }}
      />
    </>
  );
}
