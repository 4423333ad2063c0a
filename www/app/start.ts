// What has to be in place before any screen is shown.
import { computed, signal } from "@preact/signals";
import { connectCalculator } from "../insurance/handover";
import { usePremium } from "../screens/calculator/answer";
import { keepDraft, openRequest } from "../screens/calculator/draft";
import { entered, quoted } from "../screens/calculator/quoted";
import { coreState, startCore } from "../platform/engine/core";
import { loadBases } from "../insurance/bases/stored/active";
import { askHost, hosting, shelf } from "../insurance/catalogues/shelf";
import { navigate, route } from "../platform/route";
import { readLocal, readText, writeLocal } from "../platform/storage/local";
import { watchForInstallPrompt } from "../platform/offline/install";
import { watchForSecondTaps } from "../platform/work/second-tap";

const stage = signal<"loading" | "ready" | "failed">("loading");

export const appState = computed(() => (coreState.value === "ready" ? stage.value : coreState.value));

/** How long the calculator is held back for a site that is slow to say whether it has a catalogue. */
const HOST_WAIT_MS = 400;

/** An address with no route opens on the insurer's products, unless work in the calculator is the more recent. */
function openOnCatalogue(): void {
  const isEquipped = shelf.peek().inUse ?? hosting.peek().state === "arriving";
  const hasDraft = readText("draft") && readLocal("last-quoted", String) !== "products";
  if (isEquipped && !hasDraft && !location.hash) navigate("/products", { replace: true });
}

function noteScreen([screen = ""]: string[]): void {
  if (shelf.peek().inUse && ["", "products"].includes(screen)) writeLocal("last-quoted", screen);
}

export async function start(): Promise<void> {
  watchForSecondTaps();
  watchForInstallPrompt();
  try {
    shelf.open();
    const hostAnswers = askHost().then(openOnCatalogue);
    await loadBases(startCore());
    await Promise.race([
      hostAnswers,
      new Promise((resume) => setTimeout(resume, shelf.peek().inUse ? 0 : HOST_WAIT_MS)),
    ]);
    openOnCatalogue();
    route.subscribe(noteScreen);
    keepDraft();
    connectCalculator({ open: openRequest, quoted: () => quoted.value, entered: () => entered.value, usePremium });
    stage.value = "ready";
  } catch (error) {
    console.error(error);
    stage.value = "failed";
  }
}
