// The full form of assumptions, whose source is the basis file. Expenses are set with the insurer's rules, in rules/.
import type { BasisFile, Copula, Incidence, Shock } from "#core";
import type { Form } from "../../kit/form/form";
import { readDependence, readInflation } from "./common-fields";
import { t } from "./field-messages";
import { readInterest } from "./interest-fields";
import { t as common } from "./messages";
import { type MortalityAsking, readMortality } from "./mortality-fields";

/** The changes that the form makes to `file`. */
export function readAssumptions(
  form: Form,
  file: BasisFile,
  asking: MortalityAsking,
): Partial<BasisFile> & Pick<BasisFile, "basis"> {
  const { incidence } = asking;
  const { mortality, fractionalAges, ...labels } = readMortality(form, file, asking);

  form.group(t().economy);
  const interest = readInterest(form);
  // A curve's plot goes right under it.
  if (typeof interest === "object") form.group("");
  const inflation = readInflation(form);

  form.group(common().dependence);
  const bounds: Record<string, string> = t().bounds;
  const dependence = readDependence(form, {
    label: t().model,
    hint: (kind) => bounds[kind],
    incidence,
    lifeName: (life) => t().life(life + 1),
    measure: "theta",
    coupling: () => readCoupling(form, "basis.dependence", incidence),
  });

  form.group(common().shock);
  const shock = readShock(form, incidence);
  return { ...labels, basis: { ...file.basis, mortality, fractionalAges, interest, inflation, dependence, shock } };
}

type Coupling = Required<Pick<Copula, "couples" | "from">>;

/** What a copula joins, and from when. */
export function readCoupling(form: Form, path: string, incidence?: Incidence, initial: Copula = {}): Coupling {
  const words = t(incidence);
  return {
    couples: form.choice(`${path}.couples`, words.couples, words.joins, initial.couples),
    from: form.choice(`${path}.from`, words.from, words.origins, initial.from),
  };
}

export const readLethality = (form: Form, name: string, incidence?: Incidence): number =>
  form.number(name, t(incidence).lethality, "percent", { fallback: 0.2 });

function readShock(form: Form, incidence?: Incidence): Shock | undefined {
  const words = t(incidence);
  if (!form.flag("shocked", words.shocked, Boolean(form.at("basis.shock")))) return undefined;
  return {
    probability: form.number("basis.shock.probability", words.shockChance, "percent", { fallback: 0.01 }),
    lethality: readLethality(form, "basis.shock.lethality", incidence),
    strikes: form.choice("basis.shock.strikes", words.strikes, words.targets),
  };
}
