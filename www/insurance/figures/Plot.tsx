import "../../kit/chart/plot.css";
import type { ChartFrame } from "#chart";
import type { BasisFile } from "#core";
import { useContext, useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { language } from "../../kit/i18n/language";
import { Button, lazy, Notice } from "../../kit/ui";
import { matching } from "../../kit/ui/media";
import { drawPlot, plotSvg } from "../../kit/chart/draw";
import { t } from "../../kit/chart/messages";
import { chartState, startCharts } from "../../kit/chart/module";
import { Readout } from "../../kit/chart/Readout";
import type { PlotSpec } from "../../kit/chart/spec";
import { Settings } from "./settings";

const PlotTable = lazy(() => import("./PlotTable"));

export interface PlotProps {
  /** Without one the plot is blank and keeps its place. Drawn again whenever it is a new object. */
  spec: PlotSpec | undefined;
  /** The figure's `data-testid`. */
  name?: string;
  /** In CSS pixels. By default it follows the width. */
  height?: number;
  /** For a plot under a heading that says the same. */
  hideTitle?: boolean;
  /** False where the same figures already stand beside the plot. */
  table?: boolean;
  /** What its files name as their basis, if it rests on one. */
  basis?: BasisFile | null;
  /** The lives, product and premiums, for the table's workbook. */
  contract?: object;
}

/** Only the canvas follows it: files and paper stay light. */
const isDark = matching("(prefers-color-scheme: dark)");

const PRINT_SIZE = { width: 640, height: 300 };

/** The element's width and the screen's density, as they change. */
function useSurface() {
  const host = useRef<HTMLDivElement>(null);
  const [[width, density], setSurface] = useState([0, 1]);
  useLayoutEffect(() => {
    const measure = () => setSurface([host.current?.clientWidth ?? 0, devicePixelRatio]);
    const observer = new ResizeObserver(measure);
    const sameDensity = matchMedia(`(resolution: ${density}dppx)`);
    if (host.current) observer.observe(host.current);
    sameDensity.onchange = measure;
    measure();
    return () => {
      observer.disconnect();
      sameDensity.onchange = null;
    };
  }, [density]);
  return { host, width, density };
}

/** Paper gets the plot as SVG, which stays sharp at any size. */
function usePrintedCopy(spec: PlotSpec | undefined) {
  const copy = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const print = () => {
      const file =
        spec && chartState.peek() === "ready"
          ? new DOMParser().parseFromString(plotSvg(spec, PRINT_SIZE, false), "image/svg+xml")
          : undefined;
      copy.current?.replaceChildren(file?.documentElement ?? "");
    };
    addEventListener("beforeprint", print);
    return () => removeEventListener("beforeprint", print);
  }, [spec]);
  return copy;
}

export function Plot({ spec, name, height, hideTitle, table = true, basis = null, contract }: PlotProps) {
  const { host, width, density } = useSurface();
  const canvas = useRef<HTMLCanvasElement>(null);
  const printed = usePrintedCopy(spec);
  const settings = useContext(Settings);
  const [drawn, setDrawn] = useState<{ spec: PlotSpec; frame?: ChartFrame }>();
  const [tabled, setTabled] = useState(false);
  const [saveFailed, setSaveFailed] = useState(false);
  const baseHeight = height ?? Math.round(Math.min(380, Math.max(280, width * 0.55)));

  const state = chartState.value;
  const load = () => void startCharts().catch(() => undefined);
  useEffect(load, [spec]);

  useLayoutEffect(() => {
    if (!spec || !canvas.current || width === 0 || state !== "ready") return;
    try {
      const size = { width, height: baseHeight };
      setDrawn({ spec, frame: drawPlot(canvas.current, spec, size, density, { dark: isDark.value }) });
    } catch (error) {
      console.error(error);
      setDrawn({ spec });
    }
  }, [spec, width, baseHeight, density, state, language.value, isDark.value]);

  const save = (format: "png" | "svg") =>
    import("./save-plot")
      .then(({ savePlot }) => spec && savePlot(spec, format, { basis, settings }))
      .then(
        () => setSaveFailed(false),
        () => setSaveFailed(true),
      );

  const title = (spec ?? drawn?.spec)?.title ?? "";
  const shown = spec && drawn?.frame;
  return (
    <figure class="plot" data-testid={name}>
      <figcaption class={hideTitle ? "visually-hidden" : undefined}>{title}</figcaption>
      <div ref={host} class="plot-area no-print" style={{ height: `${drawn?.frame?.height ?? baseHeight}px` }}>
        <canvas ref={canvas} hidden={!shown} aria-hidden="true" />
        {shown && <Readout spec={drawn.spec} frame={shown} />}
        {spec && drawn && !shown && <p class="plot-note">{t().failed}</p>}
        {state === "failed" && (
          <div class="plot-note">
            <p>
              {t().notLoaded} <Button onClick={load}>{t().retry}</Button>
            </p>
          </div>
        )}
      </div>
      <div ref={printed} class="plot-printed print-only" />
      <div class="plot-actions no-print">
        {table && (
          <Button
            kind="quiet"
            aria-label={t().tableOf(title)}
            aria-expanded={tabled}
            onClick={() => setTabled(!tabled)}
          >
            {t().table}
          </Button>
        )}
        {(["png", "svg"] as const).map((format) => (
          <Button
            key={format}
            kind="quiet"
            disabled={!spec}
            aria-label={t().download(format.toUpperCase(), title)}
            onClick={() => void save(format)}
          >
            {format.toUpperCase()}
          </Button>
        ))}
      </div>
      {saveFailed && <Notice kind="error">{t().notSaved}</Notice>}
      {tabled && spec && <PlotTable spec={spec} basis={basis} contract={contract} />}
    </figure>
  );
}
