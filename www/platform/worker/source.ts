// Where the worker's script and wasm come from. The single-file build replaces this module.
import plainUrl from "../../../build/plain/sehidup_bg.wasm?url";
import fullUrl from "../../../pkg/sehidup_bg.wasm?url";
import type { EngineFile } from "./protocol";

/** The smallest module with a SIMD instruction and a reference type, which the full build needs. */
const PROBE = new Uint8Array([
  0, 97, 115, 109, 1, 0, 0, 0, 1, 6, 1, 96, 1, 111, 1, 123, 3, 2, 1, 0, 10, 10, 1, 8, 0, 65, 0, 253, 15, 253, 98, 11,
]);

export const spawnWorker = (): Worker => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });

/** As bytes, so that the host's MIME type does not matter and a restart needs no network. */
export async function fetchEngine(): Promise<EngineFile> {
  const build = WebAssembly.validate(PROBE) ? "full" : "plain";
  const response = await fetch(build === "full" ? fullUrl : plainUrl);
  const wasm = await response.arrayBuffer();
  // Some hosts answer for a missing file with their front page.
  if (!response.ok || new Uint8Array(wasm)[0] !== 0) throw new Error(`the engine was not found (${response.status})`);
  return { build, wasm };
}
