export { type Remote, remote, useJob } from "./client";
export type { Job } from "./job";
export { JobStatus } from "./JobStatus";
