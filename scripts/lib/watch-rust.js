// Rebuilds the quick engine under Vite's dev server.
import { join, sep } from "node:path";
import { compile, QUICK, QUICK_BUILD, RUST_SOURCES } from "./compile.js";
import { root, say } from "./run.js";
import { digestOf } from "./stamps.js";
import { since } from "./steps.js";
import { publishQuick } from "./wasm.js";

/** An editor, or git, writes several files at once. */
const SETTLE_MS = 200;

/** @type {(folder: string, path: string) => boolean} */
const holds = (folder, path) => (join(path) + sep).startsWith(join(root, folder) + sep);

/**
 * Reloads the page on each new engine. A compile error is shown over the page, which keeps the last good one.
 * @param {string} built the digest of the sources that the engine was compiled from
 * @returns {import("vite").Plugin}
 */
export const watchRust = (built) => ({
  name: "sehidup-watch-rust",
  // Vite would reload the page for each of the engine's files.
  config: () => ({ server: { watch: { ignored: [(/** @type {string} */ path) => holds(QUICK, path)] } } }),
  configureServer({ environments, watcher, ws }) {
    /** @type {import("vite").ErrorPayload | undefined} */
    let failure;
    let queue = Promise.resolve();
    /** @type {NodeJS.Timeout | undefined} */
    let settling;

    async function rebuild() {
      const start = performance.now();
      try {
        const sources = digestOf(RUST_SOURCES);
        if (sources === built) return;
        built = sources;
        say("the Rust has changed: compiling");
        await compile("quick", QUICK_BUILD, () => undefined);
        await publishQuick(QUICK);
        failure = undefined;
        environments.client.moduleGraph.invalidateAll();
        ws.send({ type: "full-reload" });
        say(`reloaded after ${since(start)}`);
      } catch (error) {
        const { message } = /** @type {Error} */ (error);
        failure = { type: "error", err: { message, stack: "" } };
        ws.send(failure);
        say(message);
      }
    }
    function check() {
      clearTimeout(settling);
      settling = setTimeout(() => (queue = queue.then(rebuild)), SETTLE_MS);
    }

    watcher.add(RUST_SOURCES.map((path) => join(root, path)));
    watcher.on("all", (_, path) => RUST_SOURCES.some((source) => holds(source, path)) && check());
    ws.on("connection", () => failure && ws.send(failure));
    // For an edit during the first build.
    check();
  },
});
