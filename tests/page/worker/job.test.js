import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { connection, startJob } from "../../../www/platform/worker/job";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** A job on a worker that answers only when the test says so. */
function rig(delayMs) {
  const [calls, states] = [[], []];
  const enqueue = (name, args, signal) =>
    new Promise((resolve, reject) => calls.push({ name, args, signal, resolve, reject }));
  const work = (worker, progress) => worker.simulate(7, progress);
  const cancel = startJob(
    connection(async () => enqueue),
    work,
    (state) => states.push(state),
    delayMs,
  );
  return { calls, states, cancel };
}
const settle = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

test("a job reports its progress, then its result", async () => {
  const { calls, states } = rig();
  await settle();
  expect(calls).toMatchObject([{ name: "simulate", args: [7, expect.any(Function)] }]);
  calls[0].args[1](0.5);
  calls[0].resolve(42);
  await settle();
  expect(states).toEqual([
    { status: "working", progress: 0.5 },
    { status: "done", value: 42 },
  ]);
});

test("a refusal is reported, and so is a worker that cannot be downloaded", async () => {
  const { calls, states } = rig();
  await settle();
  calls[0].reject("refused");
  await settle();
  const missing = connection(() => Promise.reject("offline"));
  startJob(
    missing,
    (worker) => worker.price(),
    (state) => states.push(state),
  );
  await settle();
  expect(states).toEqual(["refused", "offline"].map((error) => ({ status: "failed", error })));
});

test("a cancelled job stops its call, and its late answer is never heard", async () => {
  const { calls, states, cancel } = rig();
  await settle();
  cancel();
  calls[0].args[1](0.9);
  calls[0].resolve(42);
  await settle();
  expect([calls[0].signal.aborted, states]).toEqual([true, []]);
});

test("a job waits for its delay, and one that is cancelled meanwhile never starts", async () => {
  const [kept, dropped] = [rig(120), rig(120)];
  await settle(119);
  expect(kept.calls).toEqual([]);
  dropped.cancel();
  await settle(1);
  expect([kept.calls.length, dropped.calls.length]).toEqual([1, 0]);
});
