// A family's answers to one screen's questions. Its people are the calculator's, until the first answer is given.
import "./answers.css";
import type { Control } from "../../kit/form/form";
import { Form, isTyped, type Typed, typeOver } from "../../kit/form/form";
import type { Handlers } from "../../kit/form/ControlView";
import { translations } from "../../kit/i18n/language";
import { fields, figure, listOf, maybe, oneOf, text } from "../../platform/storage/shape";
import { type Kept, undoable } from "../../platform/work";
import { enteredInCalculator } from "../handover";
import type { EnteredLife } from "./fields";
import { isChild } from "./names";
import { MOST_LIVES } from "./survivors";

export const t = translations({
  en: { afresh: "Start afresh", cleared: "Everything was cleared.", removed: (what: string) => `Removed: ${what}.` },
  id: { afresh: "Mulai dari awal", cleared: "Semua isian telah dihapus.", removed: (what) => `Dihapus: ${what}.` },
});

export interface Answers {
  lives?: EnteredLife[];
  typed: Typed;
}

export const isEnteredLife = fields({
  age: maybe(figure),
  born: maybe(text),
  sex: oneOf("male", "female"),
  name: maybe(text),
  class: maybe(text),
  rating: maybe(fields({})),
});

/** Throws if they are damaged. */
export function reviveAnswers<T extends Answers>(stored: T): T {
  if (!isTyped(stored.typed) || !maybe(listOf(isEnteredLife, MOST_LIVES, 1))(stored.lives))
    throw new Error("the answers are damaged");
  return stored;
}

/** The calculator's first adults, without their ratings. */
export function adultsInCalculator(most: number): EnteredLife[] {
  const { lives } = enteredInCalculator();
  const adults = lives.some((life) => !isChild(life)) ? lives.filter((life) => !isChild(life)) : lives;
  return adults.slice(0, most).map(({ age, born, sex, name }) => ({ age, born, sex, name }));
}

export interface Answering<T> extends Required<Handlers> {
  form(): Form;
  /** From now on, the people are this screen's own. */
  change(changes?: Partial<T>): void;
  startAfresh(): void;
}

export function answering<T extends Answers>(
  work: Kept<T>,
  fresh: () => T,
  usualLives: () => EnteredLife[],
): Answering<T> {
  const change: Answering<T>["change"] = (changes) =>
    void (work.value = { ...work.peek(), lives: work.peek().lives ?? usualLives(), ...changes });
  const onType = (name: string, text: string) =>
    change({ typed: typeOver(work.peek().typed, { [name]: text }) } as Partial<T>);
  return {
    form: () => new Form({ lives: work.value.lives ?? usualLives() }, work.value.typed),
    change,
    onType,
    onRemove: (name: string, text: string, { label }: Control) =>
      undoable(
        (language) => t(language).removed(label),
        () => onType(name, text),
      ),
    startAfresh: () =>
      undoable(
        (language) => t(language).cleared,
        () => (work.value = fresh()),
        { lasting: true },
      ),
  };
}
