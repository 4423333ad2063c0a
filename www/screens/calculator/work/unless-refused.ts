import { isRefusal } from "../../../kit/refusal";

/** The premium of a contract that was not typed in, and so may be refused. */
export function unlessRefused(price: () => { premium: number }): number | undefined {
  try {
    return price().premium;
  } catch (error) {
    if (isRefusal(error)) return undefined;
    throw error;
  }
}
