import type { Study, StudySeries } from "#full";
import { useMemo, useState } from "preact/hooks";
import { Plot, type PlotSpec, type PlotUnit } from "../../insurance/figures";
import { language } from "../../kit/i18n/language";
import { Select } from "../../kit/ui";
import { distinct } from "./grid";
import { t } from "./messages";
import type { PlotLayout } from "./paper";
import { capitalised, describePlace, heading, isPercent, phrase } from "./words";

type Picks = Record<string, string>;

const isLine = ({ source }: StudySeries): boolean => source !== "published" && source !== "simulated";

/** Undefined where the series shows whatever is picked, as the published points do for `source`. */
function optionOf(series: StudySeries, key: string): { value: string; label: string } | undefined {
  if (key === "source") return isLine(series) ? { value: series.source, label: t().sources[series.source] } : undefined;
  const value = series.at[key];
  return value === undefined ? undefined : { value: String(value), label: capitalised(phrase(key, value)) };
}

function pickersOf(all: StudySeries[], { pick = [] }: PlotLayout, picks: Picks) {
  return pick.map((key) => {
    const options = [
      ...new Map(all.flatMap((own) => optionOf(own, key) ?? []).map((own) => [own.value, own])).values(),
    ];
    const usual = options[key === "interest" || key === "years" ? Math.floor(options.length / 2) : 0];
    const picked = options.find(({ value }) => value === picks[key]) ?? usual;
    return { key, options, picked, label: key === "source" ? t().lines : heading(key) };
  });
}

const unitOfAxis = (key: PlotLayout["x"]): PlotUnit =>
  isPercent(key) ? "percent" : key === "theta" ? "number" : "whole";

function specOf(title: string, shown: StudySeries[], { x, y, unit, log, pick = [] }: PlotLayout): PlotSpec {
  const placeOf = ({ at }: StudySeries) =>
    describePlace(
      at,
      Object.keys(at).filter((key) => !pick.some((own) => own === key)),
    );
  const lines = shown.filter(isLine);
  const namesLines = distinct(shown.map(({ source }) => source)).length > 1;
  return {
    title,
    x: { label: heading(x), unit: unitOfAxis(x) },
    y: { label: heading(y), unit, log },
    series: shown.map((series) => {
      const source = namesLines ? t().sources[series.source] : "";
      // Points take the colour of the first line at their place.
      const line = isLine(series) ? series : lines.find((own) => placeOf(own) === placeOf(series));
      return {
        name:
          [placeOf(series), placeOf(series) ? source.toLowerCase() : source].filter(Boolean).join(" · ") || heading(y),
        x: series.x,
        y: series.y,
        mark: isLine(series) && series.x.length > 1 ? "line" : "points",
        style: line && lines.indexOf(line),
      };
    }),
  };
}

export function StudyPlot({ study, layout, title }: { study: Study | undefined; layout: PlotLayout; title: string }) {
  const [picks, setPicks] = useState<Picks>({});
  const { pickers, spec } = useMemo(() => {
    const all = study?.series.filter(({ plot, source }) => plot === layout.id && !layout.leaveOut?.includes(source));
    const pickers = pickersOf(all ?? [], layout, picks);
    const shown = all?.filter((series) =>
      pickers.every(({ key, picked }) => [undefined, picked?.value].includes(optionOf(series, key)?.value)),
    );
    // A saved picture must say what was picked.
    const chosen = pickers.flatMap(({ picked }) => picked?.label.toLowerCase() ?? []).join(" · ");
    return { pickers, spec: shown && specOf(chosen ? `${title} (${chosen})` : title, shown, layout) };
  }, [study, picks, language.value]);

  return (
    <div class="paper-plot stack">
      <Plot name={`plot-${layout.id}`} spec={spec} contract={study && { mortality: study.inputs.mortality }} />
      {study && pickers.length > 0 && (
        <div class="paper-pickers no-print">
          {pickers.map(({ key, label, options, picked }) => (
            <Select
              key={key}
              name={`${layout.id}.${key}`}
              label={label}
              options={options}
              value={picked?.value ?? ""}
              onChange={(value) => setPicks({ ...picks, [key]: value })}
            />
          ))}
        </div>
      )}
    </div>
  );
}
