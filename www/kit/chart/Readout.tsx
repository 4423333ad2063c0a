import type { ChartFrame } from "#chart";
import { useId, useMemo, useState } from "preact/hooks";
import { t } from "./messages";
import type { PlotSpec } from "./spec";
import { type Reading, stopsOf } from "./stops";

interface Props {
  spec: PlotSpec;
  frame: ChartFrame;
}

const spoken = ({ heading, values }: Reading) =>
  [heading, ...values.map(({ name, text }) => `${name}: ${text}`)].join("; ");

/** Lies over the canvas and shows the values under the pointer. To a keyboard or screen reader it is a slider. */
export function Readout({ spec, frame }: Props) {
  const id = useId();
  const stops = useMemo(() => stopsOf(spec, frame), [spec, frame]);
  const [picked, pick] = useState<number>();
  if (stops.count === 0) return <p class="plot-note">{t().empty}</p>;
  const last = stops.count - 1;
  const stop = Math.min(picked ?? 0, last);
  const reading = stops.read(stop);

  const point = ({ currentTarget, clientX, clientY }: PointerEvent) => {
    const box = (currentTarget as HTMLElement).getBoundingClientRect();
    pick(stops.nearest(clientX - box.left, clientY - box.top));
  };
  const press = (event: KeyboardEvent) => {
    if (event.key === "Escape") return pick(undefined);
    const { rowLength } = stops;
    const steps = {
      ArrowRight: 1,
      ArrowLeft: -1,
      ArrowUp: rowLength,
      ArrowDown: -rowLength,
      Home: -stop,
      End: last - stop,
    };
    const step = steps[event.key as keyof typeof steps] as number | undefined;
    if (step === undefined) return;
    event.preventDefault();
    pick(stop + step >= 0 && stop + step <= last ? stop + step : stop);
  };

  return (
    <div
      class="plot-readout"
      role="slider"
      tabIndex={0}
      aria-label={`${spec.title} (${t().plot})`}
      aria-describedby={id}
      aria-valuemin={0}
      aria-valuemax={last}
      aria-valuenow={stop}
      aria-valuetext={spoken(reading)}
      onPointerDown={point}
      onPointerMove={point}
      onPointerLeave={(event) => event.pointerType === "mouse" && pick(undefined)}
      onPointerCancel={() => pick(undefined)}
      onFocus={() => pick((before) => before ?? 0)}
      onBlur={() => pick(undefined)}
      onKeyDown={press}
    >
      <span id={id} hidden>
        {t().keys}
      </span>
      {picked !== undefined && <Cursor reading={reading} frame={frame} ruled={!spec.heat} />}
    </div>
  );
}

function Cursor({ reading, frame, ruled }: { reading: Reading; frame: ChartFrame; ruled: boolean }) {
  const { heading, values, across, heights } = reading;
  const px = (length: number) => `${length}px`;
  const side = across > frame.right / 2 ? { right: `calc(100% - ${px(across - 10)})` } : { left: px(across + 10) };
  return (
    <>
      {ruled && (
        <div class="plot-rule" style={{ left: px(across), top: px(frame.top), height: px(frame.bottom - frame.top) }} />
      )}
      {heights.map((height, index) => (
        <div key={index} class="plot-ring" style={{ left: px(across), top: px(height) }} />
      ))}
      <div class="plot-tip" style={{ ...side, top: px(frame.top) }}>
        <strong>{heading}</strong>
        {values.map(({ name, text }, index) => (
          <p key={index}>
            <span>{name}</span> <b>{text}</b>
          </p>
        ))}
      </div>
    </>
  );
}
