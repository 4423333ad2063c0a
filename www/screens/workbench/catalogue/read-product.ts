// The form of one of a catalogue's products. A control's place is the fold that it is in.
import type { CatalogueRules, CatalogueTerm, Limits, ProductBenefit, ProductNeed } from "#full";
import { t as rules } from "../../../insurance/bases/rules/messages";
import { readRatingClasses } from "../../../insurance/bases/rules/read";
import { t as selling } from "../../../insurance/catalogues/form/messages";
import { MOST_LIVES, upTo } from "../../../insurance/people/survivors";
import { t as contracts } from "../../../insurance/products/messages";
import { readBenefits, readStatuses } from "../../../insurance/products/plan-fields";
import { actuarialQuestions } from "../../../insurance/products/read";
import { Form } from "../../../kit/form/form";
import { readList } from "../../../kit/form/pasted";
import { checksum } from "../../../platform/storage/checksum";
import { t as profit } from "../profit/messages";
import { readCashRule } from "../profit/read";
import type { Item, ProductSource, TablePart } from "./draft";
import { inFold, readCatalogueRules, readLimits, readName, readWording } from "./fields";
import { t } from "./messages";
import { readMedical } from "./read-medical";

const NEEDS: ProductNeed[] = ["protect", "loan", "save", "education", "income"];

export interface Surroundings {
  rules?: CatalogueRules;
  /** `given` is its id in the file that was opened. */
  riders: { item: number; id: string; name: string; given?: string }[];
}

const options = (values: number[], label: (value: number) => string) =>
  values.map((value) => ({ value: String(value), label: label(value) }));

function readLives(form: Form): { min: number; max: number } {
  const counts = upTo(MOST_LIVES).map((count) => count + 1);
  const min = Number(form.choice("lives.min", t().fewestLives, options(counts, String)));
  return { min, max: Number(form.choice("lives.max", t().mostLives, options(counts.slice(min - 1), String))) };
}

function readTerm(form: Form, path: string, benefitsAt: (name: string) => ProductBenefit[]): CatalogueTerm {
  const given = form.at<CatalogueTerm>(path);
  const whole = (key: string, label: string, initial?: number, fallback?: number) =>
    form.number(`${path}.${key}`, label, "whole", { initial, fallback });
  const [least, most] = Array.isArray(given?.years) ? given.years : [given?.years, given?.years];
  const runs = form.choice(
    `${path}.runs`,
    t().runs,
    t().lengths,
    given?.toAge ? "toAge" : Array.isArray(given?.years) ? "range" : "years",
  );
  const length: CatalogueTerm =
    runs === "toAge"
      ? { toAge: whole("toAge", t().toAge, undefined, 65) }
      : runs === "years"
        ? { years: whole("years", t().years, least, 10) }
        : { years: [whole("years[0]", t().shortest, least, 1), whole("years[1]", t().longest, most, 20)] };
  const paid = form.choice(
    `${path}.paid`,
    t().paid,
    t().payings,
    given?.premiumToAge ? "toAge" : given?.premiumYears ? "years" : "whole",
  );
  return {
    ...length,
    premiumYears: paid === "years" ? whole("premiumYears", t().premiumYears, undefined, 1) : undefined,
    premiumToAge: paid === "toAge" ? whole("premiumToAge", t().premiumToAge, undefined, 55) : undefined,
    benefits: form.flag(`${path}.own`, t().ownBenefits, !!given?.benefits) ? benefitsAt(`${path}.benefits`) : undefined,
  };
}

function readCover(form: Form, source: ProductSource) {
  const { lives, status, payer } = inFold(form, "benefits", () => {
    const lives = readLives(form);
    return { lives, ...readStatuses(form, lives.min, "") };
  });
  const benefitsAt = (name: string) =>
    readBenefits(form, name, (path) => actuarialQuestions(form, lives.min, path), {
      status,
      isFiled: true,
    }) as ProductBenefit[];
  const { terms, ageOf } = inFold(form, "terms", () => {
    const list = { add: t().addTerm, title: (place: number) => t().term(place + 1), least: 1, most: 100 };
    const terms = form.list("terms", list, (path) => readTerm(form, path, benefitsAt));
    const whose = [
      { value: "eldest", label: t().eldest },
      ...options(upTo(lives.min), (life) => contracts().life(life + 1)),
    ];
    const hasAges = lives.max > 1 && terms.some(({ toAge, premiumToAge }) => toAge ?? premiumToAge);
    const ageOf = hasAges ? form.choice("ageOf", t().ageOf, whose, String(source.ageOf)) : "eldest";
    return { terms, ageOf: ageOf === "eldest" ? undefined : Number(ageOf) };
  });
  const benefits = terms.every((term) => term.benefits)
    ? undefined
    : inFold(form, "benefits", () => benefitsAt("benefits"));
  return { lives, status, payer, benefits, terms, ageOf };
}

function readAges(form: Form, { entryAge, maxEndAge }: ProductSource, lives: number) {
  const ofLife = <T>(given: T | (T | null)[] | undefined, life: number) =>
    (Array.isArray(given) ? given[life] : given) ?? undefined;
  const read = (life: number, at: string) => ({
    entry: readLimits(
      form,
      `entryAge${at}`,
      [rules().youngest, rules().oldest],
      "whole",
      ofLife<Limits>(entryAge, life),
    ),
    end: form.optional(`maxEndAge${at}`, t().maxEndAge, "whole", t().noLimit, {
      initial: ofLife<number>(maxEndAge, life),
    }),
  });
  if (lives === 1 || !form.flag("agesByLife", t().agesByLife, Array.isArray(entryAge) || Array.isArray(maxEndAge))) {
    const { entry, end } = read(0, "");
    return { entryAge: entry, maxEndAge: end };
  }
  const each = upTo(lives).map((life) => (form.group(contracts().life(life + 1)), read(life, `[${life}]`)));
  return { entryAge: each.map(({ entry }) => entry ?? null), maxEndAge: each.map(({ end }) => end ?? null) };
}

/** Rates for one life alone would otherwise price two at the first one's. */
function readJoint(form: Form, lives: number): number[] | undefined {
  if (lives === 1) return undefined;
  return readList(form, "joint", t().joint, "decimal", {
    placeholder: profit().none,
    hint: t().jointHint,
    lines: undefined,
    long: true,
  });
}

/** What a basis prices by, whether the file then holds that basis or the rates that it gave. */
function readDesign(form: Form, source: ProductSource) {
  const hasRule = form.flag("hasCashRule", t().hasCashRule, !!source.cashRule);
  form.alias("cashRule", "cashValues");
  const cashRule = hasRule ? readCashRule(form, "cashRule") : undefined;
  return { cashRule, classes: readRatingClasses(form, "classes") };
}

function readExtras(form: Form, source: ProductSource, isLoan: boolean, around: Surroundings) {
  form.group(t().riders);
  const isSold = ({ item, name, given }: Surroundings["riders"][number]) =>
    form.flag(`rider.${item}`, name || t().unnamed, given !== undefined && !!source.riders?.includes(given));
  const riders = around.riders.filter(isSold).map(({ id }) => id);
  form.group("");
  const share = isLoan ? form.optional("refund.share", t().refund, "percent", profit().none) : undefined;
  const shares = (key: "ujrah" | "tabarru", placeholder?: string) =>
    readList(form, `syariah.${key}`, t()[key], "percent", { hint: profit().listHint, placeholder, lines: 2 });
  const isSyariah = form.flag("isSyariah", t().isSyariah, !!source.syariah);
  const syariah = isSyariah ? { ujrah: shares("ujrah") ?? [], tabarru: shares("tabarru", t().theRest) } : undefined;
  form.group("");
  const own = form.flag("ownRules", t().ownRules, !!source.rules) ? readCatalogueRules(form, around.rules) : undefined;
  return {
    riders: riders.length > 0 ? riders : undefined,
    refund: share === undefined ? undefined : { share },
    syariah,
    rules: own,
  };
}

function readTexts(form: Form) {
  const summary = readWording(form, "summary", t().summary, 2);
  const list = { add: t().addSection, title: (place: number) => t().section(place + 1), most: 20 };
  const sections = form.list("sections", list, (path) => {
    const [title = "", text = ""] = [
      readWording(form, `${path}.title`, t().title),
      readWording(form, `${path}.text`, t().text, 4),
    ];
    for (const [key, wording] of Object.entries({ title, text }))
      if (!wording) form.refuse(`${path}.${key}.id`, t().needed);
    return { title, text };
  });
  return { summary, sections: sections.length > 0 ? sections : undefined };
}

export function readProduct({ source, typed }: Item<ProductSource>, around: Surroundings) {
  const form = new Form(source, typed);
  const names = inFold(form, "names", () => ({
    name: readName(form, "name", t().name),
    id: readName(form, "id", t().code, t().codeHint),
    need: form.choice(
      "need",
      t().need,
      NEEDS.map((value) => ({ value, label: selling().needs[value] })),
    ),
  }));
  const cover = readCover(form, source);
  const limits = inFold(form, "limits", () => {
    const ages = readAges(form, source, cover.lives.max);
    form.group("");
    const sums = readLimits(form, "cover", [rules().leastCover, rules().mostCover], "money");
    return { ...ages, cover: sums, premium: readLimits(form, "premium", t().premiumLimits, "money") };
  });
  const { isOnBasis, fee, joint } = inFold(form, "pricing", () => {
    const isOnBasis =
      form.choice("pricing", t().pricing, t().pricings, source.basis && !source.rates ? "basis" : "rates") === "basis";
    const fee = form.optional("fee", t().fee, "money", "0");
    return { isOnBasis, fee, joint: isOnBasis ? undefined : readJoint(form, cover.lives.max) };
  });
  const design = inFold(form, "design", () => readDesign(form, source));
  const isLoan = (cover.terms[0]?.benefits ?? cover.benefits ?? []).some(({ kind }) => kind === "loan");
  const rest = {
    ...inFold(form, "extras", () => readExtras(form, source, isLoan, around)),
    medical: inFold(form, "medical", () => readMedical(form)),
    ...inFold(form, "texts", () => readTexts(form)),
  };

  const pricing = isOnBasis
    ? { basis: source.basis, classes: design.classes, cashValues: design.cashRule ?? source.cashValues }
    : { rates: source.rates, joint, cashValues: source.cashValues };
  const madeFor = checksum(JSON.stringify([cover, limits.entryAge, limits.maxEndAge, fee, !joint, design]));
  const isStale = (table?: TablePart) => table?.madeFor !== undefined && table.madeFor !== madeFor;
  return {
    form,
    product: { ...names, ...cover, ...limits, fee, ...pricing, ...rest },
    /** For generating its rates. */
    design: { ...design, joint, isLoan, madeFor },
    isOnBasis,
    /** Its rates were generated for other benefits, terms or ages than it now has. */
    isStale: isOnBasis
      ? !design.cashRule && isStale(source.cashValues)
      : isStale(source.rates) || isStale(source.cashValues),
    isPriced: !!(isOnBasis ? source.basis : source.rates),
  };
}
