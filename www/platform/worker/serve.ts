// A worker's side of a call queue.
import { isRefusal } from "../../kit/refusal";
import type { FromWorker, ToWorker } from "./protocol";

const send = (message: FromWorker, transfer: Transferable[] = []) => postMessage(message, { transfer });

/** The buffers of a result's typed arrays, which are handed over and not copied. */
function buffersOf(value: unknown): ArrayBuffer[] {
  if (typeof value !== "object" || value === null) return [];
  const parts: unknown[] = ArrayBuffer.isView(value) ? [value] : Object.values(value);
  return [...new Set(parts.flatMap((part) => (ArrayBuffer.isView(part) ? [part.buffer as ArrayBuffer] : [])))];
}

async function answer(calls: Promise<object> | undefined, name: string, args: unknown[]): Promise<void> {
  try {
    const call = ((await calls) as Record<string, unknown>)[name];
    if (typeof call !== "function") throw new Error(`the engine has no call named ${name}`);
    const value: unknown = await call(...args);
    send({ kind: "result", value }, buffersOf(value));
  } catch (error) {
    if (isRefusal(error)) send({ kind: "refusal", fault: { ...error, message: error.message } });
    else send({ kind: "trap", message: String(error) });
  }
}

/** Answers calls with the functions that `start` gives. */
export function serve<Start>(start: (start: Start) => Promise<object>): void {
  let calls: Promise<object> | undefined;
  addEventListener("message", ({ data }: MessageEvent<ToWorker<Start>>) => {
    if (data.kind === "start") {
      calls = start(data.start);
      return;
    }
    for (const argument of data.callbacks) {
      data.args[argument] = (...args: unknown[]) => send({ kind: "callback", argument, args });
    }
    void answer(calls, data.name, data.args);
  });
}
