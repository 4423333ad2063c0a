// The parts of the draft that decide which controls there are. Typing a figure changes none of them.
import { computed, type ReadonlySignal } from "@preact/signals";
import { draft } from "../draft";
import { hasTerm, mayStopEarlier } from "../model";

/** Keeps its identity for as long as it keeps its contents. */
function steady<T>(read: () => T): ReadonlySignal<T> {
  const text = computed(() => JSON.stringify(read()));
  return computed(() => JSON.parse(text.value) as T);
}

/** One per life, blank where none was typed. */
export const names = steady(() => draft.value.lives.map(({ name }) => name));

export const shape = steady(() => {
  const { need, kind, lives, status, paying, incomeBySurvivors } = draft.value;
  return {
    need,
    kind,
    status,
    paying,
    lives: lives.length,
    hasTerm: hasTerm(draft.value),
    mayStopEarlier: mayStopEarlier(draft.value),
    survivorSets: incomeBySurvivors.map(({ alive }) => alive),
  };
});
