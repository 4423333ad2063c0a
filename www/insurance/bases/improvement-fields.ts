// A table's rates falling year by year.
import type { Mortality, TableId } from "#core";
import { type Details, type Form, NUMBERS } from "../../kit/form/form";
import { readList } from "../../kit/form/pasted";
import { isRefusal } from "../../kit/refusal";
import { t } from "./field-messages";

type Improved = Extract<Mortality, { kind: "improved" }>;

const USUAL_RATE = 0.01;
const SEXES = ["male", "female", "unisex"] as const;

/** A built-in table's id ends in its year. */
const yearOf = (id: TableId): number => Number(id.slice(-4));

/** A year is written without a group mark. */
function readYear(form: Form, name: string, label: string, details: Details = {}): number {
  const format = { parse: NUMBERS.whole.parse, write: String };
  const describe = (refusal: unknown) => {
    const { min, max } = (isRefusal(refusal) && refusal.code === "out-of-range" && refusal.details) || {};
    return min && max ? t().yearRange(min, max) : undefined;
  };
  return form.parsed(name, label, format, { ...details, describe, keyboard: "numeric" }) ?? NaN;
}

function readRates(form: Form, path: string): Improved["rates"] {
  const given = typeof form.at(path) === "object" ? "by-age" : "level";
  if (form.choice(`${path}.by`, t().improvesBy, t().improvements, given) === "level") {
    return form.number(path, t().improvementRate, "percent", { fallback: USUAL_RATE, signed: true });
  }
  const firstAge = form.number(`${path}.firstAge`, t().firstAge, "whole", { fallback: 0 });
  const hint = (rates: number[]) => t().byAgeHint(firstAge, firstAge + rates.length - 1);
  const level = form.numberAt(path, "percent") ?? USUAL_RATE;
  const lists = SEXES.map((sex) => {
    const fallback = given === "level" && sex !== "unisex" ? [level] : undefined;
    const details = { fallback, hint: Number.isNaN(firstAge) ? undefined : hint, placeholder: t().noRates, lines: 2 };
    return [sex, readList(form, `${path}.${sex}`, t().improvementFor[sex], "percent", details)];
  });
  return { firstAge, ...Object.fromEntries(lists) };
}

/** `table` as it is, or improved if the user says so. */
export function readImprovement(form: Form, path: string, table: Mortality): Mortality {
  if (!form.flag(`${path}.improved`, t().improved, form.at(`${path}.kind`) === "improved")) return table;
  const tableYear = table.kind === "table" ? yearOf(table.id) : undefined;
  const baseYear = readYear(form, `${path}.baseYear`, t().baseYear, {
    // The source's base year is that of the source's table.
    initial: table.kind === "table" && table.id !== form.at(`${path}.table.id`) ? tableYear : undefined,
  });
  // It has no default: today's year would change the premium by itself at New Year.
  const issueYear = readYear(form, `${path}.issueYear`, t().issueYear);
  return { kind: "improved", table, baseYear, issueYear, rates: readRates(form, `${path}.rates`) } as Improved;
}
