export { type Remote, remote } from "./client";
export { EngineUnavailable } from "./queue";
export { type Job, useJob, type Work } from "./job";
export { JobStatus } from "./JobStatus";
