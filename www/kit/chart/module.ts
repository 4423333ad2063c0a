// The wasm module that draws plots. It is fetched when the first plot is wanted.
import { signal } from "@preact/signals";
import init, * as chart from "#chart";
import { refusal } from "../refusal";
import { compile, type Restartable, restartingOnTrap } from "../wasm";

export const chartState = signal<"loading" | "ready" | "failed">("loading");

let started: Promise<void> | undefined;

/** Loads the module once. After a failure, the next call tries again. */
export function startCharts(): Promise<void> {
  return (started ??= load());
}

async function load(): Promise<void> {
  try {
    await init({ module_or_path: await compile(new URL("../../../build/chart/sehidup_bg.wasm", import.meta.url)) });
    chartState.value = "ready";
  } catch (cause) {
    started = undefined;
    chartState.value = "failed";
    throw refusal("not-loaded", String(cause));
  }
}

/** Runs calls into `#chart`, which must be ready. */
export const guarded = <T>(work: () => T): T =>
  restartingOnTrap(work, () => (chart as unknown as Restartable).__wbg_reset_state());
