// The working behind a premium, year by year.
import type { Working as Result } from "#full";
import { translations } from "../../../kit/i18n/language";
import { inOrderOfSurvivors } from "../../../insurance/people/survivors";
import { survivorsName } from "../../../insurance/products/words";
import { type Column, DataTable } from "../../../insurance/figures/tables";
import { Formula } from "../formula/Formula";
import type { Priced } from "../pricing";
import { onDiagnoses } from "../../../insurance/wording";
import { Analysis } from "./Analysis";
import { AnalysisPlot } from "./AnalysisPlot";
import { t as shared } from "./options";

const ofDeaths = translations({
  en: {
    title: "The working",
    lead: "The formula behind the premium, and each year's share of it.",
    flows: "Expected payments by year",
    soFar: "Present values, added up year by year",
    amount: "Expected present value (Rp)",
    discount: "Discount factor",
    parts: {
      claims: "Claims",
      payments: "Survival benefits and income",
      refunds: "Premiums paid back",
      expenses: "Expenses",
      premiums: "Premiums",
    },
    presentValue: (part: string) => `${part}, present value`,
    annuity: "Premium annuity",
    total: "Total",
    note: "A row covers the year that starts then. The present values of all that is paid out add up to that of the premiums, which are gross where there are expenses.",
    sets: "Chance of each set of survivors",
    living: (count: number) => `${count} alive`,
  },
  id: {
    title: "Rincian hitungan",
    lead: "Rumus di balik premi, dan sumbangan setiap tahun.",
    flows: "Harapan pembayaran per tahun",
    soFar: "Nilai sekarang, dijumlahkan dari tahun ke tahun",
    amount: "Harapan nilai sekarang (Rp)",
    discount: "Faktor diskonto",
    parts: {
      claims: "Klaim",
      payments: "Manfaat hidup",
      refunds: "Pengembalian",
      expenses: "Biaya",
      premiums: "Premi",
    },
    presentValue: (part) => `${part}, nilai sekarang`,
    annuity: "Anuitas premi",
    total: "Jumlah",
    note: "Setiap baris mencakup tahun yang dimulai saat itu. Jumlah nilai sekarang semua pengeluaran sama dengan nilai sekarang premi, yaitu premi bruto jika ada biaya.",
    sets: "Peluang menurut siapa yang hidup",
    living: (count) => `${count} hidup`,
  },
});

const t = onDiagnoses(ofDeaths, {
  en: { sets: "Chance of who is healthy", living: (count) => `${count} healthy` },
  id: { sets: "Peluang menurut siapa yang sehat", living: (count) => `${count} sehat` },
});

const PARTS = ["premiums", "claims", "payments", "refunds", "expenses"] as const;

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

interface Props {
  result: Result;
  priced: Priced;
}

export const Working = () => (
  <Analysis name="working" title={t().title} lead={t().lead} run={({ engine, request }) => engine.working(request)}>
    {(result, priced) => (
      <>
        <Formula
          request={priced.request}
          price={result.price}
          refundsValue={sum(result.years.map((year) => year.refundsValue))}
        />
        <Flows result={result} priced={priced} />
        <Sets result={result} priced={priced} />
      </>
    )}
  </Analysis>
);

function Flows({ result: { years }, priced }: Props) {
  const parts = PARTS.filter((part) => years.some((year) => year[part] !== 0));
  const summed = [...parts, ...parts.map((part) => `${part}Value` as const), "premiumAnnuity" as const];
  const money = (header: string): Column => ({ header, format: "money" });
  return (
    <>
      <AnalysisPlot
        name="working-plot"
        spec={{
          title: t().soFar,
          x: { label: shared().yearsFromIssue, unit: "whole" },
          y: { label: t().amount, unit: "money", include: [0] },
          series: parts.map((part) => ({
            name: t().parts[part],
            x: years.map(({ year }) => year),
            y: years.map((_, last) => sum(years.slice(0, last + 1).map((year) => year[`${part}Value`]))),
          })),
        }}
      />
      <DataTable
        name="working-table"
        source={priced}
        note={t().note}
        table={{
          name: t().flows,
          columns: [
            { header: shared().year, format: "integer" },
            { header: t().discount, format: "rate" },
            ...parts.map((part) => money(t().parts[part])),
            ...parts.map((part) => money(t().presentValue(t().parts[part]))),
            { header: t().annuity, format: "rate" },
          ],
          rows: years.map((year) => [year.year, year.discount, ...summed.map((key) => year[key])]),
        }}
        total={[t().total, "", ...summed.map((key) => sum(years.map((year) => year[key])))]}
      />
    </>
  );
}

function Sets({ result: { sets, years }, priced }: Props) {
  const states = inOrderOfSurvivors(sets.map((alive, at) => ({ alive, at, living: alive.filter(Boolean).length })));
  // Beyond two lives there are too many sets to tell apart, so the plot groups them by their size.
  const lines =
    states.length <= 4
      ? states.map((state) => ({ name: survivorsName(state.alive), members: [state] }))
      : [...new Set(states.map(({ living }) => living))].map((count) => ({
          name: t().living(count),
          members: states.filter(({ living }) => living === count),
        }));
  return (
    <>
      <AnalysisPlot
        name="sets-plot"
        spec={{
          title: t().sets,
          x: { label: shared().yearsFromIssue, unit: "whole" },
          y: { label: shared().chance, unit: "percent", include: [0, 1] },
          series: lines.map(({ name, members }) => ({
            name,
            x: years.map(({ year }) => year),
            y: years.map(({ probabilities }) => sum(members.map(({ at }) => probabilities[at] ?? NaN))),
          })),
        }}
      />
      <DataTable
        name="sets-table"
        source={priced}
        table={{
          name: t().sets,
          columns: [
            { header: shared().year, format: "integer" },
            ...states.map(({ alive }): Column => ({ header: survivorsName(alive), format: "rate" })),
          ],
          rows: years.map(({ year, probabilities }) => [year, ...states.map(({ at }) => probabilities[at] ?? null)]),
        }}
      />
    </>
  );
}
