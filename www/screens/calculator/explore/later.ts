// What the same people would buy if they waited.
import type { QuoteRequest } from "#core";
import { typeOf } from "../../../insurance/products";
import { termsOf } from "../../../insurance/products/product";

export const isDeferredIncome = ({ product }: QuoteRequest): boolean =>
  typeOf(product).coverIs === "income" && (termsOf(product).deferredYears ?? 0) > 0;

/** A deferred income still starts at the same ages, and its premiums end no later. Undefined if it would have begun. */
export function boughtLater(request: QuoteRequest, years: number): QuoteRequest | undefined {
  if (typeOf(request.product).followsChild) return undefined;
  if (!isDeferredIncome(request)) return request;
  const { product, premiums } = request;
  const deferred = termsOf(product).deferredYears ?? 0;
  if (deferred <= years) return undefined;
  const paying = premiums?.years ?? 1;
  return {
    ...request,
    product: { ...product, deferredYears: deferred - years } as typeof product,
    premiums: { ...premiums, years: paying > deferred ? paying - years : Math.min(paying, deferred - years) },
  };
}
