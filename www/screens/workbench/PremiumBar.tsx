// The premium and basis that stay in view, and why there is no premium when there is none.
import { hasExpenses, tableName } from "../../insurance/bases/words";
import { capitalised, formatMoney } from "../../kit/i18n/format";
import { isRefusal } from "../../kit/refusal";
import { markOf } from "../../insurance/bases/stored/names";
import { describeFault } from "../../platform/storage/faults";
import { Notice } from "../../kit/ui";
import { type Job, JobStatus } from "../../platform/worker";
import { describeAt } from "../../kit/form/describe";
import { basisInputs, contractInputs } from "./inputs";
import { t } from "./messages";
import type { Section } from "../../insurance/handover";
import { type Priced, usePricingRefusal } from "./pricing";

export function PremiumBar({ job }: { job: Job<Priced> }) {
  const { held, draft } = basisInputs.value;
  const { name, insurer } = held?.file ?? { name: draft.name };
  const mark = held && capitalised(markOf(held));
  const price = job.value?.price;
  const single = price?.premiumYears === 1 && job.value?.contract.premiums?.frequency === 1;
  return (
    <div class="bench-bar">
      <div>
        <p id="bench-premium-label">{single ? t().netSingle : t().netYearly}</p>
        <output data-testid="bench-premium" aria-labelledby="bench-premium-label">
          {formatMoney(price?.netPremium)}
        </output>
        <p data-testid="bench-gross">
          {hasExpenses(draft) ? `${t().gross} ${formatMoney(price?.grossPremium)}` : t().costsMore}
        </p>
      </div>
      <div data-testid="bench-basis">
        <p class="bench-basis-name">{insurer ? `${name} · ${insurer}` : name}</p>
        <p class="bench-basis-table" data-testid="bench-table">
          {tableName(held?.file ?? draft)}
        </p>
        <p>
          <span class="visually-hidden">{t().fingerprint} </span>
          <code data-testid="bench-fingerprint">{held?.fingerprint ?? "–"}</code>{" "}
          {mark && <span class="badge">{mark}</span>}
        </p>
      </div>
    </div>
  );
}

/** The first thing in the way of a price, and the part of the workbench where it can be mended. */
function obstacle(refusal: unknown): { text: string; section?: Section; beside: boolean } | undefined {
  const forms = [
    { form: contractInputs.value.form, section: "contract" },
    { form: basisInputs.value.form, section: "basis" },
  ] as const;
  for (const { form, section } of forms) {
    const control = form.unread ?? form.blame(refusal);
    if (!control) continue;
    const text = `${form.fullLabel(control)}: ${control.error ?? describeAt(control, refusal)}`;
    return { text, section, beside: true };
  }
  if (!isRefusal(refusal)) return undefined;
  return {
    text: describeFault(refusal),
    section: refusal.field.startsWith("basis") ? "basis" : undefined,
    beside: false,
  };
}

export function Problem({ job, section }: { job: Job<Priced>; section: Section }) {
  const found = obstacle(usePricingRefusal());
  if (!found) {
    return (
      <div class={job.status === "working" ? "bench-waiting" : "bench-settled"}>
        <JobStatus job={job} />
      </div>
    );
  }
  // A message above the form would move the field that is being typed in.
  if (found.beside && found.section === section) return null;
  return (
    <div class="bench-problem">
      <Notice kind="error">
        <p>
          {found.text} {t().mend}{" "}
          {found.section && found.section !== section && (
            <a href={`#/workbench/${found.section}`}>{t().goTo(t().sections[found.section])}</a>
          )}
        </p>
      </Notice>
    </div>
  );
}
