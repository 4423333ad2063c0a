// The one offer to undo, which stays in view on every screen until it is closed or its work is changed.
import { computed, signal } from "@preact/signals";
import { useEffect, useRef, useState } from "preact/hooks";
import { language } from "../kit/i18n/language";
import { isRefusal } from "../kit/refusal";
import { Button } from "../kit/ui";
import { describeFault } from "../platform/storage/faults";
import { ignoreSecondTap } from "../platform/work";
import { closeOffer, isOvertaken, nextToUndo, swap } from "../platform/work/swap";
import { history, sameWork, type Snapshot, snapshot, type Step } from "../platform/work/undo";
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

/** A step whose swap would take later changes too, and the work as it was when the user asked for that. */
const asked = signal<{ step: Step; work: Snapshot }>();

interface BringingBack {
  attempt(action: () => Promise<void>): void;
  /** Undoes or redoes the step, but asks first if that would take more than the step. */
  request(step: Step): void;
  /** Why the last action failed, until the history next changes. */
  fault?: string;
}

export function useBringingBack(): BringingBack {
  const [failure, setFailure] = useState<{ error: unknown }>();
  useEffect(() => setFailure(undefined), [history.value]);
  const attempt: BringingBack["attempt"] = (action) => void action().catch((error: unknown) => setFailure({ error }));
  return {
    attempt,
    request(step) {
      if (!isOvertaken(step)) return attempt(() => swap(step));
      ignoreSecondTap();
      asked.value = { step, work: snapshot(Object.keys(step.left)) };
    },
    fault: failure && `${t().failed} ${isRefusal(failure.error) ? describeFault(failure.error) : ""}`,
  };
}

function offeredStep(): Step | undefined {
  const { steps, offered } = history.value;
  return offered === undefined ? undefined : steps[offered];
}

const offerIsOvertaken = computed(() => {
  const step = offeredStep();
  return !!step && isOvertaken(step);
});

/** In the footer, where the offer goes once the user has worked on. */
export function QuietUndo() {
  const step = offeredStep();
  const { request } = useBringingBack();
  if (!step || step.undone || !offerIsOvertaken.value) return null;
  return (
    <div class="row" data-testid="quiet-undo">
      <p id="quiet-undo">{`${step.say(language.value)} ${t().takesLater}`}</p>
      <Button name="undo" kind="quiet" aria-describedby="quiet-undo" onClick={() => request(step)}>
        {t().undo}…
      </Button>
    </div>
  );
}

function Question({ step }: { step: Step }) {
  const { attempt, fault } = useBringingBack();
  const question = useRef<HTMLDivElement>(null);
  useEffect(() => question.current?.querySelector("button")?.focus({ preventScroll: true }), [step]);
  const leave = () => {
    asked.value = undefined;
    focusContent();
  };
  return (
    <div ref={question} class="toast undo-offer" data-testid="undo-question">
      <p id="undo-question">{fault ?? `${describeStep(step)} ${t().takesLater}`}</p>
      <div class="undo-actions">
        <Button name="keep-work" aria-describedby="undo-question" onClick={leave}>
          {t().cancel}
        </Button>
        <Button name="undo-anyway" aria-describedby="undo-question" onClick={() => attempt(() => swap(step))}>
          {step.undone ? t().redoAnyway : t().undoAnyway}
        </Button>
      </div>
    </div>
  );
}

export function UndoOffer() {
  const { step, work = {} } = asked.value ?? {};
  // Working on answers the question with no.
  const stands =
    step && history.value.steps.includes(step) && isOvertaken(step) && sameWork(work, snapshot(Object.keys(work)));
  useEffect(() => void (stands || (asked.value = undefined)), [step, stands]);
  return (
    <>
      {stands && <Question step={step} />}
      <Offer hidden={Boolean(stands)} />
    </>
  );
}

function Offer({ hidden }: { hidden: boolean }) {
  const step = offeredStep();
  const next = step?.undone ? nextToUndo() : step;
  const { request, fault } = useBringingBack();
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

  if (!step || hidden || offerIsOvertaken.value) return null;
  const text = fault ?? describeStep(step);
  return (
    <div ref={offer} class="toast undo-offer" data-testid="undo-offer">
      <p id="undo-offer" class={text.length <= BRIEF ? "undo-brief" : undefined}>
        {text}
      </p>
      <div class="undo-actions">
        {next && (
          <Button key="undo" name="undo" aria-describedby="undo-offer" onClick={() => request(next)}>
            {step.undone ? t().undoEarlier : t().undo}
          </Button>
        )}
        {step.undone && (
          <Button key="redo" name="redo" aria-describedby="undo-offer" onClick={() => request(step)}>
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
