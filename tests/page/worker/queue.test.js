import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { callQueue } from "../../../www/platform/worker/queue";
import { EngineUnavailable } from "../../../www/platform/worker/unavailable";

/** A queue whose workers answer only when the test says so. */
function rig(prepare = vi.fn(async () => "engine")) {
  const workers = [];
  const enqueue = callQueue(prepare, () => {
    const worker = { calls: [], terminate: vi.fn(), say: (data) => worker.onmessage({ data }) };
    worker.postMessage = (message) => message.kind === "call" && worker.calls.push(message.name);
    workers.push(worker);
    return worker;
  });
  return { enqueue, workers, prepare };
}

const settle = (ms = 0) => vi.advanceTimersByTimeAsync(ms);
const outcome = (call) => call.catch((error) => error);

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test("a call that is cancelled while it waits never reaches the worker", async () => {
  const { enqueue, workers } = rig();
  const stale = new AbortController();
  const calls = [enqueue("first", []), outcome(enqueue("stale", [], stale.signal)), enqueue("last", [])];
  stale.abort();
  for (const value of [1, 2]) {
    await settle();
    workers[0].say({ kind: "result", value });
  }
  expect(await Promise.all(calls)).toMatchObject([1, { name: "AbortError" }, 2]);
  expect(workers[0].calls).toEqual(["first", "last"]);
});

test("cancelling long work stops its worker, and the next needs no download", async () => {
  const { enqueue, workers, prepare } = rig();
  const [long, progress] = [new AbortController(), vi.fn()];
  const cancelled = outcome(enqueue("long", [progress], long.signal));
  const next = enqueue("next", []);
  await settle();
  workers[0].say({ kind: "callback", argument: 0, args: [0.25] });
  long.abort();
  expect((await cancelled).name).toBe("AbortError");
  await settle(1000);
  workers[0].say({ kind: "result", value: "late" });
  workers[1].say({ kind: "result", value: "fresh" });
  expect(await next).toBe("fresh");
  expect(workers[0].terminate).toHaveBeenCalled();
  expect(progress.mock.calls).toEqual([[0.25]]);
  expect(prepare).toHaveBeenCalledOnce();
});

test("a call that traps twice fails, and the next gets a fresh worker", async () => {
  const { enqueue, workers } = rig();
  const [trapping, next] = [outcome(enqueue("traps", [])), enqueue("next", [])];
  for (const index of [0, 1]) {
    await settle();
    workers[index].say({ kind: "trap", message: "unreachable" });
  }
  await settle();
  workers[2].say({ kind: "result", value: 3 });
  expect([(await trapping).message, await next]).toEqual(["unreachable", 3]);
  expect(workers.map(({ calls }) => calls)).toEqual([["traps"], ["traps"], ["next"]]);
});

test("a refusal keeps its code, field and figures", async () => {
  const { enqueue, workers } = rig();
  const refused = outcome(enqueue("price", []));
  await settle();
  const fault = { message: "too old", code: "out-of-range", field: "lives[0].age", details: { max: 111 } };
  workers[0].say({ kind: "refusal", fault });
  expect(await refused).toMatchObject(fault);
  expect(workers[0].terminate).not.toHaveBeenCalled();
});

test("a failed download is tried again by the next call", async () => {
  const { enqueue, workers } = rig(vi.fn().mockRejectedValueOnce(new TypeError("offline")).mockResolvedValue("engine"));
  expect(await outcome(enqueue("price", []))).toBeInstanceOf(EngineUnavailable);
  const again = enqueue("price", []);
  await settle();
  workers[0].say({ kind: "result", value: 1 });
  expect(await again).toBe(1);
});
