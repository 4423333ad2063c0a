// Every kind of product that the page knows.
import type { Product } from "#core";
import { annuity } from "./annuity";
import { contingent } from "./contingent";
import { endowment } from "./endowment";
import { family } from "./family";
import { familyIncome } from "./family-income";
import { perPeriod } from "./phrases";
import { mortgage } from "./mortgage";
import { plan, spelling } from "./plan";
import { premiumsBack } from "./premiums-back";
import type { CoverKind, Kind, NamedPlan, NamedPlanType, Need, ProductOf, ProductType } from "./product";
import { pureEndowment } from "./pure-endowment";
import { reversionaryAnnuity } from "./reversionary-annuity";
import { schoolFees } from "./school-fees";
import { term } from "./term";
import { unknownProduct } from "./unknown";
import { wholeLife } from "./whole-life";

/** In the order that lists show them. The compiler holds this to the engine's kinds. */
const PRODUCTS: { [K in Kind]: ProductType<ProductOf<K>> } = {
  term,
  "whole-life": wholeLife,
  endowment,
  "pure-endowment": pureEndowment,
  mortgage,
  annuity,
  "reversionary-annuity": reversionaryAnnuity,
  contingent,
  family,
  plan,
};

export const KINDS = Object.keys(PRODUCTS) as Kind[];

const NAMED_PLANS: Record<NamedPlan, NamedPlanType> = {
  "family-income": familyIncome,
  "school-fees": schoolFees,
  "premiums-back": premiumsBack,
};

const TYPES = { ...PRODUCTS, ...NAMED_PLANS } as unknown as Record<CoverKind, ProductType>;

export const COVER_KINDS = Object.keys(TYPES) as CoverKind[];

const isNamedPlan = (kind: string): kind is NamedPlan => Object.keys(NAMED_PLANS).includes(kind);

const named = new WeakMap<object, CoverKind>();

/** A plan goes by a name only if that plan's own questions would give exactly it. */
export function kindOf(product: { kind: CoverKind }): CoverKind {
  if (product.kind !== "plan" || !("benefits" in product)) return product.kind;
  const given = product as ProductOf<"plan">;
  if (!named.has(given)) {
    const spelt = spelling(given);
    const fits = ({ answersIn, planOf }: NamedPlanType) => spelling(planOf(answersIn(given))) === spelt;
    named.set(given, COVER_KINDS.filter(isNamedPlan).find((it) => fits(NAMED_PLANS[it])) ?? "plan");
  }
  return named.get(given) ?? "plan";
}

/** A stored quote may be of a kind that a later release added. */
export function typeOf(product: { kind: CoverKind }): ProductType {
  const kind = kindOf(product);
  return COVER_KINDS.includes(kind) ? TYPES[kind] : unknownProduct(kind);
}

/** The product as the source of a buyer's form, where a named plan has its answers. */
export const asEntered = (product: Product, kind = kindOf(product)): Product =>
  (isNamedPlan(kind) && product.kind === "plan"
    ? { ...product, ...NAMED_PLANS[kind].answersIn(product), kind }
    : product) as Product;

/** Those whose own need it is come first. */
export function kindsFor(need: Need): CoverKind[] {
  const rank = (kind: CoverKind) => TYPES[kind].needs.indexOf(need);
  return COVER_KINDS.filter((kind) => rank(kind) >= 0).sort((a, b) => rank(a) - rank(b));
}

const amountAt = (product: Product, key: string): unknown => (product as unknown as Record<string, unknown>)[key];

export const coverOf = (product: Product): number => Number(amountAt(product, typeOf(product).amounts[0]));

/** Whether it has amounts beside the cover, which change in proportion with it. */
export const hasSeveralAmounts = (product: Product): boolean =>
  typeOf(product).amounts.some((key, at) => at > 0 && amountAt(asEntered(product), key) != null);

/** An amount of the product's cover: `Rp10 million a month`. */
export function coverInWords(product: Product, amount: string): string {
  const { coverIs, coverPer: frequency = coverIs === "income" ? 1 : undefined } = typeOf(product);
  return frequency ? `${amount} ${perPeriod({ frequency })}` : amount;
}

/** With every amount times `factor`. */
export function resized(product: Product, factor: number): Product {
  const { amounts } = typeOf(product);
  const times = (value: unknown): unknown =>
    Array.isArray(value) ? value.map(times) : typeof value === "number" ? value * factor : value;
  return JSON.parse(JSON.stringify(product), (key, value) => (amounts.includes(key) ? times(value) : value)) as Product;
}
