// Buttons, notices and containers.
import type { ButtonHTMLAttributes, ComponentChildren } from "preact";
import { useEffect, useId, useState } from "preact/hooks";

type ButtonProps = Omit<ButtonHTMLAttributes<HTMLButtonElement>, "class" | "role"> & {
  kind?: "primary" | "plain" | "quiet" | "danger";
};

export function Button({ kind = "plain", ...button }: ButtonProps) {
  return <button type="button" {...button} class={`button button-${kind}`} />;
}

interface NoticeProps {
  kind?: "info" | "success" | "warning" | "error";
  children: ComponentChildren;
}

export function Notice({ kind = "info", children }: NoticeProps) {
  return (
    <div class={`notice notice-${kind}`} role={kind === "error" ? "alert" : "status"}>
      {children}
    </div>
  );
}

interface FoldProps {
  title: string;
  /** One line that stays in view. */
  summary?: ComponentChildren;
  /** Opens the fold whenever it turns true, as when a field inside has an error. */
  open?: boolean;
  name?: string;
  children: ComponentChildren;
}

/** Its contents are rendered only while it is open. */
export function Fold({ title, summary, open = false, name, children }: FoldProps) {
  const [shown, setShown] = useState(open);
  useEffect(() => {
    if (open) setShown(true);
  }, [open]);
  return (
    <details class="fold" data-fold={name} open={shown} onToggle={(event) => setShown(event.currentTarget.open)}>
      <summary>
        <span class="fold-title">{title}</span>
        {summary && <span class="fold-summary">{summary}</span>}
      </summary>
      {shown && <div class="fold-body stack">{children}</div>}
    </details>
  );
}

interface CardProps {
  title: string;
  /** A line under the title. */
  lead?: ComponentChildren;
  name?: string;
  children: ComponentChildren;
}

/** A titled section of a screen. */
export function Card({ title, lead, name, children }: CardProps) {
  const id = useId();
  return (
    <section class="card stack" aria-labelledby={id} data-testid={name}>
      <header>
        <h2 id={id}>{title}</h2>
        {lead && <p class="muted">{lead}</p>}
      </header>
      {children}
    </section>
  );
}

interface TableProps {
  caption: string;
  hideCaption?: boolean;
  name?: string;
  /** `<thead>` and `<tbody>`. Cells are right-aligned figures unless they have the class `text`. */
  children: ComponentChildren;
}

/** A table that scrolls sideways by touch or keyboard, with its row headings held in place. */
export function ScrollTable({ caption, hideCaption, name, children }: TableProps) {
  return (
    <div class="table-frame">
      {!hideCaption && (
        <p class="table-caption" aria-hidden="true">
          {caption}
        </p>
      )}
      <div class="table-scroll" role="group" aria-label={caption} tabIndex={0}>
        <table data-testid={name}>
          <caption class="visually-hidden">{caption}</caption>
          {children}
        </table>
      </div>
    </div>
  );
}
