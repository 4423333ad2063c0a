// The small module for a family's questions, which runs on the main thread.
import type { ComponentType, FunctionComponent } from "preact";
import { useEffect } from "preact/hooks";
import * as bindings from "#household";
import { NotLoaded } from "../../kit/ui/lazy";
import { laterModule } from "../../kit/wasm";

export const household = laterModule(
  () => new URL("../../../build/household/sehidup_bg.wasm", import.meta.url),
  bindings,
);

/** `Screen`, once the module is ready. */
export const withHousehold = (Screen: ComponentType): FunctionComponent =>
  function WithHousehold() {
    useEffect(() => void household.start().catch(() => undefined), []);
    const state = household.state.value;
    return state === "ready" ? <Screen /> : <NotLoaded state={state} />;
  };

/** The result of calls into `#household`, or the refusal in its place. */
export function answerOf<T>(work: () => T): { value?: T; refusal?: unknown } {
  try {
    return { value: household.guarded(work) };
  } catch (refusal) {
    return { refusal };
  }
}
