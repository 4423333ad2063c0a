// A draft read back from the device's storage.
import { ownBasis } from "../../insurance/bases/stored/held";
import { settled } from "./changes";
import { CHOICES, type Draft, freshDraft, MAX_LIVES, NEEDS, newLife } from "./model";

export const DRAFT_VERSION = 1;

/** Whether `value` has every field of `model`, each of the same type. */
const shapedLike = (model: object, value: unknown): boolean =>
  Object.entries(model).every(
    ([name, example]) => example === undefined || typeof (value as Record<string, unknown>)[name] === typeof example,
  );

const isLife = (life: Draft["lives"][number]): boolean =>
  shapedLike(newLife("", "male"), life) && ["male", "female"].includes(life.sex);

const isText = (value: unknown): boolean => typeof value === "string";

/** Throws if the record is damaged, or of a version that this release does not know. */
export function reviveDraft(record: unknown): Draft {
  const { version, ...draft } = record as Draft & { version: unknown };
  const sound =
    version === DRAFT_VERSION &&
    shapedLike(freshDraft(), draft) &&
    Object.entries(CHOICES).every(([name, list]) => (list as unknown[]).includes(draft[name as keyof Draft])) &&
    NEEDS[draft.need].some((kind) => kind === draft.kind) &&
    ["id", "en"].includes(draft.language) &&
    draft.lives.length >= 1 &&
    draft.lives.length <= MAX_LIVES &&
    draft.setAside.length <= MAX_LIVES - 2 &&
    [draft.lives, draft.setAside].every((lives) => lives.every(isLife)) &&
    draft.incomeByDeaths.length === MAX_LIVES - 1 &&
    draft.incomeByDeaths.every(isText) &&
    draft.incomeBySurvivors.every(({ alive, income }) => Array.isArray(alive) && isText(income)) &&
    Object.values(draft.assumptions).every(isText);
  if (!sound) throw new Error("the stored draft is damaged");
  return settled({ ...draft, basis: draft.basis === undefined ? undefined : ownBasis(draft.basis).file });
}
