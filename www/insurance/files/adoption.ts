// The word that a table or fit is now the basis, which must not stand beside the next file.
import { closeOffer } from "../../platform/work/swap";
import { history, type Step } from "../../platform/work/undo";

let adoption: Step | undefined;

/** Runs `adopt`, and remembers the step that it makes. */
export function asAdoption(adopt: () => void): void {
  const [before] = history.peek().steps;
  adopt();
  const [after] = history.peek().steps;
  if (after !== before) adoption = after;
}

/** The step stays in the history, from which it can still be undone. */
export function closeAdoptionOffer(): void {
  const { steps, offered } = history.peek();
  if (offered !== undefined && steps[offered] === adoption) closeOffer();
}
