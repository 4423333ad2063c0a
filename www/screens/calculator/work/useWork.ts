import { useEffect, useMemo, useState } from "preact/hooks";
import type { Run } from "./background";

/** How long typing must pause before work starts. Drawing a result would delay the next keystroke. */
const QUIET_MS = { inView: 120, outOfView: 500 };

export interface Outcome<T> {
  value?: T;
  error?: unknown;
}

/** The last outcome of `work`, run again in the worker whenever `inputs` change, and whether it is theirs. */
export function useWork<T>(work: ((run: Run) => Promise<T>) | undefined, inputs: unknown[], inView = true) {
  // Not the abort controller: its reason's stack trace would keep every earlier outcome alive, each through the next.
  const turn = useMemo(() => Symbol(), inputs);
  const [last, setLast] = useState<Outcome<T> & { turn: symbol }>();
  useEffect(() => {
    if (!work) return;
    const stale = new AbortController();
    const settle = (outcome: Outcome<T>) => stale.signal.aborted || setLast({ ...outcome, turn });
    const start = () =>
      import("./background")
        .then(({ inBackground }) => work(inBackground(stale.signal)))
        .then(
          (value) => settle({ value }),
          (error: unknown) => settle({ error }),
        );
    const timer = setTimeout(start, last ? QUIET_MS[inView ? "inView" : "outOfView"] : 0);
    return () => {
      clearTimeout(timer);
      stale.abort();
    };
  }, [turn]);
  return { last: last as Outcome<T> | undefined, current: last?.turn === turn };
}
