// Reserves by who is alive.
import type { Reserves as Result } from "#full";
import { formatExactMoney, formatList } from "../../../kit/i18n/format";
import { translations } from "../../../kit/i18n/language";
import { inOrderOfSurvivors, upTo } from "../../../insurance/people/survivors";
import { survivorsName } from "../../../insurance/products/words";
import { DataTable } from "../../../insurance/figures/tables";
import { onDiagnoses } from "../../../insurance/wording";
import { hasExpenses } from "../../../insurance/bases/words";
import type { Form } from "../../../kit/form/form";
import { basisInputs } from "../inputs";
import type { Priced } from "../pricing";
import { Analysis } from "./Analysis";
import { AnalysisPlot } from "./AnalysisPlot";
import { ModifiedReserves } from "./ModifiedReserves";
import { type PremiumKind, t as shared } from "./options";

const ofDeaths = translations({
  en: {
    title: "Reserves by who is alive",
    lead: "The value of what is still to come, just before that year's premium, given exactly who is alive.",
    names: { net: "Net premium reserve", gross: "Gross premium reserve" },
    given: "Gross, at a premium that I give",
    charged: "Premium a year",
    atPremium: (name: string, premium: string) => `${name}, at ${premium} a year`,
    dueNow: "A reserve includes any survival benefit that falls due at that moment.",
    reserve: "Reserve (Rp)",
    leftOut: (sets: string) => `Left out, as the reserve is always 0 or cannot be valued: ${sets}.`,
    othersLeftOut: "Sets of survivors whose reserve is always 0, or cannot be valued, are left out.",
    dash: "A dash marks a state that cannot occur then, or is too rare to value.",
    plotted: (count: number) => `The plot shows the ${count} likeliest sets; the table has them all.`,
  },
  id: {
    title: "Cadangan menurut siapa yang hidup",
    lead: "Nilai semua yang masih akan dibayar, tepat sebelum premi tahun itu, jika diketahui siapa saja yang hidup.",
    names: { net: "Cadangan premi bersih", gross: "Cadangan premi bruto" },
    given: "Bruto, pada premi yang saya tentukan",
    charged: "Premi per tahun",
    atPremium: (name, premium) => `${name}, pada premi ${premium} per tahun`,
    dueNow: "Cadangan mencakup manfaat hidup yang jatuh tempo pada saat itu.",
    reserve: "Cadangan (Rp)",
    leftOut: (sets) => `Tidak ditampilkan, karena cadangannya selalu 0 atau tidak dapat dinilai: ${sets}.`,
    othersLeftOut: "Kelompok yang cadangannya selalu 0, atau tidak dapat dinilai, tidak ditampilkan.",
    dash: "Tanda pisah berarti keadaan itu mustahil pada tahun tersebut, atau terlalu langka untuk dinilai.",
    plotted: (count) => `Grafik memuat ${count} kelompok yang paling mungkin; tabel memuat semuanya.`,
  },
});

const t = onDiagnoses(ofDeaths, {
  en: {
    title: "Reserves by who is healthy",
    lead: "The value of what is still to come, just before that year's premium, given exactly who has had no diagnosis.",
  },
  id: {
    title: "Cadangan menurut siapa yang sehat",
    lead: "Nilai semua yang masih akan dibayar, tepat sebelum premi tahun itu, jika diketahui siapa saja yang belum terdiagnosis.",
  },
});

const MOST_LINES = 7;

interface Options {
  kind: PremiumKind;
  /** In place of the one that the basis would charge. */
  premium?: number;
}

function read(form: Form): Options {
  const { net, gross } = shared().premiums;
  const kinds = { net, ...(hasExpenses(basisInputs.value.draft) && { gross }), given: t().given };
  const kind = form.choice<PremiumKind | "given">("reserves.premium", shared().premium, kinds, "net", {
    field: "reserves.kind",
  });
  if (kind !== "given") return { kind };
  return {
    kind: "gross",
    premium: form.number("reserves.charged", t().charged, "money", { field: "reserves.premium" }),
  };
}

export const Reserves = () => (
  <>
    <Analysis
      name="reserves"
      title={t().title}
      lead={t().lead}
      read={read}
      run={({ engine, request, options: { premium }, progress }) => engine.reserves(request, { premium }, progress)}
    >
      {(result, priced, options) => <ByState result={result} source={priced} {...options} />}
    </Analysis>
    <ModifiedReserves />
  </>
);

function ByState({ result, source, kind, premium }: Options & { result: Result; source: Priced }) {
  const { product } = source.contract;
  const title = premium === undefined ? t().names[kind] : t().atPremium(t().names[kind], formatExactMoney(premium));
  const all = inOrderOfSurvivors(result.states).map((state) => ({
    name: survivorsName(state.alive),
    reserves: state[kind],
    peak: Math.max(...state.probability),
  }));
  const states = all.filter(({ reserves }, index) => index === 0 || reserves.some(Boolean));
  const leftOut = all.filter((state) => !states.includes(state)).map(({ name }) => name.toLowerCase());
  const likeliest = [...states].sort((a, b) => b.peak - a.peak).slice(0, MOST_LINES);
  const years = upTo(states[0]?.reserves.length ?? 0);
  const notes = [
    "benefits" in product && product.benefits.some((benefit) => benefit.kind === "survival") && t().dueNow,
    states.length > MOST_LINES && t().plotted(MOST_LINES),
    leftOut.length > 0 && (leftOut.length > 2 ? t().othersLeftOut : t().leftOut(formatList(leftOut))),
    states.some(({ reserves }) => reserves.includes(null)) && t().dash,
  ];
  return (
    <>
      <AnalysisPlot
        name="reserves-plot"
        spec={{
          title,
          x: { label: shared().yearsFromIssue, unit: "whole" },
          y: { label: t().reserve, unit: "money", include: [0] },
          series: states
            .filter((state) => likeliest.includes(state))
            .map(({ name, reserves }) => ({ name, x: years, y: reserves })),
        }}
      />
      <DataTable
        name="reserves-table"
        source={source}
        note={notes.filter(Boolean).join(" ")}
        table={{
          name: title,
          columns: [
            { header: shared().year, format: "integer" },
            ...states.map(({ name }) => ({ header: name, format: "money" as const })),
          ],
          rows: years.map((year) => [year, ...states.map(({ reserves }) => reserves[year] ?? null)]),
        }}
      />
    </>
  );
}
