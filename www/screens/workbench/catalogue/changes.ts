// What differs between two catalogues: their products, their limits, and their rates.
import type {
  CatalogueFile,
  CatalogueProduct,
  CatalogueTable,
  CatalogueTerm,
  Limits,
  Plan,
  ProductBenefit,
  TableKey,
} from "#full";
import { termName } from "../../../insurance/catalogues/describe";
import { spelling } from "../../../insurance/products/plan";
import { formatChange, formatDate, formatExactMoney, formatNumber } from "../../../kit/i18n/format";
import { said } from "../../../kit/said";
import { t } from "./messages";
import { cellText } from "./rate-book";

const MOST_MOVES = 5;

export interface Change {
  title: string;
  lines: string[];
}

/** What a key that is left out stands for. The forms write some of these out. */
const USUAL: Record<string, unknown> = {
  fee: 0,
  per: "cover",
  age: "last-birthday",
  step: 1,
  direction: "nearest",
  sample: false,
  reserve: "gross",
};

/** The same for two values that differ only in the order of their keys, and in what is empty or as usual. */
function plain(value: unknown, key = ""): unknown {
  if (key === "shares" && String(value) === "1") return undefined;
  if (typeof value !== "object" || value === null) return value === USUAL[key] || value === null ? undefined : value;
  const entries = Object.entries(value).map(([own, inner]) => [own, plain(inner, own)] as const);
  const kept = entries.filter(([, inner]) => inner !== undefined).sort(([a], [b]) => (a < b ? -1 : 1));
  return kept.length > 0 ? kept : undefined;
}

const differs = (before: unknown, after: unknown, key?: string): boolean =>
  JSON.stringify(plain(before, key)) !== JSON.stringify(plain(after, key));

/** Each row's value, by its cells in words. */
function rowsOf({ by, rows }: CatalogueTable, keys: TableKey[]): Map<string, unknown> {
  const places = keys.map((key) => by.indexOf(key));
  const words = (row: CatalogueTable["rows"][number], at: number) => {
    const cell = row[at];
    const [min, max] = Array.isArray(cell) ? cell : [cell, cell];
    // Generated rates spell these out, and a grid seldom does. Their rows must still meet.
    const goesUnsaid = cell === "" || (by[at] === "premiumYears" && cell === row[by.indexOf("years")]);
    return cell === undefined || goesUnsaid || (min === null && max === null)
      ? []
      : `${t().keys[by[at] as TableKey].toLowerCase()} ${cellText(by[at], min === max ? (min ?? cell) : cell)}`;
  };
  return new Map(rows.map((row) => [places.flatMap((at) => words(row, at)).join(", "), row[by.length]]));
}

const isTable = (value: unknown): value is CatalogueTable => !!value && "rows" in (value as object);

function tableChanges(name: string, before: unknown, after: unknown): string[] {
  // A rule for cash values with only its defaults is still more than none.
  if (!isTable(before) || !isTable(after))
    return said([(!before !== !after || differs(before, after)) && t().changed(name)]);
  const keys = [...new Set([...after.by, ...before.by])];
  const [old, now] = [rowsOf(before, keys), rowsOf(after, keys)];
  const moved = [...now].flatMap(([row, to]) =>
    old.has(row) && old.get(row) !== to ? { row, from: old.get(row), to } : [],
  );
  const added = [...now.keys()].filter((row) => !old.has(row)).length;
  const dropped = old.size - (now.size - added);
  if (moved.length + added + dropped === 0) return [];
  const size = ({ from, to }: (typeof moved)[number]) => Math.abs(Math.log(Number(to) / Number(from))) || 0;
  const largest = moved.sort((a, b) => size(b) - size(a) || 0).slice(0, MOST_MOVES);
  const figure = (value: unknown) => (typeof value === "number" ? formatNumber(value, 0, 6) : String(value));
  const share = (from: unknown, to: unknown) =>
    typeof from === "number" && from > 0 ? ` (${formatChange(from, Number(to))})` : "";
  return [
    t().tableChanged(
      name,
      ...([moved.length, added, dropped].map((count) => formatNumber(count)) as [string, string, string]),
    ),
    ...largest.map(({ row, from, to }) => `${name}, ${row}: ${figure(from)} → ${figure(to)}${share(from, to)}`),
  ];
}

const range = (write: (figure: number) => string) => (limits?: Limits | null) =>
  limits?.min === undefined && limits?.max === undefined
    ? t().noLimit
    : [limits.min, limits.max].map((end) => (end === undefined ? "…" : write(end))).join(" – ");

const byLife =
  <T>(write: (own: T) => string) =>
  (given: T | T[]) => {
    const each = [given].flat().map((own) => write(own as T));
    return (new Set(each).size > 1 ? each : each.slice(0, 1)).join(" / ");
  };

/** A rider has some of a product's keys, and two of its own. */
type Sold = Partial<CatalogueProduct> & { id: string; name: string; per?: string; toAge?: number; maxOfCover?: number };

/** By the name of each term. */
function benefitsOf({ benefits, terms = [], status, payer }: Sold): Map<string, string> {
  const inFull = (benefit: ProductBenefit) => (benefit.kind === "loan" ? { schedule: "annuity", ...benefit } : benefit);
  const spelt = terms.map((term) =>
    spelling({
      sumAssured: 1,
      status,
      payer,
      benefits: (term.benefits ?? benefits ?? []).map(inFull) as Plan["benefits"],
    }),
  );
  return new Map(terms.map((term, at) => [termName(term, { isSyariah: false }), spelt[at] as string]));
}

/** A term that both have must pay as it did, and a new one as some term did. */
function paysOtherwise(before: Sold, after: Sold): boolean {
  const old = benefitsOf(before);
  const isAsBefore = ([term, paid]: [string, string]) =>
    old.has(term) ? old.get(term) === paid : [...old.values()].includes(paid);
  return ![...benefitsOf(after)].every(isAsBefore);
}

function itemChanges(before: Sold, after: Sold): string[] {
  const stated = <Key extends keyof Sold>(key: Key, label: string, write: (value: Sold[Key]) => string) =>
    write(before[key]) !== write(after[key]) && `${label}: ${write(before[key])} → ${write(after[key])}`;
  const figure = (value?: number | null) => (typeof value === "number" ? formatNumber(value, 0, 6) : t().noLimit);
  const terms = (all: CatalogueTerm[] = []) => all.map((term) => termName(term, { isSyariah: false })).join("; ");
  const rates = tableChanges(t().tables.rates, before.rates, after.rates);
  const others = Object.entries(t().others) as [keyof Sold, string][];
  return said([
    stated("name", t().name, String),
    stated("id", t().code, String),
    stated("lives", t().livesInsured, (lives) =>
      range(String)({ min: lives?.min ?? 1, max: lives?.max ?? lives?.min ?? 1 }),
    ),
    stated("terms", t().folds.terms, terms),
    stated("entryAge", t().entryAges, byLife<Limits | null | undefined>(range(String))),
    stated("maxEndAge", t().maxEndAge, byLife<number | null | undefined>(figure)),
    stated("cover", t().keys.cover, range(formatExactMoney)),
    stated("premium", t().payment, range(formatExactMoney)),
    stated("fee", t().fee, (fee) => formatExactMoney(fee ?? 0)),
    stated("toAge", t().riderToAge, figure),
    stated("maxOfCover", t().maxOfCover, figure),
    stated("riders", t().riders, (ids) => [...(ids ?? [])].sort().join(", ") || t().noTable),
    paysOtherwise(before, after) &&
      (after.rates && rates.length === 0 ? t().benefitsAlone : t().changed(t().folds.benefits)),
    ...others.map(([key, label]) => differs(before[key], after[key], key) && t().changed(label)),
    ...rates,
    ...tableChanges(t().tables.cashValues, before.cashValues, after.cashValues),
    ...tableChanges(t().folds.medical, before.medical, after.medical),
  ]);
}

export function changesBetween(before: CatalogueFile, after: CatalogueFile): Change[] {
  const day = (date?: string) => (date ? formatDate(date) : t().noLimit);
  const stated = (label: string, from = "–", to = "–") => from !== to && `${label}: ${from} → ${to}`;
  const own = said([
    stated(t().edition, before.name, after.name),
    stated(t().insurer, before.insurer, after.insurer),
    stated(t().validFrom, day(before.validFrom), day(after.validFrom)),
    stated(t().validTo, day(before.validTo), day(after.validTo)),
    differs(before.sample, after.sample, "sample") && t().changed(t().sample),
    differs(before.rules, after.rules) && t().changed(t().folds.rules),
    differs(
      [before.brand, [...(before.hiddenScreens ?? [])].sort()],
      [after.brand, [...(after.hiddenScreens ?? [])].sort()],
    ) && t().changed(t().folds.brand),
  ]);
  // A product that is sold on the catalogue's rules, or on a copy of them, is sold alike.
  const itemsOf = ({ products, riders = [], rules }: CatalogueFile): Sold[] => [
    ...products.map((product) => ({ ...product, rules: product.rules && { ...rules, ...product.rules } })),
    ...riders,
  ];
  const [old, now] = [itemsOf(before), itemsOf(after)];
  const isAmong = (item: Sold, among: Sold[]) => among.some(({ id }) => id === item.id);
  // A new code must not hide what else changed in a product.
  const earlierOf = (item: Sold) =>
    old.find(({ id }) => id === item.id) ?? old.find((it) => it.name === item.name && !isAmong(it, now));
  const changes = [
    { title: t().catalogue, lines: own },
    ...now.map((item) => {
      const earlier = earlierOf(item);
      return { title: item.name, lines: earlier ? itemChanges(earlier, item) : [t().added] };
    }),
    ...old
      .filter((it) => !now.some((item) => earlierOf(item) === it))
      .map(({ name }) => ({ title: name, lines: [t().withdrawn] })),
  ];
  return changes.filter(({ lines }) => lines.length > 0);
}
