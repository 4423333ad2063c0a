// A workbook whose assumptions are input cells and whose every other figure is a formula, for a reviewer to audit.
import type { Commutation, Reserves, YearlyFlow } from "#full";
import { t as rules } from "../../../insurance/bases/rules/messages";
import { hasExpenses } from "../../../insurance/bases/words";
import { provenanceSheets } from "../../../insurance/figures/provenance";
import { t as plans } from "../../../insurance/products/plan";
import { followsInflation, survivorsName } from "../../../insurance/products/words";
import type { ExportFormat } from "../../../kit/export/table";
import { type LiveCell, type Sheet, type SheetCell, workbookFile } from "../../../kit/export/xlsx";
import { said } from "../../../kit/said";
import { t as shared } from "../analysis/options";
import type { Priced } from "../pricing";
import { type Column, onSheet, product, SheetByYear, sum } from "./layout";
import { t } from "./messages";
import { METHODS, nameOfStatus, outlastsADeath } from "./status";

const RADIX = 100_000;
/** The engine's own: with fewer in force, the methods that look back lose their digits. */
const FEWEST = 0.1;
/** Of the largest amount. It is the engine's stated accuracy for a reserve. */
const TOLERANCE = 1e-7;

/** Without the noise in its last digits, so that a table's rate reads as it was printed. */
const input = (value = 0): LiveCell => ({ value: Number(value.toPrecision(13)), isInput: true });

type Columns = Record<"l" | "d" | "n" | "c" | "m", Column>;

/** A flow as formulas. Each is per 1 of premium if the flow is, and undefined where nothing is paid. */
interface Leg extends YearlyFlow {
  amountIn(year: number): string | undefined;
  /** The value in the columns of the years from `from` to `to`. */
  valueOf(from: number, to: number): string | undefined;
}

class Book {
  readonly years: number;
  /** The summary's rows. Its inputs come first. */
  readonly rows: SheetCell[][] = [];
  readonly inputs: SheetByYear;
  readonly columns: SheetByYear;
  readonly interest: (year: number) => string;
  readonly cover: string;
  /** Each life's. Empty where the chances are pasted. */
  readonly deathRates: Column[];
  readonly statuses: Columns[];
  readonly legs: Leg[];

  constructor(
    readonly engine: Commutation,
    flatRate: number | undefined,
    readonly sumAssured: number,
  ) {
    this.years = engine.discount.length - 1;
    this.inputs = new SheetByYear(t().sheets.inputs, this.years, shared().year);
    this.columns = new SheetByYear(t().sheets.columns, this.years, shared().year);
    const flat = flatRate !== undefined && this.scalar(t().interest, flatRate, "percent");
    this.interest = flat
      ? () => flat
      : this.inputs.add(t().interest, "percent", (year) => input(engine.interest[year])).at;
    this.cover = this.scalar(t().sumAssured, sumAssured, "money");
    this.deathRates = (engine.isIndependent ? engine.deathRates : []).map((rates, life) =>
      this.inputs.add(t().deathRate(life + 1), "rate", (year) => (year < this.years ? input(rates[year]) : "")),
    );
    this.statuses = this.commutationColumns();
    this.legs = engine.flows.map((flow) => this.leg(flow));
  }

  /** Adds a row to the summary, and gives the address of its value. */
  line(label: string, cell: LiveCell, exported: number): string {
    return `${t().sheets.summary}!$B$${this.rows.push([label, cell, { value: exported, format: cell.format }]) + 1}`;
  }

  scalar(label: string, value: number, format: ExportFormat): string {
    return this.line(label, { ...input(value), format }, input(value).value as number);
  }

  /** For each set of survivors, its chance in a year. */
  private chances(): ((year: number) => string)[] {
    const { sets, chances, isIndependent } = this.engine;
    if (!isIndependent) {
      const pasted = (alive: boolean[], set: number) =>
        this.inputs.add(t().chance(survivorsName(alive)), "rate", (year) => ({
          value: chances[set]?.[year],
          isInput: true,
        }));
      return sets.map((alive, set) => pasted(alive, set).at);
    }
    const survival = this.deathRates.map((rates, life) =>
      this.columns.add(t().survival(life + 1), "rate", (year, own) => ({
        formula: year > 0 ? `${own.at(year - 1)}*(1-${rates.at(year - 1)})` : undefined,
        value: sets.reduce((all, alive, set) => all + (alive[life] ? (chances[set]?.[year] ?? 0) : 0), 0),
      })),
    );
    return sets.map(
      (alive) => (year) => product(...survival.map(({ at }, life) => (alive[life] ? at(year) : `(1-${at(year)})`))),
    );
  }

  private commutationColumns(): Columns[] {
    const { engine, years } = this;
    const v = this.columns.add("v", "rate", (year, own) => ({
      formula: year > 0 ? `${own.at(year - 1)}/(1+${this.interest(year - 1)})` : undefined,
      value: engine.discount[year],
    }));
    const chances = this.chances();
    return engine.statuses.map((status) => {
      const add = (key: keyof Columns, formula: (year: number) => string) =>
        this.columns.add(
          `${key === "l" ? key : key.toUpperCase()} (${nameOfStatus(engine, status)})`,
          "decimal",
          (year) => ({
            formula: formula(year),
            value: status[key][year],
          }),
        );
      const l = add(
        "l",
        (year) => `${RADIX}*(${sum(chances.map((chance, set) => status.holds[set] && chance(year)))})`,
      );
      const d = add("d", (year) => `${v.at(year)}*${l.at(year)}`);
      const n = add("n", (year) => `SUM(${d.over(year, years)})`);
      const c = add("c", (year) => (year < years ? `${v.at(year + 1)}*(${l.at(year)}-${l.at(year + 1)})` : "0"));
      return { l, d, n, c, m: add("m", (year) => `SUM(${c.over(year, years)})`) };
    });
  }

  /** A level flow is one input, valued by N or M. Any other is a column of inputs. */
  private leg(flow: YearlyFlow): Leg {
    const { kind, name, due, ofPremium } = flow;
    const shares = flow.amounts.map((amount) => (ofPremium ? amount : amount / this.sumAssured || 0));
    const first = shares.findIndex(Boolean);
    const last = shares.length - 1 - [...shares].reverse().findIndex(Boolean);
    const level = shares[first] ?? 0;
    const isLevel = shares.slice(first, last + 1).every((share) => Math.abs(share - level) <= 1e-14 * level);

    const label = (ofPremium ? t().ofPremium : t().ofCover)(name ?? (kind ? plans().kinds[kind] : t().premiums));
    const format = ofPremium ? "decimal" : "percent";
    const byYear = isLevel || first < 0 ? undefined : this.inputs.add(label, format, (year) => input(shares[year]));
    const share = !byYear && first >= 0 && kind && this.scalar(label, level, format);
    const unit = !ofPremium && this.cover;
    const { d, n, c, m } = this.statuses[flow.status] as Columns;
    const [each, summed] = due === "failure" ? [c, m] : [d, n];
    const late = due === "arrears" ? 1 : 0;
    // Every year of a column counts, since its reader may fill in those that are 0.
    const [start, end] = byYear ? [0, this.years - (due === "advance" ? 0 : 1)] : first < 0 ? [1, 0] : [first, last];
    return {
      ...flow,
      amountIn: (year) => (year >= start && year <= end ? product(unit, byYear?.at(year) ?? share) : undefined),
      valueOf: (since, until) => {
        const [from, to] = [Math.max(since, start), Math.min(until, end)];
        if (from > to) return undefined;
        if (byYear) return product(unit, `SUMPRODUCT(${byYear.over(from, to)},${each.over(from + late, to + late)})`);
        const after = to + late < this.years ? `-${summed.at(to + late + 1)}` : "";
        return product(unit, share, from === to ? each.at(from + late) : `(${summed.at(from + late)}${after})`);
      },
    };
  }
}

/** The benefits in `part` of each leg, less the premiums. */
function outgo({ legs }: Book, premium: string, part: (leg: Leg) => string | false | undefined): string {
  const terms = legs.map((leg) => {
    const own = part(leg);
    return own && (leg.kind ? "+" : "-") + product(leg.ofPremium && premium, own);
  });
  return said(terms).join("").replace(/^\+/, "") || "0";
}

/** Gives the address of the net premium. */
function addPremiums(book: Book, { basis: { file } }: Priced): { net: string; inputs: number } {
  const { years, legs, engine } = book;
  const [premiums, ...benefits] = legs as [Leg, ...Leg[]];
  const valued = (ofPremium: boolean) =>
    sum(benefits.map((leg) => leg.ofPremium === ofPremium && leg.valueOf(0, years)));
  const kept = `${premiums.valueOf(0, years)}${valued(true) === "0" ? "" : `-(${valued(true)})`}`;

  const costs = (hasExpenses(file) ? (["firstYear", "renewal"] as const) : []).map((year) => {
    const cell = (key: "fixed" | "ofSumAssured" | "ofPremium") =>
      book.scalar(
        `${rules()[year]}: ${rules()[key]}`,
        file.basis.expenses?.[year]?.[key] ?? 0,
        key === "fixed" ? "money" : "percent",
      );
    const { d, n } = book.statuses[engine.expenseStatus] as Columns;
    const [policies, paid] =
      year === "firstYear"
        ? [d.at(0), premiums.valueOf(0, 0)]
        : [`(${n.at(1)}-${n.at(years)})`, premiums.valueOf(1, years)];
    return {
      perPolicy: `(${cell("fixed")}+${cell("ofSumAssured")}*${book.cover})*${policies}`,
      share: `${cell("ofPremium")}*${paid ?? 0}`,
    };
  });
  const inputs = book.rows.length;
  const line = (label: string, formula: string, value: number) =>
    book.line(label, { formula, value, format: "money" }, value);
  const net = line(t().net, `(${valued(false)})/(${kept})`, engine.price.netPremium);
  if (costs.length > 0) {
    const [perPolicy, shares] = [sum(costs.map((it) => it.perPolicy)), sum(costs.map((it) => it.share))];
    line(t().gross, `(${valued(false)}+${perPolicy})/(${kept}-(${shares}))`, engine.price.grossPremium);
  }
  return { net, inputs };
}

/** The three methods, and how far the furthest is from the engine's. */
function addMethods(book: Book, sheet: SheetByYear, premium: string, { states }: Reserves): string[] {
  const { years, engine, statuses } = book;
  const { l, d } = statuses[0] as Columns;
  const formulas: Record<(typeof METHODS)[number], (year: number, own: Column) => string> = {
    prospective: (year) => `(${outgo(book, premium, (leg) => leg.valueOf(year, years))})/${d.at(year)}`,
    retrospective: (year) => `-(${outgo(book, premium, (leg) => leg.valueOf(0, year - 1))})/${d.at(year)}`,
    fackler(year, own) {
      const last = year - 1;
      const paid = (isAtStart: boolean) =>
        outgo(book, premium, ({ due, status, amountIn }) => {
          const { at } = (statuses[status] as Columns).l;
          const policies = { advance: at(last), arrears: at(year), failure: `(${at(last)}-${at(year)})` }[due];
          return (due === "advance") === isAtStart && amountIn(last) && product(amountIn(last), policies);
        });
      const fund = () => `(${own.at(last)}*${l.at(last)}-(${paid(true)}))*(1+${book.interest(last)})`;
      return year === 0 ? "0" : `(${fund()}-(${paid(false)}))/${l.at(year)}`;
    },
  };
  const methods = METHODS.map((method) =>
    sheet.add(t().methods[method], "money", (year, own) => ({
      formula: `IF(${l.at(year)}<${FEWEST},"",${formulas[method](year, own)})`,
      value: engine[method][year] ?? "",
    })),
  );

  // The engine's own come by another road: from each set of survivors' reserve and its chance.
  const average = (year: number) =>
    states.reduce((all, { probability, net }) => all + (probability[year] ?? 0) * (net[year] ?? 0), 0) /
    ((engine.statuses[0]?.l[year] ?? NaN) / RADIX);
  const faded = engine.fackler.indexOf(null);
  const shown = Math.min(faded < 0 ? years : faded - 1, (states[0]?.net.length ?? 1) - 1);
  const own = sheet.add(t().engine, "money", (year) => (year <= shown ? average(year) : ""));
  return methods.map((method) => `SQRT(SUMXMY2(${method.over(0, shown)},${own.over(0, shown)})/${shown + 1})`);
}

/** Each is worked back from the end, through what the year's deaths may leave of it. */
function addSets(book: Book, sheet: SheetByYear, premium: string, { states }: Reserves): void {
  const { sets, statuses, isIndependent } = book.engine;
  const holds = (leg: Leg, set: number) => statuses[leg.status]?.holds[set];
  function formula(set: number, year: number): string {
    const atStart = outgo(book, premium, (leg) => leg.due === "advance" && holds(leg, set) && leg.amountIn(year));
    const outcomes = sets.map((left, next) => {
      if (left.some((isAlive, life) => isAlive && !sets[set]?.[life])) return undefined;
      const fates = book.deathRates.map(
        ({ at }, life) => sets[set]?.[life] && (left[life] ? `(1-${at(year)})` : at(year)),
      );
      const isPaid = (leg: Leg) =>
        leg.due === "arrears" ? holds(leg, next) : leg.due === "failure" && holds(leg, set) && !holds(leg, next);
      const atEnd = outgo(book, premium, (leg) => isPaid(leg) && leg.amountIn(year));
      return product(...fates, `(${sum([atEnd !== "0" && atEnd, columns[next]?.at(year + 1)])})`);
    });
    return year < book.years ? `${atStart}+(${sum(outcomes)})/(1+${book.interest(year)})` : atStart;
  }
  const columns: (Column | undefined)[] = sets.map((alive, set) => {
    const net = states.find((state) => String(state.alive) === String(alive))?.net;
    const cell = (year: number): SheetCell =>
      set > 0 && year === 0
        ? ""
        : isIndependent
          ? { formula: formula(set, year), value: net?.[year] }
          : (net?.[year] ?? null);
    return statuses[0]?.holds[set] ? sheet.add(t().ofSet(survivorsName(alive)), "money", cell) : undefined;
  });
}

export function liveWorkbook(priced: Priced, engine: Commutation, byState: Reserves): Promise<Blob> {
  const { contract, basis } = priced;
  const { interest } = basis.file.basis;
  const sumAssured = "sumAssured" in contract.product ? contract.product.sumAssured : 0;
  const book = new Book(engine, typeof interest === "number" ? interest : undefined, sumAssured);
  const { net, inputs } = addPremiums(book, priced);
  const reserves = new SheetByYear(t().sheets.reserves, book.years, shared().year);
  const gaps = addMethods(book, reserves, net, byState);
  if (outlastsADeath(engine)) addSets(book, reserves, net, byState);

  const { summary: name, exported } = t().sheets;
  const written = book.inputs.written();
  const copy = written.rows.map((row) =>
    row.map((cell) => (cell && typeof cell === "object" ? (cell.value ?? "") : cell)),
  );
  const edits = (own: string, other: string) => `SUMPRODUCT(--(${own}<>${other}))`;
  const edited = `${edits(`B2:B${inputs + 1}`, `C2:C${inputs + 1}`)}+${edits(book.inputs.all(), book.inputs.all().replace(book.inputs.name, exported))}`;
  const premiumGaps = book.rows.slice(inputs).map((_, at) => `ABS(B${inputs + at + 2}-C${inputs + at + 2})`);
  const largest = Math.max(sumAssured, ...engine.prospective.map((reserve) => Math.abs(reserve ?? 0)));
  const agrees = `MAX(${[...premiumGaps, ...gaps].join(",")})<=${(TOLERANCE * largest).toFixed(9)}`;
  // It has no stored result: only a spreadsheet that has worked it out may say that the figures agree.
  const check = { formula: `IF(${edited}>0,"${t().changed}",IF(${agrees},"${t().agrees}","${t().differs}"))` };

  const { notes } = t();
  const remarks = said([
    notes.inputs,
    engine.isIndependent ? notes.rates : notes.pasted,
    !engine.isIndependent && outlastsADeath(engine) && notes.pastedSets,
    typeof interest !== "number" && notes.curve,
    followsInflation(contract) && notes.indexed,
    outlastsADeath(engine) && notes.average,
  ]);
  const rows = [...book.rows, [t().check, check], [], ...remarks.map((remark) => [remark])];
  const summary: Sheet = {
    name,
    columns: t().summaryColumns.map((header) => ({ header, format: "money" })),
    rows: rows.map((row) => row.map((cell) => onSheet(name, cell))),
  };
  const sheets = [
    summary,
    written,
    book.columns.written(),
    reserves.written(),
    { ...written, name: exported, rows: copy },
  ];
  return workbookFile([...sheets, ...provenanceSheets(t().download, { basis: basis.file, contract })]);
}
