// The work, read into forms and from them into a request.
import { computed, effect } from "@preact/signals";
import type { BasisFile, CurveBasis, CurveRequest } from "#core";
import { guarded } from "../../platform/engine/core";
import { editBasis, type HeldBasis } from "../../insurance/bases/stored/held";
import { readAssumptions } from "../../insurance/bases/fields";
import { readRules } from "../../insurance/bases/rules/read";
import { typeOf } from "../../insurance/products";
import { type Contract, readContract, readLifeCount } from "../../insurance/products/read";
import { Form } from "../../kit/form/form";
import { countsDiagnoses } from "../../insurance/wording";
import type { Work } from "./stored";
import { basisSource, work } from "./work";

/** Changes only when that part of the work does. */
const part = <Key extends keyof Work>(key: Key) => computed(() => work.value[key]);
const [contract, contractTyped, basis, basisTyped, tables] = [
  part("contract"),
  part("contractTyped"),
  part("basis"),
  part("basisTyped"),
  part("tables"),
];

/** The contract holds NaN where the form has an unread control. */
export const contractInputs = computed(() => {
  const form = new Form(contract.value, contractTyped.value);
  return { form, contract: readContract(form) };
});

export const lifeCount = computed(() => readLifeCount(new Form(contract.value, contractTyped.value)));

export interface BasisInputs {
  form: Form;
  /** The basis under what is typed. */
  source: HeldBasis;
  /** With what is typed, checked or not. */
  draft: BasisFile;
  /** Absent while the form is unread or refused. */
  held?: HeldBasis;
  refusal?: unknown;
}

export const basisInputs = computed((): BasisInputs => {
  const { basis: source, tables: own } = basisSource({ basis: basis.value, tables: tables.value });
  const form = new Form(source.file, basisTyped.value);
  const name = basisTyped.value.name?.trim() || source.file.name;
  const asking = { tables: own, lives: lifeCount.value };
  // The form's words depend on what the rates count, which the form itself asks.
  const { incidence } = readAssumptions(new Form(source.file, basisTyped.value), source.file, asking);
  const assumptions = readAssumptions(form, source.file, { ...asking, incidence });
  const { expenses, rules } = readRules(form);
  const changes = { ...assumptions, basis: { ...source.file.basis, ...assumptions.basis, expenses }, rules, name };
  const read = { form, source, draft: { ...source.file, ...changes } };
  if (form.unread) return read;
  try {
    const untouched = Object.keys(basisTyped.value).length === 0;
    return {
      ...read,
      held: untouched ? source : guarded(() => editBasis(source, changes)),
    };
  } catch (refusal) {
    return { ...read, refusal };
  }
});

effect(() => void (countsDiagnoses.value = basisInputs.value.draft.incidence === "critical-illness"));

/** A common shock is no part of it. */
export const hasDependence = ({ dependence }: Pick<CurveBasis, "dependence">): boolean =>
  (dependence?.kind ?? "independent") !== "independent";

/** Throws a refusal, as quoting does, for a product that a basis of diagnoses cannot price. */
export function requestOn({ lives, ...contract }: Contract, file: BasisFile): CurveRequest {
  if (file.incidence === "critical-illness" && !typeOf(contract.product).onDiagnoses) {
    const message = "rates of critical illness price term cover only";
    throw Object.assign(new Error(message), { code: "term-only", field: "product.kind" });
  }
  const withMortality = lives.map((life, index) => ({
    ...life,
    mortality: file.mortalityByLife?.[index] ?? undefined,
  }));
  return { ...contract, lives: withMortality, basis: file.basis };
}
