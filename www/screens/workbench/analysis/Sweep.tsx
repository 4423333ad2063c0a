// One contract over copula families and strengths, between the Fréchet bounds.
import type { Copula, CopulaFamily, Sweep as Result } from "#full";
import { capitalised, formatNumber } from "../../../kit/i18n/format";
import { translations } from "../../../kit/i18n/language";
import { COPULAS } from "../../../insurance/bases/copulas";
import { t as fields } from "../../../insurance/bases/field-messages";
import { readCoupling } from "../../../insurance/bases/fields";
import { t as common } from "../../../insurance/bases/messages";
import { type Column, DataTable, type Figure, FigureList } from "../../../insurance/figures/tables";
import type { Form } from "../../../kit/form/form";
import { basisInputs, lifeCount } from "../inputs";
import { t as frame } from "../messages";
import type { Priced } from "../pricing";
import { Analysis } from "./Analysis";
import { AnalysisPlot } from "./AnalysisPlot";
import { readFamilies, readPremiumKind, readRange } from "./options";

const t = translations({
  en: {
    title: "Sweep over copulas",
    lead: "How far the premium depends on the choice of copula, at equal Kendall's τ.",
    oneLife: "Dependence needs two or more lives.",
    families: "Families",
    plot: "Premium by copula",
    upper: "Comonotonic bound",
    lower: "Countermonotonic bound",
    lowest: (point: string) => `Lowest in the sweep (${point})`,
    highest: (point: string) => `Highest in the sweep (${point})`,
    dash: "A dash marks a strength that the family does not reach, or that cannot be priced.",
    fromBirth: "The bounds are on remaining lifetimes, so a copula from birth may pass them.",
    ringed: "The ring marks this basis.",
  },
  id: {
    title: "Rentang kopula",
    lead: "Seberapa jauh premi bergantung pada pilihan kopula, pada τ Kendall yang sama.",
    oneLife: "Ketergantungan memerlukan dua tertanggung atau lebih.",
    families: "Keluarga",
    plot: "Premi menurut kopula",
    upper: "Batas komonoton",
    lower: "Batas kontramonoton",
    lowest: (point) => `Terendah dalam rentang (${point})`,
    highest: (point) => `Tertinggi dalam rentang (${point})`,
    dash: "Tanda pisah berarti keluarga kopula itu tidak mencapai kekuatan tersebut, atau preminya tidak dapat dihitung.",
    fromBirth: "Batas-batas itu berlaku untuk sisa usia, sehingga kopula sejak lahir dapat melewatinya.",
    ringed: "Lingkaran menandai basis ini.",
  },
});

const MOST_STRENGTHS = 100;

function read(form: Form) {
  form.group(common().measures.tau);
  const taus = readRange(form, "sweep.taus", "decimal", [0.05, 0.95, 0.05], MOST_STRENGTHS);
  const families = readFamilies(form, "sweep", t().families);
  const { basis, incidence } = basisInputs.value.draft;
  form.group("");
  return {
    taus,
    families,
    ...readCoupling(form, "sweep", incidence, basis.dependence as Copula | undefined),
    kind: readPremiumKind(form, "sweep"),
  };
}

export const Sweep = () => (
  <Analysis
    name="sweep"
    title={t().title}
    lead={t().lead}
    unfit={lifeCount.value < 2 && t().oneLife}
    read={read}
    run={({ engine, request, options: { families, taus, couples, from } }) =>
      engine.sweep(request, { families, taus, couples, from })
    }
  >
    {(result, priced, options) => <Families result={result} priced={priced} {...options} />}
  </Analysis>
);

function Families({
  result,
  priced,
  families,
  taus,
  kind,
}: { result: Result; priced: Priced } & ReturnType<typeof read>) {
  const premium = kind === "net" ? "netPremium" : "grossPremium";
  const label = kind === "net" ? frame().netPremium : frame().gross;
  const pointAt = (family: CopulaFamily, tau: number) =>
    result.points.find((point) => point.family === family && Math.abs(point.tau - tau) < 1e-7);
  const rows = taus.map((tau) => families.map((family) => pointAt(family, tau)));
  const levels = [
    [capitalised(common().dependences.independent), result.independent?.[premium]],
    [t().upper, result.comonotonic?.[premium]],
    [t().lower, result.countermonotonic?.[premium]],
  ] as const;
  const { joins, origins } = fields(priced.basis.file.incidence);
  const title = `${t().plot} · ${joins[result.couples]} · ${origins[result.from]}`;
  const ends = [taus[0] ?? 0, taus[taus.length - 1] ?? 0];
  const { tau, couples, from } = priced.price.dependence;
  const ringed =
    couples === result.couples &&
    from === result.from &&
    tau != null &&
    tau >= Math.min(...ends) &&
    tau <= Math.max(...ends);
  const extreme = (which: "lowest" | "highest"): Figure[] => {
    const point = result[which];
    return point
      ? [
          [
            t()[which](`${COPULAS[point.family].name}, τ\u00a0=\u00a0${formatNumber(point.tau, 0, 4)}`),
            point[premium],
            "money",
          ],
        ]
      : [];
  };
  const notes = [
    result.from === "birth" && t().fromBirth,
    ringed && t().ringed,
    rows.flat().includes(undefined) && t().dash,
  ];
  return (
    <>
      <AnalysisPlot
        name="sweep-plot"
        spec={{
          title,
          x: { label: common().measures.tau },
          y: { label: `${label} (Rp)`, unit: "money" },
          series: [
            ...families.map((family, at) => ({
              name: COPULAS[family].name,
              x: taus,
              y: rows.map((row) => row[at]?.[premium] ?? null),
            })),
            ...levels.flatMap(([name, level]) =>
              level === undefined ? [] : { name, x: taus, y: taus.map(() => level) },
            ),
          ],
          highlight: ringed ? { x: tau, y: priced.price[premium] } : undefined,
        }}
      />
      <FigureList
        name="sweep-bounds"
        title={t().title}
        source={priced}
        figures={[
          ...levels.map(([name, level]): Figure => [name, level, "money"]),
          ...extreme("lowest"),
          ...extreme("highest"),
        ]}
      />
      <DataTable
        name="sweep-table"
        source={priced}
        note={notes.filter(Boolean).join(" ")}
        table={{
          name: title,
          columns: [
            { header: "τ", format: "decimal" },
            ...families.map((family): Column => ({ header: COPULAS[family].name, format: "money" })),
            ...families.map((family): Column => ({ header: `θ ${COPULAS[family].name}`, format: "decimal" })),
          ],
          rows: rows.map((row, at) => [
            taus[at] ?? null,
            ...row.map((point) => point?.[premium] ?? null),
            ...row.map((point) => point?.theta ?? null),
          ]),
        }}
      />
    </>
  );
}
