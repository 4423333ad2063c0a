// Calls into a worker, one at a time. They wait here, where one that nobody wants any more can still be dropped.
import type { FromWorker, ToWorker } from "./protocol";
import { EngineUnavailable, unavailable } from "./unavailable";

/** How long a cancelled call may run on. Most end sooner, which spares a restart. */
const GRACE_MS = 200;

interface Call {
  name: string;
  args: unknown[];
  signal?: AbortSignal;
  retried?: boolean;
  resolve(value: unknown): void;
  reject(reason: unknown): void;
}

/** Aborting `signal` rejects the call at once, and stops the worker if it is busy with it. */
export type Enqueue = (name: string, args: unknown[], signal?: AbortSignal) => Promise<unknown>;

/** What `prepare` gives is kept, and starts each worker: the first, and those after a trap or a cancelled call. */
export function callQueue<Start>(prepare: () => Promise<Start>, spawn: () => Worker): Enqueue {
  const waiting: Call[] = [];
  let running: Call | undefined;
  let worker: Worker | undefined;
  let start: Start | undefined;

  const post = (message: ToWorker<Start>) => worker?.postMessage(message);

  async function runNext(): Promise<void> {
    if (running) return;
    while (waiting[0]?.signal?.aborted) waiting.shift();
    const call = (running = waiting.shift());
    if (!call) return;
    try {
      const prepared = (start ??= await prepare().catch(unavailable));
      if (call.signal?.aborted) return finish();
      if (!worker) startWorker(prepared);
      const callbacks = call.args.flatMap((argument, index) => (typeof argument === "function" ? [index] : []));
      const args = call.args.map((argument) => (typeof argument === "function" ? undefined : argument));
      post({ kind: "call", name: call.name, args, callbacks });
    } catch (error) {
      // The calls behind it would each try the same download again.
      for (const failed of [call, ...(error instanceof EngineUnavailable ? waiting.splice(0) : [])])
        failed.reject(error);
      finish();
    }
  }

  function startWorker(start: Start): void {
    const spawned = (worker = spawn());
    spawned.onmessage = ({ data }: MessageEvent<FromWorker>) => spawned === worker && running && receive(running, data);
    spawned.onerror = (event) => {
      if (spawned !== worker) return;
      event.preventDefault();
      running?.reject(new EngineUnavailable(event.message));
      restart();
    };
    post({ kind: "start", start });
  }

  function finish(): void {
    running = undefined;
    void runNext();
  }

  function restart(): void {
    worker?.terminate();
    worker = undefined;
    finish();
  }

  function receive(call: Call, message: FromWorker): void {
    switch (message.kind) {
      case "callback":
        if (!call.signal?.aborted) (call.args[message.argument] as (...args: unknown[]) => void)(...message.args);
        return;
      case "result":
        call.resolve(message.value);
        return finish();
      case "refusal":
        call.reject(Object.assign(new Error(message.fault.message), message.fault));
        return finish();
      case "trap":
        // An earlier call may have been the cause, so a fresh module gets one more try.
        if (call.retried) call.reject(new Error(message.message));
        else waiting.unshift(Object.assign(call, { retried: true }));
        return restart();
    }
  }

  return (name, args, signal) => {
    let cancel: () => void;
    return new Promise((resolve, reject) => {
      const call: Call = { name, args, signal, resolve, reject };
      cancel = () => {
        reject(new DOMException("cancelled", "AbortError"));
        if (running === call) setTimeout(() => running === call && worker && restart(), GRACE_MS);
      };
      if (signal?.aborted) return cancel();
      signal?.addEventListener("abort", cancel);
      waiting.push(call);
      void runNext();
    }).finally(() => signal?.removeEventListener("abort", cancel));
  };
}
