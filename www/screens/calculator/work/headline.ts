import { type NamedBasis, type Quote, quote, type QuoteRequest } from "#core";

export interface Headline {
  quote: Quote;
  /** The premium if the lives were independent, where they are not. */
  independent?: number;
}

/** The premium alone, for a contract that was not typed in and so may be refused. */
export function premiumOrNull(request: QuoteRequest, file: NamedBasis): number | null {
  try {
    return quote(request, file, { modes: [] }).premium;
  } catch (error) {
    if (error instanceof Error && "field" in error) return null;
    throw error;
  }
}

export function headline(request: QuoteRequest, file: NamedBasis): Headline {
  const quoted = quote(request, file, { modes: [1, 12] });
  if (request.lives.length < 2 || (file.basis.dependence?.kind ?? "independent") === "independent")
    return { quote: quoted };
  const independent = premiumOrNull(request, {
    ...file,
    basis: { ...file.basis, dependence: { kind: "independent" } },
  });
  return { quote: quoted, independent: independent ?? undefined };
}
