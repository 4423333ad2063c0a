// Which insurer's catalogue this device quotes from. It is part of the first download, so it holds only labels.
import { signal } from "@preact/signals";
import type { CatalogueOutline } from "#full";
import { fields, listOf, maybe, text } from "../../platform/storage/shape";
import { keep } from "../../platform/work";

/** Enough to name a catalogue, and to find its file on the device. */
export interface CatalogueLabel extends Pick<
  CatalogueOutline,
  "name" | "insurer" | "sample" | "fingerprint" | "validFrom" | "validTo" | "hiddenScreens"
> {
  key: string;
}

export const isLabel = fields({
  key: text,
  name: text,
  insurer: maybe(text),
  fingerprint: text,
  validTo: maybe(text),
  hiddenScreens: listOf(text, 100),
});

interface Shelf {
  /** The last to arrive, from the site or by import. */
  inUse?: CatalogueLabel;
  /** The site's, as it was last seen. */
  hosted?: CatalogueLabel;
}

export const shelf = keep<Shelf>({
  name: "catalogues",
  version: 1,
  shared: true,
  fresh: () => ({}),
  revive(stored) {
    if (![stored.inUse, stored.hosted].every(maybe(isLabel))) throw new Error("the catalogues are damaged");
    return stored;
  },
});

export const catalogueName = ({ insurer, name }: Pick<CatalogueLabel, "insurer" | "name">): string =>
  [insurer, name].filter(Boolean).join(", ");

/** How it stands with the site's file. `arriving` lasts until that is checked and stored. */
export type Hosting =
  { state: "asking" | "arriving" | "settled" | "not-stored" } | { state: "refused" | "broken-off"; error: unknown };

export const hosting = signal<Hosting>({ state: "asking" });

/** The site's file, unless it has none or cannot be reached. */
async function fetchHosted(): Promise<Response | undefined> {
  if (import.meta.env.MODE === "single-file") return undefined;
  const response = await fetch("catalogue.json");
  const reader = response.ok && response.clone().body?.getReader();
  if (!reader) return undefined;
  const start = new TextDecoder().decode((await reader.read()).value?.subarray(0, 100));
  void reader.cancel();
  // Sehidup ships the file as `null`, and some hosts answer for a missing file with their front page.
  return /^\s*(null|<)/.test(start) ? undefined : response;
}

/** Resolves once it is known whether the site has a catalogue. Reading it goes on after that. */
export async function askHost(): Promise<void> {
  const response = await fetchHosted().catch(() => undefined);
  hosting.value = { state: response ? "arriving" : "settled" };
  if (!response) return;
  import("./arrival")
    .then(({ receiveHosted }) => receiveHosted(response))
    .catch((error: unknown) => (hosting.value = { state: "broken-off", error }));
}
