// The choice of whose life or death a part of a plan depends on.
import type { Lasting } from "#core";
import type { Form } from "../../kit/form/form";
import { isOneLife, statusKey, statusKeys, statusOfKey } from "../people/status";
import { MOST_LIVES, upTo } from "../people/survivors";
import { t } from "./plan-messages";

const LIFE = "life-";

/** `none` is for an `after` that is left out. */
type Choice = Lasting | "none";

/** Choices that mean the same on so many lives have one key. */
function keyOf(choice: Choice, lives: number): string {
  if (choice === "always" || choice === "none") return choice;
  const key = isOneLife(choice) ? LIFE + choice.life : statusKey(choice, lives);
  return lives === 1 && (key === "last-survivor" || key === `${LIFE}0`) ? "joint" : key;
}

const choiceOf = (key: string): Choice =>
  key.startsWith(LIFE) ? { life: Number(key.slice(LIFE.length)) } : statusOfKey(key);

const keysFor = (lives: number): string[] => [
  ...statusKeys(lives),
  ...upTo(lives > 1 ? lives : 0).map((life) => LIFE + life),
];

interface Asking {
  lives: number;
  /** Whether it is worded as who is alive, or as whose death. */
  as: "lasting" | "failing";
  /** What it is if the plan leaves it out. */
  usual: Choice;
  /** A choice that names nobody. */
  or?: "always" | "none";
  hint?: string;
}

function labelOf(choice: Choice, { as, lives }: Asking): string {
  const words = t()[as];
  if (choice === "always" || choice === "none") return t().others[choice];
  if (typeof choice === "string") return lives === 1 ? words.one : words[choice];
  return isOneLife(choice) ? words.life(choice.life + 1) : words.atLeast(choice.atLeast);
}

/** Undefined if it is the usual one. */
export function readWho<T extends Lasting>(form: Form, name: string, label: string, asking: Asking): T | undefined {
  const { lives, usual, or, hint } = asking;
  const option = (value: string) => ({ value, label: labelOf(choiceOf(value), asking) });
  const withOther = (keys: string[]) => (or ? [or, ...keys] : keys);
  // Every choice is read, so that one whose life has since left the contract is refused and not replaced.
  const initial = keyOf(form.at<Lasting>(name) ?? usual, lives);
  const all = [...withOther(keysFor(MOST_LIVES)), initial].map(option);
  const key = keyOf(choiceOf(form.choice(name, label, all, initial, { hint })), lives);

  const offered = withOther(keysFor(lives));
  if (!offered.includes(key)) form.refuse(name, t().tooFewLives);
  Object.assign(form.control(name) ?? {}, { text: key, options: [...new Set([...offered, key])].map(option) });
  return key === keyOf(usual, lives) ? undefined : (choiceOf(key) as T);
}
