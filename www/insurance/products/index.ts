// Every kind of product that the page knows.
import type { Product } from "#core";
import { annuity } from "./annuity";
import { contingent } from "./contingent";
import { endowment } from "./endowment";
import { family } from "./family";
import { mortgage } from "./mortgage";
import { plan } from "./plan";
import type { Kind, Need, ProductOf, ProductType } from "./product";
import { pureEndowment } from "./pure-endowment";
import { reversionaryAnnuity } from "./reversionary-annuity";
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

/** A stored quote may be of a kind that a later release added. */
export const typeOf = ({ kind }: Pick<Product, "kind">): ProductType =>
  KINDS.includes(kind) ? (PRODUCTS[kind] as unknown as ProductType) : unknownProduct(kind);

/** Those whose own need it is come first. */
export function kindsFor(need: Need): Kind[] {
  const rank = (kind: Kind) => PRODUCTS[kind].needs.indexOf(need);
  return KINDS.filter((kind) => rank(kind) >= 0).sort((a, b) => rank(a) - rank(b));
}

const amountAt = (product: Product, key: string): unknown => (product as unknown as Record<string, unknown>)[key];

export const coverOf = (product: Product): number => Number(amountAt(product, typeOf(product).amounts[0]));

/** Whether it has amounts beside the cover, which change in proportion with it. */
export const hasSeveralAmounts = (product: Product): boolean =>
  typeOf(product).amounts.some((key, at) => at > 0 && amountAt(product, key) != null);

/** With every amount times `factor`. */
export function resized(product: Product, factor: number): Product {
  const { amounts } = typeOf(product);
  const times = (value: unknown): unknown =>
    Array.isArray(value) ? value.map(times) : typeof value === "number" ? value * factor : value;
  return JSON.parse(JSON.stringify(product), (key, value) => (amounts.includes(key) ? times(value) : value)) as Product;
}
