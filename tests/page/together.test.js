import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { together } from "../../www/screens/calculator/explore/together";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** When each piece of work, ending after so many ms, is handed on. A negative time is of work that fails. */
async function handedOn(...times) {
  const start = Date.now();
  const work = (ms) => new Promise((resolve, reject) => setTimeout(ms < 0 ? reject : resolve, Math.abs(ms)));
  const since = () => Date.now() - start;
  const all = Promise.all(times.map((ms) => together(work(ms)).then(since, since)));
  await vi.runAllTimersAsync();
  return all;
}

test("quick panels are drawn at once, when the last has its figures", async () =>
  expect(await handedOn(5, 10, 30)).toEqual([30, 30, 30]));

// The fake clock delays a timer that another sets by 1 ms.
test("a slow panel holds the others back only briefly", async () =>
  expect(await handedOn(5, 10, 900)).toEqual([106, 106, 900]));

test("a panel that is refused holds none back", async () => {
  expect(await handedOn(5, -20)).toEqual([20, 20]);
  expect(await handedOn(-5, 20)).toEqual([5, 20]);
});
