// The assumptions' form. Expenses and the insurer's rules have an editor of their own.
import type { Dependence, NamedBasis, Shock } from "#core";
import type { Form } from "../../kit/form/form";
import { COPULAS, t } from "./messages";
import { type OwnTable, readMortality } from "./mortality";

const dependenceNames = (): Record<Dependence["kind"], string> => ({
  independent: t().independent,
  clayton: t().copula(COPULAS.clayton),
  frank: t().copula(COPULAS.frank),
  gumbel: t().copula(COPULAS.gumbel),
  joe: t().copula(COPULAS.joe),
  ...t().others,
});

/** The changes that the form makes to `file`, which is its source. */
export function readAssumptions(form: Form, file: NamedBasis, tables: OwnTable[], lives: number): Partial<NamedBasis> {
  const { mortality, fractionalAges, ...labels } = readMortality(form, file, tables, lives);
  form.group(t().economy);
  const basis = {
    ...file.basis,
    mortality,
    fractionalAges,
    interest: form.number("basis.interest", t().interest, "percent", { signed: true }),
    inflation: form.number("basis.inflation", t().inflation, "percent", {
      fallback: 0,
      hint: t().inflationHint,
      signed: true,
    }),
    dependence: readDependence(form),
    shock: readShock(form),
  };
  return { ...labels, basis };
}

function readDependence(form: Form): Dependence {
  const path = "basis.dependence";
  form.group(t().dependence);
  const kind = form.choice(`${path}.kind`, t().model, dependenceNames());
  if (kind === "independent" || kind === "comonotonic" || kind === "countermonotonic") return { kind };
  if (kind === "widowhood") {
    const multiplier = (life: number) =>
      form.number(`${path}.multipliers[${life}]`, t().widowed(life + 1), "decimal", { fallback: 1.5 });
    return { kind, multipliers: [multiplier(0), multiplier(1)] };
  }
  const by = form.choice(
    `${path}.by`,
    t().strengthBy,
    t().strengths,
    form.at(`${path}.tau`) === undefined ? "theta" : "tau",
  );
  return {
    kind,
    [by]: form.number(`${path}.${by}`, t().strengths[by], "decimal", {
      fallback: by === "tau" ? 0.3 : 1.5,
      signed: true,
    }),
    couples: form.choice(`${path}.couples`, t().couples, t().joins),
    from: form.choice(`${path}.from`, t().from, t().origins),
  };
}

function readShock(form: Form): Shock | undefined {
  form.group(t().shock);
  if (!form.flag("shocked", t().shocked, Boolean(form.at("basis.shock")))) return undefined;
  return {
    probability: form.number("basis.shock.probability", t().shockChance, "percent", { fallback: 0.01 }),
    lethality: form.number("basis.shock.lethality", t().lethality, "percent", { fallback: 0.2 }),
    strikes: form.choice("basis.shock.strikes", t().strikes, t().targets),
  };
}
