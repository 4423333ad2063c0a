// A wasm module on the main thread: compiling it, and restarting it after a trap.

/** Compiles the module while it streams in, if the host names its type properly. */
export async function compile(address: URL): Promise<WebAssembly.Module> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${response.url}: ${response.status}`);
  const streams = "compileStreaming" in WebAssembly && response.headers.get("content-type") === "application/wasm";
  return streams ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
}

/** What wasm-bindgen adds to a module that can be restarted, and leaves out of its types. */
export interface Restartable {
  __wbg_reset_state(): void;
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
