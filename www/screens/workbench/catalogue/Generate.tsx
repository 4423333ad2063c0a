// A product's rates, worked out on the workbench's basis.
import { useEffect, useState } from "preact/hooks";
import { withParts } from "../../../insurance/catalogues/parts";
import { describeAt } from "../../../kit/form/describe";
import { formatNumber } from "../../../kit/i18n/format";
import { Button, Notice } from "../../../kit/ui";
import { describeFault } from "../../../platform/storage/faults";
import { JobStatus, type Remote, useJob } from "../../../platform/worker";
import { contentOf, type DraftReading, openContent, tablePart } from "./assemble";
import { controlAt, placeOf } from "./blame";
import { replaceIn } from "./draft";
import { Fields } from "./Folds";
import { t } from "./messages";
import { presentBasis, type Product, readGeneration } from "./read-generation";

export function Generate({ reading, own }: { reading: DraftReading; own: Product }) {
  const { item, product, design } = own;
  const { form, options, lives, obstacle, madeWith, madeOn } = readGeneration(own);
  const present = presentBasis();
  const why = typeof present === "string" ? present : (obstacle ?? (own.form.unread && t().mendProduct));
  const inputs = [design.madeFor, madeWith, madeOn].join();
  const [asked, setAsked] = useState<string>();
  // Typing an earlier figure again must not replace the rates unasked.
  useEffect(() => setAsked(undefined), [inputs]);

  async function generate(engine: Remote, progress: (share: number) => void) {
    if (typeof present === "string") return undefined;
    // With weights, each life has the rate that it would have alone.
    const ofFirst = <T,>(limit: T | (T | null)[]) => (Array.isArray(limit) ? limit.slice(0, lives) : limit);
    const { id, name, need, benefits, status, payer, terms, fee, entryAge, maxEndAge, ageOf } = product;
    const onBasis = {
      ...{ id, name, need, benefits, status, payer, terms, fee, basis: present.basis, classes: design.classes },
      ...{ entryAge: ofFirst(entryAge), maxEndAge: ofFirst(maxEndAge), ageOf: lives > 1 ? ageOf : undefined },
      lives: { min: lives, max: lives },
      cashValues: design.cashRule ?? (item.source.cashValues?.madeFor ? undefined : item.source.cashValues),
      riders: undefined,
    };
    const { source } = await openContent(engine, { ...contentOf(reading, [onBasis]), name });
    const { rates, cashValues, unpriced } = await engine.generateRatesOn(source, options, progress);
    return withParts((partOf) => ({
      rates: { ...tablePart(partOf, rates, design.madeFor), madeWith, madeOn, unpriced },
      // Cash values that were imported stay, unless a rule takes their place.
      cashValues: design.cashRule
        ? cashValues && tablePart(partOf, cashValues, design.madeFor)
        : (onBasis.cashValues as typeof item.source.cashValues),
    }));
  }
  const job = useJob(asked === inputs ? generate : undefined, [asked]);
  const made = job.value;
  useEffect(() => made && replaceIn((language) => t(language).generated(product.name), item.id, made), [made]);

  const error = job.status === "failed" ? job.error : undefined;
  const { field } = placeOf(error);
  const [control, elsewhere] = [controlAt(form, `generate.${field}`), controlAt(own.form, field)];
  if (control) form.refuse(control.name, describeAt(control, error));
  const start = () => (asked === inputs ? job.retry() : setAsked(inputs));
  return (
    <>
      <p class="muted small">{typeof present === "string" ? t().generateLead("…") : t().generateLead(present.name)}</p>
      <Fields form={form} id={item.id} place="generate" />
      <Fields form={own.form} id={item.id} place="design" />
      {why && <Notice kind="warning">{why}</Notice>}
      <p>
        <Button
          kind="primary"
          name="generate"
          disabled={!!why || (!!form.unread && !control) || job.status === "working"}
          onClick={start}
        >
          {t().generate}
        </Button>
      </p>
      {job.status !== "failed" && <JobStatus job={job} />}
      {error !== undefined && !control && (
        <Notice kind="error">
          {elsewhere ? `${own.form.fullLabel(elsewhere)}: ${describeAt(elsewhere, error)}` : describeFault(error)}
        </Notice>
      )}
      {job.status === "working" && <p class="muted small">{t().stayHere}</p>}
      {made && made.rates.$part === item.source.rates?.$part && (
        <Notice kind="success">{t().importedRows(formatNumber(made.rates.count))}</Notice>
      )}
    </>
  );
}
