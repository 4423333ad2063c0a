// What each benefit of a plan pays in each policy year.
import { useMemo } from "preact/hooks";
import type { benefitAmounts, Plan } from "#full";
import type { PlotSpec } from "../../../insurance/figures";
import { type Column, DataTable } from "../../../insurance/figures/tables";
import { upTo } from "../../../insurance/people/survivors";
import { t as contract } from "../../../insurance/products/messages";
import { benefitName, describeBenefit, paysBackPremiums } from "../../../insurance/products/plan";
import { language, translations } from "../../../kit/i18n/language";
import { Card } from "../../../kit/ui";
import { type Job, JobStatus, useJob } from "../../../platform/worker";
import { AnalysisPlot } from "../analysis/AnalysisPlot";
import { contractInputs } from "../inputs";
import { type Priced, usePriced, usePricingRefusal } from "../pricing";
import { SteadyHeight } from "../../../kit/ui/SteadyHeight";

const t = translations({
  en: {
    title: "Benefits year by year",
    lead: "What each benefit pays in a policy year, if it falls due in that year.",
    waiting: "Its amounts are shown once every input is sound.",
    amounts: "Amounts in rupiah",
    year: "Policy year",
    amount: "Amount (Rp)",
    loan: "A loan's amount is its balance in the year's first month.",
    income: "An income's amount is the year's total.",
    premiums: "Premiums that are paid back are counted at the gross premium.",
  },
  id: {
    title: "Manfaat dari tahun ke tahun",
    lead: "Besar tiap manfaat dalam suatu tahun polis, jika jatuh tempo pada tahun itu.",
    waiting: "Jumlahnya ditampilkan setelah semua isian benar.",
    amounts: "Jumlah dalam rupiah",
    year: "Tahun polis",
    amount: "Jumlah (Rp)",
    loan: "Untuk pinjaman, jumlahnya adalah saldo pada bulan pertama tahun itu.",
    income: "Untuk penghasilan, jumlahnya adalah total setahun.",
    premiums: "Premi yang dikembalikan dihitung menurut premi bruto.",
  },
});

const PLOT_HEIGHT = 190;

interface Schedules extends ReturnType<typeof benefitAmounts> {
  plan: Plan;
  priced: Priced;
}

/** Idle unless a plan has been priced. */
export function useSchedules(): Job<Schedules> {
  const priced = usePriced();
  const plan = priced?.contract.product.kind === "plan" ? priced.contract.product : undefined;
  return useJob(
    priced && plan && (async (engine) => ({ ...(await engine.benefitAmounts(priced.request)), plan, priced })),
    [priced],
  );
}

/** One benefit as a sentence and a plot. Both are blank while there is no price. */
export function BenefitSchedule({ schedules, place }: { schedules?: Schedules; place: number }) {
  const spec = useMemo((): PlotSpec | undefined => {
    const amounts = schedules?.benefits[place]?.amounts;
    if (!schedules || !amounts) return undefined;
    const name = benefitName(schedules.plan, place);
    return {
      title: name,
      x: { label: t().year, unit: "whole" },
      y: { label: t().amount, unit: "money", include: [0] },
      series: [{ name, mark: "bars", x: amounts.map((_, index) => index + 1), y: amounts }],
    };
  }, [schedules, place, language.value]);

  const inError = Boolean(usePricingRefusal() || contractInputs.value.form.unread);
  const benefit = schedules?.plan.benefits[place];
  const names = schedules?.priced.contract.lives.map((_, life) => contract().life(life + 1)) ?? [];
  return (
    <div class="plan-schedule">
      <p class="bench-effect" data-testid="benefit-sentence">
        {benefit ? describeBenefit(benefit, schedules.plan, { lives: names.length, names }) : inError && t().waiting}
      </p>
      <AnalysisPlot name="benefit-plot" spec={spec} height={PLOT_HEIGHT} hideTitle table />
    </div>
  );
}

export const ScheduleCard = ({ job }: { job: Job<Schedules> }) => (
  <Card name="schedules" title={t().title} lead={t().lead}>
    <SteadyHeight filled={!!job.value}>{job.value ? <Amounts {...job.value} /> : <JobStatus job={job} />}</SteadyHeight>
  </Card>
);

function Amounts({ benefits, plan, priced }: Schedules) {
  const years = upTo(Math.max(...benefits.map(({ amounts }) => amounts.length)));
  const has = (kind: "loan" | "income") => benefits.some((benefit) => benefit.kind === kind) && t()[kind];
  const notes = [has("loan"), has("income"), plan.benefits.some(paysBackPremiums) && t().premiums];
  return (
    <DataTable
      name="schedules-table"
      source={priced}
      note={notes.filter(Boolean).join(" ")}
      table={{
        name: t().amounts,
        columns: [
          { header: t().year, format: "integer" },
          ...benefits.map((_, place): Column => ({ header: benefitName(plan, place), format: "money" })),
        ],
        rows: years.map((index) => [index + 1, ...benefits.map(({ amounts }) => amounts[index] ?? 0)]),
      }}
    />
  );
}
