// Serves the site on localhost: dist/ if it is up to date, and otherwise a preview, which leaves pkg/ and dist/ alone.
import { join } from "node:path";
import { nearestEngine, SITE_SOURCES } from "./lib/plans.js";
import { root, say } from "./lib/run.js";
import { packages } from "./lib/setup.js";
import { digestOf, isCurrent, stamp } from "./lib/stamps.js";
import { runSteps } from "./lib/steps.js";

const PREVIEW = "build/preview";
const sources = digestOf(SITE_SOURCES);
const built = ["dist", PREVIEW].find((folder) => isCurrent(folder, sources));

/** @returns {import("./lib/steps.js").Step[]} */
function previewSteps() {
  const { engine, steps } = nearestEngine();
  const work = async () => {
    await (await import("./lib/site.js")).buildPage(engine, PREVIEW);
    stamp(PREVIEW, sources, [PREVIEW]);
  };
  return [...steps, { title: "building the page", takes: "seconds", after: steps, work }];
}

await runSteps(built ? [packages] : previewSteps());
const { preview } = await import("vite");
const server = await preview({
  configFile: false,
  build: { outDir: join(root, built ?? PREVIEW) },
  preview: { port: Number(process.env.PORT ?? 4173) },
});
if (built !== "dist") say("this is a preview; `npm run build` makes the small, fast site to publish or to time");
say(`ready at ${server.resolvedUrls?.local[0]} (Ctrl+C stops it)`);
