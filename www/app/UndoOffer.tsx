// The one offer to undo, which stays in view on every screen until it is closed.
import { useEffect, useRef, useState } from "preact/hooks";
import { language } from "../kit/i18n/language";
import { isRefusal } from "../kit/refusal";
import { Button } from "../kit/ui";
import { describeFault } from "../platform/storage/faults";
import { closeOffer, nextToUndo, swap } from "../platform/work/swap";
import { history, type Step } from "../platform/work/undo";
import { t } from "./work-messages";

/** In characters. */
const BRIEF = 60;

const focusIsLost = (): boolean => document.activeElement === document.body || document.activeElement === null;

export const focusContent = (): void => document.querySelector("main")?.focus({ preventScroll: true });

export function describeStep({ say, undone, tookTyping }: Step): string {
  const what = say(language.value);
  const typing = tookTyping && (undone ? t().typingInRedo : t().typingInUndo);
  return [undone ? t().undone(what) : what, typing].filter(Boolean).join(" ");
}

/** `fault` says why the last action failed, until the history next changes. */
export function useBringingBack(): { attempt(action: () => Promise<void>): void; fault?: string } {
  const [failure, setFailure] = useState<{ error: unknown }>();
  useEffect(() => setFailure(undefined), [history.value]);
  return {
    attempt: (action) => void action().catch((error: unknown) => setFailure({ error })),
    fault: failure && `${t().failed} ${isRefusal(failure.error) ? describeFault(failure.error) : ""}`,
  };
}

export function UndoOffer() {
  const { steps, offered } = history.value;
  const step = offered === undefined ? undefined : steps[offered];
  const next = step?.undone ? nextToUndo() : step;
  const { attempt, fault } = useBringingBack();
  const offer = useRef<HTMLDivElement>(null);
  const atLoad = useRef(step);

  // A button that removed something, or undid the last step, is gone: the keyboard goes on from the offer.
  useEffect(() => {
    if (!step || step === atLoad.current) return;
    const rescue = () => focusIsLost() && offer.current?.querySelector("button")?.focus({ preventScroll: true });
    rescue();
    // A list loses its row only once it has been read again.
    const screen = new MutationObserver(rescue);
    screen.observe(document.body, { childList: true, subtree: true });
    const timer = setTimeout(() => screen.disconnect(), 1000);
    return () => {
      clearTimeout(timer);
      screen.disconnect();
    };
  }, [step]);

  if (!step) return null;
  const text = fault ?? describeStep(step);
  return (
    <div ref={offer} class="toast undo-offer" data-testid="undo-offer">
      <p id="undo-offer" class={text.length <= BRIEF ? "undo-brief" : undefined}>
        {text}
      </p>
      <div class="undo-actions">
        {next && (
          <Button key="undo" name="undo" aria-describedby="undo-offer" onClick={() => attempt(() => swap(next))}>
            {step.undone ? t().undoEarlier : t().undo}
          </Button>
        )}
        {step.undone && (
          <Button key="redo" name="redo" aria-describedby="undo-offer" onClick={() => attempt(() => swap(step))}>
            {t().redo}
          </Button>
        )}
        <Button
          key="close"
          name="close-undo"
          kind="quiet"
          aria-label={t().close}
          onClick={() => {
            closeOffer();
            focusContent();
          }}
        >
          ×
        </Button>
      </div>
    </div>
  );
}
