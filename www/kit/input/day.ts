// Today, on a tablet whose page stays open for days. Ages and a catalogue's validity depend on it.
import { signal } from "@preact/signals";
import { today } from "./date";

const LOOK_EVERY_MS = 60_000;

const turns = signal(today());
let isWatching = false;

/** A component that asks is drawn again when the day turns. */
export function watchedToday(): string {
  if (!isWatching && typeof document !== "undefined") {
    const look = () => void (turns.value = today());
    document.addEventListener("visibilitychange", look);
    setInterval(look, LOOK_EVERY_MS);
    isWatching = true;
  }
  void turns.value;
  return today();
}
