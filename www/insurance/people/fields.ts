// The insured people, as a buyer or an agent enters them.
import type { QuoteLife, Rating, Sex } from "#core";
import type { Form, Format } from "../../kit/form/form";
import { capitalised, formatNumber, formatPercent, formatTypedDecimal } from "../../kit/i18n/format";
import { type Language, translations } from "../../kit/i18n/language";
import { type AgeOrBirth, formatTypedDate, parseAgeOrBirth } from "../../kit/input/date";
import { parseDecimal, parsePercent } from "../../kit/input/number";
import type { Reading } from "../../kit/input/reading";
import { sexName } from "./events";
import { ageOf, plainNames } from "./names";
import { describeRating, isUnrated, type RatingClasses, UNRATED } from "./ratings";
import { MOST_LIVES } from "./survivors";

export const t = translations({
  en: {
    add: "Add a person",
    ageHint: "Or type a birth date, such as 20.05.1982",
    sex: "Sex",
    name: "Name",
    rating: "Rating",
    asTyped: "As typed",
    noSuchClass: (name: string) => `This basis has no class “${name}”. Choose another.`,
    multiplier: "Mortality ×",
    flatExtra: "Flat extra",
    ageShift: "Years added",
    ofTable: (share: string) => `${share} of the table`,
  },
  id: {
    add: "Tambah orang",
    ageHint: "Usia boleh diisi tanggal lahir: 20.05.1982",
    sex: "Jenis kelamin",
    name: "Nama",
    rating: "Kelas risiko",
    asTyped: "Sesuai isian",
    noSuchClass: (name) => `Basis ini tidak memiliki kelas “${name}”. Pilih kelas lain.`,
    multiplier: "Mortalitas ×",
    flatExtra: "Ekstra tetap",
    ageShift: "Tambah usia",
    ofTable: (share) => `${share} dari tabel`,
  },
});

/** A person as a form's source holds one. */
export type EnteredLife = QuoteLife & { name?: string; class?: string };

export interface Person {
  /** Stays the same when others are removed: the person's controls are named `lives[id].…`. */
  id: number;
  /** Blank if none was given. */
  name: string;
  /** That name; or else "you", "your partner" and so on. */
  called: string;
  /** The name of the insurer's class that gave the life its rating, or blank. */
  ratingClass: string;
  life: QuoteLife;
}

/** A person's controls, after their path. */
export const PERSON_PARTS = ["age", "sex", "name", "rating.multiplier", "rating.flatExtra", "rating.ageShift"];

export const AGE_OR_BIRTH: Format<AgeOrBirth> = {
  parse: parseAgeOrBirth,
  write: (value) => ("age" in value ? formatTypedDecimal(value.age) : formatTypedDate(value.birthDate)),
};

/** `1,5`, `1,5x` or `150%`. */
export const parseMultiplier = (text: string, typedIn?: Language): Reading<number> =>
  text.includes("%") ? parsePercent(text) : parseDecimal(text.replace(/^\s*[x×]|[x×]\s*$/i, ""), typedIn);

export function readRating(form: Form, path: string): Rating | undefined {
  const read = (part: keyof Rating, kind: "decimal" | "percent", details = {}) =>
    form.optional(`${path}.${part}`, t()[part], kind, formatNumber(UNRATED[part]), { place: "client", ...details }) ??
    UNRATED[part];
  const hint = (times: number) => t().ofTable(formatPercent(times));
  const rating = {
    multiplier: read("multiplier", "decimal", { parse: parseMultiplier, hint }),
    flatExtra: read("flatExtra", "percent"),
    ageShift: read("ageShift", "decimal", { signed: true }),
  };
  return isUnrated(rating) ? undefined : rating;
}

/** A class is kept by name, and has the figures that the basis gives it. Typed figures wait behind it. */
function readClass(form: Form, path: string, classes: NonNullable<RatingClasses>) {
  const control = `${path}.class`;
  const ratingClass = form.textAt(control) ?? "";
  const found = classes.find(({ name }) => name === ratingClass);
  const offered = [...new Set([...classes.map(({ name }) => name), ratingClass])].filter(Boolean);
  const rating = ratingClass ? found && { ...UNRATED, ...found.rating } : readRating(form, `${path}.rating`);
  if (offered.length > 0) {
    const none = { value: "", label: rating && !ratingClass ? t().asTyped : describeRating() };
    const options = [none, ...offered.map((name) => ({ value: name, label: name }))];
    const hint = found && describeRating(rating);
    form.choice(control, t().rating, options, ratingClass, { place: "client", field: `${path}.rating`, hint });
    if (ratingClass && !found) form.refuse(control, t().noSuchClass(ratingClass));
  }
  return { ratingClass, rating: isUnrated(rating) ? undefined : rating };
}

export function readSex(form: Form, path: string, id: number, look?: "segmented"): Sex {
  const sexes = { male: sexName("male"), female: sexName("female") };
  return form.choice<Sex>(`${path}.sex`, t().sex, sexes, undefined, { fallback: id % 2 ? "female" : "male", look });
}

function readPerson(form: Form, path: string, id: number, classes: RatingClasses = []): Omit<Person, "called"> {
  const { age, born } = form.at<QuoteLife>(path) ?? {};
  const typed = form.parsed(`${path}.age`, "", AGE_OR_BIRTH, {
    initial: born ? { birthDate: born } : age === undefined ? undefined : { age },
    // One control answers for both `age` and `born`.
    field: path,
    keyboard: "decimal",
  });
  const sex = readSex(form, path, id, "segmented");
  const name = form.text(`${path}.name`, t().name, { capitalise: true, place: "client" });
  const { ratingClass, rating } = readClass(form, path, classes);
  return {
    id,
    name,
    ratingClass,
    life: { ...(typed && "birthDate" in typed ? { born: typed.birthDate } : typed), sex, rating },
  };
}

interface Asking {
  /** They are the source's people, and none can be added or removed. */
  fixed?: boolean;
  most?: number;
  classes?: RatingClasses;
}

export function readPeople(form: Form, { fixed, most = MOST_LIVES, classes }: Asking = {}): Person[] {
  const details = { add: t().add, title: () => "", least: 1, most, fixed };
  const people = form.list("lives", details, (path, _, id) => {
    const group = form.groups[form.groups.length - 1];
    return { group, person: readPerson(form, path, id, classes) };
  });
  // What a person is called depends on everyone's age, so the labels come last.
  const names = plainNames(
    people.map(({ person }) => person.life),
    people.map(({ person }) => person.name),
  );
  return people.map(({ group, person }, place) => {
    const called = names[place] ?? "";
    if (group) group.title = capitalised(called);
    for (const control of group?.controls ?? []) {
      if (control.kind === "remove") control.label = called;
      else if (control.label === "") control.label = capitalised(ageOf(called));
    }
    return { ...person, called };
  });
}

export const enteredLife = ({ life: { rating, ...life }, name, ratingClass }: Person): EnteredLife => ({
  ...life,
  name,
  ...(ratingClass ? { class: ratingClass } : { rating }),
});
