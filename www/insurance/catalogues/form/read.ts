// A product's form: it asks only what that product needs, and offers only what it sells.
import type { CatalogueOutline, Limits, ProductLife, ProductOutline, ProductRequest, RiderChoice } from "#full";
import { termName } from "../describe";
import type { Client } from "../illustration";
import { textOf, words } from "../messages";
import { describeRange, monthsSold } from "../refusals";
import { watchedToday } from "../../../kit/input/day";
import { COUPLE } from "../../people/example";
import { AGE_OR_BIRTH, readSex } from "../../people/fields";
import { ADULT } from "../../people/names";
import { upTo } from "../../people/survivors";
import { modeName } from "../../products/phrases";
import type { ControlOption } from "../../../kit/form/control";
import { type Details, Form, type Typed } from "../../../kit/form/form";
import { formatMoneyInWords } from "../../../kit/i18n/format";
import { said } from "../../../kit/said";
import { t } from "./messages";
import { personPath, riderControl, termKey } from "./names";

const EXAMPLE = { cover: 100_000_000, premium: 5_000_000, months: 120, loanRate: 0.1, child: 5 };

export interface Reading {
  form: Form;
  /** Undefined if the catalogue lacks the one that was chosen. */
  product?: ProductOutline;
  /** Undefined while a control cannot be read. */
  request?: ProductRequest & { date: string };
  client: Client;
  /** The start of each life's controls' names. */
  paths: string[];
}

export const within = (usual: number, { min = 0, max = Infinity }: Limits): number =>
  Math.max(min, Math.min(max, usual));

const hasLimits = ({ min, max }: Limits): boolean => Boolean(min) || max !== undefined;

/** A pick that is no longer sold is refused, and never replaced by another. */
function readSold(
  form: Form,
  name: string,
  label: string,
  options: ControlOption[],
  details: Details<string> = {},
): string {
  const picked = form.textAt(name);
  const isGone = picked !== undefined && options.every(({ value }) => value !== picked);
  if (options.length === 1 && !isGone && !details.place) return options[0]?.value ?? "";
  const value = form.choice(
    name,
    label,
    isGone ? [...options, { value: picked, label: picked || "–" }] : options,
    undefined,
    details,
  );
  if (isGone) form.refuse(name, t().notSold);
  return value;
}

function readProduct(form: Form, { products }: CatalogueOutline): ProductOutline | undefined {
  const needs = [...new Set(products.map(({ need }) => need))];
  const options = (["all", ...needs] as const).map((need) => ({ value: need, label: t().needs[need] }));
  const need =
    needs.length > 1 ? form.choice("need", t().need, options, "all", { place: "product", look: "segmented" }) : "all";
  const picked = form.textAt("product");
  const listed = products.filter((product) => need === "all" || product.need === need || product.id === picked);
  const id = readSold(
    form,
    "product",
    t().product,
    listed.map(({ id, name }) => ({ value: id, label: name })),
    { place: "product" },
  );
  return products.find((product) => product.id === id);
}

function readCount(form: Form, product: ProductOutline): number {
  const counts = upTo(product.lives.length)
    .map((life) => life + 1)
    .filter((count) => count >= product.fewestLives);
  const options = counts.map((count) => ({ value: String(count), label: String(count) }));
  const count = Number(readSold(form, "count", t(product).count, options, { field: "lives", look: "segmented" }));
  return counts.includes(count) ? count : product.fewestLives;
}

/** `riders` are those that are chosen for this life, whose rates may ask more of it. */
function readLife(
  form: Form,
  product: ProductOutline,
  life: number,
  path: string,
  riders: ProductOutline["riders"],
): ProductLife {
  const { entryAge = {}, maxEndAge = Infinity, needsSex, classes = [] } = product.lives[life] ?? {};
  const isChild = path !== personPath(life, false);
  const { years } = product.terms[0] ?? {};
  const oldest = Math.min(entryAge.max ?? Infinity, maxEndAge - ((Array.isArray(years) ? years[0] : years) ?? 0));
  const usualAge = within(isChild ? EXAMPLE.child : (COUPLE[life % 2]?.age ?? 0), { min: entryAge.min, max: oldest });

  form.alias(path, `lives[${life}]`);
  form.group(form.textAt(`${path}.name`)?.trim() || (isChild ? t().child : words(product).person(life + 1)));
  const given = form.parsed(`${path}.age`, t().age, AGE_OR_BIRTH, {
    fallback: { age: usualAge },
    // One control answers for both `age` and `born`.
    field: `lives[${life}]`,
    keyboard: "decimal",
    hint: hasLimits(entryAge) ? t().entryAge(describeRange(entryAge.min, entryAge.max)) : undefined,
  });
  const sex = needsSex || riders.some((rider) => rider.needsSex) ? readSex(form, path, life, "segmented") : undefined;
  const offered = [...new Set([...classes, ...riders.flatMap((rider) => rider.classes)])].sort(
    (a, b) => Number(!!a) - Number(!!b),
  );
  const options = offered.map((name) => ({ value: name, label: name || words().noClass }));
  const riskClass = offered.some(Boolean) ? readSold(form, `${path}.class`, words().lifeColumns.class, options) : "";
  return { ...(given && "birthDate" in given ? { born: given.birthDate } : given), sex, class: riskClass || undefined };
}

type Asked = Partial<ProductRequest>;

/** A loan's months choose its term, unless several are as long. */
function readTerm(form: Form, product: ProductOutline, months?: number): Asked {
  const needed = Math.ceil((months ?? NaN) / 12);
  const fits = ({ years }: ProductOutline["terms"][number]) =>
    !product.isLoan || !years || (Array.isArray(years) ? years[0] <= needed && needed <= years[1] : years === needed);
  const keys = product.terms.map(termKey);
  const options = product.terms.flatMap((term, at) =>
    fits(term) && keys.indexOf(termKey(term)) === at ? { value: termKey(term), label: termName(term, product) } : [],
  );
  if (product.isLoan && product.terms.filter(fits).length < 2) return {};
  // Even a product's only term is shown, since it is part of what is being quoted.
  const key = readSold(form, "term", words(product).term, options, { field: "years", place: "policy" });
  const alike = keys.flatMap((other, at) => (other === key ? at : []));
  const variants = alike.map((at, place) => ({ value: String(at), label: t().option(place + 1) }));
  const term = alike.length > 1 ? Number(readSold(form, `term.${key}`, words(product).benefits, variants)) : alike[0];
  const { years } = product.terms[term ?? -1] ?? {};
  if (!Array.isArray(years) || product.isLoan) return { term };
  const hint = describeRange(...years);
  return { term, years: form.number("years", t().years, "whole", { fallback: years[0], suffix: t().yearsUnit, hint }) };
}

/** Echoes a large amount in words, and says what is allowed. */
const amountHint = (limits: Limits) => (amount: number) =>
  said([
    formatMoneyInWords(amount),
    hasLimits(limits) && `(${describeRange(limits.min, limits.max, formatMoneyInWords)})`,
  ]).join(" ");

function readAmount(form: Form, product: ProductOutline): Asked {
  const say = t(product);
  const given = form.choice(
    "given",
    say.given,
    { cover: words(product).cover, premium: words(product).premium },
    "cover",
    { look: "segmented" },
  );
  const label =
    given === "cover" ? words(product).cover : product.riders.length > 0 ? say.premium : words(product).premium;
  const limits = product[given];
  return {
    [given]: form.number(given, label, "money", { fallback: within(EXAMPLE[given], limits), hint: amountHint(limits) }),
  };
}

/** A balance that falls in equal steps does not go by the loan's rate. */
const hasLoanRate = ({ benefits, terms }: ProductOutline): boolean =>
  terms.some((term) => (term.benefits ?? benefits).some((it) => it.kind === "loan" && it.schedule !== "flat"));

function readLoan(form: Form, product: ProductOutline): Asked {
  const say = t(product);
  const fallback = within(EXAMPLE.cover, product.cover);
  const cover = form.number("amount", say.amount, "money", {
    field: "cover",
    fallback,
    hint: amountHint(product.cover),
  });
  const lengths = product.terms.flatMap(({ years }) => years ?? []).map((years) => 12 * years);
  const isSold = product.terms.some(
    ({ years }) => Array.isArray(years) && 12 * years[0] <= EXAMPLE.months && EXAMPLE.months <= 12 * years[1],
  );
  const usual = isSold ? EXAMPLE.months : (lengths[0] ?? EXAMPLE.months);
  const months = form.number("months", say.months, "whole", {
    fallback: usual,
    suffix: say.monthsUnit,
    hint: monthsSold(product) && words(product).months(monthsSold(product)),
  });
  const loanRate = hasLoanRate(product)
    ? form.number("loanRate", say.loanRate, "percent", { fallback: EXAMPLE.loanRate })
    : 0;
  // It has a control of its own, or it would date the next product's quote, and age its lives by it.
  const date = form.date("start", say.start, { field: "date", placeholder: say.today });
  const repaid = product.hasRefund ? form.date("repaid", say.repaid, { placeholder: say.notRepaid }) : undefined;
  return { cover, months, loanRate, date, repaid, ...readTerm(form, product, months) };
}

function readFrequency(form: Form, product: ProductOutline, { term, years: chosen }: Asked): Asked {
  const { years, premiumYears = chosen ?? years } = product.terms[term ?? -1] ?? {};
  const isSingle = premiumYears === 1 || (product.isLoan && product.frequencies.length < 2);
  // The mode comes along from other products and catalogues. Where it gives way, that is said.
  const wanted = Number(form.textAt("frequency") ?? 1);
  const givesWay = [2, 4, 12].includes(wanted) && product.frequencies.every((count) => count !== wanted);
  if (isSingle || (product.frequencies.length < 2 && !givesWay)) return {};
  const options = product.frequencies.map((count) => ({ value: String(count), label: modeName(count) }));
  const hint = givesWay ? t().otherMode(modeName(wanted as 1)) : undefined;
  return { frequency: Number(form.choice("frequency", t().frequency, options, "1", { look: "segmented", hint })) as 1 };
}

function readRiders(form: Form, product: ProductOutline, people: string[], typed: Typed): RiderChoice[] {
  const say = t(product);
  const chosen: RiderChoice[] = [];
  form.group(words(product).riders);
  for (const { id, name, per, summary, toAge, cover: limits } of product.riders) {
    people.forEach((person, life) => {
      const [control, field] = [riderControl(id, life), `riders[${chosen.length}]`];
      const isOn = Boolean(form.textAt(control));
      const label = people.length > 1 ? `${name}: ${person}` : name;
      form.flag(control, label, false, {
        field: isOn ? field : undefined,
        place: "riders",
      });
      if (life === 0) form.explain(control, said([textOf(summary), !!toAge && say.riderTo(toAge)]).join(" "));
      if (!isOn) return;
      const details = { field: `${field}.cover`, hint: amountHint(limits), place: "riders" };
      const cover =
        per === "cover"
          ? form.optional(`${control}.cover`, say.riderCover(label), "money", say.sameCover, details)
          : undefined;
      chosen.push({ id, life, cover });
    });
  }
  for (const [control, text] of Object.entries(typed)) {
    const [, id = "", life] = /^riders\.(.*)\[(\d)\]$/.exec(control) ?? [];
    if (!text || !people[Number(life)] || form.control(control)) continue;
    form.flag(control, id, false, { place: "riders" });
    form.refuse(control, say.untick);
  }
  return chosen;
}

function readLoading(form: Form, product: ProductOutline): Asked {
  if (!product.hasRates) return {};
  const ofRate = form.optional("loading.ofRate", t(product).ofRate, "percent", "0", { place: "extra" });
  const perMille = form.optional("loading.perMille", t(product).perMille, "decimal", "0", {
    place: "extra",
    suffix: "‰",
  });
  return ofRate || perMille ? { loading: { ofRate, perMille } } : {};
}

export function readQuote(catalogue: CatalogueOutline, typed: Typed): Reading {
  const form = new Form({}, typed);
  const product = readProduct(form, catalogue);
  if (!product) return { form, client: { client: "", names: [] }, paths: [] };

  form.group("");
  const count = readCount(form, product);
  const paths = upTo(count).map((life) => personPath(life, (product.lives[life]?.entryAge.max ?? Infinity) < ADULT));
  const ridersOf = (life: number) => product.riders.filter(({ id }) => form.textAt(riderControl(id, life)));
  const lives = paths.map((path, life) => readLife(form, product, life, path, ridersOf(life)));
  const people = form.groups.slice(-count).map(({ title }) => title);

  form.group(t(product)[product.isLoan ? "loan" : "policy"]);
  const policy = product.isLoan
    ? readLoan(form, product)
    : { ...readTerm(form, product), ...readAmount(form, product) };
  const frequency = readFrequency(form, product, policy);
  const riders = readRiders(form, product, people, typed);

  form.group("");
  const loading = readLoading(form, product);
  const inFold = { place: "client", capitalise: true };
  const client = form.text("client", t().client, inFold);
  const nameLabel = (life: number) =>
    `${words().lifeColumns.name}: ${paths[life] === personPath(life, true) ? t().child : words(product).person(life + 1)}`;
  const names = paths.map((path, life) => form.text(`${path}.name`, nameLabel(life), inFold));
  const date = product.isLoan ? policy.date : form.date("date", t().date, { place: "client", placeholder: t().today });

  const request = {
    product: product.id,
    lives,
    ...policy,
    ...frequency,
    ...loading,
    riders,
    date: date ?? watchedToday(),
  };
  return { form, product, request: form.unread ? undefined : request, client: { client, names }, paths };
}
