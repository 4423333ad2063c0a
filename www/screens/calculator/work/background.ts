// The calculator's worker, which runs the module that the page already has.
import { type Answering, connection } from "../../../platform/worker/job";
import type { Tasks } from "./tasks";

export type Run = Answering<Tasks>;

export const background = connection<Tasks>(async () => (await import("./queue")).enqueue);

/** How long typing must pause before work starts. Drawing a result would delay the next keystroke. */
export const QUIET_MS = { inView: 120, outOfView: 500 };
