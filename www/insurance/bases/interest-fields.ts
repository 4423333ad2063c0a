// The form's interest: one rate, or a curve.
import type { Interest, InterestCurve } from "#core";
import type { Form } from "../../kit/form/form";
import { readList, readRows } from "../../kit/form/pasted";
import { capitalised, formatPercent } from "../../kit/i18n/format";
import { readFlatInterest } from "./common-fields";
import { t } from "./field-messages";
import { t as common } from "./messages";

const PATH = "basis.interest";
const USUAL_RATE = 0.06;
const USUAL_VOLATILITY = { vasicek: 0.015, cir: 0.06 };
const DIFFUSION = { vasicek: "dr = a(b − r)dt + σ dW", cir: "dr = a(b − r)dt + σ√r dW" };

export function readInterest(form: Form): Interest {
  const curves = Object.entries(common().curves).map(([kind, name]) => [kind, capitalised(name)]);
  const kinds = { flat: t().flat, ...Object.fromEntries(curves) };
  const kind = form.choice<"flat" | InterestCurve["kind"]>(`${PATH}.kind`, t().interestKind, kinds, undefined, {
    hint: (kind) => (kind === "vasicek" || kind === "cir" ? DIFFUSION[kind] : undefined),
  });
  // A curve starts out level, at the flat rate that it replaces.
  const rate = form.numberAt(PATH, "percent") ?? USUAL_RATE;

  switch (kind) {
    case "flat":
      return readFlatInterest(form);
    case "by-year": {
      const hint = (rates: number[]) => t().byYearHint(rates.length, formatPercent(rates[rates.length - 1]));
      return { kind, rates: readList(form, `${PATH}.rates`, t().byYear, "percent", { fallback: [rate], hint }) ?? [] };
    }
    case "spot": {
      const details = { fallback: [1, 10].map((years) => ({ years, rate })), hint: t().spotHint };
      const points = readRows(form, `${PATH}.points`, t().spot, { years: "whole", rate: "percent" }, details);
      return { kind, points: points ?? [] };
    }
    case "vasicek":
    case "cir": {
      const force = { fallback: rate, signed: true, hint: t().force };
      return {
        kind,
        start: form.number(`${PATH}.start`, t().start, "percent", force),
        mean: form.number(`${PATH}.mean`, t().mean, "percent", force),
        speed: form.number(`${PATH}.speed`, t().speed, "decimal", { fallback: 0.3 }),
        volatility: form.number(`${PATH}.volatility`, t().volatility, "percent", { fallback: USUAL_VOLATILITY[kind] }),
      };
    }
  }
}
