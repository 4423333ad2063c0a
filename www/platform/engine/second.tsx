// The engine's second module. A family's questions run it on the main thread, and the calculator's panels in a worker.
import type { ComponentType, FunctionComponent } from "preact";
import { useEffect } from "preact/hooks";
import * as bindings from "#second";
import { NotLoaded } from "../../kit/ui/lazy";
import { laterModule } from "../../kit/wasm";

export const second = laterModule(() => new URL("../../../build/second/sehidup_bg.wasm", import.meta.url), bindings);

/** `Screen`, once the module is ready. */
export const withSecondModule = (Screen: ComponentType): FunctionComponent =>
  function WithSecondModule() {
    useEffect(() => void second.start().catch(() => undefined), []);
    const state = second.state.value;
    return state === "ready" ? <Screen /> : <NotLoaded state={state} />;
  };

/** The result of calls into `#second`, or the refusal in its place. */
export function answerOf<T>(work: () => T): { value?: T; refusal?: unknown } {
  try {
    return { value: second.guarded(work) };
  } catch (refusal) {
    return { refusal };
  }
}
