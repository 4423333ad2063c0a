// A quote frozen with all that it rests on. Saved quotes, links and PDFs are shown from this, never repriced.
import { quote, quoteSchedule, version } from "#core";
import type { NamedBasis, Quote, QuoteRequest, QuoteSchedule } from "#core";
import { guarded } from "../../platform/engine/core";
import type { ProductIllustration } from "../catalogues/illustration";
import { classWithFigures } from "../people/ratings";
import type { Proposal } from "../proposals/proposal";
import { today } from "../../kit/input/date";

/** Of one policy. */
export type PolicyIllustration = Illustration | ProductIllustration;
export type AnyIllustration = PolicyIllustration | Proposal;

export const policiesOf = (any: AnyIllustration): PolicyIllustration[] =>
  any.kind === "proposal" ? any.policies.map(({ illustration }) => illustration) : [any];

/** Of a quote on a basis. */
export interface Illustration {
  kind?: undefined;
  client: string;
  /** One per life; may be blank. */
  names: string[];
  /** Each life's rating class, or blank. Absent where nobody is rated, and from records of version 1. */
  classes?: string[];
  request: QuoteRequest & { date: string };
  basis: NamedBasis;
  quote: Omit<Quote, "request">;
  schedule: QuoteSchedule;
  /** The version of the engine that gave the figures. */
  engine: string;
}

/** Throws a refusal. */
export function illustrate(
  asked: QuoteRequest,
  basis: NamedBasis,
  client = "",
  names: string[] = [],
  classes?: string[],
): Illustration {
  const request = { ...asked, date: asked.date ?? today() };
  const illustration = guarded(() => ({
    client: client.trim(),
    names: request.lives.map((_, life) => names[life]?.trim() ?? ""),
    classes: classes?.some((name, life) => name || request.lives[life]?.rating) ? classes : undefined,
    request,
    basis,
    quote: { ...quote(request, basis), request: undefined },
    schedule: quoteSchedule(request, basis),
    engine: version(),
  }));
  // As it will come back from a backup: without the keys that are undefined.
  return JSON.parse(JSON.stringify(illustration)) as Illustration;
}

export const classesOf = ({ classes, request, basis }: Illustration): string[] =>
  classes ?? request.lives.map(({ rating }) => classWithFigures(rating, basis.rules?.ratingClasses));

/** The contract with entry ages in place of dates of birth. */
export function withAges({ request, quote }: Illustration) {
  const lives = request.lives.map(({ sex, rating, mortality }, life) => ({
    age: quote.ages[life] ?? 0,
    sex,
    rating,
    mortality,
  }));
  return { lives, product: request.product, premiums: request.premiums };
}
