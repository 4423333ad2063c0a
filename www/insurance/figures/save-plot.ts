import { download, safeFileName } from "../../kit/export/download";
import { type Provenance, settingText, sourceParts } from "./provenance";
import { plotPng, plotSvg } from "../../kit/chart/draw";
import { startCharts } from "../../kit/chart/module";
import type { PlotSpec } from "../../kit/chart/spec";

export async function savePlot(plot: PlotSpec, format: "png" | "svg", source: Provenance): Promise<void> {
  await startCharts();
  // In parts that wrap, so that a long name cannot push the fingerprint out.
  const spec = { ...plot, footnotes: [...sourceParts(source), ...(source.settings ?? []).map(settingText)] };
  const file = format === "png" ? (await plotPng(spec)).png : new Blob([plotSvg(spec)], { type: "image/svg+xml" });
  download(file, `${safeFileName(spec.title)}.${format}`);
}
