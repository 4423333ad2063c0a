import "../../kit/export/export.css";
import { signal } from "@preact/signals";
import { useContext, useEffect, useRef, useState } from "preact/hooks";
import { language } from "../../kit/i18n/language";
import { activeBasis } from "../bases/stored/active";
import { Button } from "../../kit/ui";
import { copyText } from "../../kit/export/clipboard";
import type { DecimalMark } from "../../kit/export/delimited";
import { download, safeFileName } from "../../kit/export/download";
import { t } from "../../kit/export/messages";
import type { Provenance } from "./provenance";
import { type ExportTable, type Pause, TooLargeForSheet } from "../../kit/export/table";
import { Settings } from "./settings";
import type { Target } from "./write";

interface Props extends Partial<Provenance> {
  /** Called at the click. */
  table: () => ExportTable;
}

type State =
  | { status: "idle" }
  | { status: "working"; share?: number }
  | { status: "done"; target: Target; mark: DecimalMark }
  | { status: "failed"; cause: "failed" | "notCopied" | "tooLarge" };

/** The user's spreadsheet may expect the other mark than the page's language. */
const chosenMark = signal<DecimalMark>();

const DONE_SHOWN_MS = 20_000;
/** Each pause costs a timer and a frame, so the page gets one only this often. */
const WORK_BETWEEN_PAUSES_MS = 60;

/** CSV, xlsx and copy. `basis` is the active one unless given; `null` is for figures that rest on none. */
export function ExportButtons({ table, basis = activeBasis.value.file, contract, settings: own = [] }: Props) {
  const settings = [...useContext(Settings), ...own];
  const [state, setState] = useState<State>({ status: "idle" });
  const running = useRef<AbortController>(undefined);

  useEffect(() => {
    // "Copied" must not stay for long beside figures that may have changed since.
    const timer = state.status === "done" ? setTimeout(() => setState({ status: "idle" }), DONE_SHOWN_MS) : undefined;
    return () => clearTimeout(timer);
  }, [state]);

  function cancel(): void {
    running.current?.abort();
    setState({ status: "idle" });
  }

  async function send(target: Target): Promise<void> {
    cancel();
    const { signal } = (running.current = new AbortController());
    const mark = chosenMark.value ?? (language.value === "id" ? "," : ".");
    let nextPause = 0;
    const pause: Pause = async (share) => {
      if (performance.now() < nextPause) return;
      setState({ status: "working", share });
      await new Promise((resume) => setTimeout(resume));
      if (signal.aborted) throw new Error("cancelled");
      nextPause = performance.now() + WORK_BETWEEN_PAUSES_MS;
    };
    try {
      const figures = table();
      const file = import("./write").then(({ write }) =>
        write(target, figures, { basis, contract, settings }, mark, pause),
      );
      if (target === "copy") await copyText(file);
      else if (!download(await file, `${safeFileName(figures.name)}.${target}`)) return setState({ status: "idle" });
      setState({ status: "done", target, mark });
    } catch (error) {
      const cause = error instanceof TooLargeForSheet ? "tooLarge" : target === "copy" ? "notCopied" : "failed";
      if (!signal.aborted) setState({ status: "failed", cause });
    }
  }

  function sendAgain(target: Target, mark: DecimalMark): void {
    chosenMark.value = mark;
    void send(target);
  }

  return (
    <div class="export">
      <div class="row" role="group" aria-label={t().exportOf}>
        {(["csv", "xlsx"] as const).map((target) => (
          <Button
            key={target}
            data-export={target}
            aria-label={t().download(target.toUpperCase())}
            onClick={() => send(target)}
          >
            {target.toUpperCase()}
          </Button>
        ))}
        <Button data-export="copy" onClick={() => send("copy")}>
          {t().copy}
        </Button>
        {state.status === "working" && (
          <>
            <progress aria-label={t().working} {...(state.share !== undefined && { value: state.share })} />
            <Button onClick={cancel}>{t().cancel}</Button>
          </>
        )}
      </div>
      <div class="row" role="status">
        {state.status === "failed" && <span class="export-failed">{t()[state.cause]}</span>}
        {state.status === "done" && <Done {...state} sendAgain={sendAgain} />}
      </div>
    </div>
  );
}

interface DoneProps {
  target: Target;
  mark: DecimalMark;
  sendAgain: (target: Target, mark: DecimalMark) => void;
}

function Done({ target, mark, sendAgain }: DoneProps) {
  if (target === "xlsx") return <span class="muted">{t().saved}</span>;
  const other = mark === "," ? "." : ",";
  return (
    <>
      <span class="muted">
        {target === "copy" ? t().copied : t().saved} {t().marks[mark]}
      </span>
      <Button kind="quiet" onClick={() => sendAgain(target, other)}>
        {t().switchTo[other]}
      </Button>
    </>
  );
}
