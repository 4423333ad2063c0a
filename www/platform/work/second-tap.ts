// The second tap of a double tap may land on whatever has moved under the finger, such as the next row's Delete.

const WITHIN_MS = 400;
const WITHIN_PIXELS = 24;

let lastTap: MouseEvent | undefined;
let guarded = false;

/** Call it from an action that must not happen twice. If the tap that caused it proves double, the second is dropped. */
export const ignoreSecondTap = (): void => void (guarded = true);

/** A mouse counts its clicks, but not every touch screen does. */
function repeats(tap: MouseEvent, last: MouseEvent): boolean {
  const near = Math.hypot(tap.clientX - last.clientX, tap.clientY - last.clientY) < WITHIN_PIXELS;
  const byFinger = tap.detail > 0 && (tap as PointerEvent).pointerType !== "mouse";
  return tap.detail > 1 || (byFinger && near && tap.timeStamp - last.timeStamp < WITHIN_MS);
}

export function watchForSecondTaps(): void {
  const onClick = (tap: MouseEvent) => {
    // A click that a label or a script passes on is part of the same tap. A coarse clock may give two taps one time.
    if (!tap.isTrusted || (tap.timeStamp === lastTap?.timeStamp && tap.detail <= lastTap.detail)) return;
    if (guarded && lastTap && repeats(tap, lastTap)) {
      tap.preventDefault();
      tap.stopPropagation();
    }
    [lastTap, guarded] = [tap, false];
  };
  addEventListener("click", onClick, true);
}
