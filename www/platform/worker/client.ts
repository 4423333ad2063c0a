// The whole engine, in its worker.
import type * as full from "#full";
import type { Grid, GridAxis } from "./price-grid";
import { callQueue } from "./queue";
import { fetchEngine, spawnWorker } from "./source";

type Calls = Omit<typeof full, "default" | "initSync"> & {
  priceGrid(
    request: full.Request,
    rows: GridAxis,
    columns: GridAxis,
    gross: boolean,
    onProgress?: (share: number) => void,
  ): Grid;
};

/** Every call of the engine, answered later. A function among the arguments is called back with progress. */
export type Remote = {
  [Name in keyof Calls]: Calls[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Result>
    : never;
};

const enqueue = callQueue(fetchEngine, spawnWorker);

/** Aborting `signal` rejects these calls at once, and stops the one that is running. */
export const remote = (signal?: AbortSignal): Remote =>
  new Proxy({} as Remote, {
    get: (_, name: string) => (name === "then" ? undefined : (...args: unknown[]) => enqueue(name, args, signal)),
  });
