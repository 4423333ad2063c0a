// For a proposal that is on other rates than the device's: what it costs now, and would cost on those.
import { useMemo, useState } from "preact/hooks";
import { ownBasis } from "../../insurance/bases/stored/held";
import { totalNotes } from "../../insurance/proposals/describe";
import { formatExactMoney } from "../../kit/i18n/format";
import { language } from "../../kit/i18n/language";
import { Button, Notice } from "../../kit/ui";
import { SteadyHeight } from "../../kit/ui/SteadyHeight";
import { said } from "../../kit/said";
import { guarded } from "../../platform/engine/core";
import { type Remote, useJob } from "../../platform/worker";
import { answers, draft, moveTo, ratesInUse, ratesOf } from "./draft";
import { readHousehold } from "./household";
import { t } from "./messages";
import { readPolicy } from "./policy";
import { catalogueOf, quoteAll } from "./quoting";
import type { Rates } from "./stored";

async function totalOn(engine: Remote, rates: Rates): Promise<string> {
  const household = readHousehold(answers.form(), rates.basis);
  const { policies } = draft.peek();
  const catalogue = policies.some(({ kind }) => !kind) ? await catalogueOf(engine, rates) : undefined;
  const readings = policies.map((policy) => readPolicy(policy, { household, basis: rates.basis, catalogue }));
  const { proposal } = household.form.unread ? { proposal: undefined } : await quoteAll(engine, household, readings);
  if (!proposal) return t().noTotal.toLowerCase();
  const apart = totalNotes({ ...proposal, request: { ...proposal.request, budget: undefined } });
  return said([t().wouldCost(formatExactMoney(proposal.quote.premium)), ...apart.map((note) => `(${note})`)]).join(" ");
}

const figuresOf = ({ basis, catalogue }: Rates): string =>
  [basis && guarded(() => ownBasis(basis).fingerprint), catalogue?.fingerprint].join();

export function NewRates() {
  const own = ratesOf(draft.value);
  const usual = ratesInUse(own);
  const [putOff, setPutOff] = useState<string>();
  const [now, then] = useMemo(
    () => [figuresOf(own), figuresOf(usual)],
    [own.basis, own.catalogue, usual.basis, usual.catalogue],
  );
  const isOffered = now !== then && putOff !== then;
  const { value: totals } = useJob(
    isOffered ? async (engine) => [await totalOn(engine, own), await totalOn(engine, usual)] : undefined,
    [then, draft.value, language.value],
  );
  if (!isOffered) return null;
  return (
    <div class="no-print" data-testid="rates-offer">
      <Notice kind="warning">
        <p>{t().offer}</p>
        <SteadyHeight filled={!!totals}>
          <p>{t().totals(totals?.[0] ?? "…", totals?.[1] ?? "…")}</p>
        </SteadyHeight>
        <div class="row">
          <Button name="take-rates" disabled={!totals} onClick={() => moveTo(usual)}>
            {t().take}
          </Button>
          <Button onClick={() => setPutOff(then)}>{t().later}</Button>
        </div>
      </Notice>
    </div>
  );
}
