export { plotPng } from "../../kit/chart/draw";
export { Plot, type PlotProps } from "./Plot";
export type { PlotAxis, PlotSeries, PlotSpec, PlotUnit } from "../../kit/chart/spec";
