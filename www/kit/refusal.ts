// An error that says which input is wrong and why, as opposed to a fault of the program.
import type { Refusal } from "#core";

export function isRefusal(error: unknown): error is Refusal {
  const { code, field } = (error ?? {}) as Partial<Refusal>;
  return typeof code === "string" && typeof field === "string";
}

/** A refusal of the page's own, shaped like the engine's. */
export const refusal = (code: string, message: string, details: Record<string, number> = {}): Error =>
  Object.assign(new Error(message), { code, field: "", details });

/** The result, or the refusal in its place. Any other failure is thrown. */
export const orRefusal = <T>(call: Promise<T>): Promise<{ value?: T; refusal?: unknown }> =>
  call.then(
    (value) => ({ value }),
    (error: unknown) => (isRefusal(error) ? { refusal: error } : Promise.reject(error)),
  );
