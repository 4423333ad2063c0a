// A wasm module on the main thread: compiling it, and restarting it after a trap.
import { type Signal, signal } from "@preact/signals";
import { refusal } from "./refusal";

/** Compiles the module while it streams in, if the host names its type properly. */
export async function compile(address: URL): Promise<WebAssembly.Module> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${response.url}: ${response.status}`);
  const streams = "compileStreaming" in WebAssembly && response.headers.get("content-type") === "application/wasm";
  return streams ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
}

/** What wasm-bindgen and vite.config.js add to a module that can be restarted, and leave out of its types. */
export interface Restartable {
  __wbg_reset_state(spare?: WebAssembly.Instance): void;
  __wbg_get_imports(): WebAssembly.Imports;
}

/**
 * Gives the function that replaces a module's instance by a fresh one. Chrome before 115 makes an instance only in the
 * background, so there one is kept ready. If that too has just been used, the restart waits for the next.
 */
export function restarterOf(
  module: WebAssembly.Module,
  { __wbg_reset_state: reset, __wbg_get_imports: imports }: Restartable,
): () => void {
  let spare: WebAssembly.Instance | undefined;
  let overdue = false;
  const prepare = async () => {
    spare = await WebAssembly.instantiate(module, imports());
    if (overdue) restart();
  };
  function restart(): void {
    overdue = !spare;
    if (!spare) return;
    reset(spare);
    spare = undefined;
    void prepare();
  }
  try {
    new WebAssembly.Instance(module, imports());
    return () => reset();
  } catch {
    void prepare();
    return restart;
  }
}

/** A stack overflow is a RangeError, and in Firefox an InternalError. */
const isTrap = (error: unknown): boolean =>
  error instanceof Error && ["RuntimeError", "RangeError", "InternalError"].includes(error.name);

/**
 * A trap leaves a module's memory in an unknown state, so `restart` replaces it by a fresh one and the work is tried
 * once more. Refusals, and a second trap, are thrown.
 */
export function restartingOnTrap<T>(work: () => T, restart: () => void, tries = 2): T {
  try {
    return work();
  } catch (error) {
    if (!isTrap(error)) throw error;
    restart();
    if (tries === 1) throw error;
    return restartingOnTrap(work, restart, tries - 1);
  }
}

export interface LaterModule {
  state: Signal<"loading" | "ready" | "failed">;
  /** Loads it once, and gives it in a form that a worker can run too. After a failure, the next call tries again. */
  start(): Promise<WebAssembly.Module>;
  /** Runs calls into it, once it is ready. */
  guarded<T>(work: () => T): T;
}

/** A module that is fetched when it is first wanted. */
export function laterModule(
  address: () => URL,
  bindings: { default(options: { module_or_path: WebAssembly.Module }): Promise<unknown> },
): LaterModule {
  const state: LaterModule["state"] = signal("loading");
  let started: Promise<WebAssembly.Module> | undefined;
  let restart = (): void => undefined;
  async function load(): Promise<WebAssembly.Module> {
    try {
      const module = await compile(address());
      await bindings.default({ module_or_path: module });
      restart = restarterOf(module, bindings as unknown as Restartable);
      state.value = "ready";
      return module;
    } catch (cause) {
      started = undefined;
      state.value = "failed";
      throw refusal("not-loaded", String(cause));
    }
  }
  return { state, start: () => (started ??= load()), guarded: (work) => restartingOnTrap(work, restart) };
}
