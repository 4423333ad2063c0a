import { second } from "../../../platform/engine/second";
import { callQueue } from "../../../platform/worker/queue";
// Inline, since a page that was opened from disk can load no worker file.
import TaskWorker from "./tasks-worker?worker&inline";

export const enqueue = callQueue(second.start, () => new TaskWorker());
