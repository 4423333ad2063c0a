// The few assumptions that anyone may type over a basis. The form's source is the basis file.
import type { Copula, Dependence, Incidence, NamedBasis, TableId } from "#core";
import type { Form } from "../../kit/form/form";
import { capitalised } from "../../kit/i18n/format";
import { isRefusal } from "../../kit/refusal";
import { COPULAS, FAMILY_KINDS, isFamily } from "./copulas";
import type { Measure } from "./copulas/family";
import { t } from "./messages";
import { TABLES } from "./tables";
import { dependenceName, tableName } from "./words";

/** The choice of table that stands for the basis's own rates or laws. */
const OWN_RATES = "own";
const USUAL_STRENGTH = { theta: 1.5, tau: 0.3 };

export const readFlatInterest = (form: Form, hint?: string): number =>
  form.number("basis.interest", t().interest, "percent", { hint, signed: true });

export const readInflation = (form: Form): number =>
  form.number("basis.inflation", t().inflation, "percent", { fallback: 0, hint: t().inflationHint, signed: true });

export interface DependenceAsking {
  label: string;
  hint: (kind: Dependence["kind"]) => string | undefined;
  incidence?: Incidence;
  lifeName: (life: number) => string;
  /** How the strength is asked for, where the basis has none yet. */
  measure: Measure;
  look?: "segmented";
  /** What a copula joins, and from when. */
  coupling: () => Pick<Copula, "couples" | "from">;
}

function dependenceLabels(incidence?: Incidence): Record<string, string> {
  const [independent, ...others] = Object.keys(t().dependences) as Dependence["kind"][];
  const kinds = [independent, ...FAMILY_KINDS, "widowhood", ...others] as Dependence["kind"][];
  const label = (kind: Dependence["kind"]) =>
    isFamily(kind) ? t().copula(COPULAS[kind].name) : capitalised(dependenceName(kind, incidence));
  return Object.fromEntries(kinds.map((kind) => [kind, label(kind)]));
}

export function readDependence(form: Form, asking: DependenceAsking): Dependence {
  const { label, hint, incidence, lifeName, look, coupling } = asking;
  const path = "basis.dependence";
  const kind = form.choice<Dependence["kind"]>(`${path}.kind`, label, dependenceLabels(incidence), undefined, { hint });
  if (kind === "widowhood") {
    const multiplier = (life: number) =>
      form.number(`${path}.multipliers[${life}]`, t(incidence).onceWidowed(lifeName(life)), "decimal", {
        fallback: 1.5,
      });
    return { kind, multipliers: [multiplier(0), multiplier(1)] };
  }
  if (!isFamily(kind)) return { kind };

  const { usual = USUAL_STRENGTH, signed } = COPULAS[kind];
  const given = (["theta", "tau"] as const).find((measure) => form.at(`${path}.${measure}`) !== undefined);
  const measure = form.choice(`${path}.by`, t().measure, t().measures, given ?? asking.measure, { look });
  const strength = form.number(`${path}.${measure}`, t().measures[measure], "decimal", {
    fallback: usual[measure],
    signed,
    describe: (refusal) => (isRefusal(refusal) && refusal.details?.value === 0 ? t().noStrength : undefined),
  });
  return { kind, [measure]: strength, ...coupling() };
}

/** The fields of `file` that the form replaces. */
export function readCommonAssumptions(
  form: Form,
  file: NamedBasis,
  { lifeName }: Pick<DependenceAsking, "lifeName">,
): Partial<NamedBasis> {
  const { mortality, dependence } = file.basis;
  const builtIn =
    mortality.kind === "table" && !file.mortalityByLife?.some(Boolean) && file.incidence !== "critical-illness";
  const given = builtIn ? mortality.id : OWN_RATES;
  const tables = { ...(!builtIn && { [OWN_RATES]: capitalised(tableName(file)) }), ...TABLES };
  const words = t(file.incidence);
  const table = form.choice<string>("basis.mortality", words.table, tables, given, words.tableHint);
  const { couples = "deaths", from = "issue" } = (dependence ?? {}) as Copula;
  const basis = {
    ...file.basis,
    interest: readFlatInterest(form, words.interestHint),
    inflation: readInflation(form),
    dependence: readDependence(form, {
      label: words.dependence,
      hint: () => words.dependenceHint,
      incidence: table === given ? file.incidence : "death",
      lifeName,
      measure: "tau",
      look: "segmented",
      coupling: () => ({ couples, from }),
    }),
  };
  if (table === given) return { basis };
  const chosen = { kind: "table", id: table as TableId } as const;
  return { basis: { ...basis, mortality: chosen }, mortalityByLife: [], tableName: undefined, incidence: "death" };
}
