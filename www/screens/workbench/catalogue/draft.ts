// The catalogue that is being built, as it is kept on the device.
import type { Brand, CatalogueFile, CatalogueProduct, CatalogueRider, TableKey } from "#full";
import type { Part } from "../../../insurance/catalogues/parts";
import { type CatalogueLabel, isLabel } from "../../../insurance/catalogues/shelf";
import { BUILDER } from "../../../insurance/catalogues/store";
import { isTyped, type Typed, typeOver } from "../../../kit/form/form";
import { fields, figure, listOf, maybe } from "../../../platform/storage/shape";
import { keep, type Keeping, type Say, undoable } from "../../../platform/work";

export interface TablePart extends Part {
  by: TableKey[];
  count: number;
  /** For one that was generated: the checksum of what it was worked out from. */
  madeFor?: string;
  /** For rates that were generated: as `readGeneration` gave them then, and how many cases have no rate. */
  madeWith?: string;
  madeOn?: string;
  unpriced?: number;
}

export type Head = Omit<CatalogueFile, "format" | "version" | "products" | "riders" | "brand"> & {
  brand?: Omit<Brand, "logo"> & { logo?: Part };
};

export type ProductSource = Partial<Omit<CatalogueProduct, "rates" | "cashValues">> & {
  rates?: TablePart;
  cashValues?: TablePart;
  /** The options by which a basis gives the cash values. */
  cashRule?: object;
};

export type RiderSource = Partial<Omit<CatalogueRider, "rates">> & { rates?: TablePart };

/** What was opened, and what has been typed over it. */
export interface Item<Source> {
  /** Stays the same when others are removed. Products and riders share the numbers. */
  id: number;
  source: Source;
  typed: Typed;
}

export interface Draft {
  head: Head;
  typed: Typed;
  products: Item<ProductSource>[];
  /** A product's `riders` in its source are their ids in the file. */
  riders: Item<RiderSource>[];
  /** Past the ids of removed items, which other items and the preview may still name. */
  leastId?: number;
  /** The item that is open. */
  open?: number;
  /** The catalogue that was last opened or published here. */
  last?: CatalogueLabel;
}

export const fresh = (): Draft => ({ head: { name: "" }, typed: {}, products: [], riders: [] });

const isItem = fields({ id: figure, source: fields({}), typed: isTyped });

const KEEPING: Keeping<Draft> = {
  name: BUILDER,
  version: 1,
  fresh,
  revive(stored) {
    const isSound = fields({
      typed: isTyped,
      products: listOf(isItem, 500),
      riders: listOf(isItem, 200),
      last: maybe(isLabel),
    });
    if (!isSound(stored)) throw new Error("the draft of a catalogue is damaged");
    return stored;
  },
};

export const builder = keep(KEEPING);
builder.open();

export const change = (changes: Partial<Draft>): void => void (builder.value = { ...builder.peek(), ...changes });

export const nextId = ({ products, riders, leastId = 0 }: Draft): number =>
  Math.max(leastId, ...[...products, ...riders].map(({ id }) => id + 1));

function changeItem(id: number, edit: <T extends object>(item: Item<T>) => Item<T>): void {
  const { products, riders } = builder.peek();
  const edited = <T extends object>(items: Item<T>[]) => items.map((item) => (item.id === id ? edit(item) : item));
  change({ products: edited(products), riders: edited(riders) });
}

/** In the catalogue's own fields, if there is no `id`. */
export function typeIn(id: number | undefined, texts: Typed): void {
  if (id === undefined) change({ typed: typeOver(builder.peek().typed, texts) });
  else changeItem(id, (item) => ({ ...item, typed: typeOver(item.typed, texts) }));
}

/** Puts tables or a basis in an item, in the place of its own. */
export const replaceIn = (say: Say, id: number, parts: ProductSource, texts: Typed = {}): void =>
  undoable(say, () =>
    changeItem(id, (item) => ({ id, source: { ...item.source, ...parts }, typed: typeOver(item.typed, texts) })),
  );
