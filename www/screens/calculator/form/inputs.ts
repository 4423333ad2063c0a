// Each control follows its own input and its own problem, so that a keystroke redraws little else.
import { computed } from "@preact/signals";
import { useMemo } from "preact/hooks";
import type { Unread } from "../../../kit/input/reading";
import { problems } from "../answer";
import { draft } from "../draft";
import type { Draft } from "../model";

/** `read`'s value, with a new render only when that changes. `key` tells one `read` from another. */
export const useSelected = <T>(read: () => T, key: unknown): T => useMemo(() => computed(read), [key]).value;

export const useInput = <Name extends keyof Draft>(name: Name): Draft[Name] =>
  useSelected(() => draft.value[name], name);

/** As a control takes it. */
export function useProblem(name: string): { error?: string; choices?: Unread["choices"] } {
  const { message, choices } = useSelected(() => problems.value[name], name) ?? {};
  return { error: message, choices };
}
