// The whole engine, in its worker.
import type * as full from "#full";
import { isRefusal } from "../../kit/refusal";
import type { catalogueCalls, CatalogueSource } from "./catalogue-calls";
import { type Answering, connection, type Job, useJobOn, type WorkOn } from "./job";
import type { Grid, GridAxis } from "./price-grid";
import { FILE_UNREAD } from "./protocol";
import { callQueue, type Enqueue } from "./queue";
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

const queue = callQueue(fetchEngine, spawnWorker);

const withBytes = async (given: Blob | CatalogueSource) =>
  given instanceof Blob ? given.arrayBuffer() : { ...given, file: await given.file.arrayBuffer() };

/** A catalogue, which is a call's first argument, goes as a Blob so that it is not copied for every quote. */
const enqueue: Enqueue = (name, args, signal) =>
  queue(name, args, signal).catch(async (error: unknown) => {
    if (!isRefusal(error) || error.code !== FILE_UNREAD) throw error;
    return queue(name, [await withBytes(args[0] as Blob | CatalogueSource), ...args.slice(1)], signal);
  });

export const remote = connection<Calls>(() => enqueue);

/** A job for the whole engine. */
export const useJob = <T>(work: Work<T> | undefined, inputs: unknown[]): Job<T> => useJobOn(remote, work, inputs);
