// What the screens that store things have in common: picking a file, and saying how an action went.
import "./controls.css";
import type { ComponentChildren } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { Button } from "../../kit/ui";
import { ignoreSecondTap, swaps } from "../work";
import { describeFault } from "./faults";

export function FileButton({ label, name, onFile }: { label: string; name: string; onFile: (file: File) => void }) {
  const input = useRef<HTMLInputElement>(null);
  // No `accept`: a file that came through a chat app often loses its type, and could then not be picked.
  return (
    <>
      <Button onClick={() => input.current?.click()}>{label}</Button>
      <input
        ref={input}
        type="file"
        name={name}
        hidden
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          if (file) onFile(file);
          currentTarget.value = "";
        }}
      />
    </>
  );
}

export interface Outcome {
  say: () => ComponentChildren;
  kind?: "success" | "warning" | "error";
}

/** Runs an action, and shows what it returns or why it failed. A slow one names its `job`, so that others can run beside it. */
export type Attempt = (
  action: () => Promise<Outcome | undefined>,
  failed?: () => string,
  job?: string,
) => Promise<void>;

/** `report` goes where the outcome should show. `clear` removes it. */
export function useOutcome(): { attempt: Attempt; clear: () => void; report: ComponentChildren } {
  const [outcomes, setOutcomes] = useState<Outcome[]>([]);
  const running = useRef(new Set<string>());
  /** The outcomes of actions that ran side by side, which are shown together. */
  const together = useRef<Outcome[]>([]);
  const place = useRef<HTMLDivElement>(null);

  const attempt: Attempt = async (action, failed, job = "") => {
    // A double tap must not save twice.
    if (running.current.has(job)) return;
    if (running.current.size === 0) together.current = [];
    running.current.add(job);
    ignoreSecondTap();
    let outcome: Outcome | undefined;
    try {
      outcome = await action();
    } catch (error) {
      outcome = { kind: "error", say: () => [failed?.(), describeFault(error)].filter(Boolean).join(" ") };
    }
    running.current.delete(job);
    if (outcome) together.current.push(outcome);
    setOutcomes([...together.current]);
  };

  const clear = () => {
    together.current = [];
    setOutcomes((shown) => (shown.length > 0 ? [] : shown));
  };
  // "Now using that basis" may no longer be true after an undo.
  useEffect(() => clear, [swaps.value]);

  useEffect(() => {
    if (outcomes.length > 0) place.current?.scrollIntoView({ block: "nearest" });
  }, [outcomes]);

  const report = (
    <div ref={place} class="outcome no-print" role="status" data-testid="outcome">
      {outcomes.map(({ kind = "success", say }) => (
        <div class={`notice notice-${kind}`}>{say()}</div>
      ))}
    </div>
  );
  return { attempt, clear, report };
}
