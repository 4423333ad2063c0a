// The form of a product's medical requirements, which are few enough to type.
import type { CatalogueTable, TableCell, TableKey } from "#full";
import { sexName } from "../../../insurance/people/events";
import type { Form } from "../../../kit/form/form";
import { readLimits, readName } from "./fields";
import { t } from "./messages";

const KEYS = ["age", "cover", "sex", "class", "years", "premiumYears", "months"] as const;
export const ANY: TableCell = [null, null];

function readCell(form: Form, name: string, key: (typeof KEYS)[number], given?: TableCell): TableCell {
  const label = t().keys[key];
  const text = typeof given === "string" ? given : undefined;
  if (key === "sex") {
    const sex = form.choice<string>(
      name,
      label,
      { any: t().any, male: sexName("male"), female: sexName("female") },
      text,
    );
    return sex === "any" ? ANY : sex;
  }
  if (key === "class") {
    const own = form.text(name, label, { initial: Array.isArray(given) ? "*" : text, hint: t().anyClassHint }).trim();
    return own === "*" ? ANY : own;
  }
  const [from, to] = Array.isArray(given) ? given : [given, given];
  const initial = { min: typeof from === "number" ? from : undefined, max: typeof to === "number" ? to : undefined };
  const band = readLimits(form, name, [t().from(label), t().upTo(label)], key === "cover" ? "money" : "whole", initial);
  return [band?.min ?? null, band?.max ?? null];
}

export function readMedical(form: Form): CatalogueTable | undefined {
  const given = form.at<CatalogueTable>("medical");
  if (!form.flag("hasMedical", t().hasMedical, !!given)) return undefined;
  form.group(t().goesBy);
  const usual: TableKey[] = given?.by ?? ["age", "cover"];
  const by = KEYS.filter((key) => form.flag(`medicalBy.${key}`, t().keys[key], usual.includes(key)));
  const list = { add: t().addRequirement, title: (place: number) => t().requirement(place + 1), least: 1 };
  const rows = form.list("medical.rows", list, (path, _, id) => {
    const row = given?.rows[id];
    const cells = by.map((key) =>
      readCell(form, `${path}.${key}`, key, given?.by.includes(key) ? row?.[given.by.indexOf(key)] : row && ANY),
    );
    const name = `${path}[${given?.by.length ?? 0}]`;
    return [...cells, readName(form, name, t().required)];
  });
  return { by, rows };
}
