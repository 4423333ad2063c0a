// The headline for the inputs as they stand. It is derived from them, so it cannot belong to earlier ones.
import { computed, effect, signal } from "@preact/signals";
import type { HeldBasis } from "../../insurance/bases/stored/held";
import type { Quoted } from "../../insurance/handover";
import { withLastAge } from "../../insurance/illustrations/caveats";
import { typeOf } from "../../insurance/products";
import { perPeriod } from "../../insurance/products/phrases";
import { termsOf } from "../../insurance/products/product";
import { formatExactMoney } from "../../kit/i18n/format";
import { guarded } from "../../platform/engine/core";
import { startJob, useJobOn } from "../../platform/worker/job";
import { t } from "./messages";
import { basisRefusal, quoted, quotedOn } from "./quoted";
import { pricer } from "./work/background";
import { type Headline, headline } from "./work/headline";

export type Priced = Quoted & Headline;

type Outcome = { asked: Quoted; priced?: Priced; error?: unknown };

/** Whether pricing takes so small a part of a frame, even on a slow phone, that it can be done between keystrokes. */
function isLight({ request: { lives, product, premiums }, basis }: Quoted): boolean {
  const { dependence, shock } = basis.file.basis;
  const { claims, frequency } = termsOf(product);
  const independent = (dependence?.kind ?? "independent") === "independent" && !shock;
  const intricate =
    typeOf(product).needsIntegrals?.(product) ||
    dependence?.kind === "widowhood" ||
    premiums?.frequency === "continuous" ||
    frequency === "continuous";
  const needsIntegrals = intricate || claims === "immediate";
  // A single premium, as for a home loan, is priced in one mode and not in two or three.
  const single = premiums?.years === 1 && premiums.frequency === 1;
  if (lives.length <= 2) return independent || !needsIntegrals || (single && !intricate);
  const fromBirth = dependence && "from" in dependence && dependence.from === "birth";
  return !needsIntegrals && !fromBirth && lives.length <= (independent ? 5 : 4);
}

const fromWorker = signal<Outcome>();

const outcome = computed((): Outcome | undefined => {
  const asked = quoted.value;
  if (!asked) return undefined;
  if (!isLight(asked)) return fromWorker.value?.asked === asked ? fromWorker.value : undefined;
  try {
    return { asked, priced: { ...asked, ...guarded(() => headline(asked.request, asked.basis.file)) } };
  } catch (error) {
    return { asked, error };
  }
});

export const priced = computed(() => outcome.value?.priced);

export const working = computed(() => quoted.value !== undefined && outcome.value === undefined);

/** Why the inputs, though they could be read, have no premium. */
export const refusal = computed(() => {
  const { asked, error } = outcome.value ?? {};
  return basisRefusal.value ?? (asked && withLastAge(error, { request: asked.request, basis: asked.basis.file }));
});

/** Sends heavy cases to the worker, until the returned function is called. */
export const priceHeavyCases = (): (() => void) =>
  effect(() => {
    const asked = quoted.value;
    if (!asked || isLight(asked) || fromWorker.peek()?.asked === asked) return;
    return startJob(
      pricer,
      (run) => run.headline(asked.request, asked.basis.file),
      (job) => {
        if (job.status === "done") fromWorker.value = { asked, priced: { ...asked, ...job.value } };
        if (job.status === "failed") fromWorker.value = { asked, error: job.error };
      },
    );
  });

/** The premium in words, as it stands or else on `basis`. Undefined while it is worked out. */
export function usePremium(basis?: HeldBasis): string | undefined {
  const asked = basis ? quotedOn(basis) : quoted.value;
  const job = useJobOn(pricer, asked && ((run) => run.headline(asked.request, asked.basis.file)), [
    JSON.stringify(asked?.request),
    asked?.basis.fingerprint,
  ]);
  if (!asked || job.status === "failed") return t().notPriced;
  return job.value && `${formatExactMoney(job.value.quote.premium)} ${perPeriod(job.value.quote)}`;
}
