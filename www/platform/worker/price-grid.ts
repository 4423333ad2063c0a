// A request repriced over two axes. It runs inside the worker, which spares a message for each engine call.
import type * as full from "#full";
import type { CurveRequest } from "#full";
import { isRefusal } from "../../kit/refusal";
import type { Fault } from "./protocol";

export type GridVariable = `age-${number}` | "term" | "interest" | "inflation" | "theta" | "tau" | "shock";

export interface GridAxis {
  variable: GridVariable;
  values: number[];
  /** The strength at which a copula is independence. The engine refuses a family that is so only in the limit. */
  independentAt?: number;
}

export interface Grid {
  /** Row by row. NaN where the engine refuses the cell. */
  premiums: Float64Array;
  /** One of each kind. */
  refusals: Fault[];
}

type Engine = Pick<typeof full, "rateBook">;

/** Progress is told about this often, and a rate book is kept to about this long. */
const TICK_MS = 50;
/** Bounds the engine's memory, which never shrinks. */
const MOST_CELLS_A_BOOK = 65_536;

/** Where the variable stands in a rate book's order, slowest first. Below 0 if a rate book cannot vary it. */
function placeInBook({ variable }: GridAxis): number {
  return variable === "term" ? Infinity : variable.startsWith("age-") ? Number(variable.slice(4)) : -1;
}

function changesFor({ dependence, shock }: CurveRequest["basis"], axis: GridAxis): object {
  const {
    variable,
    values: [value = NaN],
    independentAt,
  } = axis;
  if (variable === "shock") return { shock: { ...shock, probability: value } };
  if (variable !== "theta" && variable !== "tau") return { [variable]: value };
  if (value === independentAt) return { dependence: undefined };
  return { dependence: { ...dependence, theta: undefined, tau: undefined, [variable]: value } };
}

const part = (axis: GridAxis, from: number, length: number): GridAxis => ({
  ...axis,
  values: axis.values.slice(from, from + length),
});

/** The engine's book over `axes`. One that a rate book cannot vary has a single value here. */
function book(engine: Engine, request: CurveRequest, axes: GridAxis[]) {
  const valuesOf = (variable: GridVariable) => axes.find((axis) => axis.variable === variable)?.values;
  const basis = axes
    .filter((axis) => placeInBook(axis) < 0)
    .reduce((basis, axis) => ({ ...basis, ...changesFor(basis, axis) }), request.basis);
  const ages = request.lives.map(({ age }, life) => valuesOf(`age-${life}`) ?? [age]);
  const term = "years" in request.product ? request.product.years : undefined;
  return engine.rateBook({ ...request, basis }, { ages, years: valuesOf("term") ?? (term ? [term] : undefined) });
}

export function priceGrid(
  engine: Engine,
  request: CurveRequest,
  rows: GridAxis,
  columns: GridAxis,
  gross: boolean,
  onProgress?: (share: number) => void,
): Grid {
  const premiums = new Float64Array(rows.values.length * columns.values.length).fill(NaN);
  const refusals = new Map<string, Fault>();
  const note = ({ code, field, message, details }: Fault) =>
    refusals.has(`${code} ${field}`) || refusals.set(`${code} ${field}`, { code, field, message, details });

  const [down, across] = [
    { ...rows, stride: columns.values.length },
    { ...columns, stride: 1 },
  ];
  const [outer, inner] = placeInBook(rows) <= placeInBook(columns) ? [down, across] : [across, down];
  const width = inner.values.length;

  /** Prices `lines` of the outer axis by `length` of the inner, from that cell of the book's order. */
  function fill(from: number, lines: number, length: number): void {
    const [line, place] = [Math.floor(from / width), from % width];
    try {
      const result = book(engine, request, [part(outer, line, lines), part(inner, place, length)]);
      const cells = gross ? result.grossPremium : result.netPremium;
      for (const cell of result.refused) cells[cell] = NaN;
      for (let next = 0, cell = 0; next < lines; next++) {
        const start = (line + next) * outer.stride + place * inner.stride;
        for (let at = 0; at < length; at++) premiums[start + at * inner.stride] = cells[cell++] as number;
      }
      result.refusals.forEach(note);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      note(error);
    }
  }

  // Books start small and double while they are quick, so a slow contract still shows progress.
  for (let done = 0, size = 1, told = performance.now(); done < premiums.length;) {
    const length = placeInBook(inner) < 0 ? 1 : Math.min(size, width - (done % width));
    const wholeLines = length === width && placeInBook(outer) >= 0;
    const lines = wholeLines ? Math.floor(Math.min(size, premiums.length - done) / width) : 1;
    const began = performance.now();
    fill(done, lines, length);
    done += lines * length;
    const now = performance.now();
    if (now - began < TICK_MS) size = Math.min(2 * size, MOST_CELLS_A_BOOK);
    else size = Math.ceil(size / 2);
    if (now - told < TICK_MS) continue;
    told = now;
    onProgress?.(done / premiums.length);
  }
  return { premiums, refusals: [...refusals.values()] };
}
