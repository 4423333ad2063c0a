// Each need has a case of its own: its people, its product and its premiums.
import type { Incidence, Premiums, Product, QuoteLife } from "#core";
import { COUPLE } from "../../insurance/people/example";
import { type EnteredLife, type Person, PERSON_PARTS } from "../../insurance/people/fields";
import { isChild } from "../../insurance/people/names";
import type { RatingClasses } from "../../insurance/people/ratings";
import { upTo } from "../../insurance/people/survivors";
import { kindOf, kindsFor, typeOf } from "../../insurance/products";
import { isOnOffer, type PlainContract, readPlainContract, sourceFor } from "../../insurance/products/plain";
import type { CoverKind, Need } from "../../insurance/products/product";
import { Form, type Typed, typeOver } from "../../kit/form/form";
import { languageOf } from "../../kit/form/typed";

export const NEEDS: Need[] = ["protect", "loan", "monthly", "school", "back", "save", "family", "income"];

/** What a case's form shows until it is typed over. */
export interface Source {
  lives: EnteredLife[];
  product: Product;
  premiums?: Premiums;
}

export interface Case {
  /** A quote that was opened here. Otherwise the source is the need's example. */
  opened?: Source;
  typed: Typed;
  /** Until something is entered here: the need whose people and cover it shows. */
  carriedFrom?: Need;
}

const CHILDREN: QuoteLife[] = [
  { age: 10, sex: "female" },
  { age: 7, sex: "male" },
];

export function readCase(
  need: Need,
  { opened, typed }: Case,
  incidence?: Incidence,
  classes?: RatingClasses,
): PlainContract & { form: Form } {
  const own = opened && kindOf(opened.product);
  const isOffered = (kind: CoverKind) => !typeOf({ kind }).forActuaries || kind === typed["product.kind"];
  const kinds = [...new Set([...kindsFor(need).filter(isOffered), ...(own ? [own] : [])])];
  const kind = kinds.find((kind) => kind === typed["product.kind"]) ?? own ?? kinds[0] ?? "term";
  const lives = opened?.lives ?? (need === "family" ? [...COUPLE, ...CHILDREN] : COUPLE);
  const form = new Form({ lives, ...sourceFor(kind, opened) }, typed);
  return { form, ...readPlainContract(form, kinds, incidence, classes) };
}

/** Children come along only to a family's cover: a father and child are no couple for a loan. */
export function whoComesAlong(people: Person[], from: Need, to: Need): Person[] {
  if (to === "family") return people;
  const adults = people
    .slice(0, from === "family" ? COUPLE.length : undefined)
    .filter((person) => !isChild(person.life));
  return adults.length > 0 ? adults : people.slice(0, 1);
}

/** Beside the people, what is likely to hold for another need too. */
const CARRIED = ["product.sumAssured", "product.years", "premiums.frequency"];

/** A case for a need where nothing has been entered yet. It types only what differs from that need's example. */
export function caseStartedFrom(present: Case, from: Need, to: Need, incidence?: Incidence): Case {
  const { form, people: everyone } = readCase(from, present);
  const people = whoComesAlong(everyone, from, to);
  const example = readCase(to, { typed: {} });
  const getsChildren = to === "family" && people.length <= COUPLE.length && !people.some(({ life }) => isChild(life));
  const ids = [...upTo(people.length), ...(getsChildren ? CHILDREN.map((_, child) => COUPLE.length + child) : [])];
  const kind = kindsFor(to).find((kind) => isOnOffer(kind, incidence));

  let typed: Typed = {
    ...(String(ids) !== String(upTo(example.people.length)) && { "lives[]": ids.join(" ") }),
    ...(kind && kind !== example.kind && { "product.kind": kind }),
  };
  const blank = readCase(to, { typed }).form;
  const carry = (name: string, as = name) => {
    const [old, place] = [form.control(name), blank.control(as)];
    if (!old || !place || old.text === place.text) return;
    // Text that was understood is shown in the reader's language. Other text is still as it was typed.
    typed = typeOver(typed, { [as]: old.text }, old.error ? languageOf(present.typed, name) : undefined);
  };
  people.forEach(({ id, ratingClass }, place) => {
    PERSON_PARTS.forEach((part) => carry(`lives[${id}].${part}`, `lives[${place}].${part}`));
    if (ratingClass) typed = typeOver(typed, { [`lives[${place}].class`]: ratingClass });
  });
  CARRIED.forEach((name) => carry(name));
  return { typed, carriedFrom: from };
}
