// What a premium table varies, and over which values.
import type { CurveBasis, CopulaFamily } from "#full";
import { formatNumber, formatPercent } from "../../../kit/i18n/format";
import type { GridAxis, GridVariable } from "../../../platform/worker/price-grid";
import { type PremiumKind, type Range, readPremiumKind, readRange } from "../analysis/options";
import { COPULAS, FAMILY_KINDS, isCopula } from "../../../insurance/bases/copulas";
import type { Measure } from "../../../insurance/bases/copulas/family";
import { t as fields } from "../../../insurance/bases/field-messages";
import { readLethality } from "../../../insurance/bases/fields";
import { t as common } from "../../../insurance/bases/messages";
import { typeOf } from "../../../insurance/products";
import { upTo } from "../../../insurance/people/survivors";
import { followsInflation } from "../../../insurance/products/words";
import type { Form, NumberKind } from "../../../kit/form/form";
import { basisInputs, contractInputs } from "../inputs";
import { t } from "./messages";

const MOST_VALUES = 10_000;
const MOST_CELLS = 2_000_000;

type Assumption = Exclude<GridVariable, `age-${number}`>;

const USUAL: Record<Assumption | "age", { kind: NumberKind; range: Range }> = {
  age: { kind: "decimal", range: [20, 60, 5] },
  term: { kind: "whole", range: [5, 30, 5] },
  interest: { kind: "percent", range: [0.02, 0.1, 0.01] },
  inflation: { kind: "percent", range: [0, 0.08, 0.01] },
  theta: { kind: "decimal", range: [1, 5, 0.5] },
  tau: { kind: "decimal", range: [0, 0.8, 0.1] },
  shock: { kind: "percent", range: [0, 0.05, 0.005] },
};

const lifeOf = (variable: GridVariable) => (variable.startsWith("age-") ? Number(variable.slice(4)) : undefined);
const usual = (variable: GridVariable) => USUAL[lifeOf(variable) === undefined ? (variable as Assumption) : "age"];
const isStrength = (variable?: GridVariable): variable is Measure => variable === "theta" || variable === "tau";

export function variableName(variable: GridVariable): string {
  const life = lifeOf(variable);
  return life === undefined ? t().variables[variable as Assumption] : t().age(life + 1);
}

export const isPercent = ({ variable }: GridAxis): boolean => usual(variable).kind === "percent";

export const labelsOf = (axis: GridAxis): string[] =>
  axis.values.map((value) => (isPercent(axis) ? `${formatNumber(value * 100, 0, 10)}%` : formatNumber(value, 0, 12)));

export interface GridOptions {
  rows: GridAxis;
  columns: GridAxis;
  premium: PremiumKind;
  /** What an axis needs and the basis may lack. */
  family?: CopulaFamily;
  lethality?: number;
  /** An axis of interest takes the place of the basis's curve. */
  flattened: boolean;
}

function readAxis(form: Form, side: "rows" | "columns", taken?: GridVariable): GridAxis & Pick<GridOptions, "family"> {
  const { contract } = contractInputs.value;
  const { lives, product } = contract;
  const variables: GridVariable[] = [
    ...upTo(lives.length).map((life) => `age-${life}` as const),
    ...(typeOf(product).lifelong ? [] : (["term"] as const)),
    "interest",
    "inflation",
    ...(lives.length > 1 ? (["theta", "tau"] as const) : []),
    "shock",
  ];
  const free = variables.filter((variable) => variable !== taken && !(isStrength(variable) && isStrength(taken)));
  const name = `grid.${side}`;
  form.group(t()[side]);
  const variable = form.choice<GridVariable>(
    name,
    t().variable,
    Object.fromEntries(free.map((one) => [one, variableName(one)])),
  );
  if (variable === "inflation" && !followsInflation(contract)) form.explain(name, t().notIndexed);
  const { kind, range } = usual(variable);
  const values = (span: Range) => readRange(form, `${name}.${variable}`, kind, span, MOST_VALUES);
  if (!isStrength(variable)) return { variable, values: values(range) };

  const { dependence } = basisInputs.value.draft.basis;
  const family = isCopula(dependence) ? dependence.kind : readFamily(form);
  const { spans, independentAt } = COPULAS[family];
  return {
    variable,
    values: values(spans?.[variable] ?? range),
    independentAt: variable === "theta" ? independentAt : 0,
    family: isCopula(dependence) ? undefined : family,
  };
}

const readFamily = (form: Form): CopulaFamily =>
  form.choice(
    "grid.family",
    t().family,
    FAMILY_KINDS.map((value) => ({ value, label: COPULAS[value].name })),
  );

export function readGridOptions(form: Form): GridOptions {
  const rows = readAxis(form, "rows");
  const columns = readAxis(form, "columns", rows.variable);
  const cells = rows.values.length * columns.values.length;
  if (cells > MOST_CELLS) {
    form.refuse(`grid.columns.${columns.variable}.step`, t().tooMany(formatNumber(cells), formatNumber(MOST_CELLS)));
  }
  const { basis, incidence } = basisInputs.value.draft;
  const variables = [rows.variable, columns.variable];
  const needsShock = variables.includes("shock") && !basis.shock;
  form.group("");
  return {
    rows,
    columns,
    premium: readPremiumKind(form, "grid"),
    flattened: variables.includes("interest") && typeof basis.interest === "object",
    family: rows.family ?? columns.family,
    lethality: needsShock ? readLethality(form, "grid.lethality", incidence) : undefined,
  };
}

/** The basis with the copula or shock that the axes vary. */
export const basisFor = (basis: CurveBasis, { family, lethality }: GridOptions): CurveBasis => ({
  ...basis,
  ...(family && { dependence: { kind: family } }),
  ...(lethality !== undefined && { shock: { probability: 0, lethality } }),
});

/** What the table assumes beyond its basis, for its name. */
export const additions = ({ family, lethality, flattened }: GridOptions): string[] => [
  ...(flattened ? [t().flattened] : []),
  ...(family ? [common().copula(COPULAS[family].name)] : []),
  ...(lethality === undefined
    ? []
    : [`${fields(basisInputs.value.draft.incidence).lethality} ${formatPercent(lethality)}`]),
];
