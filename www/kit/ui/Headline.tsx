// A screen's answer, on a dark panel. While that is out of sight, a strip along the top of the window repeats it.
import type { ComponentChildren, RefObject } from "preact";
import { useEffect, useId, useRef, useState } from "preact/hooks";

export interface Figure {
  /** Its `data-testid`. */
  name: string;
  title: string;
  /** Blank while there is none. */
  text: string;
  unit?: string;
}

interface Props {
  figures: Figure[];
  /** What the strip says while the figures are blank. */
  waiting: string;
  busy?: boolean;
  /** Goes with the figures in the strip. */
  caution?: string;
  above?: ComponentChildren;
  children?: ComponentChildren;
}

/** In characters. A longer figure is set smaller. */
const LONG = 14;

/** Where the part of the window that is in sight begins, if the element is above that. An iPhone's keyboard moves it. */
function usePassed(element: RefObject<HTMLElement | null>): number | undefined {
  const [top, setTop] = useState<number>();
  useEffect(() => {
    const measure = () => {
      const [box, sight] = [element.current?.getBoundingClientRect(), window.visualViewport?.offsetTop ?? 0];
      setTop(box && box.top + 0.4 * box.height < sight ? sight : undefined);
    };
    const scrollers = [window, window.visualViewport];
    for (const scroller of scrollers) scroller?.addEventListener("scroll", measure, { passive: true });
    return () => scrollers.forEach((scroller) => scroller?.removeEventListener("scroll", measure));
  }, []);
  return top;
}

export function Headline({ figures, waiting, busy, caution, above, children }: Props) {
  const id = useId();
  const shown = useRef<HTMLDivElement>(null);
  const top = usePassed(shown);
  const known = figures.filter(({ text }) => text);
  const several = figures.length > 1;
  return (
    <section class="headline" aria-labelledby={`${id}-0`}>
      {above}
      <div ref={shown} class={several ? "headline-figures headline-several" : "headline-figures"}>
        {figures.map(({ name, title, text, unit }, at) => (
          <div key={name}>
            <h2 id={`${id}-${at}`}>{title}</h2>
            <p class={text.length > LONG ? "headline-long" : undefined}>
              <output data-testid={name} aria-labelledby={`${id}-${at} ${id}-${at}-unit`} aria-busy={busy}>
                {text}
              </output>{" "}
              <span id={`${id}-${at}-unit`}>{unit}</span>
            </p>
          </div>
        ))}
      </div>
      {children}
      {top !== undefined && (
        <div class="headline-strip no-print" style={{ top: `${top}px` }} aria-hidden="true">
          {known.length === 0 && <strong>{waiting}</strong>}
          {known.map(({ name, title, text, unit }) => (
            <p key={name}>
              {several && <small>{title}</small>} <strong>{text}</strong> {!several && unit}
            </p>
          ))}
          {known.length > 0 && caution && <small>{caution}</small>}
        </div>
      )}
    </section>
  );
}
