// All that has been entered for an insurer's products, and all that changes it.
import type { ProductIllustration } from "../../insurance/catalogues/illustration";
import { type CatalogueLabel, catalogueName, isLabel, shelf } from "../../insurance/catalogues/shelf";
import { hasBegun } from "../../insurance/catalogues/validity";
import { isTyped, type Typed, typeOver } from "../../kit/form/form";
import { textsOf } from "../../insurance/catalogues/form/texts";
import { maybe } from "../../platform/storage/shape";
import { keep, type Keeping, undoable } from "../../platform/work";
import { steps } from "../../insurance/catalogues/form/messages";
import { isOfProduct, ofAllProducts, ofClient, ofPolicy, ofProduct } from "../../insurance/catalogues/form/names";

export interface Draft {
  /** The one that it was quoted from, whatever has arrived since. */
  catalogue?: CatalogueLabel;
  typed: Typed;
  /** By product: what only that one sells. */
  cases: Record<string, Typed>;
  /** Each holds all but the client, so they follow the people in the form. */
  compared: Typed[];
}

/** Beside the one in the form. */
export const MOST_COMPARED = 3;

const fresh = (): Draft => ({ typed: {}, cases: {}, compared: [] });

export const KEEPING: Keeping<Draft> = {
  name: "products",
  version: 1,
  fresh,
  revive(stored) {
    const { catalogue, typed, cases, compared } = stored;
    const isSound = maybe(isLabel)(catalogue) && [typed, ...Object.values(cases), ...compared].every(isTyped);
    if (!isSound) throw new Error("the stored quote is damaged");
    return stored;
  },
};

export const draft = keep(KEEPING);

export const change = (changes: Partial<Draft>): void => void (draft.value = { ...draft.peek(), ...changes });

/** All that the form shows. Nothing is entered before a product is named, so none need be assumed. */
export const typedOf = ({ typed, cases }: Draft): Typed => ({ ...typed, ...cases[typed.product ?? ""] });

/** `product` is the one that the form shows, which from now on is named even if it was only the first. */
export function typeIn(product: string | undefined, texts: Record<string, string>): void {
  const { typed, cases } = draft.peek();
  const named = product === undefined ? typed : { ...typed, product };
  if (product === undefined || !Object.keys(texts).some(isOfProduct)) return change({ typed: typeOver(named, texts) });
  change({ typed: named, cases: { ...cases, [product]: typeOver({ ...cases[product] }, texts) } });
}

const hasEntries = ({ typed, compared }: Draft): boolean => Object.keys(typed).length + compared.length > 0;

/** No real catalogue sells the sample's products, so only the client comes along. */
export const isLeavingSample = (own: CatalogueLabel | undefined, next: CatalogueLabel): boolean =>
  !!own?.sample && !next.sample;

export function moveTo(catalogue: CatalogueLabel): void {
  const { catalogue: own, typed } = draft.peek();
  const rest = isLeavingSample(own, catalogue) ? { ...fresh(), typed: ofClient(typed) } : {};
  undoable(
    (language) => steps(language).moved(catalogueName(catalogue)),
    () => change({ ...rest, catalogue }),
  );
}

function replace(next: Draft, why: "cleared" | "opened"): void {
  const put = () => void (draft.value = next);
  if (hasEntries(draft.peek())) undoable((language) => steps(language)[why], put, { lasting: true });
  else put();
}

/** The catalogue in use, as soon as its rates apply. One that was removed serves no new quote. */
function todaysCatalogue(own: CatalogueLabel | undefined): CatalogueLabel | undefined {
  const { inUse } = shelf.peek();
  if (!inUse) return own?.sample ? own : undefined;
  return own && !hasBegun(inUse) ? own : inUse;
}

export function startAfresh(): void {
  const { catalogue: own, typed } = draft.peek();
  const catalogue = todaysCatalogue(own);
  const product = catalogue?.key === own?.key && typed.product;
  replace({ ...fresh(), catalogue, typed: product ? { product } : {} }, "cleared");
}

export function openSample(catalogue: CatalogueLabel): void {
  if (draft.peek().catalogue?.key !== catalogue.key) replace({ ...fresh(), catalogue }, "opened");
}

export function addToComparison(product: string): void {
  const option = { ...ofPolicy(typedOf(draft.peek())), product };
  change({ compared: [...draft.peek().compared, option] });
}

export const removeFromComparison = (place: number): void =>
  undoable(
    (language) => steps(language).removed,
    () => change({ compared: draft.peek().compared.filter((_, at) => at !== place) }),
  );

export function openOption(option: Typed): void {
  const { typed, cases } = draft.peek();
  undoable(
    (language) => steps(language).optionOpened,
    () =>
      change({
        typed: { ...ofClient(typed), ...ofAllProducts(option) },
        cases: { ...cases, [option.product ?? ""]: ofProduct(option) },
      }),
  );
}

/** With `isToday`, on the catalogue in use and with no date of its own. */
export function openQuote(illustration: ProductIllustration, isToday: boolean): void {
  const texts = textsOf(illustration, isToday);
  const own = illustration.catalogue;
  // A link that is not verified names no file.
  const held = own.key ? own : undefined;
  const catalogue = isToday && !held?.sample ? (todaysCatalogue(held) ?? held) : held;
  replace(
    {
      catalogue,
      typed: ofAllProducts(texts),
      cases: { [illustration.request.product]: ofProduct(texts) },
      compared: [],
    },
    "opened",
  );
}
