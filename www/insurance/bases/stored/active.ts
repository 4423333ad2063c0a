// The basis that the calculator quotes on: the user's choice if there is one, else the host's, else the standard one.
import { batch, computed, signal } from "@preact/signals";
import { readBasisFile } from "./file";
import { issuedBasis, reviveBasis, standardBasis, type HeldBasis } from "./held";
import { translations } from "../../../kit/i18n/language";
import { readLocal, readText, storageName, writeLocal } from "../../../platform/storage/local";
import { keep, undoable } from "../../../platform/work";

const t = translations({
  en: { chosen: (name: string) => `The basis in use is now ${name}.` },
  id: { chosen: (name: string) => `Basis yang dipakai sekarang ${name}.` },
});

/** How long a visitor who has the host's basis already waits to hear of a newer one. */
const RECHECK_MS = 400;
const FIRST_FETCH_MS = 15_000;

export type BasisTrouble = "host-damaged" | "host-unreachable";

/** The host's basis as this device first met it or last accepted it. */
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

/** What this tab was quoting on when another tab changed the active basis. */
export const heldBack = signal<HeldBasis>();
export const tabBasis = computed(() => heldBack.value ?? activeBasis.value);

export const basisTrouble = signal<BasisTrouble>();
/** The host's new default, until the user has taken it or turned it down. */
export const newerDefault = signal<HeldBasis>();
/** The page has started without waiting any longer for the host's file. */
export const awaitsHost = signal(false);

export const sameBasis = (a: HeldBasis, b: HeldBasis): boolean =>
  a.fingerprint === b.fingerprint &&
  a.file.name === b.file.name &&
  a.file.insurer === b.file.insurer &&
  a.file.modified === b.file.modified;

/** Quotes on `held` from now on. For typing, which needs no undo at each key. */
export function editActiveBasis({ file, fingerprint, original }: HeldBasis): void {
  const held = { file, fingerprint, original };
  batch(() => {
    chosen.value = sameBasis(held, defaultBasis.peek()) ? undefined : held;
    heldBack.value = undefined;
  });
}

/** With an offer to undo. */
export const chooseBasis = (held: HeldBasis): void =>
  undoable(
    (language) => t(language).chosen(held.file.name),
    () => editActiveBasis(held),
  );

function offer(latest?: HeldBasis): void {
  newerDefault.value = latest;
  writeLocal("offered-basis", latest?.file);
}

function acceptAsDefault(latest: HeldBasis): void {
  hosted.value = latest;
  writeLocal("hosted-basis", latest.file);
  offer(undefined);
}

/** Either way it becomes the site's default. Unless it is taken, the basis in use stays as the user's own choice. */
export function answerNewerDefault(take: boolean): void {
  const [before, latest] = [activeBasis.peek(), newerDefault.peek()];
  if (!latest) return;
  chosen.value = before;
  acceptAsDefault(latest);
  if (take) chooseBasis(latest);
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

/** Undefined if the host gave no sound basis. One that fails for a moment must not cost a device its insurer's. */
async function checkHosted(answer: Blob | "none" | undefined): Promise<HeldBasis | undefined> {
  basisTrouble.value = answer || hosted.peek() ? undefined : "host-unreachable";
  if (!answer || answer === "none") return undefined;
  try {
    return unlessStandard(await readBasisFile(answer));
  } catch (error) {
    console.warn("basis.json:", error);
    basisTrouble.value = "host-damaged";
    return undefined;
  }
}

/** Nobody vouches for the standard basis, so editing it modifies nothing. */
const unlessStandard = (held: HeldBasis): HeldBasis => (sameBasis(held, standardBasis()) ? standardBasis() : held);

const stored = (name: string): HeldBasis | undefined => readLocal(name, (file) => unlessStandard(issuedBasis(file)));

/** Once a figure may have been seen, the host's basis is only offered. */
function hearOf(latest: HeldBasis | undefined, figuresSeen: boolean): void {
  if (!latest) return;
  if (!figuresSeen || [defaultBasis, activeBasis].some((held) => sameBasis(latest, held.peek())))
    acceptAsDefault(latest);
  else offer(latest);
}

/** Call it as the page starts: the host's file then downloads beside the engine. Rejects only if `engine` does. */
export async function loadBases(engine: Promise<unknown>): Promise<void> {
  const answer = fetchHosted();
  const after = (ms: number) => new Promise<"late">((resolve) => setTimeout(resolve, ms, "late"));
  const recheckOver = after(RECHECK_MS);
  await engine;

  // Ahead of `chosen`'s own listener, which follows the other tab.
  addEventListener("storage", ({ key }) => key === storageName("basis") && (heldBack.value = tabBasis.peek()));
  chosen.open();
  const known = (hosted.value = stored("hosted-basis"));
  const beforeReload = readLocal("tab-basis", reviveBasis, "sessionStorage");
  const early = await Promise.race([answer, known ? recheckOver : after(FIRST_FETCH_MS)]);
  const latest = await checkHosted(early === "late" ? undefined : early);
  hearOf(latest ?? stored("offered-basis"), Boolean(known ?? beforeReload ?? readText("draft")));

  if (beforeReload && !sameBasis(beforeReload, activeBasis.peek())) heldBack.value = beforeReload;
  tabBasis.subscribe((held) => writeLocal("tab-basis", held, "sessionStorage"));

  if (early !== "late") return;
  awaitsHost.value = true;
  void answer.then(checkHosted).then((late) => {
    hearOf(late, true);
    awaitsHost.value = false;
  });
}
