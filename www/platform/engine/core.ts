// The wasm module on the main thread: loading it, and restarting it after a trap.
import { signal } from "@preact/signals";
import init, * as core from "#core";
import { compileCore } from "./compile";

export const coreState = signal<"loading" | "ready" | "unsupported" | "failed">("loading");

let started: Promise<WebAssembly.Module> | undefined;

/** Loads the module once, and gives it in a form that a worker can run too. */
export function startCore(): Promise<WebAssembly.Module> {
  return (started ??= load());
}

async function load(): Promise<WebAssembly.Module> {
  try {
    const module = await compileCore();
    await init({ module_or_path: module });
    coreState.value = "ready";
    return module;
  } catch (error) {
    coreState.value = typeof WebAssembly === "object" ? "failed" : "unsupported";
    throw error;
  }
}

/**
 * Runs calls into `#core`. A trap leaves the module's memory in an unknown state, so the module is replaced by a fresh
 * one and the work is tried once more. Refusals, and a second trap, are thrown.
 */
export function guarded<T>(work: () => T): T {
  try {
    return restartingOnTrap(work);
  } catch (error) {
    if (isTrap(error)) return restartingOnTrap(work);
    throw error;
  }
}

/** A stack overflow is a RangeError, and in Firefox an InternalError. */
const isTrap = (error: unknown): boolean =>
  error instanceof Error && ["RuntimeError", "RangeError", "InternalError"].includes(error.name);

function restartingOnTrap<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (isTrap(error)) restart();
    throw error;
  }
}

function restart(): void {
  try {
    (core as unknown as { __wbg_reset_state(): void }).__wbg_reset_state();
  } catch {
    coreState.value = "failed";
  }
}
