import type { ComponentChildren, ComponentType } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { Card, Fold } from "../../../kit/ui";
import { matching } from "../../../kit/ui/media";
import { useJobOn } from "../../../platform/worker/job";
import { JobStatus, Progress } from "../../../platform/worker/JobStatus";
import { type Priced, priced, working } from "../answer";
import { t as shared } from "../messages";
import { background, type Run } from "../work/background";
import { t } from "./messages";
import { together } from "./together";
import { useInView } from "./useInView";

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

export const isNarrow = matching("(max-width: 44.99rem)");

/** A card; or on a phone, where the page must stay short, a fold that does no work until it is opened. */
export function Section({ name, title, lead, children }: Pick<Props<unknown>, "name" | "title" | "lead" | "children">) {
  if (!isNarrow.value) {
    return (
      <Card name={name} title={title} lead={lead}>
        {children}
      </Card>
    );
  }
  return (
    <div data-testid={name}>
      <Fold name={name} title={title}>
        {lead && <p class="muted small">{lead}</p>}
        {children}
      </Fold>
    </div>
  );
}

export const Panel = <T,>({ name, title, lead, children, ...figures }: Props<T>) => (
  <Section name={name} title={title} lead={lead}>
    {children}
    <Figures {...figures} />
  </Section>
);

/**
 * They follow the quote. The figures of earlier inputs vanish at once but keep their place, so nothing jumps.
 * Far from the window they stay until the new ones come, which spares each keystroke a third of its work.
 */
function Figures<T>({ work, inputs = [], View, priceless }: Omit<Props<T>, "name" | "title">) {
  const now = priced.value;
  const [frame, near] = useInView<HTMLDivElement>({ rootMargin: "50% 0px" });
  const job = useJobOn(
    background,
    now && work && (async (run) => ({ priced: now, figures: await together(work(now, run)) })),
    [now, ...inputs],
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
    <div ref={frame} class={`panel ${look}`} data-state={state} aria-busy={state === "stale"}>
      <div class="panel-view">
        {view ?? (state === "stale" && <Progress label={shared().working} />)}
        {job.status === "failed" && <JobStatus job={job} />}
        {last?.priced.quote.net && !priceless && <p class="panel-net">{shared().netShort}.</p>}
      </div>
      {waiting && <p class="panel-note">{t().waiting}</p>}
    </div>
  );
}
