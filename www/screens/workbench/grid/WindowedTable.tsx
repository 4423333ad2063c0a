// A table of any size, of which only the cells in view are in the page.
import "./window.css";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { cellText } from "../../../insurance/figures/tables";

interface Props {
  caption: string;
  corner: string;
  rowLabels: string[];
  columnLabels: string[];
  /** Row by row. NaN is a dash. */
  values: Float64Array;
}

/** In rem, as the style sheet has them. */
const ROW_HEIGHT = 2.25;
const DIGIT_WIDTH = 0.55;
const CELL_PADDING = 1.5;
/** Cells kept beyond each edge, for the frames that scroll before the script hears of it. */
const SPARE = { rows: 6, columns: 2 };

const widthOf = (texts: string[]) => CELL_PADDING + DIGIT_WIDTH * Math.max(4, ...texts.map(({ length }) => length));

function largest(values: Float64Array): number {
  let most = 0;
  // A callback would leave a boxed number behind for every cell.
  for (let cell = 0; cell < values.length; cell++) if ((values[cell] as number) > most) most = values[cell] as number;
  return most;
}

/** The cells in view and those to spare. It moves `spare` cells at a time, so most frames change nothing. */
function span(offset: number, extent: number, size: number, spare: number, count: number): [number, number] {
  const first = Math.floor(offset / size / spare) * spare;
  return [Math.max(0, first - spare), Math.min(count, first + Math.ceil(extent / size) + 2 * spare)];
}

export function WindowedTable({ caption, corner, rowLabels, columnLabels, values }: Props) {
  const scroller = useRef<HTMLDivElement>(null);
  const [[top, bottom, left, right], setWindow] = useState<[number, number, number, number]>([0, 0, 0, 0]);
  const [most, headWidth, cellWidth] = useMemo(() => {
    const most = largest(values);
    return [most, widthOf(rowLabels), widthOf([...columnLabels, cellText(most, "money")])];
  }, [values, rowLabels, columnLabels]);

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return;
    let rem = 16;
    const follow = () => {
      const next: [number, number, number, number] = [
        ...span(element.scrollTop, element.clientHeight, ROW_HEIGHT * rem, SPARE.rows, rowLabels.length),
        ...span(element.scrollLeft, element.clientWidth, cellWidth * rem, SPARE.columns, columnLabels.length),
      ];
      setWindow((shown) => (shown.join() === next.join() ? shown : next));
    };
    const observer = new ResizeObserver(() => {
      rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
      follow();
    });
    observer.observe(element);
    element.addEventListener("scroll", follow, { passive: true });
    return () => {
      observer.disconnect();
      element.removeEventListener("scroll", follow);
    };
  }, [cellWidth, rowLabels.length, columnLabels.length]);

  const columns = columnLabels.slice(left, right);
  const whole = {
    "--head-width": `${headWidth}rem`,
    "--cell-width": `${cellWidth}rem`,
    width: `${headWidth + columnLabels.length * cellWidth}rem`,
    height: `${(rowLabels.length + 1) * ROW_HEIGHT}rem`,
    padding: `${top * ROW_HEIGHT}rem 0 0 ${left * cellWidth}rem`,
  };
  return (
    <div class="table-frame">
      <p class="table-caption" aria-hidden="true">
        {caption}
      </p>
      <div ref={scroller} class="table-scroll bench-window" role="group" aria-label={caption} tabIndex={0}>
        <div
          role="table"
          aria-label={caption}
          aria-rowcount={rowLabels.length + 1}
          aria-colcount={columnLabels.length + 1}
          style={whole}
        >
          <div role="row" aria-rowindex={1}>
            <div role="columnheader" aria-colindex={1}>
              <span class="visually-hidden">{corner}</span>
            </div>
            {columns.map((label, at) => (
              <div key={left + at} role="columnheader" aria-colindex={left + at + 2}>
                {label}
              </div>
            ))}
          </div>
          {rowLabels.slice(top, bottom).map((label, row) => (
            <div key={top + row} role="row" aria-rowindex={top + row + 2}>
              <div role="rowheader" aria-colindex={1}>
                {label}
              </div>
              {columns.map((_, at) => (
                <div key={left + at} role="cell" aria-colindex={left + at + 2}>
                  {cellText(values[(top + row) * columnLabels.length + left + at], "money", most)}
                </div>
              ))}
            </div>
          ))}
        </div>
      </div>
    </div>
  );
}
