// Changes to a draft that touch several of its inputs.
import { formatTyped } from "../../kit/i18n/format";
import type { Language } from "../../kit/i18n/language";
import { parseAmount } from "../../kit/input/number";
import { AMOUNTS, type Draft, type Kind, type Need, neededAlive, NEEDS, newLife } from "./model";

const USUAL: Partial<Draft> = {
  status: "joint",
  claims: "end-of-year",
  lifelong: false,
  deferredYears: "0",
  paying: "throughout",
  premiumStatus: "as-cover",
};

/** How these products are usually sold. */
const CUSTOMS: Partial<Record<Kind, Partial<Draft>>> = {
  mortgage: { claims: "immediate", paying: "once" },
  annuity: { status: "last-survivor", lifelong: true, deferredYears: "20" },
  "reversionary-annuity": { lifelong: true, paying: "limited" },
};

export function withKind(draft: Draft, kind: Kind): Draft {
  const custom = CUSTOMS[kind];
  return { ...draft, ...(custom && { ...USUAL, ...custom }), kind };
}

export function withNeed(draft: Draft, need: Need, kind: Kind = NEEDS[need][0]): Draft {
  const next = withKind({ ...draft, ...USUAL, need }, kind);
  const { lives, setAside } = draft;
  if (need === "family" && lives.length < 3) {
    const children = setAside.length > 0 ? setAside : [newLife("10", "female"), newLife("7", "male")];
    return { ...next, lives: [...lives, ...children], setAside: [] };
  }
  if (draft.need === "family" && need !== "family")
    return { ...next, lives: lives.slice(0, 2), setAside: lives.slice(2) };
  return next;
}

export function withoutLife(draft: Draft, index: number): Draft {
  const moved = <Place extends number>(place: Place) => (place > index ? place - 1 : place) as Place;
  const lives = draft.lives.filter((_, at) => at !== index);
  return { ...draft, lives, life: moved(draft.life), beneficiary: moved(draft.beneficiary) };
}

/** Brings the choices back among those on offer, so that the form shows just what is priced. */
export function settled(draft: Draft): Draft {
  const count = draft.lives.length;
  const atMost = <Place extends number>(place: Place, most: number) => Math.min(place, most) as Place;
  const offered = (status: Draft["status"]) => (neededAlive(status, count) === count ? "joint" : status);
  const status = count === 1 ? draft.status : offered(draft.status);
  const premiumStatus = draft.premiumStatus === "as-cover" ? status : offered(draft.premiumStatus);
  return {
    ...draft,
    status,
    premiumStatus: neededAlive(premiumStatus, count) > neededAlive(status, count) ? premiumStatus : "as-cover",
    life: atMost(draft.life, count - 1),
    beneficiary: atMost(draft.beneficiary, count - 1),
    order: atMost(draft.order, count),
    paying: draft.kind === "reversionary-annuity" && draft.paying === "throughout" ? "limited" : draft.paying,
    incomeBySurvivors: draft.incomeBySurvivors.filter(({ alive }) => alive.length === count),
  };
}

/** The same amounts in the reader's new language, which must be the current one. */
export function inLanguage(draft: Draft, language: Language): Draft {
  const retyped = (text: string) => {
    const amount = parseAmount(text, draft.language);
    return amount.ok ? formatTyped(amount.value) : text;
  };
  return {
    ...draft,
    ...Object.fromEntries(AMOUNTS.map((name) => [name, retyped(draft[name])])),
    incomeByDeaths: draft.incomeByDeaths.map(retyped),
    incomeBySurvivors: draft.incomeBySurvivors.map((set) => ({ ...set, income: retyped(set.income) })),
    language,
  };
}
