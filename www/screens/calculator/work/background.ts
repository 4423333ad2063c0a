// The calculator's two workers. The premium has its own, so it waits neither for a panel nor for the second module.
import { type Answering, connection } from "../../../platform/worker/job";
import type { headline } from "./headline";
import type { Tasks } from "./tasks";

export type Run = Answering<Tasks>;

export const pricer = connection<{ headline: typeof headline }>(async () => (await import("./headline-queue")).enqueue);

export const background = connection<Tasks>(async () => (await import("./tasks-queue")).enqueue);
