import { defineConfig } from "vitest/config";
import { RELEASE } from "./scripts/lib/compile.js";
import { engineAliases, engineIn } from "./scripts/lib/engine-paths.js";

// `npm run test:quick` names another.
const engine = process.env.SEHIDUP_ENGINE ?? RELEASE;

export default defineConfig({
  plugins: [engineIn(engine)],
  resolve: { alias: engineAliases(engine) },
  test: {
    include: ["tests/{page,package,browser,release}/**/*.test.js"],
    tags: [{ name: "slow", description: "Takes seconds, a browser or pkg/: `npm run test:quick` leaves it out." }],
    // Generous, so that a busy machine fails no test: speed belongs to the benchmarks.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 30_000 } },
    maxWorkers: 2,
  },
});
