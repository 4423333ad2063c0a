// npm runs this before it packs the package or installs it from git.
import { releaseEngine } from "./lib/plans.js";
import { runSteps } from "./lib/steps.js";

await runSteps(releaseEngine(["full"]));
