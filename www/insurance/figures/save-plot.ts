import type { BasisFile } from "#core";
import { download, safeFileName } from "../../kit/export/download";
import { footnote } from "./provenance";
import { plotPng, plotSvg } from "../../kit/chart/draw";
import { startCharts } from "../../kit/chart/module";
import type { PlotSpec } from "../../kit/chart/spec";

export async function savePlot(plot: PlotSpec, format: "png" | "svg", basis: BasisFile | null): Promise<void> {
  await startCharts();
  // In parts that wrap, so that a long name cannot push the fingerprint out.
  const spec = { ...plot, footnotes: footnote({ basis }).split(" · ") };
  const file = format === "png" ? (await plotPng(spec)).png : new Blob([plotSvg(spec)], { type: "image/svg+xml" });
  download(file, `${safeFileName(spec.title)}.${format}`);
}
