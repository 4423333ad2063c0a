// Runs the whole engine off the main thread.
import * as full from "#full";
import * as plain from "#plain";
import { catalogueCalls } from "./catalogue-calls";
import { priceGrid } from "./price-grid";
import type { EngineFile } from "./protocol";
import { serve } from "./serve";

serve(async ({ build, wasm }: EngineFile) => {
  const engine = build === "full" ? full : plain;
  await engine.default({ module_or_path: wasm });
  return { ...engine, ...catalogueCalls(engine), priceGrid: priceGrid.bind(null, engine) };
});
