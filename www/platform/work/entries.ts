// Small inputs that belong to no larger piece of work: a name that is not yet saved, or the picks for a plot.
import { isTyped, type Typed, typeOver } from "../../kit/form/typed";
import { keep } from "./keep";

const work = keep<{ forms: Record<string, Typed> }>({
  name: "entries",
  version: 1,
  shared: true,
  fresh: () => ({ forms: {} }),
  revive(stored) {
    if (!Object.values(stored.forms).every(isTyped)) throw new Error("the entries are damaged");
    return stored;
  },
});
work.open();

const NOTHING: Typed = {};

export interface Entries {
  typed: Typed;
  onType(name: string, text: string): void;
  forget(): void;
}

/** What is typed in the form with this key. */
export function entriesOf(key: string): Entries {
  const others = () => Object.fromEntries(Object.entries(work.peek().forms).filter(([other]) => other !== key));
  return {
    typed: work.value.forms[key] ?? NOTHING,
    onType(name, text) {
      work.value = { forms: { ...others(), [key]: typeOver(work.peek().forms[key] ?? {}, { [name]: text }) } };
    },
    forget: () => void (work.value = { forms: others() }),
  };
}
