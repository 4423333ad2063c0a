// Names for the columns of a year-by-year table.
import type { BenefitEvent } from "#core";
import { personName } from "../people/events";
import { neededAlive } from "../people/status";
import { typeOf } from "../products";
import { termsOf } from "../products/product";
import { formatList } from "../../kit/i18n/format";
import type { Illustration } from "./illustration";
import { t } from "./messages";

const LONGEST_NAME = 16;
const MOST_NAMED = 3;

/** A name too long for a column's heading gives way to the person's number. */
function shortName({ names }: Illustration, life: number): string {
  const name = personName(names, life);
  return name.length > LONGEST_NAME ? personName([], life) : name;
}

function claimName(illustration: Illustration): string {
  const { product, lives } = illustration.request;
  const { events } = t();
  const { status } = termsOf(product);
  const needed = neededAlive(status === "always" ? undefined : status, lives.length);
  const losses = lives.length - needed + 1;
  const illness = illustration.basis.incidence === "critical-illness";
  const words = illness ? events.diagnosis : events.death;
  if (lives.length === 1) return words.one;
  if (losses === 1) return words.first;
  if (losses === lives.length) return words.last;
  return (illness ? events.nthDiagnosis : events.nthDeath)(losses);
}

const sizeOf = (set: boolean[]): number => set.filter(Boolean).length;
const choose = (of: number, count: number): number => (count === 0 ? 1 : (choose(of - 1, count - 1) * of) / count);

/** By their number where any so many survivors count, and otherwise by name. */
function survivorsName(illustration: Illustration, sets: boolean[][]): string {
  const { events } = t();
  const { lives } = illustration.request;
  const whole = (set: boolean[]) =>
    sets.filter((other) => sizeOf(other) === sizeOf(set)).length === choose(lives.length, sizeOf(set));
  const byNumber = (some: boolean[][]) => {
    const sizes = [...new Set(some.map(sizeOf))].sort();
    const [fewest = 0, most = 0] = [sizes[0], sizes[sizes.length - 1]];
    const unbroken = sizes.length > 2 && most - fewest === sizes.length - 1;
    if (fewest === lives.length) return events.allAlive;
    return events.countAlive(unbroken ? `${fewest}–${most}` : sizes.join(events.or));
  };
  const namesIn = (set: boolean[]) =>
    formatList(set.flatMap((alive, at) => (alive ? shortName(illustration, at) : [])));
  const byName = (some: boolean[][]) =>
    some.length > MOST_NAMED ? events.otherSets(byNumber(some)) : events.onlyAlive(some.map(namesIn).join(events.or));
  const [counted, named] = [sets.filter(whole), sets.filter((set) => !whole(set))];
  return [counted.length > 0 && byNumber(counted), named.length > 0 && byName(named)].filter(Boolean).join(events.or);
}

export function eventName(illustration: Illustration, column: number): string {
  const { request, basis, schedule } = illustration;
  const event = schedule.events[column] as BenefitEvent;
  const names = request.lives.map((_, life) => shortName(illustration, life));
  const people = { lives: names.length, names, incidence: basis.incidence };
  const own = typeOf(request.product).column?.(request.product, event, people, schedule.benefitIndices?.[column]);
  if (own) return own;
  const { events } = t();
  if (event.kind === "claim") return claimName(illustration);
  if (event.kind !== "income") return events[event.kind];
  return names.length === 1 ? events.income : events.incomeIf(survivorsName(illustration, event.sets));
}
