// The tests that give the most for their time: Rust's, and those in Node that have no tag "slow".
import { cargo } from "./lib/cargo.js";
import { nearestEngine } from "./lib/plans.js";
import { run, say } from "./lib/run.js";
import { runSteps } from "./lib/steps.js";

const { engine, steps } = nearestEngine();

/** @type {import("./lib/steps.js").Step} */
const rust = {
  title: "running the Rust tests",
  takes: "10 s, and a few minutes to compile them the first time",
  work: (note) => cargo(["test", "--all-features", "--tests", "--", "--format=terse"], note),
};
await runSteps([...steps, rust]);

say("running the quick tests in Node");
const env = { ...process.env, SEHIDUP_ENGINE: engine };
run("npx", ["vitest", "run", "--exclude=tests/browser", "--tags-filter=!slow", "--reporter=dot"], { env });
say("the quick tests passed; `npm test` runs them all");
