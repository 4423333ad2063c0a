// The whole engine, in its worker.
import type * as full from "#full";
import type { catalogueCalls } from "./catalogue-calls";
import { type Answering, connection, type Job, useJobOn, type WorkOn } from "./job";
import type { Grid, GridAxis } from "./price-grid";
import { callQueue } from "./queue";
import { fetchEngine, spawnWorker } from "./source";

type Calls = Omit<typeof full, "default" | "initSync"> &
  ReturnType<typeof catalogueCalls> & {
    priceGrid(
      request: full.CurveRequest,
      rows: GridAxis,
      columns: GridAxis,
      gross: boolean,
      onProgress?: (share: number) => void,
    ): Grid;
  };

export type Remote = Answering<Calls>;
export type Work<T> = WorkOn<Calls, T>;

const enqueue = callQueue(fetchEngine, spawnWorker);

export const remote = connection<Calls>(() => enqueue);

/** A job for the whole engine. */
export const useJob = <T>(work: Work<T> | undefined, inputs: unknown[]): Job<T> => useJobOn(remote, work, inputs);
