// The insured people, as a buyer or an agent enters them.
import type { QuoteLife, Rating, Sex } from "#core";
import type { Form, Format } from "../../kit/form/form";
import { formatNumber, formatPercent, formatTypedDecimal, formatTypedPercent } from "../../kit/i18n/format";
import { type Language, translations } from "../../kit/i18n/language";
import { type AgeOrBirth, formatTypedDate, parseAgeOrBirth } from "../../kit/input/date";
import { parseDecimal, parsePercent } from "../../kit/input/number";
import type { Reading } from "../../kit/input/reading";
import { personName, sexName } from "./events";
import { MOST_LIVES } from "./survivors";

const t = translations({
  en: {
    add: "Add a person",
    age: "Age or birth date",
    sex: "Sex",
    name: "Name",
    multiplier: "Mortality ×",
    flatExtra: "Flat extra",
    ageShift: "Years added",
    ofTable: (share: string) => `${share} of the table`,
  },
  id: {
    add: "Tambah orang",
    age: "Usia / tgl. lahir",
    sex: "Jenis kelamin",
    name: "Nama",
    multiplier: "Mortalitas ×",
    flatExtra: "Ekstra tetap",
    ageShift: "Tambah usia",
    ofTable: (share) => `${share} dari tabel`,
  },
});

export interface Person {
  /** Stays the same when others are removed: the person's controls are named `lives[id].…`. */
  id: number;
  /** Blank if none was given. */
  name: string;
  life: QuoteLife;
}

/** A person's controls, after their path. */
export const PERSON_PARTS = ["age", "sex", "name", "rating.multiplier", "rating.flatExtra", "rating.ageShift"];

export const UNRATED = { multiplier: 1, flatExtra: 0, ageShift: 0 };

const AGE_OR_BIRTH: Format<AgeOrBirth> = {
  parse: parseAgeOrBirth,
  write: (value) => ("age" in value ? formatTypedDecimal(value.age) : formatTypedDate(value.birthDate)),
};

/** `1,5`, `1,5x` or `150%`. */
export const parseMultiplier = (text: string, typedIn?: Language): Reading<number> =>
  text.includes("%") ? parsePercent(text) : parseDecimal(text.replace(/^\s*[x×]|[x×]\s*$/i, ""), typedIn);

/** The texts that give the controls at `path` this rating. */
export const typedRating = (path: string, { multiplier = 1, flatExtra = 0, ageShift = 0 }: Rating = {}) => ({
  [`${path}.multiplier`]: multiplier === 1 ? "" : formatTypedDecimal(multiplier),
  [`${path}.flatExtra`]: flatExtra === 0 ? "" : formatTypedPercent(flatExtra),
  [`${path}.ageShift`]: ageShift === 0 ? "" : formatTypedDecimal(ageShift),
});

function readRating(form: Form, path: string): Rating | undefined {
  const read = (part: keyof Rating, kind: "decimal" | "percent", details = {}) =>
    form.optional(`${path}.${part}`, t()[part], kind, formatNumber(UNRATED[part]), { place: "client", ...details }) ??
    UNRATED[part];
  const hint = (times: number) => t().ofTable(formatPercent(times));
  const rating = {
    multiplier: read("multiplier", "decimal", { parse: parseMultiplier, hint }),
    flatExtra: read("flatExtra", "percent"),
    ageShift: read("ageShift", "decimal", { signed: true }),
  };
  return JSON.stringify(rating) === JSON.stringify(UNRATED) ? undefined : rating;
}

function readPerson(form: Form, path: string, id: number): Person {
  const { age, born } = form.at<QuoteLife>(path) ?? {};
  const typed = form.parsed(`${path}.age`, t().age, AGE_OR_BIRTH, {
    initial: born ? { birthDate: born } : age === undefined ? undefined : { age },
    // One control answers for both `age` and `born`.
    field: path,
    keyboard: "decimal",
  });
  const sexes = { male: sexName("male"), female: sexName("female") };
  const sex = form.choice<Sex>(`${path}.sex`, t().sex, sexes, undefined, {
    fallback: id % 2 ? "female" : "male",
    look: "segmented",
  });
  const name = form.text(`${path}.name`, t().name, { capitalise: true, place: "client" });
  const rating = readRating(form, `${path}.rating`);
  return { id, name, life: { ...(typed && "birthDate" in typed ? { born: typed.birthDate } : typed), sex, rating } };
}

/** With `fixed`, they are the source's people, and none can be added or removed. */
export function readPeople(form: Form, fixed = false): Person[] {
  const title = (place: number, path: string) => form.textAt(`${path}.name`)?.trim() || personName([], place);
  const details = { add: t().add, title, least: 1, most: MOST_LIVES, fixed };
  return form.list("lives", details, (path, _, id) => readPerson(form, path, id));
}
