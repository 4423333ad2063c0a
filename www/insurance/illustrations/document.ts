// A frozen quote as a reader gets it. The screen and the PDF both lay this out, whatever kind of quote it is.
import type { TextTable } from "../../kit/pdf/sheet";
import type { PlotProps, PlotSeries, PlotSpec } from "../figures";
import { t } from "./messages";

/** More lines than this cannot be told apart. */
const MOST_PLOTTED = 6;

export interface Part {
  title: string;
  /** Its `data-testid`. */
  name?: string;
  note?: string;
  /** Its one main point, which comes first. */
  lead?: string;
  /** A table with a row for each person. */
  people?: TextTable;
  bullets?: string[];
  paragraphs?: string[];
  /** Of the figures in `table`, whose first two columns then name each year. */
  plot?: PlotSpec;
  table?: TextTable;
  /** For a table by year that has no plot. */
  isByYear?: boolean;
}

export interface QuoteDocument {
  /** Who stands behind it. */
  issuer?: string;
  /** `logo` is the mark by which the device finds the picture. */
  brand?: { colour?: string; logo?: string; contact: string[] };
  premiumLabel: string;
  premiumNote: string;
  /** By which it is found again. */
  reference: string;
  /** A word for each warning that every page must carry. */
  marks: string[];
  warnings: string[];
  parts: Part[];
  disclaimer: string;
  legal?: string[];
  /** What a plot's files name as their source. */
  source?: Pick<PlotProps, "basis" | "contract">;
}

interface Amounts {
  name: string;
  /** By policy year from the first. */
  amounts: (number | undefined)[];
}

/** As many of the `benefits` as leave room for the `others`. */
export function amountsPlot(title: string, benefits: Amounts[], others: Amounts[]): PlotSpec {
  const series = ({ name, amounts }: Amounts): PlotSeries => {
    const y = amounts.map((amount) => amount || null);
    const hasNeighbours = y.some((amount, at) => amount && y[at + 1]);
    return { name, x: y.map((_, at) => at + 1), y, mark: hasNeighbours ? "line" : "points" };
  };
  return {
    title,
    x: { label: t().scheduleColumns.year, unit: "whole" },
    y: { label: t().rupiah, unit: "money", include: [0] },
    series: [...benefits.slice(0, MOST_PLOTTED - others.length), ...others].map(series),
  };
}
