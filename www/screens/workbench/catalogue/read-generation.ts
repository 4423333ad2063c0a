// What a product's rates are generated from.
import type { CurveBasis, RateOptions } from "#full";
import { Form } from "../../../kit/form/form";
import { checksum } from "../../../platform/storage/checksum";
import { basisInputs } from "../inputs";
import { t as profit } from "../profit/messages";
import { presentProfit } from "../profit/read";
import type { DraftReading } from "./assemble";
import { inFold, readRounding } from "./fields";
import { t } from "./messages";

export type Product = DraftReading["products"][number];

/** The workbench's basis as a catalogue can hold it, or why it cannot. */
export function presentBasis(): { basis: CurveBasis; name: string } | string {
  const { held } = basisInputs.value;
  if (!held) return t().mendBasis;
  return held.file.mortalityByLife?.some(Boolean)
    ? t().noMortalityByLife
    : { basis: held.file.basis, name: held.file.name };
}

export function readGeneration({ item, product, design }: Product): {
  form: Form;
  options: RateOptions;
  lives: number;
  obstacle?: string;
  /** Checksums of the settings in this form, and of what is taken from the rest of the workbench. */
  madeWith: string;
  madeOn: string;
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
  const { cashValues } = item.source;
  // A margin is solved with the cash values that were imported.
  const given = margin !== undefined && !design.cashRule && !cashValues?.madeFor && cashValues?.$part;
  const madeWith = checksum(JSON.stringify([{ ...options, product: undefined }, margin, given]));
  const madeOn = checksum(JSON.stringify([basisInputs.value.held?.file.basis, { ...solved, target: undefined }]));
  return { form, options: { ...options, profit: solved }, lives, obstacle, madeWith, madeOn };
}
