// A basis in a few words.
import type { Dependence, Incidence, Mortality, NamedBasis, TableId } from "#core";
import { formatList, formatNumber, formatPercent } from "../../kit/i18n/format";
import { translations } from "../../kit/i18n/language";

export const TABLES: Record<TableId, string> = {
  "tmi4-2019": "TMI IV (2019)",
  "tmi3-2011": "TMI III (2011)",
  "tmpi-2023": "TMPI (2023)",
};

const FAMILIES = { clayton: "Clayton", frank: "Frank", gumbel: "Gumbel", joe: "Joe" };
const LAWS = { "de-moivre": "De Moivre", gompertz: "Gompertz", makeham: "Makeham" };

const t = translations({
  en: {
    ownRates: "own rates",
    criticalIllness: "critical illness",
    interest: (rate: string) => `interest ${rate}`,
    inflation: (rate: string) => `inflation ${rate}`,
    shock: (chance: string) => `common shock ${chance}`,
    widowed: (times: string) => `mortality ${times} once widowed`,
    expenses: "with expenses",
    noExpenses: "no expenses",
    dependences: {
      ...FAMILIES,
      independent: "independent lives",
      comonotonic: "perfect dependence",
      countermonotonic: "perfect opposition",
      widowhood: "widowhood effect",
    },
    couples: { deaths: "on deaths", survivals: "on survivals" },
    illness: {
      widowhood: "effect of the other's diagnosis",
      widowed: (times: string) => `rates ${times} after the other's diagnosis`,
      couples: { deaths: "on diagnoses", survivals: "on staying undiagnosed" },
    },
    from: { issue: "from issue", birth: "from birth" },
  },
  id: {
    ownRates: "tabel sendiri",
    criticalIllness: "penyakit kritis",
    interest: (rate: string) => `bunga ${rate}`,
    inflation: (rate: string) => `inflasi ${rate}`,
    shock: (chance: string) => `musibah bersama ${chance}`,
    widowed: (times: string) => `mortalitas ${times} setelah ditinggal pasangan`,
    expenses: "dengan biaya",
    noExpenses: "tanpa biaya",
    dependences: {
      ...FAMILIES,
      independent: "saling bebas",
      comonotonic: "bergantung sempurna",
      countermonotonic: "berlawanan sempurna",
      widowhood: "efek ditinggal pasangan",
    },
    couples: { deaths: "pada peluang meninggal", survivals: "pada peluang hidup" },
    illness: {
      widowhood: "efek diagnosis pasangan",
      widowed: (times: string) => `risiko ${times} setelah pasangan didiagnosis`,
      couples: { deaths: "pada peluang diagnosis", survivals: "pada peluang belum didiagnosis" },
    },
    from: { issue: "sejak polis terbit", birth: "sejak lahir" },
  },
});

export const dependenceName = (kind: Dependence["kind"], incidence?: Incidence): string =>
  kind === "widowhood" && incidence === "critical-illness" ? t().illness.widowhood : t().dependences[kind];

/** Every source of rates that the basis draws on. */
export function tableName({ basis, mortalityByLife = [], tableName }: NamedBasis): string {
  const namesOf = (source: Mortality | null): string[] => {
    if (!source) return [];
    if (source.kind === "by-sex") return [source.male, source.female].flatMap(namesOf);
    if (source.kind === "table") return [TABLES[source.id]];
    return [source.kind === "rates" ? (tableName ?? t().ownRates) : LAWS[source.kind]];
  };
  return [...new Set([basis.mortality, ...mortalityByLife].flatMap(namesOf))].join(" / ");
}

export const hasExpenses = ({ basis: { expenses } }: NamedBasis): boolean =>
  [expenses?.firstYear, expenses?.renewal].some((year) => Object.values(year ?? {}).some(Boolean));

interface Strength {
  theta?: number | null;
  tau?: number | null;
}

/** Names the model in full. `strength` is the engine's, which has both θ and τ. */
export function describeDependence(
  dependence: Dependence = { kind: "independent" },
  strength?: Strength,
  incidence?: Incidence,
): string {
  const name = dependenceName(dependence.kind);
  const { widowed, couples } = incidence === "critical-illness" ? t().illness : t();
  const figure = (value: number) => formatNumber(value, 0, 3);
  switch (dependence.kind) {
    case "independent":
    case "comonotonic":
    case "countermonotonic":
      return name;
    case "widowhood":
      return widowed(formatList([...new Set(dependence.multipliers)].map((times) => `× ${figure(times)}`)));
    default: {
      const { theta, tau } = strength ?? dependence;
      const sizes = [theta != null && `θ = ${figure(theta)}`, tau != null && `τ = ${figure(tau)}`].filter(Boolean);
      const reading = `${couples[dependence.couples ?? "deaths"]} ${t().from[dependence.from ?? "issue"]}`;
      return `${name} ${sizes.join(", ")} (${reading})`;
    }
  }
}

export function summariseBasis(file: NamedBasis): string[] {
  const { interest, inflation, dependence, shock } = file.basis;
  return [
    file.incidence === "critical-illness" ? `${tableName(file)} (${t().criticalIllness})` : tableName(file),
    t().interest(formatPercent(interest)),
    inflation ? t().inflation(formatPercent(inflation)) : "",
    describeDependence(dependence, undefined, file.incidence),
    shock ? t().shock(formatPercent(shock.probability)) : "",
    hasExpenses(file) ? t().expenses : t().noExpenses,
  ].filter(Boolean);
}
