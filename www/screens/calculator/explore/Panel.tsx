import type { ComponentChildren, ComponentType } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { describeRefusal } from "../../../kit/i18n/refusal";
import { Card, Notice } from "../../../kit/ui";
import { useJobOn } from "../../../platform/worker/job";
import { type Priced, priced, working } from "../answer";
import { t as shared } from "../messages";
import { useInView } from "../useInView";
import { background, QUIET_MS, type Run } from "../work/background";
import { t } from "./messages";

export interface ViewProps<T> {
  priced: Priced;
  figures: T;
}

interface Props<T> {
  name: string;
  title: string;
  lead?: ComponentChildren;
  /** Gets the figures that go with a quote. Without it the panel waits. */
  work?: (priced: Priced, run: Run) => Promise<T>;
  /** What else `work` depends on. */
  inputs?: unknown[];
  /** Marks its figures with the class `figure`. */
  View: ComponentType<ViewProps<T>>;
  /** For a panel without premiums. */
  priceless?: boolean;
  /** Controls, which stay in view. */
  children?: ComponentChildren;
}

/**
 * A card that follows the quote. The figures of earlier inputs vanish at once but keep their place, so nothing jumps.
 * Far from the window they are left alone, which spares each keystroke a third of its work.
 */
export function Panel<T>({ name, title, lead, work, inputs = [], View, priceless, children }: Props<T>) {
  const now = priced.value;
  const [frame, near] = useInView<HTMLDivElement>({ rootMargin: "50% 0px" });
  const job = useJobOn(
    background,
    now && work && (async (run) => ({ priced: now, figures: await work(now, run) })),
    [now, ...inputs],
    near ? QUIET_MS.inView : QUIET_MS.outOfView,
  );
  const current = job.status === "done" || job.status === "failed";
  const shown = useRef(job.value);
  if (current) shown.current = job.value;
  const last = shown.current;
  const view = useMemo(() => last && <View {...last} />, [last]);
  const waiting = !work || (!now && !working.value);
  const state = waiting ? "waiting" : current ? "current" : "stale";
  const look = waiting ? "panel-waiting" : current ? "" : near ? "panel-stale" : "panel-stale-afar";
  return (
    <Card name={name} title={title} lead={lead}>
      {children}
      <div ref={frame} class={`panel ${look}`} data-state={state} aria-busy={state === "stale"}>
        <div class="panel-view">
          {view}
          {job.status === "failed" && <Notice kind="error">{describeRefusal(job.error)}</Notice>}
          {last?.priced.quote.net && !priceless && <p class="panel-net">{shared().netShort}.</p>}
        </div>
        {waiting && <p class="panel-note">{t().waiting}</p>}
      </div>
    </Card>
  );
}
