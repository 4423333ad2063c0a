// The basis that the calculator quotes on: the user's choice if there is one, else the host's, else the standard one.
import { computed, signal } from "@preact/signals";
import { readBasisFile } from "./file";
import { issuedBasis, reviveBasis, standardBasis, type HeldBasis } from "./held";
import { translations } from "../../../kit/i18n/language";
import { readLocal, writeLocal } from "../../../platform/storage/local";
import { keep, undoable } from "../../../platform/work";

const t = translations({
  en: { chosen: (name: string) => `The basis in use is now ${name}.` },
  id: { chosen: (name: string) => `Basis yang dipakai sekarang ${name}.` },
});

/** How long a visitor who has the host's basis already waits to hear of a newer one. */
const RECHECK_MS = 400;
const FIRST_FETCH_MS = 15_000;

export type BasisTrouble = "host-damaged" | "host-unreachable";

const hosted = signal<HeldBasis>();
const chosen = keep<HeldBasis | undefined>({
  name: "basis",
  version: 1,
  shared: true,
  fresh: () => undefined,
  revive: reviveBasis,
});

/** Read these two only after `loadBases` has finished. */
export const defaultBasis = computed(() => hosted.value ?? standardBasis());
export const activeBasis = computed(() => chosen.value ?? defaultBasis.value);

export const basisTrouble = signal<BasisTrouble>();
/** The host's new default, while the page still shows figures on another. */
export const newerDefault = signal<HeldBasis>();

export const sameBasis = (a: HeldBasis, b: HeldBasis): boolean =>
  a.fingerprint === b.fingerprint &&
  a.file.name === b.file.name &&
  a.file.insurer === b.file.insurer &&
  a.file.modified === b.file.modified;

/** Quotes on `held` from now on. For typing, which needs no undo at each key. */
export function editActiveBasis({ file, fingerprint, original }: HeldBasis): void {
  const held = { file, fingerprint, original };
  chosen.value = sameBasis(held, defaultBasis.peek()) ? undefined : held;
}

/** With an offer to undo. Choosing the default also follows the host's later changes to it. */
export const chooseBasis = (held: HeldBasis): void =>
  undoable(
    (language) => t(language).chosen(held.file.name),
    () => editActiveBasis(held),
  );

export function adoptNewerDefault(): void {
  const [before, latest] = [activeBasis.peek(), newerDefault.peek()];
  if (!latest) return;
  // Held as a choice for a moment, so that an undo has the old basis to go back to.
  chosen.value = before;
  hosted.value = latest;
  newerDefault.value = undefined;
  chooseBasis(latest);
}

/** The host's file, `"none"` if it has none, or undefined if there is no telling. */
async function fetchHosted(): Promise<Blob | "none" | undefined> {
  if (import.meta.env.MODE === "single-file") return "none";
  try {
    const response = await fetch("basis.json");
    // Some hosts answer 403 for a missing file, and some with the site's front page.
    if ([403, 404, 410].includes(response.status)) return "none";
    if (!response.ok) return undefined;
    const file = await response.blob();
    return /^\s*</.test(await file.slice(0, 100).text()) ? "none" : file;
  } catch {
    return undefined;
  }
}

async function checkHosted(answer: Blob | "none" | undefined, known?: HeldBasis): Promise<HeldBasis | undefined> {
  if (!answer) {
    if (!known) basisTrouble.value = "host-unreachable";
    return known;
  }
  // A host that fails for a moment looks like one with no file, and must not cost a device its insurer's basis.
  if (answer === "none") return known;
  try {
    const held = await readBasisFile(answer);
    writeLocal("hosted-basis", held.file);
    return unlessStandard(held);
  } catch (error) {
    console.warn("basis.json:", error);
    basisTrouble.value = "host-damaged";
    return known;
  }
}

/** Nobody vouches for the standard basis, so editing it modifies nothing. */
const unlessStandard = (held: HeldBasis): HeldBasis => (sameBasis(held, standardBasis()) ? standardBasis() : held);

const lastHosted = (): HeldBasis | undefined => readLocal("hosted-basis", (file) => unlessStandard(issuedBasis(file)));

/** Call it as the page starts: the host's file then downloads beside the engine. Rejects only if `engine` does. */
export async function loadBases(engine: Promise<unknown>): Promise<void> {
  const answer = fetchHosted();
  const after = (ms: number) => new Promise<"late">((resolve) => setTimeout(resolve, ms, "late"));
  const recheckOver = after(RECHECK_MS);
  await engine;

  chosen.open();
  const known = lastHosted();
  const early = await Promise.race([answer, known ? recheckOver : after(FIRST_FETCH_MS)]);
  hosted.value = await checkHosted(early === "late" ? undefined : early, known);

  const offerIfNew = (latest?: HeldBasis, before = defaultBasis.value) => {
    if (latest && !sameBasis(latest, before)) newerDefault.value = latest;
  };
  if (early === "late") void answer.then(async (file) => offerIfNew(await checkHosted(file, known)));
  else if (chosen.value && known) offerIfNew(hosted.value, known);
}
