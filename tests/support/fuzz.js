import { expect } from "vitest";

/** FUZZ_RUNS and FUZZ_SEED give a longer hunt. */
export const settings = (runs) => ({
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? runs),
});

/** What `call` gives, unless it refuses. A trap has no code, and NaN or an infinity would not survive JSON. */
export function answerOf(call) {
  let answer;
  try {
    answer = call();
  } catch (error) {
    expect(error.code, String(error)).toMatch(/^[a-z-]+$/);
    expect(error.message.length).toBeLessThan(1000);
    return undefined;
  }
  const isHandle = "free" in Object(answer);
  if (!isHandle) expect(JSON.parse(JSON.stringify(answer))).toEqual(answer);
  return answer;
}
