import { type ReadonlySignal, signal } from "@preact/signals";

/** Follows a media query. */
export function matching(query: string): ReadonlySignal<boolean> {
  const list = globalThis.matchMedia?.(query);
  const matches = signal(list?.matches ?? false);
  list?.addEventListener("change", (event) => (matches.value = event.matches));
  return matches;
}
