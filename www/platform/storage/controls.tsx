// What the screens that store things have in common: picking a file, and saying how an action went.
import "./controls.css";
import type { ComponentChildren } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { Button } from "../../kit/ui";
import { ignoreSecondTap } from "../work";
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

/** Runs an action, and shows what it returns or why it failed. */
export type Attempt = (action: () => Promise<Outcome | undefined>, failed?: () => string) => Promise<void>;

/** `report` goes where the outcome should show. `clear` removes it. */
export function useOutcome(): { attempt: Attempt; clear: () => void; report: ComponentChildren } {
  const [outcome, setOutcome] = useState<Outcome>();
  const running = useRef(false);
  const place = useRef<HTMLDivElement>(null);

  const attempt: Attempt = async (action, failed) => {
    // A double tap must not save twice.
    if (running.current) return;
    running.current = true;
    ignoreSecondTap();
    try {
      setOutcome(await action());
    } catch (error) {
      setOutcome({ kind: "error", say: () => [failed?.(), describeFault(error)].filter(Boolean).join(" ") });
    } finally {
      running.current = false;
    }
  };

  useEffect(() => {
    if (outcome) place.current?.scrollIntoView({ block: "nearest" });
  }, [outcome]);

  const report = (
    <div ref={place} class="outcome no-print" role="status" data-testid="outcome">
      {outcome && <div class={`notice notice-${outcome.kind ?? "success"}`}>{outcome.say()}</div>}
    </div>
  );
  return { attempt, clear: () => setOutcome(undefined), report };
}
