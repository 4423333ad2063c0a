export { type Remote, remote, useJob, type Work } from "./client";
export { EngineUnavailable } from "./queue";
export type { Job } from "./job";
export { JobStatus } from "./JobStatus";
