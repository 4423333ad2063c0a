// Writes the wasm package to pkg/ and the static site to dist/.
//   --quick      one lightly optimised wasm build, and no size budget
//   --wasm-only  no site
import { RELEASE } from "./lib/compile.js";
import { quickEngine, releaseEngine, SITE_SOURCES } from "./lib/plans.js";
import { say } from "./lib/run.js";
import { digestOf, stamp } from "./lib/stamps.js";
import { runSteps } from "./lib/steps.js";

const quick = process.argv.includes("--quick");
const sources = digestOf(SITE_SOURCES);
const engine = quick ? quickEngine(RELEASE) : releaseEngine();

/** @type {import("./lib/steps.js").Step} */
const site = {
  title: "building the site into dist/",
  takes: "seconds",
  after: engine,
  async work() {
    await (await import("./lib/site.js")).buildSite({ quick });
    if (!quick) stamp("dist", sources, ["dist"]);
  },
};
await runSteps(process.argv.includes("--wasm-only") ? engine : [...engine, site]);
if (quick) say("this engine is large and slow: run `npm run build` before you publish or benchmark it");
