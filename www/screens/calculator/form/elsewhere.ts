// Each need keeps its own people, so an age that is corrected under one would otherwise stay wrong under another, unseen.
import { AGE_OR_BIRTH, type Person } from "../../../insurance/people/fields";
import type { Need } from "../../../insurance/products/product";
import { caseOf, draft, isEntered } from "../draft";
import { type Case, NEEDS, readCase, whoComesAlong } from "../needs";
import { contract } from "../quoted";

/** The other needs' cases stay the same from one keystroke to the next. */
const read = new WeakMap<Case, Person[]>();

function peopleOf(need: Need, one: Case): Person[] {
  if (!read.has(one)) read.set(one, readCase(need, one).people);
  return read.get(one) ?? [];
}

const ageOf = ({ life: { age, born } }: Person): string =>
  born ? AGE_OR_BIRTH.write({ birthDate: born }) : age === undefined ? "" : AGE_OR_BIRTH.write({ age });

/** Another need where the person in the same place, of the same sex and name, has another age; and that age as typed. */
export function ageElsewhere(id: number): { need: Need; text: string } | undefined {
  const [now, { people }] = [draft.value, contract.value];
  const place = people.findIndex((person) => person.id === id);
  const person = people[place];
  if (!person || !ageOf(person) || !isEntered(caseOf(now))) return undefined;
  for (const need of NEEDS.filter((need) => need !== now.need && isEntered(caseOf(now, need)))) {
    const other = whoComesAlong(peopleOf(need, caseOf(now, need)), need, now.need)[place];
    const same =
      other && other.life.sex === person.life.sex && (!other.name || !person.name || other.name === person.name);
    if (same && ageOf(other) && ageOf(other) !== ageOf(person)) return { need, text: ageOf(other) };
  }
  return undefined;
}
