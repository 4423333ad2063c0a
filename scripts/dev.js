// Serves the page from its source, on the quick engine, and reloads it when the page or the Rust changes.
import { QUICK, RUST_SOURCES } from "./lib/compile.js";
import { quickEngine } from "./lib/plans.js";
import { say } from "./lib/run.js";
import { digestOf } from "./lib/stamps.js";
import { runSteps } from "./lib/steps.js";

const sources = digestOf(RUST_SOURCES);
await runSteps(quickEngine(QUICK));
const { createServer, mergeConfig } = await import("vite");
const { siteConfig } = await import("../vite.config.js");
const { watchRust } = await import("./lib/watch-rust.js");

const server = await createServer(
  mergeConfig(siteConfig(QUICK), {
    configFile: false,
    clearScreen: false,
    plugins: [watchRust(sources)],
    server: { port: Number(process.env.PORT ?? 5173) },
  }),
);
await server.listen();
say(`ready at ${server.resolvedUrls?.local[0]}, and watching www/ and the Rust (Ctrl+C stops it)`);
