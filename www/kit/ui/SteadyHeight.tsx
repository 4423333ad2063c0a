import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** Old figures go as soon as an input changes. This holds their place, so that the page does not jump. */
export function SteadyHeight({ filled, children }: { filled: boolean; children: ComponentChildren }) {
  const box = useRef<HTMLDivElement>(null);
  const height = useRef(0);
  useLayoutEffect(() => {
    const element = box.current;
    if (!filled || !element) return;
    const observer = new ResizeObserver(() => (height.current = element.offsetHeight));
    observer.observe(element);
    return () => observer.disconnect();
  }, [filled]);
  return (
    <div ref={box} class="stack" style={{ minHeight: filled ? "0" : `${height.current}px` }}>
      {children}
    </div>
  );
}
