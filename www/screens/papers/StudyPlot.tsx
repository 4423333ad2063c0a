import type { Study, StudyName, StudySeries } from "#full";
import { useMemo } from "preact/hooks";
import { Plot, type PlotSpec, type PlotUnit } from "../../insurance/figures";
import type { Provenance } from "../../insurance/figures/provenance";
import { language } from "../../kit/i18n/language";
import { Form } from "../../kit/form/form";
import { BareControls } from "../../kit/form/FormView";
import { entriesOf } from "../../platform/work/entries";
import { distinct } from "./grid";
import { t } from "./messages";
import type { PlotLayout } from "./paper";
import { capitalised, describePlace, heading, isPercent, phrase } from "./words";

const isLine = ({ source }: StudySeries): boolean => source !== "published" && source !== "simulated";

/** Undefined where the series shows whatever is picked, as the published points do for `source`. */
function optionOf(series: StudySeries, key: string): { value: string; label: string } | undefined {
  if (key === "source") return isLine(series) ? { value: series.source, label: t().sources[series.source] } : undefined;
  const value = series.at[key];
  return value === undefined ? undefined : { value: String(value), label: capitalised(phrase(key, value)) };
}

function readPicks(form: Form, all: StudySeries[], { id, pick = [] }: PlotLayout) {
  return pick.map((key) => {
    const options = [
      ...new Map(all.flatMap((own) => optionOf(own, key) ?? []).map((own) => [own.value, own])).values(),
    ];
    const usual = options[key === "interest" || key === "years" ? Math.floor(options.length / 2) : 0];
    const value = form.choice(`${id}.${key}`, key === "source" ? t().lines : heading(key), options, usual?.value);
    return { key, picked: options.find((option) => option.value === value) };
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

interface Props {
  paper: StudyName;
  study: Study | undefined;
  layout: PlotLayout;
  title: string;
  provenance: Provenance;
}

export function StudyPlot({ paper, study, layout, title, provenance }: Props) {
  const { typed, onType } = entriesOf(`papers/${paper}/${layout.id}`);
  const { controls, spec } = useMemo(() => {
    const form = new Form({}, typed);
    const all = study?.series.filter(({ plot, source }) => plot === layout.id && !layout.leaveOut?.includes(source));
    const pickers = readPicks(form, all ?? [], layout);
    const shown = all?.filter((series) =>
      pickers.every(({ key, picked }) => [undefined, picked?.value].includes(optionOf(series, key)?.value)),
    );
    // A saved picture must say what was picked.
    const chosen = pickers.flatMap(({ picked }) => picked?.label.toLowerCase() ?? []).join(" · ");
    return { controls: form.controls, spec: shown && specOf(chosen ? `${title} (${chosen})` : title, shown, layout) };
  }, [study, typed, language.value]);

  return (
    <div class="paper-plot stack">
      <Plot name={`plot-${layout.id}`} spec={spec} {...provenance} />
      {study && controls.length > 0 && (
        <div class="paper-pickers no-print">
          <BareControls controls={controls} onType={onType} />
        </div>
      )}
    </div>
  );
}
