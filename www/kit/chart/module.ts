// The wasm module that draws plots. It is fetched when the first plot is wanted.
import { signal } from "@preact/signals";
import init, * as chart from "#chart";
import { refusal } from "../refusal";
import { compile, type Restartable, restarterOf, restartingOnTrap } from "../wasm";

export const chartState = signal<"loading" | "ready" | "failed">("loading");

let started: Promise<void> | undefined;
let restart = (): void => undefined;

/** Loads the module once. After a failure, the next call tries again. */
export function startCharts(): Promise<void> {
  return (started ??= load());
}

async function load(): Promise<void> {
  try {
    const module = await compile(new URL("../../../build/chart/sehidup_bg.wasm", import.meta.url));
    await init({ module_or_path: module });
    restart = restarterOf(module, chart as unknown as Restartable);
    chartState.value = "ready";
  } catch (cause) {
    started = undefined;
    chartState.value = "failed";
    throw refusal("not-loaded", String(cause));
  }
}

/** Runs calls into `#chart`, which must be ready. */
export const guarded = <T>(work: () => T): T => restartingOnTrap(work, restart);
