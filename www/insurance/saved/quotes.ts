// Saved quotes. Every call that touches the device may throw `storage-full` or `storage-blocked`.
import type { Plan } from "#core";
import { checksum } from "../../platform/storage/checksum";
import type { Say } from "../../platform/work";
import { commit, commitUndoably, newId, readSome, type Listing } from "../../platform/storage/database";
import { isProductIllustration } from "../catalogues/illustration";
import type { AnyIllustration, Illustration } from "../illustrations/illustration";
import { hasFigures, hasPolicies } from "../proposals/shape";
import { fields, figure, flag, listOf, maybe, oneOf, type Shape, text } from "../../platform/storage/shape";

export interface SavedQuote {
  /** 2 where the illustration has `classes`, 3 for an insurer's product, and 4 for a proposal. */
  version: 1 | 2 | 3 | 4;
  id: string;
  /** An ISO instant. */
  saved: string;
  illustration: AnyIllustration;
  /** Of the illustration, so that a figure that has changed since is never shown. */
  checksum: string;
}

const MAX_LIVES = 6;
const MAX_YEARS = 1000;
const frequency = oneOf(1, 2, 4, 12, "continuous");
const kind = fields({ kind: text });

const isRecord = fields({ id: (id) => typeof id === "string" && /^\w{1,64}$/.test(id), saved: text });
/** The engine takes null for a part that is left out, and the page does not. */
const absentOr =
  (shape: Shape): Shape =>
  (value) =>
    value === undefined || shape(value);

const paidAt = fields({ frequency: maybe(frequency) });

const hasParts = fields({
  kind: oneOf(undefined),
  client: text,
  names: listOf(text, MAX_LIVES, 1),
  classes: maybe(listOf(text, MAX_LIVES, 1)),
  engine: text,
  request: fields({
    date: text,
    lives: listOf(fields({ sex: text, born: maybe(text) }), MAX_LIVES, 1),
    product: fields({ kind: text, frequency: maybe(frequency), benefits: maybe(listOf(paidAt, 100)) }),
    premiums: absentOr(paidAt),
  }),
  basis: fields({
    name: text,
    insurer: maybe(text),
    basis: fields({ mortality: kind, interest: figure, dependence: absentOr(kind) }),
  }),
  quote: fields({
    premium: figure,
    frequency,
    single: flag,
    net: flag,
    cover: figure,
    ages: listOf(figure, MAX_LIVES, 1),
    modes: listOf(fields({ frequency, premium: figure, perYear: figure }), 5, 1),
    price: fields({ years: figure, premiumYears: figure, claimChance: maybe(figure) }),
    fingerprint: text,
  }),
  schedule: fields({
    events: listOf(kind, 100),
    benefitIndices: maybe(listOf(Number.isInteger, 100)),
    years: listOf(
      fields({
        year: figure,
        ages: listOf(figure, MAX_LIVES),
        premium: figure,
        totalPaid: figure,
        benefits: listOf(figure, 100),
      }),
      MAX_YEARS,
    ),
  }),
});

const isOnBasis: Shape = (value) => {
  if (!hasParts(value)) return false;
  const { request, schedule } = value as Illustration;
  const { benefits } = request.product as Partial<Plan>;
  return (schedule.benefitIndices ?? []).every((place) => benefits?.[place]);
};

const isProposal = hasPolicies((policy) => isOnBasis(policy) || isProductIllustration(policy));

const VERSIONS = [
  fields({ version: oneOf(1, 2), illustration: isOnBasis }),
  fields({ version: oneOf(3), illustration: isProductIllustration }),
  fields({ version: oneOf(4), illustration: (value) => isProposal(value) && hasFigures(value) }),
];

/** Blind to the order of keys, which a tool that rewrites a backup may change. */
function seal(illustration: AnyIllustration): string {
  const sorted = (_: string, value: unknown) =>
    value && typeof value === "object" && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  return checksum(JSON.stringify(illustration, sorted));
}

/** Throws if the record is damaged. */
export function reviveQuote(record: unknown): SavedQuote {
  const saved = record as SavedQuote;
  const hasShape = isRecord(record) && VERSIONS.some((fits) => fits(record));
  if (!hasShape || seal(saved.illustration) !== saved.checksum) throw new Error("not a saved quote");
  // A tool that rewrites a backup may respell the instant, by which quotes are sorted and known again.
  const instant = new Date(saved.saved);
  return Number.isNaN(instant.getTime()) ? saved : { ...saved, saved: instant.toISOString() };
}

export const readQuotes = (ids: string[]): Promise<Listing<SavedQuote>> => readSome("quotes", ids, reviveQuote);

async function addQuote(illustration: AnyIllustration): Promise<SavedQuote> {
  const [id, saved] = [newId(), new Date().toISOString()];
  const record: SavedQuote = {
    version: illustration.kind === "proposal" ? 4 : illustration.kind ? 3 : illustration.classes ? 2 : 1,
    id,
    saved,
    illustration,
    checksum: seal(illustration),
  };
  await commit([{ store: "quotes", id, record }]);
  return record;
}

let lastSaved: SavedQuote | undefined;

/** However slow a second tap is, it finds the record of the first. */
export async function saveQuote(illustration: AnyIllustration): Promise<SavedQuote> {
  const again = lastSaved?.checksum === seal(illustration) ? lastSaved : undefined;
  const [present] = again ? (await readQuotes([again.id])).good : [];
  return (lastSaved = present && present.checksum === again?.checksum ? present : await addQuote(illustration));
}

/** The copy is for the same client: only the list calls it a copy. */
export async function duplicateQuote(id: string): Promise<void> {
  for (const { illustration } of (await readQuotes([id])).good) await addQuote(illustration);
}

/** With an offer to undo. */
export function renameQuote(earlier: SavedQuote, client: string, say: Say): Promise<void> {
  const illustration = { ...earlier.illustration, client };
  const record: SavedQuote = { ...earlier, illustration, checksum: seal(illustration) };
  return commitUndoably([{ store: "quotes", id: earlier.id, record }], () => say);
}

/** With an offer to undo. */
export const deleteQuotes = (ids: string[], say: Say): Promise<void> =>
  commitUndoably(
    ids.map((id) => ({ store: "quotes", id })),
    () => say,
  );
