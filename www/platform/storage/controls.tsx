// What the screens that store things have in common: picking a file, and saying how an action went.
import "./controls.css";
import type { ComponentChildren } from "preact";
import { useEffect, useId, useRef, useState } from "preact/hooks";
import { translations } from "../../kit/i18n/language";
import { Button, Fold } from "../../kit/ui";
import { ignoreSecondTap } from "../work";
import { describeFault } from "./faults";

const t = translations({
  en: { undo: "Undo", undone: "Put back.", earlier: (count: number) => `Deleted earlier (${count})` },
  id: { undo: "Urungkan", undone: "Sudah dikembalikan.", earlier: (count: number) => `Dihapus sebelumnya (${count})` },
});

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
  undo?: () => Promise<unknown>;
  /** Its undo stays on offer through later actions, since nothing else brings the record back. */
  deletion?: boolean;
}

/** Runs an action, and shows what it returns or why it failed. */
export type Attempt = (action: () => Promise<Outcome | undefined>, failed?: () => string) => Promise<void>;

/** `report` goes where the outcome should show. `clear` removes it. */
export function useOutcome(): { attempt: Attempt; clear: () => void; report: ComponentChildren } {
  const [outcome, setOutcome] = useState<Outcome>();
  const [deletions, setDeletions] = useState<Outcome[]>([]);
  const id = useId();
  const running = useRef(false);
  const place = useRef<HTMLDivElement>(null);

  const attempt: Attempt = async (action, failed) => {
    // A double tap must not save twice.
    if (running.current) return;
    running.current = true;
    ignoreSecondTap();
    try {
      const result = await action();
      setOutcome(result);
      if (result?.deletion) setDeletions((others) => [result, ...others]);
    } catch (error) {
      setOutcome({ kind: "error", say: () => [failed?.(), describeFault(error)].filter(Boolean).join(" ") });
    } finally {
      running.current = false;
    }
  };

  // The button that deleted something is gone, so the keyboard moves to Undo.
  useEffect(() => {
    if (outcome?.undo) place.current?.querySelector("button")?.focus();
    if (outcome) place.current?.scrollIntoView({ block: "nearest" });
  }, [outcome]);

  async function takeBack(done: Outcome): Promise<Outcome> {
    await done.undo?.();
    setDeletions((all) => all.filter((other) => other !== done));
    return { say: () => t().undone };
  }
  const line = (done: Outcome, key: string) => (
    <>
      <div id={id + key}>{done.say()}</div>
      {done.undo && (
        <Button aria-describedby={id + key} onClick={() => attempt(() => takeBack(done))}>
          {t().undo}
        </Button>
      )}
    </>
  );
  const earlier = deletions.filter((done) => done !== outcome);
  const report = (
    <>
      <div ref={place} class="outcome no-print" role="status" data-testid="outcome">
        {outcome && <div class={`notice notice-${outcome.kind ?? "success"}`}>{line(outcome, "latest")}</div>}
      </div>
      {earlier.length > 0 && (
        <div class="deletions no-print" data-testid="deletions">
          <Fold name="deletions" title={t().earlier(earlier.length)} open={!outcome?.undo}>
            <ul class="records">
              {earlier.map((done, at) => (
                <li key={at}>{line(done, `earlier-${at}`)}</li>
              ))}
            </ul>
          </Fold>
        </div>
      )}
    </>
  );
  return { attempt, clear: () => setOutcome(undefined), report };
}
