// The wasm module that draws plots. It is fetched when the first plot is wanted.
import * as chart from "#chart";
import { laterModule } from "../wasm";

export const {
  state: chartState,
  start: startCharts,
  guarded,
} = laterModule(() => new URL("../../../build/chart/sehidup_bg.wasm", import.meta.url), chart);
