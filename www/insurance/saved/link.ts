// A quote as a link: `<version>.<deflated JSON in base64url>.<checksum>`. It holds no person's name and no date of birth.
import type { Mortality, NamedBasis, QuoteRequest } from "#core";
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import { checksum } from "../../platform/storage/checksum";
import { isFlat, ownBasis, type HeldBasis } from "../bases/stored/held";
import { isProductIllustration, type ProductIllustration } from "../catalogues/illustration";
import { forLink } from "../catalogues/link";
import {
  type AnyIllustration,
  illustrate,
  withAges,
  type Illustration,
  type PolicyIllustration,
} from "../illustrations/illustration";
import { classesWithFigures } from "../people/ratings";
import type { Policy, Proposal } from "../proposals/proposal";
import { hasPolicies } from "../proposals/shape";
import { refusal } from "../../kit/refusal";
import { fields, figure, listOf, maybe, oneOf, text } from "../../platform/storage/shape";

/** Version 2 adds `classes`, and is written only for a link that has them. Version 3 is an insurer's product, and 4 a proposal. */
const VERSION = 4;
const MAX_CHARACTERS = 100_000;
const MAX_JSON_BYTES = 500_000;

export interface Linked {
  kind?: undefined;
  request: QuoteRequest;
  classes?: string[];
  /** In each mode, as quoted. */
  premiums: number[];
  fingerprint: string;
  /** What to ask for, if the basis is missing. */
  name: string;
  /** Absent if it has tables of its own, which are long and may be private. Never with an insurer's name. */
  basis?: NamedBasis;
}

export type LinkedPolicy = Linked | ProductIllustration;

/** Its total and what it pays are worked out again from its policies. */
export type LinkedProposal = Pick<Proposal, "kind" | "request"> & { policies: Policy<LinkedPolicy>[] };

/** A life's own mortality would let a link change the figures under a basis's name. */
const isLinked = fields({
  kind: oneOf(undefined),
  request: fields({ date: text, lives: listOf(fields({ age: figure, mortality: oneOf(undefined) }), 6, 1) }),
  classes: maybe(listOf(text, 6, 1)),
  premiums: listOf(figure, 5, 1),
  fingerprint: (value) => typeof value === "string" && /^[0-9A-Z-]{14}$/.test(value),
  name: (value) => typeof value === "string" && value.length <= 500,
  basis: maybe(fields({})),
});

const hasOwnRates = (mortality: Mortality | null): boolean =>
  mortality?.kind === "rates" || (mortality?.kind === "by-sex" && [mortality.male, mortality.female].some(hasOwnRates));

/** Whether the link will name the basis and not carry it. */
export const needsBasis = ({ basis }: Illustration): boolean =>
  [basis.basis.mortality, ...(basis.mortalityByLife ?? [])].some(hasOwnRates);

const damaged = (): Error => refusal("damaged-link", "the link is cut short or altered");

function pack(version: number, linked: LinkedPolicy | LinkedProposal): string {
  const packed = btoa(strFromU8(deflateSync(strToU8(JSON.stringify(linked)), { level: 9 }), true));
  const body = `${version}.${packed.replace(/\+/g, "-").replace(/\//g, "_").replace(/=/g, "")}`;
  return `${body}.${checksum(body)}`;
}

function linkedOf(illustration: PolicyIllustration): LinkedPolicy {
  if (illustration.kind) return forLink(illustration);
  const { basis, quote, request, classes } = illustration;
  const travels = !needsBasis(illustration);
  return {
    request: { ...withAges(illustration), date: request.date },
    classes,
    premiums: quote.modes.map(({ premium }) => premium),
    fingerprint: quote.fingerprint,
    name: travels ? basis.name : [basis.insurer, basis.name].filter(Boolean).join(", "),
    basis: travels ? { ...basis, insurer: undefined } : undefined,
  };
}

export function writePayload(illustration: AnyIllustration): string {
  if (illustration.kind !== "proposal")
    return pack(illustration.kind ? 3 : illustration.classes ? 2 : 1, linkedOf(illustration));
  const { kind, request, policies } = illustration;
  return pack(4, {
    kind,
    request: { ...request, lives: request.lives.map(({ age, sex }) => ({ age, sex })) },
    policies: policies.map(({ people, illustration }) => ({ people, illustration: linkedOf(illustration) })),
  });
}

const isLinkedProposal = hasPolicies((policy) => isLinked(policy) || isProductIllustration(policy));

/** Throws `damaged-link` or `newer-version`. */
export function readPayload(payload: string): LinkedPolicy | LinkedProposal {
  // A chat app may take the sentence's closing mark for part of the address.
  const parts =
    payload.length <= MAX_CHARACTERS && /^((\d+)\.([\w-]+))\.([0-9a-f]{8})(?:[.,;:!?)\]'"]|%20)*$/.exec(payload);
  const [, body = "", version, packed = "", sum] = parts || [];
  if (checksum(body) !== sum) throw damaged();
  if (Number(version) > VERSION) throw refusal("newer-version", "the link is of a later version");
  let linked: unknown;
  try {
    const bytes = strToU8(atob(packed.replace(/-/g, "+").replace(/_/g, "/")), true);
    linked = JSON.parse(strFromU8(inflateSync(bytes, { out: new Uint8Array(MAX_JSON_BYTES) })));
  } catch {
    throw damaged();
  }
  if (!(version === "4" ? isLinkedProposal : version === "3" ? isProductIllustration : isLinked)(linked))
    throw damaged();
  return linked as LinkedPolicy | LinkedProposal;
}

/**
 * The linked quote on a basis from `known` if one matches, else on the one that it carries.
 * Throws `missing-basis`, `figures-differ` or `damaged-link`.
 */
export function reopen(linked: Linked, known: HeldBasis[]): { illustration: Illustration; carried: boolean } {
  const matches = known.filter(({ fingerprint }) => fingerprint === linked.fingerprint);
  const own = matches.find(({ file }) => file.name === linked.basis?.name) ?? (linked.basis ? undefined : matches[0]);
  if (!own && !linked.basis) throw refusal("missing-basis", `the basis ${linked.fingerprint} is not on this device`);
  let illustration: Illustration;
  try {
    // Anyone can write a link, so only a basis on this device may show an insurer's name.
    const held = own ?? ownBasis({ ...linked.basis, insurer: undefined });
    if (!isFlat(held)) throw damaged();
    const { request, classes } = linked;
    // A class's name must not stand over other figures than the basis gives it.
    const isTrue = (name: string, life: number) =>
      !name || classesWithFigures(request.lives[life]?.rating, held.file.rules?.ratingClasses).includes(name);
    if (classes && (classes.length !== request.lives.length || !classes.every(isTrue))) throw damaged();
    illustration = illustrate(request, held.file, "", [], classes);
  } catch {
    throw damaged();
  }
  const { modes, fingerprint } = illustration.quote;
  if (fingerprint !== linked.fingerprint) throw damaged();
  if (modes.map(({ premium }) => premium).join() !== linked.premiums.join()) {
    throw refusal("figures-differ", "this release does not give the figures that were quoted");
  }
  return { illustration, carried: !own };
}
