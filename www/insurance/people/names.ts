// What a family calls its members, where they have given no names.
import type { QuoteLife } from "#core";
import { translations } from "../../kit/i18n/language";
import { yearsSince } from "../../kit/input/date";

const YOU = "you";

/** The English verb for a name that may be "you". */
export const verb = (name: string, ofOthers: string, ofYou: string): string =>
  `${name} ${name === YOU ? ofYou : ofOthers}`;

const t = translations({
  en: {
    adults: [YOU, "your partner"],
    other: (place: number) => `person ${place}`,
    child: (place?: number) => (place ? `child ${place}` : "your child"),
    ageOf: (name: string) => (name === YOU ? "your age" : `${name}'s age`),
  },
  id: {
    adults: ["Anda", "pasangan Anda"],
    other: (place) => `orang ke-${place}`,
    child: (place) => (place ? `anak ke-${place}` : "anak Anda"),
    ageOf: (name) => `usia ${name}`,
  },
});

type Aged = Pick<QuoteLife, "age" | "born">;

export const ADULT = 18;

/** Today, or on `day`. Undefined while no age has been given. */
export const ageToday = ({ age, born }: Aged, day?: string): number | undefined => (born ? yearsSince(born, day) : age);

export const isChild = (life: Aged): boolean => (ageToday(life) ?? ADULT) < ADULT;

/** For use within a sentence: "you", "your partner", "your child". */
export function plainNames(lives: Aged[], names: string[] = []): string[] {
  return lives.map((life, place) => {
    const alike = lives.filter((other) => isChild(other) === isChild(life));
    const rank = lives.slice(0, place).filter((other) => isChild(other) === isChild(life)).length;
    const usual = isChild(life) ? t().child(alike.length > 1 ? rank + 1 : undefined) : t().adults[rank];
    return names[place]?.trim() || (usual ?? t().other(place + 1));
  });
}

export const ageOf = (name: string): string => t().ageOf(name);
