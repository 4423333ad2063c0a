// The places on a plot that can be read, by pointer or keyboard.
import type { ChartFrame } from "#chart";
import { inFull } from "./numbers";
import { figureOrNull, type PlotSeries, type PlotSpec } from "./spec";

/** What the plot shows at one place, and where that is in CSS pixels. */
export interface Reading {
  heading: string;
  values: { name: string; text: string }[];
  across: number;
  /** The height of each point there. */
  heights: number[];
}

export interface Stops {
  count: number;
  /** How many stops the up arrow skips. */
  rowLength: number;
  nearest(across: number, down: number): number;
  read(stop: number): Reading;
}

/** One x, with each series' y there. An x that a series has twice makes two rows. */
export interface Row {
  x: number;
  ys: (number | null)[];
}

export function rowsOf(all: PlotSeries[]): Row[] {
  const byX = new Map<number, Row[]>();
  all.forEach((series, column) => {
    const seen = new Map<number, number>();
    Array.from(series.x).forEach((x, index) => {
      if (!Number.isFinite(x)) return;
      const rows = byX.get(x) ?? [];
      const repeat = seen.get(x) ?? 0;
      (rows[repeat] ??= { x, ys: all.map(() => null) }).ys[column] = figureOrNull(series.y[index]);
      seen.set(x, repeat + 1);
      byX.set(x, rows);
    });
  });
  return [...byX.values()].flat().sort((a, b) => a.x - b.x);
}

const within = (value: number, count: number) => Math.max(0, Math.min(count - 1, Math.floor(value)));

function heatStops({ x, y, heat }: PlotSpec, { left, top, right, bottom }: ChartFrame): Stops {
  const [columns, rows] = [x.categories?.length ?? 0, y.categories?.length ?? 0];
  const [width, height] = [(right - left) / columns, (bottom - top) / rows];
  return {
    count: columns * rows,
    rowLength: columns,
    nearest: (across, down) =>
      within((bottom - down) / height, rows) * columns + within((across - left) / width, columns),
    read(stop) {
      const [column, row] = [stop % columns, Math.floor(stop / columns)];
      return {
        heading: inFull(figureOrNull(heat?.values[stop]), { unit: heat?.unit }),
        values: [
          { name: y.label, text: inFull(row, y) },
          { name: x.label, text: inFull(column, x) },
        ],
        across: left + (column + 0.5) * width,
        heights: [bottom - (row + 0.5) * height],
      };
    },
  };
}

function seriesStops({ x, y, series = [] }: PlotSpec, frame: ChartFrame): Stops {
  const share = (value: number, low: number, high: number, log?: boolean) =>
    ((log ? Math.log10(value) : value) - low) / (high - low);
  const acrossOf = (value: number) =>
    frame.left + share(value, frame.xLow, frame.xHigh, x.log) * (frame.right - frame.left);
  const heightsOf = ({ ys }: Row) =>
    ys
      .map((value) => frame.bottom - share(value ?? NaN, frame.yLow, frame.yHigh, y.log) * (frame.bottom - frame.top))
      .filter(Number.isFinite);
  const rows = rowsOf(series).filter((row) => Number.isFinite(acrossOf(row.x)) && row.ys.some((y) => y !== null));
  // Among scattered points the height matters too.
  const scattered = series.every(({ mark }) => mark === "points");
  return {
    count: rows.length,
    rowLength: Math.ceil(rows.length / 10),
    nearest(across, down) {
      const distances = rows.map((row) => {
        const rise = scattered ? Math.min(...heightsOf(row).map((height) => Math.abs(height - down))) : 0;
        return Math.hypot(acrossOf(row.x) - across, rise);
      });
      return distances.reduce((best, distance, index) => (distance < (distances[best] ?? 0) ? index : best), 0);
    },
    read(stop) {
      const row = rows[stop] ?? { x: 0, ys: [] };
      const named = (index: number) => (series.length > 1 ? series[index]?.name : undefined) ?? y.label;
      return {
        heading: x.categories ? inFull(row.x, x) : `${x.label}: ${inFull(row.x, x)}`,
        values: row.ys.flatMap((value, index) =>
          value === null ? [] : { name: named(index), text: inFull(value, y) },
        ),
        across: acrossOf(row.x),
        heights: heightsOf(row),
      };
    },
  };
}

export const stopsOf = (spec: PlotSpec, frame: ChartFrame): Stops => (spec.heat ? heatStops : seriesStops)(spec, frame);
