// Every check of the project, cheapest first.
import { findChromium } from "./lib/browser.js";
import { fail, run, say } from "./lib/run.js";
import { packages, requireRust } from "./lib/setup.js";
import { runSteps } from "./lib/steps.js";

try {
  findChromium();
} catch (error) {
  fail(/** @type {Error} */ (error).message);
}
requireRust();
await runSteps([packages]);

const BINDGEN = "--manifest-path=scripts/bindgen/Cargo.toml";

/** @type {[string, string, string[]][]} */
const steps = [
  ["rustfmt", "cargo", ["fmt", "--check"]],
  ["rustfmt on the bindgen program", "cargo", ["fmt", "--check", BINDGEN]],
  ["Prettier", "npx", ["prettier", "--check", "--log-level=warn", "."]],
  ["clippy", "cargo", ["clippy", "--locked", "--all-features", "--all-targets", "--", "-D", "warnings"]],
  [
    "clippy on the bindgen program",
    "cargo",
    ["clippy", "--locked", BINDGEN, "--target-dir=target/bindgen", "--", "-D", "warnings"],
  ],
  ["Rust tests", "cargo", ["test", "--locked", "--all-features"]],
  ["the build", "npm", ["run", "build"]],
  ["tsc on the page", "npx", ["tsc", "-p", "."]],
  ["tsc on the scripts", "npx", ["tsc", "-p", "scripts"]],
  ["ESLint", "npx", ["eslint", "--max-warnings=0", "."]],
  ["page, package, browser and release tests", "npx", ["vitest", "run"]],
];
for (const [name, program, args] of steps) {
  say(`running ${name}`);
  run(program, args);
}
say("all checks passed");
