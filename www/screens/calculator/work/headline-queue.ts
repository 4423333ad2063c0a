import { startCore } from "../../../platform/engine/core";
import { callQueue } from "../../../platform/worker/queue";
// Inline, since a page that was opened from disk can load no worker file.
import HeadlineWorker from "./headline-worker?worker&inline";

export const enqueue = callQueue(startCore, () => new HeadlineWorker());
