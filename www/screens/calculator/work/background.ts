import { startCore } from "../../../platform/engine/core";
import { callQueue } from "../../../platform/worker/queue";
import type { Tasks } from "./tasks";
// Inline, since a page that was opened from disk can load no worker file.
import TaskWorker from "./worker?worker&inline";

const enqueue = callQueue(startCore, () => new TaskWorker());

export type Run = <Name extends keyof Tasks>(
  name: Name,
  ...args: Parameters<Tasks[Name]>
) => Promise<ReturnType<Tasks[Name]>>;

/** Runs tasks in the worker until `signal` is aborted. */
export const inBackground = (signal: AbortSignal): Run => ((name, ...args) => enqueue(name, args, signal)) as Run;
