import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

export default defineConfig({
  resolve: {
    alias: {
      "#core": path("build/core/sehidup.js"),
      "#chart": path("build/chart/sehidup.js"),
      "#second": path("build/second/sehidup.js"),
      "#plain": path("build/plain/sehidup.js"),
      "#full": path("pkg/sehidup.js"),
    },
  },
  test: {
    include: ["tests/{page,package,browser,release}/**/*.test.js"],
    // Generous, so that a busy machine fails no test: speed belongs to the benchmarks.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 30_000 } },
    maxWorkers: 2,
  },
});
