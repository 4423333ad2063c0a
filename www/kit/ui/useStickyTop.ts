import { useLayoutEffect, useRef } from "preact/hooks";

/** Tells the style sheet the element's height, so that one taller than the window sticks by its foot, not its head. */
export function useStickyTop() {
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const box = element.current;
    if (!box) return;
    const observer = new ResizeObserver(() => box.style.setProperty("--height", `${box.offsetHeight}px`));
    observer.observe(box);
    return () => observer.disconnect();
  }, []);
  return element;
}
