// The engine's first module, which runs on the main thread.
import { signal } from "@preact/signals";
import init, * as core from "#core";
import { compile, type Restartable, restarterOf, restartingOnTrap } from "../../kit/wasm";

export const coreState = signal<"loading" | "ready" | "unsupported" | "failed">("loading");

let started: Promise<WebAssembly.Module> | undefined;
let restart = (): void => undefined;

/** Loads the module once, and gives it in a form that a worker can run too. */
export function startCore(): Promise<WebAssembly.Module> {
  return (started ??= load());
}

async function load(): Promise<WebAssembly.Module> {
  try {
    const module = await compile(new URL("../../../build/core/sehidup_bg.wasm", import.meta.url));
    await init({ module_or_path: module });
    // Named one by one, so that the calls that only later screens make stay out of the first load.
    restart = restarterOf(module, {
      __wbg_reset_state: (core as unknown as Restartable).__wbg_reset_state,
      __wbg_get_imports: (core as unknown as Restartable).__wbg_get_imports,
    });
    coreState.value = "ready";
    return module;
  } catch (error) {
    coreState.value = typeof WebAssembly === "object" ? "failed" : "unsupported";
    throw error;
  }
}

/** Runs calls into `#core`, again on a fresh module if they trap. */
export const guarded = <T>(work: () => T): T => restartingOnTrap(work, restart);
