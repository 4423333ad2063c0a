// The few assumptions that the calculator lets its user type over a basis.
import type { Basis, Dependence, NamedBasis, TableId } from "#core";
import { formatTypedDecimal, formatTypedPercent } from "../../kit/i18n/format";
import { parseDecimal, parsePercent } from "../../kit/input/number";
import type { Assumptions } from "./model";
import type { Reader } from "./to-request";

export const COPULAS = ["clayton", "frank", "gumbel", "joe"] as const;

/** The table's choice that stands for the basis's own rates or laws. */
export const OWN_RATES = "own";

type AnyCopula = Extract<Dependence, { kind: (typeof COPULAS)[number] }>;

const copulaOf = ({ dependence }: Basis): AnyCopula | undefined =>
  COPULAS.some((kind) => kind === dependence?.kind) ? (dependence as AnyCopula) : undefined;

/** A basis's assumptions as they would be typed. */
export function typedAssumptions({ basis, mortalityByLife, incidence }: NamedBasis): Assumptions {
  const { mortality, dependence } = basis;
  const copula = copulaOf(basis);
  const widowed = dependence?.kind === "widowhood" ? dependence.multipliers : ([1.5, 1.5] as const);
  const plain = !mortalityByLife?.some(Boolean) && incidence !== "critical-illness";
  return {
    table: mortality.kind === "table" && plain ? mortality.id : OWN_RATES,
    interest: formatTypedPercent(basis.interest),
    inflation: formatTypedPercent(basis.inflation ?? 0),
    dependence: dependence?.kind ?? "independent",
    measure: copula?.theta === undefined ? "tau" : "theta",
    strength: formatTypedDecimal(copula?.theta ?? copula?.tau ?? 0.3),
    widowed0: formatTypedDecimal(widowed[0]),
    widowed1: formatTypedDecimal(widowed[1]),
  };
}

function readDependence(typed: Assumptions, basis: Basis, reader: Reader): Dependence {
  const read = (name: keyof Assumptions) => reader.number(name, parseDecimal(typed[name]));
  if (typed.dependence === "widowhood") return { kind: "widowhood", multipliers: [read("widowed0"), read("widowed1")] };
  const kind = COPULAS.find((family) => family === typed.dependence);
  if (!kind) return { kind: typed.dependence } as Dependence;
  const { couples = "deaths", from = "issue" } = copulaOf(basis) ?? {};
  return { kind, couples, from, [typed.measure === "theta" ? "theta" : "tau"]: read("strength") };
}

/** The fields of `file` that the edits replace. */
export function readAssumptions(file: NamedBasis, edits: Partial<Assumptions>, reader: Reader): Partial<NamedBasis> {
  const before = typedAssumptions(file);
  const typed = { ...before, ...edits };
  const basis = {
    ...file.basis,
    interest: reader.number("interest", parsePercent(typed.interest)),
    inflation: reader.number("inflation", parsePercent(typed.inflation)),
    dependence: readDependence(typed, file.basis, reader),
  };
  if (typed.table === before.table) return { basis };
  const mortality = { kind: "table", id: typed.table as TableId } as const;
  return { basis: { ...basis, mortality }, mortalityByLife: [], tableName: undefined, incidence: "death" };
}
