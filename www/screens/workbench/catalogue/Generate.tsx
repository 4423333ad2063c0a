// A product's rates, worked out on the workbench's basis.
import { useEffect, useState } from "preact/hooks";
import type { CurveBasis, RateOptions } from "#full";
import { withParts } from "../../../insurance/catalogues/parts";
import { describeAt } from "../../../kit/form/describe";
import { Form } from "../../../kit/form/form";
import { formatNumber } from "../../../kit/i18n/format";
import { isRefusal } from "../../../kit/refusal";
import { Button, Notice } from "../../../kit/ui";
import { describeFault } from "../../../platform/storage/faults";
import { JobStatus, type Remote, useJob } from "../../../platform/worker";
import { basisInputs } from "../inputs";
import { t as profit } from "../profit/messages";
import { presentProfit } from "../profit/read";
import { contentOf, type DraftReading, openContent, tablePart } from "./assemble";
import { replaceIn } from "./draft";
import { inFold, readRounding } from "./fields";
import { Fields } from "./Folds";
import { t } from "./messages";

type Product = DraftReading["products"][number];

/** The workbench's basis as a catalogue can hold it, or why it cannot. */
export function presentBasis(): { basis: CurveBasis; name: string } | string {
  const { held } = basisInputs.value;
  if (!held) return t().mendBasis;
  return held.file.mortalityByLife?.some(Boolean)
    ? t().noMortalityByLife
    : { basis: held.file.basis, name: held.file.name };
}

function readOptions({ item, product, design }: Product): {
  form: Form;
  options: RateOptions;
  lives: number;
  obstacle?: string;
} {
  const form = new Form({}, item.typed);
  const lives = design.joint ? 1 : product.lives.min;
  const { assumptions } = presentProfit();
  const { margin, ...options } = inFold(form, "generate", () => {
    const isForMargin = form.choice("generate.from", t().generateFrom, t().sources) === "margin";
    const margin = isForMargin
      ? form.number("generate.profit.target.margin", profit().target, "percent", { fallback: 0.1, signed: true })
      : undefined;
    if (isForMargin) form.explain("generate.from", t().onProfitTest);
    const isCouple = lives === 2 && form.flag("generate.couple", t().couple, true);
    const own = {
      cover: form.number("generate.cover", t().referenceCover, "money", { fallback: 100e6 }),
      loanRate: design.isLoan
        ? form.number("generate.loanRate", profit().loanRate, "percent", { fallback: 0.1 })
        : undefined,
    };
    form.group("");
    const rounding = readRounding(
      form,
      "generate.rounding",
      t().rateRounding,
      { step: 0.01, direction: "up" },
      "decimal",
    );
    const usual = { step: 0.01, direction: "down" } as const;
    const cashRounding = design.cashRule
      ? readRounding(form, "generate.cashRounding", t().cashRounding, usual, "decimal")
      : usual;
    return {
      ...own,
      margin,
      rounding,
      cashRounding,
      product: product.id,
      sexes: isCouple ? ["male" as const, "female" as const] : [],
    };
  });
  const solved =
    margin === undefined || !assumptions
      ? undefined
      : { ...assumptions.options, premium: undefined, cashValues: undefined, target: { margin } };
  const needsWeights = !design.joint && (product.lives.min > 2 || product.lives.max > product.lives.min);
  const obstacle = needsWeights ? t().needsWeights : margin !== undefined && !solved ? t().mendProfit : undefined;
  return { form, options: { ...options, profit: solved }, lives, obstacle };
}

export function Generate({ reading, own }: { reading: DraftReading; own: Product }) {
  const { item, product, design } = own;
  const { form, options, lives, obstacle } = readOptions(own);
  const present = presentBasis();
  const why = typeof present === "string" ? present : (obstacle ?? (own.form.unread && t().mendProduct));
  const inputs = JSON.stringify([options, design.madeFor, basisInputs.value.held?.fingerprint]);
  const [asked, setAsked] = useState<string>();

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
    const tables = await withParts((partOf) => ({
      rates: tablePart(partOf, rates, design.madeFor),
      // Cash values that were imported stay, unless a rule takes their place.
      cashValues: design.cashRule
        ? cashValues && tablePart(partOf, cashValues, design.madeFor)
        : (onBasis.cashValues as typeof item.source.cashValues),
    }));
    return { tables, unpriced };
  }
  const job = useJob(asked === inputs ? generate : undefined, [asked]);
  const made = job.value;
  useEffect(() => made && replaceIn((language) => t(language).generated(product.name), item.id, made.tables), [made]);

  const error = job.status === "failed" ? job.error : undefined;
  const field = isRefusal(error) ? error.field.replace(/^products\[0\]\./, "") : "";
  const control = form.blame({ code: "", field: `generate.${field}` });
  const elsewhere = own.form.blame({ code: "", field });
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
      {!!made?.unpriced && <Notice kind="warning">{t().unpriced(formatNumber(made.unpriced))}</Notice>}
    </>
  );
}
