// What the page and a worker say to each other.

export type ToWorker<Start> =
  | { kind: "start"; start: Start }
  /** `callbacks` lists the arguments that were functions, which cannot be sent. */
  | { kind: "call"; name: string; args: unknown[]; callbacks: number[] };

/** An error's own fields, which `postMessage` would drop. */
export interface Fault {
  message: string;
  code?: string;
  field?: string;
  details?: Record<string, number>;
}

export type FromWorker =
  | { kind: "result"; value: unknown }
  | { kind: "refusal"; fault: Fault }
  | { kind: "callback"; argument: number; args: unknown[] }
  /** The module cannot be trusted any more. */
  | { kind: "trap"; message: string };

/** The code of a call that could not read its Blob. In WebKit no worker can, if the page was opened from disk. */
export const FILE_UNREAD = "file-unread";

/** The whole engine. `full` needs wasm SIMD; `plain` is the same without it. */
export interface EngineFile {
  build: "full" | "plain";
  wasm: ArrayBuffer;
}
