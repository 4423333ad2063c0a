// A caller's program, with what only use can show: narrowing, inference and what must stay an error.
import init, * as sehidup from "sehidup";
import type { Basis, CopulaFamily, NamedBasis, Product, Refusal, Request } from "sehidup";

await init();

const basis: Basis = { mortality: { kind: "table", id: "tmi4-2019" }, interest: 0.06 };
const request: Request = {
  lives: [{ age: 40, sex: "male" }],
  product: { kind: "term", sumAssured: 500e6, years: 20 },
  basis,
};
const named: NamedBasis = { format: "sehidup-basis", version: 1, name: "Tarif", basis };
const quoted = sehidup.quote({ lives: request.lives, product: request.product }, named);
const { file } = sehidup.checkBasis(JSON.parse("{}"));

export const version: 1 = file.version;
export const interests: number[] = [request, quoted.request, file].map((held) => held.basis.interest + 0.01);
export const premiums: number[] = [request, quoted.request].map(sehidup.price).map((price) => price.netPremium);
export const reserve: number = sehidup.reserves(request).states[0]?.net[1] ?? 0;
export const book: Float64Array = sehidup.rateBook(request, { ages: [[40]] }).grossPremium;

export const underEach = (families: CopulaFamily[]) =>
  families.map((kind) => sehidup.price({ ...request, basis: { ...basis, dependence: { kind, tau: 0.3 } } }));

export function coverOf(product: Product): number | undefined {
  switch (product.kind) {
    case "term":
    case "whole-life":
    case "endowment":
    case "pure-endowment":
    case "contingent":
      return product.sumAssured;
    case "mortgage":
      return product.loan;
    case "annuity":
    case "reversionary-annuity":
      return product.payment;
    case "family":
      return product.maturityBenefit;
    default:
      return undefined;
  }
}

export const describe = ({ code, field, message, details }: Refusal): string =>
  `${code} ${field} ${message} ${details.max?.toFixed(2)}`;

// @ts-expect-error A product needs its own fields.
sehidup.price({ ...request, product: { kind: "term" } });
// @ts-expect-error A result is typed, and not `any`.
sehidup.price(request).netPremium.toUpperCase();
