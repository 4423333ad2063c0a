export { plotPng } from "../../kit/chart/draw";
export { Plot, type PlotProps } from "./Plot";
export type { PlotSeries, PlotSpec, PlotUnit } from "../../kit/chart/spec";
