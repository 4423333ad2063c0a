// From a draft to a catalogue's file, and back.
import { computed, type ReadonlySignal } from "@preact/signals";
import type { CatalogueFile, CatalogueTable } from "#full";
import { examine, type OpenCatalogue } from "../../../insurance/catalogues/open";
import { type Part, withContents, withParts } from "../../../insurance/catalogues/parts";
import { holdLogo } from "../../../insurance/catalogues/store";
import { refusal } from "../../../kit/refusal";
import { decode } from "../../../platform/storage/json-file";
import type { Remote } from "../../../platform/worker";
import type { Draft, Item, ProductSource, TablePart } from "./draft";
import { readHead, readRider } from "./read-head";
import { readProduct, type Surroundings } from "./read-product";

type Kept = { key: string; reading: ReadonlySignal<ReturnType<typeof readProduct>> };
const kept = new WeakMap<Item<ProductSource>, Kept>();

/** Reading a product takes about 1 ms, and there may be hundreds. Computed, so that its words follow the language. */
function keptReading(item: Item<ProductSource>, around: Surroundings, key: string): Kept["reading"] {
  let own = kept.get(item);
  if (own?.key !== key) kept.set(item, (own = { key, reading: computed(() => readProduct(item, around)) }));
  return own.reading;
}

/** Every form of the draft, and what each comes to. */
export function readDraft(draft: Draft) {
  const { form, head } = readHead(draft);
  const riders = draft.riders.map((item) => ({ item, ...readRider(item) }));
  const named = riders.map(({ item, rider: { id, name } }) => ({ item: item.id, id, name, given: item.source.id }));
  const around = { rules: head.rules, riders: named };
  const key = JSON.stringify(around);
  const products = draft.products.map((item) => ({
    item,
    // The open one is read afresh, since showing a refusal marks its form.
    ...(item.id === draft.open ? readProduct(item, around) : keptReading(item, around, key).value),
  }));
  return { form, head, products, riders };
}

export type DraftReading = ReturnType<typeof readDraft>;

/** With these products, and all the riders or only those that they sell. Its tables are still parts. */
export function contentOf(
  { head, riders }: DraftReading,
  products: { riders?: string[] }[],
  hasAllRiders = false,
): object {
  const sold = riders
    .map(({ rider }) => rider)
    .filter(({ id }) => hasAllRiders || products.some((it) => it.riders?.includes(id)));
  return { format: "sehidup-catalogue", version: 1, ...head, products, riders: sold.length > 0 ? sold : undefined };
}

/** To try these products out, which needs no name for the edition. */
export const trialOf = (reading: DraftReading, products: { riders?: string[] }[]): object => ({
  ...contentOf(reading, products),
  name: reading.head.name || "–",
});

/** Throws a refusal. */
export async function openContent(engine: Remote, content: object): Promise<OpenCatalogue> {
  const opened = await examine(engine, await withContents(content));
  if (opened.outline.brand.logo) holdLogo(opened.outline.brand.logo);
  return opened;
}

/** Those of its products that are ready, under any name. Throws a refusal. */
export function openDraft(engine: Remote, draft: Draft): Promise<OpenCatalogue> {
  const reading = readDraft(draft);
  const ready = reading.products.filter(({ form, isPriced }) => isPriced && !form.unread).map(({ product }) => product);
  if (ready.length === 0) throw refusal("no-product", "no product of the draft has its rates yet");
  return openContent(engine, trialOf(reading, ready));
}

export const tablePart = (
  partOf: (value: unknown) => Part,
  { by, rows }: CatalogueTable,
  madeFor?: string,
): TablePart => ({
  ...partOf({ by, rows }),
  by,
  count: rows.length,
  madeFor,
});

export const parsed = async (file: Blob): Promise<CatalogueFile> =>
  JSON.parse(decode(new Uint8Array(await file.arrayBuffer()))) as CatalogueFile;

/** For a file that the engine has checked. */
export async function draftOf(file: Blob): Promise<Draft> {
  const { products, riders = [], brand, ...labels } = await parsed(file);
  const head = { ...labels, format: undefined, version: undefined };
  return withParts((partOf) => {
    const product = (
      { rates, cashValues, ...own }: CatalogueFile["products"][number],
      id: number,
    ): Item<ProductSource> => {
      const cash =
        cashValues && "rows" in cashValues ? { cashValues: tablePart(partOf, cashValues) } : { cashRule: cashValues };
      return { id, source: { ...own, rates: rates && tablePart(partOf, rates), ...cash }, typed: {} };
    };
    return {
      head: { ...head, brand: { ...brand, logo: brand?.logo ? partOf(brand.logo) : undefined } },
      typed: {},
      products: products.map(product),
      riders: riders.map((rider, at) => ({
        id: products.length + at,
        source: { ...rider, rates: tablePart(partOf, rider.rates) },
        typed: {},
      })),
    };
  });
}
