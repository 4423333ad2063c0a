// A basis in a few words. A kind that this release does not know, as in a quote from a later one, keeps its own name.
import type { BasisFile, Dependence, Incidence, Interest, Mortality } from "#core";
import { formatList, formatNumber, formatPercent } from "../../kit/i18n/format";
import { COPULAS, isCopula, isFamily } from "./copulas";
import { isLaw, LAWS } from "./laws";
import { t } from "./messages";
import { TABLES } from "./tables";

/** Between the names of a table for men and one for women. */
export const JOIN = " + ";

/** `ownName` is that of any rates that the basis brings with it. */
export function mortalityNames(mortality: Mortality, ownName = t().ownRates): string[] {
  switch (mortality.kind) {
    case "by-sex":
      return [mortality.male, mortality.female].flatMap((ofSex) => mortalityNames(ofSex, ownName));
    case "improved":
      return mortalityNames(mortality.table, ownName).map(t().improving);
    case "table":
      return [TABLES[mortality.id] ?? mortality.id];
    case "rates":
      return [ownName];
    default:
      return [isLaw(mortality.kind) ? LAWS[mortality.kind].name : mortality.kind];
  }
}

/** Every source of rates that the basis draws on. */
export function tableName({ basis, mortalityByLife = [], tableName }: BasisFile): string {
  const names = [basis.mortality, ...mortalityByLife].flatMap((one) => (one ? mortalityNames(one, tableName) : []));
  // A joined name speaks for both its halves.
  const halves = tableName && names.includes(tableName) ? tableName.split(JOIN) : [];
  return [...new Set(names)].filter((name) => name === tableName || !halves.includes(name)).join(" / ");
}

export const describeInterest = (interest: Interest): string =>
  typeof interest === "number"
    ? t().atRate(formatPercent(interest))
    : t().onCurve(t().curves[interest.kind] ?? interest.kind);

export function dependenceName(kind: Dependence["kind"], incidence?: Incidence): string {
  if (isFamily(kind)) return COPULAS[kind].name;
  return kind === "widowhood" ? t(incidence).widowhood : (t().dependences[kind] ?? kind);
}

/** Names the model in full. `strength` is the engine's, which has both θ and τ. */
export function describeDependence(
  dependence: Dependence = { kind: "independent" },
  strength?: { theta?: number | null; tau?: number | null },
  incidence?: Incidence,
): string {
  const { widowed, joins, origins } = t(incidence);
  const name = dependenceName(dependence.kind);
  const figure = (value: number) => formatNumber(value, 0, 3);
  if (dependence.kind === "widowhood") {
    return widowed(formatList([...new Set(dependence.multipliers)].map((times) => `× ${figure(times)}`)));
  }
  if (!isCopula(dependence)) return name;
  const { theta, tau } = strength ?? dependence;
  const sizes = [theta != null && `θ = ${figure(theta)}`, tau != null && `τ = ${figure(tau)}`].filter(Boolean);
  const reading = `${joins[dependence.couples ?? "deaths"]} ${origins[dependence.from ?? "issue"]}`;
  return `${name} ${sizes.join(", ")} (${reading})`;
}

export const hasExpenses = ({ basis: { expenses } }: BasisFile): boolean =>
  [expenses?.firstYear, expenses?.renewal].some((year) => Object.values(year ?? {}).some(Boolean));

export function summariseBasis(file: BasisFile): string[] {
  const { interest, inflation, dependence, shock } = file.basis;
  return [
    file.incidence === "critical-illness" ? `${tableName(file)} (${t().criticalIllness})` : tableName(file),
    describeInterest(interest),
    inflation ? `${t().inflation.toLowerCase()} ${formatPercent(inflation)}` : "",
    describeDependence(dependence, undefined, file.incidence),
    shock ? `${t().shock.toLowerCase()} ${formatPercent(shock.probability)}` : "",
    hasExpenses(file) ? t().withExpenses : t().noExpenses,
  ].filter(Boolean);
}
