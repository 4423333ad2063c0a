// The proposal in hand, and all that changes it.
import { tabBasis } from "../../insurance/bases/stored/active";
import { withRidersOn } from "../../insurance/catalogues/form/names";
import { textsOf } from "../../insurance/catalogues/form/texts";
import { shelf } from "../../insurance/catalogues/shelf";
import { hasBegun } from "../../insurance/catalogues/validity";
import { enteredInCalculator } from "../../insurance/handover";
import { classesOf, policiesOf } from "../../insurance/illustrations/illustration";
import { answering } from "../../insurance/people/answers";
import type { EnteredLife } from "../../insurance/people/fields";
import { kindOf } from "../../insurance/products";
import { childAgeIn } from "../../insurance/products/school-fees";
import type { Policy, Proposal } from "../../insurance/proposals/proposal";
import { NUMBERS, type Typed, typeOver, without } from "../../kit/form/form";
import { formatTypedDate, today } from "../../kit/input/date";
import { ignoreSecondTap, keep, type Say, undoable } from "../../platform/work";
import { t } from "./messages";
import { type Draft, KEEPING, type PolicyDraft, type Rates } from "./stored";

export const draft = keep(KEEPING);

export const answers = answering(draft, KEEPING.fresh, () => enteredInCalculator().lives);

const uses = ({ policies }: Draft) => ({
  basis: policies.some(({ kind }) => kind),
  catalogue: policies.some(({ kind }) => !kind),
});

/** The device's own. A catalogue that was sent ahead does not yet displace the proposal's. */
export function ratesInUse(own: Rates): Rates {
  const { inUse } = shelf.value;
  return {
    basis: tabBasis.value.file,
    catalogue: inUse && (hasBegun(inUse) || !own.catalogue) ? inUse : own.catalogue,
  };
}

/** The proposal's own, where a policy rests on them, and otherwise the device's. */
export function ratesOf(now: Draft): Rates {
  const used = uses(now);
  const own = { basis: used.basis ? now.basis : undefined, catalogue: used.catalogue ? now.catalogue : undefined };
  const usual = ratesInUse(own);
  return { basis: own.basis ?? usual.basis, catalogue: own.catalogue ?? usual.catalogue };
}

export const changePolicies = (say: Say, policies: PolicyDraft[]): void =>
  undoable(say, () => answers.change({ policies }));

/** Returns its id. */
export function addPolicy(policy: Omit<PolicyDraft, "id">): number {
  ignoreSecondTap();
  const { policies } = draft.peek();
  const id = Math.max(-1, ...policies.map((other) => other.id)) + 1;
  const { basis, catalogue } = ratesOf(draft.peek());
  answers.change({ ...(policy.kind ? { basis } : { catalogue }), policies: [...policies, { ...policy, id }] });
  return id;
}

export const typedInto = (policy: PolicyDraft, texts: Typed): PolicyDraft => ({
  ...policy,
  typed: typeOver(policy.typed, texts),
});

export const typeInPolicies = (ids: number[], texts: Typed): void =>
  answers.change({
    policies: draft.peek().policies.map((policy) => (ids.includes(policy.id) ? typedInto(policy, texts) : policy)),
  });

export const moveTo = (rates: Rates): void =>
  undoable(
    (language) => t(language).moved,
    () => answers.change(rates),
  );

function draftOfPolicy({ people, illustration }: Policy, id: number, { lives }: Proposal["request"]): PolicyDraft {
  const who = Object.fromEntries(people.map((life) => [`who[${life}]`, "yes"]));
  const counted = people.flatMap((life, place) => {
    const [person, age] = [lives[life], illustration.quote.ages[place]];
    return person && !person.born && age !== undefined && age !== person.age
      ? { id: life, given: person.age, age }
      : [];
  });
  if (!illustration.kind) {
    const { product, premiums } = illustration.request;
    // The fees follow the child again, so that a quote made a year later is for a child a year older.
    const child = lives.findIndex(({ age }) => Math.floor(age) === childAgeIn(product));
    const typed = { ...who, ...(child >= 0 && { child: String(child) }) };
    return { id, kind: kindOf(product), opened: { product, premiums }, counted, typed };
  }
  const classes = people.flatMap((life, place) => {
    const name = illustration.request.lives[place]?.class;
    return name ? [[`class[${life}]`, name]] : [];
  });
  const own = without(textsOf(illustration, true), "client", "count", "lives", "children");
  return {
    id,
    counted,
    typed: { ...withRidersOn(own, (place) => people[place]), ...who, ...Object.fromEntries(classes) },
  };
}

function livesOf({ request, names, policies }: Proposal): EnteredLife[] {
  return request.lives.map(({ age, born, sex }, life) => {
    const [rated] = policies.flatMap(({ people, illustration }) => {
      const place = people.indexOf(life);
      if (illustration.kind || place < 0) return [];
      const name = classesOf(illustration)[place];
      return name ? { class: name } : { rating: illustration.request.lives[place]?.rating };
    });
    return { ...(born ? { born } : { age }), sex, name: names[life], ...rated };
  });
}

/** With `isToday`, on the rates in use and with no date of its own. */
export function openProposal(proposal: Proposal, isToday: boolean): void {
  const { client, request } = proposal;
  const policies = policiesOf(proposal);
  const own = {
    basis: policies.flatMap((policy) => (policy.kind ? [] : policy.basis))[0],
    // A link that is not verified names no file.
    catalogue: policies.flatMap((policy) => (policy.kind && policy.catalogue.key ? policy.catalogue : []))[0],
  };
  const typed = {
    client,
    year: String(request.year),
    ...(request.budget !== undefined && { budget: NUMBERS.money.write(request.budget) }),
    ...(!isToday && request.date !== today() && { date: formatTypedDate(request.date) }),
  };
  const opened: Draft = {
    ...(isToday ? ratesInUse(own) : own),
    lives: livesOf(proposal),
    typed: typeOver({}, typed),
    policies: proposal.policies.map((policy, id) => draftOfPolicy(policy, id, request)),
  };
  const open = () => void (draft.value = opened);
  if (draft.peek().lives) undoable((language) => t(language).opened, open, { lasting: true });
  else open();
}
