/** The worker or its engine could not be downloaded. */
export class EngineUnavailable extends Error {}

export function unavailable(cause: unknown): never {
  throw new EngineUnavailable(String(cause));
}
