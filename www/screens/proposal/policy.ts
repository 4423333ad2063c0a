// One policy's form, on people who have been entered already: the calculator's questions, or a catalogue's.
import type { ProductOutline } from "#full";
import { isFlat } from "../../insurance/bases/stored/held";
import { t as curves } from "../../insurance/bases/stored/ForWorkbench";
import { personPath, withRiderOn, withRidersOn } from "../../insurance/catalogues/form/names";
import { blame } from "../../insurance/catalogues/form/quoting";
import { readQuote } from "../../insurance/catalogues/form/read";
import { type OpenCatalogue, quoteFrom } from "../../insurance/catalogues/open";
import { withLastAge } from "../../insurance/illustrations/caveats";
import { illustrate, type PolicyIllustration } from "../../insurance/illustrations/illustration";
import { AGE_OR_BIRTH, type Person } from "../../insurance/people/fields";
import { ADULT, ageToday, isChild } from "../../insurance/people/names";
import { typeOf } from "../../insurance/products";
import { isOnOffer, readPlainPolicy, sourceFor } from "../../insurance/products/plain";
import type { CoverKind } from "../../insurance/products/product";
import { describeAt } from "../../kit/form/describe";
import { type Control, Form, type Typed, typeOver } from "../../kit/form/form";
import { capitalised } from "../../kit/i18n/format";
import { formatTypedDate } from "../../kit/input/date";
import type { Remote } from "../../platform/worker";
import type { Household } from "./household";
import { t } from "./messages";
import type { PolicyDraft, Rates } from "./stored";

export interface Context extends Pick<Rates, "basis"> {
  household: Household;
  /** Or why there is none. Undefined while it is being opened. */
  catalogue?: OpenCatalogue | string;
}

export interface PolicyReading {
  policy: PolicyDraft;
  name: string;
  people: Person[];
  /** A tick for each person. */
  who: Control[];
  /** Its other controls, and whether each is shown. One that is not can still have a fault. */
  controls: Control[];
  isShown(control: Control): boolean;
  /** The name under which a control's text is kept. */
  keptAs(name: string): string;
  /** The amounts that a lower cover lowers. None for a loan, which is what it is. */
  amounts: Control[];
  /** A fault that no control can mend. */
  fault?: string;
  /** Differs whenever the quote would. */
  inputs: string;
  /** Absent while a control cannot be read. It throws a refusal. */
  quote?: (engine: Remote) => Promise<PolicyIllustration>;
  /** Marks the control that is best changed. */
  refuse(refusal: unknown): void;
}

function readWho(form: Form, { people }: Household, { counted = [] }: PolicyDraft): Person[] {
  let count = 0;
  const insured = people.filter(({ id, called }) => {
    const field = form.textAt(`who[${id}]`) ? `lives[${count++}]` : undefined;
    return form.flag(`who[${id}]`, capitalised(called), false, { field, place: "who" });
  });
  if (insured.length === 0) form.refuse(`who[${people[0]?.id}]`, t().nobody);
  return insured.map((person) => {
    const { age } = counted.find(({ id, given }) => id === person.id && given === person.life.age) ?? {};
    return age === undefined ? person : { ...person, life: { ...person.life, age } };
  });
}

/** School fees follow the age of the child who is chosen. */
function readChild(form: Form, { people, date }: Household, isOpened: boolean): Typed {
  const children = people.filter(({ life }) => isChild(life));
  const picked = form.textAt("child");
  if (children.length === 0 && !picked) return {};
  const options = [
    ...children.map(({ id, called }) => ({ value: String(id), label: capitalised(called) })),
    { value: "other", label: t().otherChild },
  ];
  // A child who has left the household is never replaced by another.
  const isGone = picked !== undefined && options.every(({ value }) => value !== picked);
  const id = form.choice("child", t().child, options, isGone || isOpened || !picked ? "other" : undefined, {
    place: "cover",
  });
  const child = children.find((one) => String(one.id) === id);
  return child ? { "product.childAge": String(Math.floor(ageToday(child.life, date) ?? 0)) } : {};
}

const isMoney = ({ kind, value }: Control): boolean => kind === "money" && !!value;

const SHOWN_PLACES = ["amounts", "cover", "choices", "paying", "premiums"];

function readOnBasis(policy: PolicyDraft, kind: CoverKind, { household, basis }: Context): PolicyReading {
  const type = typeOf({ kind });
  const first = new Form({}, policy.typed);
  const people = readWho(first, household, policy);
  const given = type.followsChild ? readChild(first, household, !!policy.opened) : {};
  const { product: usualProduct, premiums: usual } = sourceFor(kind, policy.opened);
  const lives = (people.length > 0 ? people : household.people.slice(0, 1)).map(({ life }) => life);
  // A budget is by the month, so that is how a new policy is paid, unless it is usually paid once.
  const premiums = policy.opened || usual?.years === 1 ? usual : { ...usual, frequency: 12 };
  const form = new Form({ lives, product: usualProduct, premiums }, typeOver(policy.typed, given));
  const read = readPlainPolicy(form, kind, people.length > 0 ? people : household.people.slice(0, 1), basis?.incidence);
  const request = { lives, product: read.product, premiums: read.premiums, date: household.date };

  const held = basis && { file: basis, fingerprint: "" };
  const file = held && isFlat(held) ? held.file : undefined;
  const fault = !file ? curves().why(basis?.name ?? "") : isOnOffer(kind, file.incidence) ? undefined : t().notOnRates;
  const [names, classes] = [people.map(({ name }) => name), people.map(({ ratingClass }) => ratingClass)];
  const reading: PolicyReading = {
    policy,
    name: type.words().name,
    people,
    who: first.controls.filter(({ place }) => place === "who"),
    controls: [...first.controls.filter(({ place }) => place !== "who"), ...form.controls],
    isShown: ({ name, place = "" }) => SHOWN_PLACES.includes(place) && !(name in given),
    keptAs: (name) => name,
    amounts: type.coverIs === "balance" ? [] : form.controls.filter(isMoney),
    fault,
    inputs: JSON.stringify([request, names, classes]),
    quote:
      file && !fault && !first.unread && !form.unread
        ? async () => illustrate(request, file, "", names, classes)
        : undefined,
    refuse(error) {
      const refusal = file ? withLastAge(error, { request, basis: file }) : error;
      const control = first.blame(refusal) ?? form.blame(refusal);
      if (control) control.error = describeAt(control, refusal);
      else reading.fault = describeAt(undefined, refusal);
    },
  };
  return reading;
}

/** The classes that a product or its riders rate by. */
export const classesSoldBy = ({ lives, riders }: ProductOutline): string[] =>
  [...lives, ...riders].flatMap(({ classes }) => classes);

const isForChild = (product: ProductOutline | undefined, place: number): boolean =>
  (product?.lives[place]?.entryAge.max ?? Infinity) < ADULT;

/** For each of the product's first `count` lives, the first person left who is of its kind, or else anyone left. */
export function inPlaces(people: Person[], product: ProductOutline | undefined, count = people.length): Person[] {
  const left = [...people];
  return Array.from({ length: Math.min(count, people.length) }, (_, place) => {
    const fitting = left.findIndex(({ life }) => isChild(life) === isForChild(product, place));
    return left.splice(Math.max(fitting, 0), 1)[0] as Person;
  });
}

/** What the product's form asks that the household has answered. */
const OF_HOUSEHOLD = /^(need|product|count|client|date|start|repaid|(lives|children)\[\d\]\.(age|sex|name))$/;

function readProduct(policy: PolicyDraft, { household, catalogue }: Context): PolicyReading {
  const opened = typeof catalogue === "object" ? catalogue : undefined;
  const product = opened?.outline.products.find(({ id }) => id === policy.typed.product);
  const first = new Form({}, policy.typed);
  const people = inPlaces(readWho(first, household, policy), product);
  const fits = !product || (people.length >= product.fewestLives && people.length <= product.lives.length);
  if (!fits) first.refuse(first.controls[0]?.name ?? "", t().count(product.fewestLives, product.lives.length));

  const paths = people.map((_, place) => personPath(place, isForChild(product, place)));
  const date = formatTypedDate(household.date);
  const given: Typed = { date, start: date, ...(fits && { count: String(people.length) }) };
  people.forEach(({ id, called, life: { age, born, sex } }, place) => {
    const text = born ? formatTypedDate(born) : age === undefined ? "" : AGE_OR_BIRTH.write({ age });
    const riskClass = policy.typed[`class[${id}]`];
    const own = { age: text, sex, name: capitalised(called), ...(riskClass !== undefined && { class: riskClass }) };
    for (const [part, value] of Object.entries(own)) given[`${paths[place]}.${part}`] = value;
  });
  const typed = withRidersOn(policy.typed, (id) => people.findIndex((person) => person.id === id));
  const read = opened && readQuote(opened.outline, typeOver(typed, given));
  const personAt = (name: string) => people[paths.findIndex((path) => name === `${path}.class`)];
  for (const control of read?.form.controls ?? []) {
    if (/^(lives|children)\[\d\]\.(age|class)$/.test(control.name))
      control.label = read?.form.groups.find((group) => group.controls.includes(control))?.title + ": " + control.label;
    if (personAt(control.name) && control.text) control.hint = t().classForAll;
  }

  const [request, client] = [read?.request, { client: "", names: people.map(({ name }) => name) }];
  return {
    policy,
    name: product?.name ?? policy.typed.product ?? "",
    people,
    who: first.controls,
    controls: (fits && read?.form.controls) || [],
    isShown: ({ name }) => !OF_HOUSEHOLD.test(name),
    keptAs: (name) =>
      personAt(name) ? `class[${personAt(name)?.id}]` : (withRiderOn(name, (place) => people[place]?.id) ?? name),
    amounts: product?.isLoan ? [] : (read?.form.controls.filter(isMoney) ?? []),
    fault: typeof catalogue === "string" ? catalogue : undefined,
    inputs: JSON.stringify([request, client, opened?.label.key]),
    quote: opened && request && !first.unread ? (engine) => quoteFrom(engine, opened, request, client) : undefined,
    refuse: (refusal) => read && blame(read, opened, refusal),
  };
}

export const readPolicy = (policy: PolicyDraft, context: Context): PolicyReading =>
  policy.kind ? readOnBasis(policy, policy.kind, context) : readProduct(policy, context);
