// A quote of an insurer's product, frozen with its words. Saved quotes, links and PDFs are shown from this.
import { version } from "#core";
import type { Brand, CatalogueTerm, ProductOutline, ProductQuote, ProductRequest, RiderOutline } from "#full";
import { fields, figure, flag, listOf, maybe, oneOf, type Shape, text } from "../../platform/storage/shape";
import type { OpenCatalogue } from "./open";
import { type CatalogueLabel, isLabel } from "./shelf";
import { markOfLogo } from "./store";

export interface Client {
  client: string;
  /** One per life; may be blank. */
  names: string[];
}

type Described =
  "name" | "summary" | "sections" | "benefits" | "status" | "payer" | "ageRule" | "isSyariah" | "inflation";

export interface ProductIllustration extends Client {
  kind: "product";
  request: ProductRequest & { date: string };
  catalogue: CatalogueLabel;
  /** Its `logo` is the mark by which the device finds the picture. */
  brand: Brand;
  /** With the benefits of the term that was quoted, and the riders that were chosen, in the request's order. */
  product: Pick<ProductOutline, Described | "hasCashValues" | "hasMedical"> & {
    term: Omit<CatalogueTerm, "benefits">;
    riders: Pick<RiderOutline, "name" | "summary">[];
  };
  quote: ProductQuote;
  engine: string;
  /** Its figures came in a link, and no catalogue on the device bore them out. */
  unverified?: true;
}

export function illustrateProduct(
  { label, outline }: OpenCatalogue,
  request: ProductIllustration["request"],
  quote: ProductQuote,
  { client, names }: Client = { client: "", names: [] },
): ProductIllustration {
  const product = outline.products.find(({ id }) => id === request.product) as ProductOutline;
  const { name, summary, sections, status, payer, ageRule, isSyariah, hasCashValues, hasMedical, inflation } = product;
  const { benefits = product.benefits, ...term } = product.terms[quote.term] as CatalogueTerm;
  const riders = (request.riders ?? []).map(({ id }) => {
    const { name, summary } = product.riders.find((rider) => rider.id === id) as RiderOutline;
    return { name, summary };
  });
  const { logo } = outline.brand;
  const illustration: ProductIllustration = {
    kind: "product",
    client: client.trim(),
    names: request.lives.map((_, life) => names[life]?.trim() ?? ""),
    request,
    catalogue: label,
    brand: { ...outline.brand, logo: logo && markOfLogo(logo) },
    product: {
      name,
      summary,
      sections,
      benefits,
      status,
      payer,
      ageRule,
      isSyariah,
      hasCashValues,
      hasMedical,
      inflation,
      term,
      riders,
    },
    quote,
    engine: version(),
  };
  // As it will come back from a backup: without the keys that are undefined.
  return JSON.parse(JSON.stringify(illustration)) as ProductIllustration;
}

const [MAX_LIVES, MAX_YEARS, MAX_BENEFITS, MAX_RIDERS] = [6, 200, 20, 50];

const either =
  (...shapes: Shape[]): Shape =>
  (value) =>
    shapes.some((shape) => shape(value));
/** The words for a benefit take a default for what is absent, and not for null. */
const absentOr = (shape: Shape): Shape => either(oneOf(undefined), shape);
const optional = (...keys: string[]) => Object.fromEntries(keys.map((key) => [key, absentOr(figure)]));

const wording = either(text, fields({ id: maybe(text), en: maybe(text) }));
const who = absentOr(
  either(oneOf("joint", "last-survivor", "always"), fields({ life: figure }), fields({ atLeast: figure })),
);
const step = fields({ share: figure, ...optional("year", "from", "to", "step", "growth") });
const shares = maybe(either(figure, listOf(step, MAX_YEARS)));
const benefit = fields({
  kind: oneOf("death", "loan", "survival", "income"),
  name: maybe(text),
  ...{ who, while: who, after: who, ofCover: shares, ofPremiums: shares },
  frequency: absentOr(oneOf(1, 2, 4, 12, "continuous")),
  timing: absentOr(oneOf("advance", "arrears")),
});
const year = fields({
  ...{ year: figure, premium: figure, totalPaid: figure, cashValue: figure, benefits: listOf(figure, MAX_BENEFITS) },
  ...optional("ujrah", "tabarru", "savings"),
});

const hasShape = fields({
  kind: oneOf("product"),
  client: text,
  names: listOf(text, MAX_LIVES, 1),
  request: fields({
    product: text,
    date: text,
    lives: listOf(
      fields({ age: maybe(figure), born: maybe(text), sex: maybe(oneOf("male", "female")), class: maybe(text) }),
      MAX_LIVES,
      1,
    ),
    frequency: maybe(oneOf(1, 2, 4, 12)),
    repaid: maybe(text),
    ...optional("months", "loanRate", "cover", "premium"),
    loading: maybe(fields(optional("ofRate", "perMille"))),
    riders: maybe(listOf(fields({ id: text, ...optional("life", "cover") }), MAX_RIDERS)),
  }),
  catalogue: isLabel,
  brand: fields({ logo: maybe(text), colour: maybe(text), contact: maybe(wording), legal: maybe(wording) }),
  product: fields({
    name: text,
    summary: maybe(wording),
    sections: listOf(fields({ title: wording, text: wording }), 20),
    benefits: listOf(benefit, MAX_BENEFITS, 1),
    ...{ status: who, payer: who, isSyariah: flag, hasCashValues: flag, hasMedical: flag },
    inflation: absentOr(figure),
    ageRule: oneOf("last-birthday", "nearest-birthday", "next-birthday"),
    term: fields(optional("toAge", "premiumYears", "premiumToAge")),
    riders: listOf(fields({ name: text, summary: maybe(wording) }), MAX_RIDERS),
  }),
  quote: fields({
    ...{ cover: figure, premium: figure, termYears: figure, premiumYears: figure, refund: absentOr(figure) },
    ages: listOf(figure, MAX_LIVES, 1),
    lines: listOf(fields({ premium: figure }), MAX_RIDERS + 1, 1),
    riders: listOf(fields({ life: figure, cover: maybe(figure), payments: listOf(figure, MAX_YEARS, 1) }), MAX_RIDERS),
    medical: listOf(maybe(text), MAX_LIVES),
    years: listOf(year, MAX_YEARS, 1),
    fingerprint: text,
  }),
  engine: text,
});

/** For one that was stored, or came in a link. */
export function isProductIllustration(value: unknown): value is ProductIllustration {
  if (!hasShape(value)) return false;
  const { request, product, quote } = value as ProductIllustration;
  const riders = [product.riders.length, quote.riders.length, quote.lines.length - 1];
  return quote.ages.length === request.lives.length && riders.every((count) => count === (request.riders?.length ?? 0));
}
