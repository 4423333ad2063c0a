// What has to be in place before any screen is shown.
import { computed, signal } from "@preact/signals";
import { connectCalculator } from "../insurance/handover";
import { usePremium } from "../screens/calculator/answer";
import { keepDraft, openRequest } from "../screens/calculator/draft";
import { quoted } from "../screens/calculator/quoted";
import { coreState, startCore } from "../platform/engine/core";
import { loadBases } from "../insurance/bases/stored/active";
import { watchForInstallPrompt } from "../platform/offline/install";
import { watchForSecondTaps } from "../platform/work/second-tap";

const stage = signal<"loading" | "ready" | "failed">("loading");

export const appState = computed(() => (coreState.value === "ready" ? stage.value : coreState.value));

export async function start(): Promise<void> {
  watchForSecondTaps();
  watchForInstallPrompt();
  try {
    await loadBases(startCore());
    keepDraft();
    connectCalculator({ open: openRequest, quoted: () => quoted.value, usePremium });
    stage.value = "ready";
  } catch (error) {
    console.error(error);
    stage.value = "failed";
  }
}
