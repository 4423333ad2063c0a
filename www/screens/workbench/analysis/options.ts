// Settings that several analyses share.
import { COPULAS, FAMILY_KINDS } from "../../../insurance/bases/copulas";
import type { FamilyKind } from "../../../insurance/bases/copulas/family";
import { hasExpenses } from "../../../insurance/bases/words";
import { formatNumber } from "../../../kit/i18n/format";
import { translations } from "../../../kit/i18n/language";
import type { Form, NumberKind } from "../../../kit/form/form";
import { basisInputs } from "../inputs";

export const t = translations({
  en: {
    premium: "Premium",
    premiums: { net: "Net", gross: "Gross" },
    from: "From",
    to: "To",
    step: "Step",
    stepAboveZero: "This must be above 0.",
    notBefore: "This must not be below the first value.",
    tooMany: (count: string, most: string) => `This makes ${count} values, and the limit is ${most}.`,
    draws: "Draws",
    seed: "Seed",
    seedHint: "The same seed gives the same draws",
    year: "Year",
    yearsFromIssue: "Years from issue",
    chance: "Probability",
    noFamily: "Choose at least one family.",
  },
  id: {
    premium: "Premi",
    premiums: { net: "Bersih", gross: "Bruto" },
    from: "Dari",
    to: "Sampai",
    step: "Selang",
    stepAboveZero: "Nilainya harus di atas 0.",
    notBefore: "Tidak boleh di bawah nilai pertama.",
    tooMany: (count, most) => `Ini menghasilkan ${count} nilai, sedangkan batasnya ${most}.`,
    draws: "Jumlah ulangan",
    seed: "Benih acak",
    seedHint: "Benih yang sama memberi hasil yang sama",
    year: "Tahun",
    yearsFromIssue: "Tahun sejak polis terbit",
    chance: "Peluang",
    noFamily: "Pilih sedikitnya satu keluarga.",
  },
});

export type PremiumKind = "net" | "gross";

/** Asked only where there are expenses, since the two are otherwise the same. */
export const readPremiumKind = (form: Form, name: string): PremiumKind =>
  hasExpenses(basisInputs.value.draft) ? form.choice(`${name}.premium`, t().premium, t().premiums) : "net";

export const readDraws = (form: Form, name: string, hint?: string) => ({
  draws: form.number(`${name}.draws`, t().draws, "whole", { fallback: 100_000, hint }),
  seed: form.number(`${name}.seed`, t().seed, "whole", { fallback: 1, hint: t().seedHint }),
});

/** A tick for each family of copulas, under `title`. */
export function readFamilies(form: Form, name: string, title: string): FamilyKind[] {
  const control = (kind?: FamilyKind) => `${name}.families.${kind}`;
  form.group(title);
  const ticked = FAMILY_KINDS.filter((kind) => form.flag(control(kind), COPULAS[kind].name, !COPULAS[kind].onRequest));
  if (ticked.length === 0) form.refuse(control(FAMILY_KINDS[0]), t().noFamily);
  return ticked;
}

export type Range = [from: number, to: number, step: number];

/** Evenly spaced values, at most `most` of them. Empty if the form says why not. */
export function readRange(form: Form, name: string, kind: NumberKind, usual: Range, most: number): number[] {
  const from = form.number(`${name}.from`, t().from, kind, { fallback: usual[0], signed: true });
  const to = form.number(`${name}.to`, t().to, kind, { fallback: usual[1], signed: true });
  const step = form.number(`${name}.step`, t().step, kind, { fallback: usual[2] });
  const length = Math.floor((to - from) / step + 1e-9) + 1;
  if (step <= 0) form.refuse(`${name}.step`, t().stepAboveZero);
  else if (to < from) form.refuse(`${name}.to`, t().notBefore);
  else if (length > most) form.refuse(`${name}.step`, t().tooMany(formatNumber(length), formatNumber(most)));
  // Rounded, or three steps of 0.1 from -0.3 would not be 0.
  else return Array.from({ length: length || 0 }, (_, index) => Number((from + index * step).toFixed(12)) + 0);
  return [];
}
