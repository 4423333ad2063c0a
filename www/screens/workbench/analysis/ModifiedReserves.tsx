// The modified reserve methods, side by side.
import type { ModifiedReserves as Result } from "#full";
import { formatList } from "../../../kit/i18n/format";
import { translations } from "../../../kit/i18n/language";
import { describeRefusal } from "../../../kit/i18n/refusal";
import { inOrderOfSurvivors, survivorSets, upTo } from "../../../insurance/people/survivors";
import { survivorsName } from "../../../insurance/products/words";
import { type Column, DataTable, type Source } from "../../../insurance/figures/tables";
import type { Form } from "../../../kit/form/form";
import { contractInputs } from "../inputs";
import { onDiagnoses } from "../../../insurance/wording";
import { Analysis } from "./Analysis";
import { AnalysisPlot } from "./AnalysisPlot";
import { t as shared } from "./options";

const ofDeaths = translations({
  en: {
    title: "Modified reserves",
    lead: "Each method allows for first-year expenses with a lower first net premium and higher later ones.",
    zillmerShare: "Zillmer allowance",
    ofSum: "Of the sum assured",
    zillmerYears: "Zillmer years",
    allPremiums: "all",
    state: "Who is alive",
    methods: {
      "net-level": "Net level",
      zillmer: "Zillmer",
      "full-preliminary-term": "Full preliminary term",
      commissioners: "Commissioners",
      illinois: "Illinois",
      "new-jersey": "New Jersey",
      canadian: "Canadian",
    },
    name: (state: string) => `Reserve by method (${state})`,
    reserve: "Reserve (Rp)",
    relief: "Each method against the net level reserve",
    difference: "Difference (Rp)",
    premiums: "Modified premiums",
    method: "Method",
    firstYear: "First year α",
    renewal: "Renewal β",
    modifiedYears: "Years modified",
    allowance: "Expense allowance",
    nothingLeft: "This plan pays nothing more once nobody is alive, so it holds no reserve then.",
    leftOut: "Left out",
    noRenewal: "no premium falls due after the first year, so none can pay back an allowance.",
    notLevel: "only for level premiums and one level death benefit from issue, with or without survival benefits.",
    needsWholeLife: "a whole life premium is needed, and this mortality table ends too soon for one.",
    zillmerRange: "its years must be from 2 to the years of premiums.",
  },
  id: {
    title: "Cadangan disesuaikan",
    lead: "Setiap metode menampung biaya tahun pertama dengan premi bersih pertama yang lebih rendah dan premi lanjutan yang lebih tinggi.",
    zillmerShare: "Kuota Zillmer",
    ofSum: "Dari uang pertanggungan",
    zillmerYears: "Masa Zillmer (tahun)",
    allPremiums: "seluruhnya",
    state: "Yang masih hidup",
    methods: {
      "net-level": "Premi bersih datar",
      zillmer: "Zillmer",
      "full-preliminary-term": "Berjangka permulaan penuh",
      commissioners: "Commissioners",
      illinois: "Illinois",
      "new-jersey": "New Jersey",
      canadian: "Canadian",
    },
    name: (state) => `Cadangan menurut metode (${state})`,
    reserve: "Cadangan (Rp)",
    relief: "Tiap metode dibanding cadangan premi bersih datar",
    difference: "Selisih (Rp)",
    premiums: "Premi yang disesuaikan",
    method: "Metode",
    firstYear: "Tahun pertama α",
    renewal: "Lanjutan β",
    modifiedYears: "Masa penyesuaian",
    allowance: "Kelonggaran biaya",
    nothingLeft: "Paket ini tidak membayar apa pun lagi setelah semua meninggal, sehingga tidak ada cadangan.",
    leftOut: "Tidak ditampilkan",
    noRenewal: "tidak ada premi setelah tahun pertama yang dapat menutup kelonggaran biaya.",
    notLevel:
      "hanya untuk premi tetap dan satu manfaat meninggal dunia yang tetap sejak polis terbit, dengan atau tanpa manfaat hidup.",
    needsWholeLife: "diperlukan premi seumur hidup, sedangkan tabel mortalitas ini berakhir terlalu awal.",
    zillmerRange: "masanya harus dari 2 sampai masa pembayaran premi.",
  },
});

const t = onDiagnoses(ofDeaths, { en: { state: "Who is healthy" }, id: { state: "Yang masih sehat" } });

function read(form: Form) {
  const zillmerShare = form.number("modified.zillmerShare", t().zillmerShare, "percent", {
    fallback: 0.025,
    hint: t().ofSum,
  });
  const zillmerYears = form.optional("modified.zillmerYears", t().zillmerYears, "whole", t().allPremiums);
  const { lives, product } = contractInputs.value.contract;
  // Only a plan can pay when nobody is alive.
  const nobody = product.kind === "plan" ? [{ alive: lives.map(() => false) }] : [];
  const sets = inOrderOfSurvivors([...survivorSets(lives.length), ...nobody]);
  const names = Object.fromEntries(sets.map(({ alive }) => [alive.join(), survivorsName(alive)]));
  return {
    zillmerShare,
    zillmerYears,
    state: sets.length > 1 ? form.choice("modified.state", t().state, names) : "true",
  };
}

export const ModifiedReserves = () => (
  <Analysis
    name="modified"
    title={t().title}
    lead={t().lead}
    read={read}
    run={({ engine, request, options: { zillmerShare, zillmerYears }, progress }) =>
      engine.modifiedReserves(request, { zillmerShare, zillmerYears }, progress)
    }
  >
    {(result, priced, { state }) =>
      state.includes("true") || result.methods[0]?.states.some(({ alive }) => alive.join() === state) ? (
        <Methods result={result} source={priced} state={state} />
      ) : (
        <p>{t().nothingLeft}</p>
      )
    }
  </Analysis>
);

/** A line for each reason, with the methods that it keeps out. */
function leftOut({ refused }: Result): string[] {
  const reasons = refused.map((refusal) => {
    if (refusal.field === "zillmerYears") return t().zillmerRange;
    if (refusal.code === "table-ends") return t().needsWholeLife;
    if (refusal.code !== "not-applicable") return describeRefusal(refusal);
    return refusal.field === "premiums.years" ? t().noRenewal : t().notLevel;
  });
  return [...new Set(reasons)].map((reason) => {
    const names = refused.filter((_, at) => reasons[at] === reason).map(({ method }) => t().methods[method]);
    return `${formatList(names)}: ${reason}`;
  });
}

function Methods({ result, source, state }: { result: Result; source: Source; state: string }) {
  const methods = result.methods.map((method) => ({
    ...method,
    name: t().methods[method.method],
    reserves: method.states.find(({ alive }) => alive.join() === state)?.reserve ?? [],
  }));
  const years = upTo(methods[0]?.reserves.length ?? 0);
  const name = t().name(survivorsName(state.split(",").map((flag) => flag === "true")).toLowerCase());
  const level = methods.find(({ method }) => method === "net-level")?.reserves;
  const x = { label: shared().yearsFromIssue, unit: "whole" } as const;
  const money = (header: string): Column => ({ header, format: "money" });
  return (
    <>
      <AnalysisPlot
        name="modified-plot"
        spec={{
          title: name,
          x,
          y: { label: t().reserve, unit: "money", include: [0] },
          series: methods.map(({ name, reserves }) => ({ name, x: years, y: reserves })),
        }}
      />
      {level && methods.length > 1 && (
        <AnalysisPlot
          name="relief-plot"
          table
          spec={{
            title: t().relief,
            x,
            y: { label: t().difference, unit: "money", include: [0] },
            series: methods.map(({ name, reserves }) => ({
              name,
              x: years,
              y: reserves.map((reserve, year) => (reserve ?? NaN) - (level[year] ?? NaN)),
            })),
          }}
        />
      )}
      <DataTable
        name="modified-table"
        source={source}
        table={{
          name,
          columns: [{ header: shared().year, format: "integer" }, ...methods.map(({ name }) => money(name))],
          rows: years.map((year) => [year, ...methods.map(({ reserves }) => reserves[year] ?? null)]),
        }}
      />
      {result.refused.length > 0 && (
        <ul class="muted small" aria-label={t().leftOut} data-testid="modified-refused">
          {leftOut(result).map((line) => (
            <li key={line}>{line}</li>
          ))}
        </ul>
      )}
      <DataTable
        name="modified-premiums"
        source={source}
        table={{
          name: t().premiums,
          columns: [
            { header: t().method },
            money(t().firstYear),
            money(t().renewal),
            { header: t().modifiedYears, format: "integer" },
            money(t().allowance),
          ],
          rows: methods.map((one) => [
            one.name,
            one.firstYearPremium,
            one.renewalPremium,
            one.modifiedYears,
            one.allowance,
          ]),
        }}
      />
    </>
  );
}
