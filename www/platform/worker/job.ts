// The one way to run a job in a worker, with progress and cancel.
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Enqueue } from "./queue";
import { EngineUnavailable } from "./unavailable";

/** A worker's calls, answered later. A function among the arguments is called back with progress. */
export type Answering<Calls> = {
  [Name in keyof Calls]: Calls[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never;
};

/** Aborting `signal` rejects the calls at once, and stops the one that is running. */
export type Connection<Calls> = (signal?: AbortSignal) => Answering<Calls>;

/** `queue` is asked at the first call, and may download the worker then. */
export function connection<Calls>(queue: () => Enqueue | Promise<Enqueue>): Connection<Calls> {
  let enqueue: Enqueue | undefined;
  return (signal) =>
    new Proxy({} as Answering<Calls>, {
      get: (_, name: string) =>
        name === "then" ? undefined : async (...args: unknown[]) => (enqueue ??= await queue())(name, args, signal),
    });
}

/** `progress` takes the share done, from 0 to 1. */
export type WorkOn<Calls, T> = (worker: Answering<Calls>, progress: (share: number) => void) => Promise<T>;

export type JobState<T> =
  | { status: "idle" | "cancelled"; value?: undefined }
  | { status: "working"; progress?: number; value?: undefined }
  | { status: "failed"; error: unknown; value?: undefined }
  | { status: "done"; value: T };

/** Starts `work` after `delayMs`. The returned function cancels it, after which `report` hears nothing. */
export function startJob<Calls, T>(
  worker: Connection<Calls>,
  work: WorkOn<Calls, T>,
  report: (state: JobState<T>) => void,
  delayMs = 0,
): () => void {
  const run = new AbortController();
  const tell = (state: JobState<T>) => run.signal.aborted || report(state);
  const start = async () => {
    try {
      const value = await work(worker(run.signal), (progress) => tell({ status: "working", progress }));
      tell({ status: "done", value });
    } catch (error) {
      tell({ status: "failed", error });
    }
  };
  const timer = delayMs > 0 ? setTimeout(start, delayMs) : void start();
  return () => {
    clearTimeout(timer);
    // The default reason has a stack trace, through which a caller's earlier results can stay alive.
    run.abort(null);
  };
}

/** Each starts again a job whose engine could not be downloaded. One tap serves them all. */
const stranded = new Set<() => void>();

export type Job<T> = JobState<T> & { cancel(): void; retry(): void };

/**
 * Runs `work` whenever `inputs` change, and cancels the run before. The job never holds a result of earlier inputs,
 * not even for one render. Without `work` it is idle. Each run but the first waits for `quietMs` without a change.
 */
export function useJobOn<Calls, T>(
  worker: Connection<Calls>,
  work: WorkOn<Calls, T> | undefined,
  inputs: unknown[],
  quietMs = 0,
): Job<T> {
  const [attempt, setAttempt] = useState(0);
  const run = useMemo((): { cancel?: () => void } => ({}), [...inputs, attempt, !work]);
  const [latest, setLatest] = useState<{ run: object; state: JobState<T> }>();

  useEffect(() => {
    if (!work) return;
    run.cancel = startJob(worker, work, (state) => setLatest({ run, state }), latest ? quietMs : 0);
    return () => {
      run.cancel?.();
      run.cancel = undefined;
    };
  }, [run]);

  const state: JobState<T> = latest?.run === run ? latest.state : { status: work ? "working" : "idle" };
  const isStranded = state.status === "failed" && state.error instanceof EngineUnavailable;
  const again = () => setAttempt((count) => count + 1);
  useEffect(() => {
    if (isStranded) stranded.add(again);
    return () => void stranded.delete(again);
  }, [isStranded]);

  return {
    ...state,
    cancel() {
      run.cancel?.();
      setLatest({ run, state: { status: "cancelled" } });
    },
    retry: () => [again, ...stranded].forEach((start) => start()),
  };
}
