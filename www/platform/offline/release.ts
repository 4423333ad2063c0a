// Whether this device holds a whole release, and whether a newer one waits.
import { signal } from "@preact/signals";
import type { Readiness } from "./service-worker";

const CHECK_EVERY_MS = 60 * 60 * 1000;
/** Nothing tells a page that its cache was cleared. */
const RECOUNT_EVERY_MS = 60 * 1000;

/** `unavailable` without HTTPS or service workers; `file` for the page that is one file. */
export const offlineState = signal<"file" | "unavailable" | Readiness>("preparing");
/** True only during the visit in which the first release was stored. */
export const becameReady = signal(false);
export const updateWaits = signal(false);

let registration: ServiceWorkerRegistration | undefined;
let reloading = false;

function follow(worker: ServiceWorker | null): void {
  const onChange = () => {
    const replacesOne = registration?.active && registration.active !== worker;
    if (worker?.state === "installed" && replacesOne) updateWaits.value = true;
    if (worker?.state === "redundant" && !registration?.active) offlineState.value = "failed";
  };
  worker?.addEventListener("statechange", onChange);
  onChange();
}

/** Only the worker's count of its files makes the state "ready". */
const recount = (): void => (registration?.active ?? navigator.serviceWorker.controller)?.postMessage("check");

/** Also tries again after a failed download, and looks for a new release. */
export async function prepareOffline(): Promise<void> {
  if (offlineState.value === "failed") offlineState.value = "preparing";
  try {
    const current = (registration = await navigator.serviceWorker.register("service-worker.js"));
    current.onupdatefound = () => follow(current.installing);
    follow(current.installing);
    follow(current.waiting);
    recount();
    if (current.active) await current.update().catch(() => undefined);
    else if (offlineState.value === "ready") offlineState.value = "preparing";
  } catch (error) {
    const forbidden = ["SecurityError", "NotSupportedError"].includes((error as Error).name);
    if (navigator.serviceWorker.controller) recount();
    else offlineState.value = forbidden ? "unavailable" : "failed";
  }
}

/** Reloads this tab on the new release. Other tabs stay on theirs. */
export function applyUpdate(): void {
  reloading = true;
  if (registration?.waiting) registration.waiting.postMessage("take-over");
  else location.reload();
}

function start(): void {
  if (import.meta.env.MODE === "single-file") return void (offlineState.value = "file");
  if (import.meta.env.DEV || !navigator.serviceWorker) return void (offlineState.value = "unavailable");
  const { controller } = navigator.serviceWorker;
  let controlled = Boolean(controller);
  let firstVisit = !controlled;
  navigator.serviceWorker.onmessage = ({ data }: MessageEvent<Readiness>) => {
    offlineState.value = data;
    if (data !== "ready") return;
    if (firstVisit) becameReady.value = true;
    firstVisit = false;
  };
  recount();
  controller?.postMessage("opened");
  navigator.serviceWorker.addEventListener("controllerchange", () => {
    if (reloading) return location.reload();
    if (controlled) updateWaits.value = true;
    controlled = true;
    recount();
  });
  addEventListener("focus", recount);
  addEventListener("offline", recount);
  document.addEventListener("visibilitychange", recount);
  setInterval(() => document.hidden || recount(), RECOUNT_EVERY_MS);
  addEventListener("online", () => void prepareOffline());
  setInterval(() => void prepareOffline(), CHECK_EVERY_MS);
  void prepareOffline();
}

try {
  start();
} catch {
  // Some browsers throw at the mention of service workers when storage is blocked.
  offlineState.value = "unavailable";
}
