// What a plot shows. All its text is already in the reader's language.

/** `percent` values are fractions. `whole` is for ages, years and counts. */
export type PlotUnit = "number" | "whole" | "money" | "percent";

export interface PlotAxis {
  label: string;
  unit?: PlotUnit;
  /** Values that are not above zero are left out. */
  log?: boolean;
  /** Values that the axis reaches even if the data do not, such as `[0]`. */
  include?: number[];
  /** Names for the positions 0, 1, 2, … */
  categories?: string[];
}

export interface PlotSeries {
  name: string;
  x: ArrayLike<number>;
  /** `null` leaves a gap. */
  y: ArrayLike<number | null>;
  /** A line by default. Bars on a numeric axis make a histogram. */
  mark?: "line" | "points" | "bars";
  /** Picks the colour, dashes and symbol; the series' position by default. Style 0 is a solid line. */
  style?: number;
}

export interface PlotHeat {
  label: string;
  unit?: PlotUnit;
  /** One per pair of the two axes' categories, x fastest. `null` and NaN leave the cell empty. */
  values: ArrayLike<number | null>;
}

export interface PlotSpec {
  title: string;
  x: PlotAxis;
  y: PlotAxis;
  series?: PlotSeries[];
  /** In place of series. */
  heat?: PlotHeat;
  /** Small print under the plot. */
  footnotes?: string[];
  /** A point to ring, such as the quoted one. */
  highlight?: { x: number; y: number };
}

export const figureOrNull = (value: number | null | undefined): number | null =>
  typeof value === "number" && Number.isFinite(value) ? value : null;

/** At most `most` of the positions below `count`, evenly spaced from the first to the last. */
export function evenly(count: number, most: number): number[] {
  const length = Math.min(count, most);
  return Array.from({ length }, (_, index) => Math.round((index * (count - 1)) / Math.max(length - 1, 1)));
}
