// A spec on a canvas or in a file. Only `plotPng` waits for `startCharts` by itself.
import { type ChartAxis, type ChartFigure, type ChartFrame, type ChartNumbers, chartSvg, drawChart } from "#chart";
import { guarded, startCharts } from "./module";
import { briefly } from "./numbers";
import { evenly, figureOrNull, type PlotAxis, type PlotSpec } from "./spec";

export interface Size {
  width: number;
  height: number;
}

/** A larger heat map is drawn from evenly spaced rows and columns. */
const MOST_CELLS_A_SIDE = 100;
const FILE_SIZE: Size = { width: 720, height: 420 };
/** About 1 million square CSS pixels at this density is as large a canvas as a phone allows. */
const MOST_DENSITY = 4;

const figures = (values: ArrayLike<number | null>) => Array.from(values, figureOrNull);

const axisOf = ({ label, unit, log = false, include = [], categories = [] }: PlotAxis): ChartAxis => ({
  label,
  log,
  whole: unit === "whole",
  include: include.filter(Number.isFinite),
  categories,
});

function figureOf(spec: PlotSpec, size: Size, title: string, dark = false): ChartFigure {
  const { heat, highlight } = spec;
  const figure: ChartFigure = {
    ...size,
    title,
    dark,
    x: axisOf(spec.x),
    y: axisOf(spec.y),
    series: (spec.series ?? []).map(({ name, mark = "line", style, x, y }, index) => {
      return { name, mark, style: style ?? index, x: figures(x), y: figures(y) };
    }),
    footnotes: spec.footnotes ?? [],
    heat: null,
    heatLabel: heat?.label ?? "",
    highlight: highlight && Number.isFinite(highlight.x + highlight.y) ? [highlight.x, highlight.y] : null,
  };
  if (!heat) return figure;
  const width = figure.x.categories.length;
  const [columns, rows] = [evenly(width, MOST_CELLS_A_SIDE), evenly(figure.y.categories.length, MOST_CELLS_A_SIDE)];
  figure.heat = figures(rows.flatMap((row) => columns.map((column) => heat.values[row * width + column] ?? null)));
  figure.x.categories = columns.map((column) => figure.x.categories[column] ?? "");
  figure.y.categories = rows.map((row) => figure.y.categories[row] ?? "");
  return figure;
}

const numbersOf =
  ({ x, y, heat }: PlotSpec): ChartNumbers =>
  (ruler, value) =>
    briefly(value, [x, y, heat][ruler]?.unit, ruler === 2 ? 3 : 12);

export function drawPlot(
  canvas: HTMLCanvasElement,
  spec: PlotSpec,
  size: Size,
  density: number,
  { title = "", dark = false } = {},
) {
  const figure = figureOf(spec, size, title, dark);
  return guarded<ChartFrame>(() => drawChart(canvas, figure, numbersOf(spec), Math.min(density, MOST_DENSITY)));
}

/** An SVG file's text, with the title in it unless `titled` is false. */
export function plotSvg(spec: PlotSpec, size = FILE_SIZE, titled = true): string {
  const figure = figureOf(spec, size, titled ? spec.title : "");
  return guarded(() => chartSvg(document.createElement("canvas"), figure, numbersOf(spec)));
}

/** A PNG of three pixels for each CSS pixel. A long legend makes it taller than `size`. */
export async function plotPng(spec: PlotSpec, size = FILE_SIZE, titled = true): Promise<Size & { png: Blob }> {
  await startCharts();
  const canvas = document.createElement("canvas");
  const { height } = drawPlot(canvas, spec, size, 3, { title: titled ? spec.title : "" });
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, "image/png"));
  if (!png) throw new Error("the browser could not encode the plot");
  return { png, width: size.width, height };
}
