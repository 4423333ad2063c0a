import type { ComponentChildren, ComponentType } from "preact";
import { useMemo } from "preact/hooks";
import { describeRefusal } from "../../../kit/i18n/refusal";
import { Card, Notice } from "../../../kit/ui";
import { type Priced, priced, working } from "../answer";
import { t as shared } from "../messages";
import { useInView } from "../useInView";
import type { Run } from "../work/background";
import { useWork } from "../work/useWork";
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
  /** Shown under the figures, where its coming moves none of them. */
  after?: ComponentChildren;
}

/**
 * A card that follows the quote. The figures of earlier inputs vanish at once but keep their place, so nothing jumps.
 * Far from the window they are left alone, which spares each keystroke a third of its work.
 */
export function Panel<T>({ name, title, lead, work, inputs = [], View, priceless, children, after }: Props<T>) {
  const now = priced.value;
  const [frame, near] = useInView<HTMLDivElement>({ rootMargin: "50% 0px" });
  const { last, current } = useWork(
    now && work && (async (run) => ({ priced: now, figures: await work(now, run) })),
    [now, ...inputs],
    near,
  );
  const view = useMemo(() => last?.value && <View {...last.value} />, [last]);
  const waiting = !work || (!now && !working.value);
  const state = waiting ? "waiting" : current ? "current" : "stale";
  const look = waiting ? "panel-waiting" : current ? "" : near ? "panel-stale" : "panel-stale-afar";
  return (
    <Card name={name} title={title} lead={lead}>
      {children}
      <div ref={frame} class={`panel ${look}`} data-state={state} aria-busy={state === "stale"}>
        <div class="panel-view">
          {view}
          {current && !view && <Notice kind="error">{describeRefusal(last?.error)}</Notice>}
          {last?.value?.priced.quote.net && !priceless && <p class="panel-net">{shared().netShort}.</p>}
        </div>
        {waiting && <p class="panel-note">{t().waiting}</p>}
      </div>
      {after}
    </Card>
  );
}
