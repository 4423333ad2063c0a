// The first premium does not wait for the form, which downloads meanwhile.
import { lazy } from "../../../kit/ui";

const code = import("./Form");

export const formArrives: Promise<boolean> = code.then(
  () => true,
  () => false,
);

export const Form = lazy(() => code);
export const Faults = lazy<object>(() => code.then(({ Faults }) => ({ default: Faults })), { silent: true });
