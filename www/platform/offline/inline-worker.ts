// Stands in for worker/source.ts in the page that is one file.
import plainUrl from "../../../build/plain/sehidup_bg.wasm?url";
import type * as source from "../worker/source";
import InlineWorker from "../worker/worker?worker&inline";

export const spawnWorker: typeof source.spawnWorker = () => new InlineWorker();

/** Only the build that every browser runs, which halves the file. */
export const fetchEngine: typeof source.fetchEngine = async () => ({
  build: "plain",
  wasm: await (await fetch(plainUrl)).arrayBuffer(),
});
