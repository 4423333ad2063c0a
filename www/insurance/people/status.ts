// How long a group counts as intact: as a choice in a form, and in words.
import type { Incidence, Status, Who } from "#core";
import { events, personName } from "./events";
import { upTo } from "./survivors";

export type { Who };

/** The lives that a sentence is about. */
export interface People {
  lives: number;
  /** Blank or absent where a person has none. */
  names: string[];
  incidence?: Incidence;
}

export const isOneLife = (who: unknown): who is { life: number } => typeof who === "object" && !!who && "life" in who;

/** How many must be alive for it to last. */
export const neededAlive = (who: Who = "joint", lives: number): number =>
  who === "joint" ? lives : who === "last-survivor" || isOneLife(who) ? 1 : who.atLeast;

/** The one person whom it hangs on, unless that is a lone life without a name. */
function personIn(who: Who | undefined, { lives, names }: People): string | undefined {
  if (lives === 1) return names[0]?.trim() || undefined;
  return isOneLife(who) ? personName(names, who.life) : undefined;
}

/** `you are both alive`. */
export function lasts(who: Who | undefined, people: People): string {
  const [{ lives, incidence }, person] = [people, personIn(who, people)];
  return person ? events(incidence).spared(person) : events(incidence).remain(neededAlive(who, lives), lives);
}

/** `one of you dies`. */
export function fails(who: Who | undefined, people: People): string {
  const [{ lives, incidence }, person] = [people, personIn(who, people)];
  const say = events(incidence);
  return person ? say.struck(person) : say.happened(lives - neededAlive(who, lives) + 1, lives);
}

/** A status as the value of a choice. Stored forms hold these. */
export function statusKey(status: Status, lives: number): string {
  if (typeof status === "string") return status;
  const { atLeast } = status;
  return atLeast === lives ? "joint" : atLeast === 1 ? "last-survivor" : `at-least-${atLeast}`;
}

export const statusOfKey = (key: string): Status =>
  key.startsWith("at-least-") ? { atLeast: Number(key.slice("at-least-".length)) } : (key as Status);

/** Every status that so many lives have, from the one that fails soonest. */
export const statusKeys = (lives: number): string[] =>
  upTo(lives).map((deaths) => statusKey({ atLeast: lives - deaths }, lives));
