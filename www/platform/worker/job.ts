// Work in the worker that follows a component's inputs.
import { useEffect, useMemo, useState } from "preact/hooks";
import { type Remote, remote } from "./client";

/** `progress` takes the share done, from 0 to 1. */
export type Work<T> = (engine: Remote, progress: (share: number) => void) => Promise<T>;

type Outcome<T> =
  | { status: "idle" | "cancelled"; value?: undefined }
  | { status: "working"; progress?: number; value?: undefined }
  | { status: "failed"; error: unknown; value?: undefined }
  | { status: "done"; value: T };

export type Job<T> = Outcome<T> & { cancel(): void; retry(): void };

/**
 * Runs `work` whenever `inputs` change, and cancels the run before. The job never holds a result of earlier inputs,
 * not even for one render. Without `work` it is idle.
 */
export function useJob<T>(work: Work<T> | undefined, inputs: unknown[]): Job<T> {
  const [attempt, setAttempt] = useState(0);
  const run = useMemo(() => new AbortController(), [...inputs, attempt, !work]);
  const [latest, setLatest] = useState<{ run: AbortController; outcome: Outcome<T> }>();

  useEffect(() => {
    const report = (outcome: Outcome<T>) => run.signal.aborted || setLatest({ run, outcome });
    work?.(remote(run.signal), (progress) => report({ status: "working", progress })).then(
      (value) => report({ status: "done", value }),
      (error: unknown) => report({ status: "failed", error }),
    );
    // The default reason has a stack trace, through which a caller's earlier results can stay alive.
    return () => run.abort(null);
  }, [run]);

  return {
    ...(latest?.run === run ? latest.outcome : { status: work ? "working" : "idle" }),
    cancel() {
      run.abort(null);
      setLatest({ run, outcome: { status: "cancelled" } });
    },
    retry: () => setAttempt((count) => count + 1),
  };
}
