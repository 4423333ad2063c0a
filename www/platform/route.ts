// Routes live in the URL's fragment, so the site needs nothing of its host.
import { signal } from "@preact/signals";

const fromLocation = (): string[] => (globalThis.location?.hash ?? "").replace(/^#\/?/, "").split("/").filter(Boolean);

/** The fragment's parts: `#/papers/habel` is `["papers", "habel"]`. */
export const route = signal<string[]>(fromLocation());

globalThis.addEventListener?.("hashchange", () => (route.value = fromLocation()));

/** Goes to a path such as `/saved`. With `replace`, Back skips the present address. */
export function navigate(path: string, { replace = false } = {}): void {
  if (replace) history.replaceState(null, "", `#${path}`);
  else location.hash = path;
  route.value = fromLocation();
}
