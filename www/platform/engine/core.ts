// The engine's first module, which runs on the main thread.
import { signal } from "@preact/signals";
import init, * as core from "#core";
import { compile, type Restartable, restartingOnTrap } from "../../kit/wasm";

export const coreState = signal<"loading" | "ready" | "unsupported" | "failed">("loading");

let started: Promise<WebAssembly.Module> | undefined;

/** Loads the module once, and gives it in a form that a worker can run too. */
export function startCore(): Promise<WebAssembly.Module> {
  return (started ??= load());
}

async function load(): Promise<WebAssembly.Module> {
  try {
    const module = await compile(new URL("../../../build/core/sehidup_bg.wasm", import.meta.url));
    await init({ module_or_path: module });
    coreState.value = "ready";
    return module;
  } catch (error) {
    coreState.value = typeof WebAssembly === "object" ? "failed" : "unsupported";
    throw error;
  }
}

/** Runs calls into `#core`, again on a fresh module if they trap. */
export const guarded = <T>(work: () => T): T => restartingOnTrap(work, restart);

function restart(): void {
  try {
    (core as unknown as Restartable).__wbg_reset_state();
  } catch {
    coreState.value = "failed";
  }
}
