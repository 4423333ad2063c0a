// Which inputs are folded away, and how to reach one.
import { controls, faults } from "../controls";
import { useSelected } from "./Input";

type Fold = "options" | "client" | "assumptions";

const FOLD_OF_PLACE: Record<string, Fold | undefined> = { options: "options", sets: "options", client: "client" };

const foldOf = (name = ""): Fold | undefined =>
  name.startsWith("basis.") ? "assumptions" : FOLD_OF_PLACE[controls.peek().get(name)?.place ?? ""];

export const useProblemIn = (fold: Fold): boolean =>
  useSelected(() => faults.value.some(({ name }) => foldOf(name) === fold), fold);

const FOLD_RENDER_MS = 50;

export function focusInput(name: string): void {
  const details = document.querySelector<HTMLDetailsElement>(`[data-fold="${foldOf(name)}"]`);
  const focus = () => document.getElementsByName(name)[0]?.focus();
  if (!details || details.open) return focus();
  details.open = true;
  setTimeout(focus, FOLD_RENDER_MS);
}
