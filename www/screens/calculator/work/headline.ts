import { type NamedBasis, type Quote, quote, type QuoteRequest } from "#core";
import { unlessRefused } from "./unless-refused";

export interface Headline {
  quote: Quote;
  /** The premium if the lives were independent, where they are not. */
  independent?: number;
}

export function headline(request: QuoteRequest, file: NamedBasis): Headline {
  const quoted = quote(request, file, { modes: [1, 12] });
  if (request.lives.length < 2 || (file.basis.dependence?.kind ?? "independent") === "independent")
    return { quote: quoted };
  const apart: NamedBasis = { ...file, basis: { ...file.basis, dependence: { kind: "independent" } } };
  return { quote: quoted, independent: unlessRefused(() => quote(request, apart, { modes: [] })) };
}
