import { NUMBERS, type NumberKind, type Typed, typeOver } from "../../../kit/form/form";
import { formatTypedDate, today } from "../../../kit/input/date";
import { ADULT } from "../../people/names";
import type { ProductIllustration } from "../illustration";
import { personPath, riderControl, termKey } from "./names";

/** What would have been typed to get this quote. */
export function textsOf({ request, product, quote, client, names }: ProductIllustration, isToday: boolean): Typed {
  const written = (value: number | undefined, kind: NumberKind) =>
    value === undefined ? undefined : NUMBERS[kind].write(value);
  const texts: Record<string, string | undefined> = {
    product: request.product,
    client,
    [request.months ? "start" : "date"]:
      isToday || request.date === today() ? undefined : formatTypedDate(request.date),
    count: String(request.lives.length),
    term: termKey(product.term),
    // Only for two terms that differ in nothing but their benefits.
    [`term.${termKey(product.term)}`]: String(quote.term),
    years: written(request.years, "whole"),
    given: request.premium === undefined ? "cover" : "premium",
    [request.months ? "amount" : "cover"]: written(request.cover, "money"),
    premium: written(request.premium, "money"),
    frequency: String(request.frequency ?? 1),
    months: written(request.months, "whole"),
    loanRate: written(request.loanRate, "percent"),
    repaid: request.repaid && !isToday ? formatTypedDate(request.repaid) : undefined,
    "loading.ofRate": written(request.loading?.ofRate, "percent"),
    "loading.perMille": written(request.loading?.perMille, "decimal"),
  };
  request.lives.forEach(({ born, age, sex, class: riskClass }, life) => {
    // Only the catalogue can tell whether the product asks for a child here.
    const paths =
      (quote.ages[life] ?? 0) < ADULT ? [personPath(life, false), personPath(life, true)] : [personPath(life, false)];
    for (const path of paths) {
      texts[`${path}.age`] = born ? formatTypedDate(born) : String(age);
      Object.assign(texts, { [`${path}.sex`]: sex, [`${path}.class`]: riskClass, [`${path}.name`]: names[life] });
    }
  });
  for (const { id, life = 0, cover } of request.riders ?? []) {
    Object.assign(texts, {
      [riderControl(id, life)]: "yes",
      [`${riderControl(id, life)}.cover`]: written(cover, "money"),
    });
  }
  return typeOver(
    {},
    Object.fromEntries(Object.entries(texts).filter((entry): entry is [string, string] => Boolean(entry[1]))),
  );
}
