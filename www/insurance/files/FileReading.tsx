// From picking a file to what it holds: its sheets, its columns, and why it was refused.
import type { ComponentChildren } from "preact";
import type { DecimalMark, FileContent, FileNote, FilePreview } from "#full";
import type { ControlOption } from "../../kit/form/control";
import { type Control, Form, only, typeOver } from "../../kit/form/form";
import { BareControls } from "../../kit/form/FormView";
import { Button, Fold } from "../../kit/ui";
import { type Job, JobStatus, type Remote, useJob } from "../../platform/worker";
import { closeAdoptionOffer } from "./adoption";
import type { KeptFile, Picked } from "./kept";
import { COLUMN, type Mapped, type Meaning, optionOf, readMapping } from "./Mapping";
import { t } from "./messages";
import { Notes } from "./Notes";
import { Picker } from "./Picker";
import { describeFileRefusal, wantsAdjusting } from "./refusals";

interface Options<Column> {
  sheet?: string | null;
  columns?: Column[] | null;
  decimal?: DecimalMark | null;
}

interface Props<Column extends Mapped, Own extends Options<Column>, Content> {
  kept: KeptFile;
  preview: (engine: Remote, content: FileContent, options: { sheet?: string }) => Promise<FilePreview<Column>>;
  read: (engine: Remote, file: Picked, options: Own) => Promise<Content>;
  meanings: Meaning<Column>[];
  /** Reads further options. Their controls stand beside the decimal mark, unless they have a `place`. */
  settings?: (form: Form) => Partial<Own>;
  /** Draws those with a place of their own, once the file has been read or refused. */
  questions?: (reading: Job<Content>, form: Form, onType: (name: string, text: string) => void) => ComponentChildren;
  children: (content: Content, file: Picked) => ComponentChildren;
}

export function FileReading<Column extends Mapped, Own extends Options<Column>, Content extends { notes: FileNote[] }>(
  props: Props<Column, Own, Content>,
) {
  const { kept, meanings, questions, children } = props;
  const { name, file, settings } = kept;
  const sheetControl = `${name}-sheet`;
  const sheet = settings[sheetControl];
  const previewing = useJob(file && ((engine) => props.preview(engine, file.content, { sheet })), [file, sheet]);
  const preview = previewing.value;

  const form = new Form({}, settings);
  if (preview && preview.sheets.length > 1) {
    const sheets = preview.sheets.map((sheet) => ({ value: sheet, label: sheet }));
    form.choice(sheetControl, t().sheet, sheets, preview.sheet ?? undefined, { place: "sheet" });
  }
  const mapping = preview && readMapping(form, preview, meanings, optionOf as (meaning: object) => ControlOption);
  const isMapped = Object.keys(settings).some((control) => control.startsWith(COLUMN));
  const options = {
    sheet,
    columns: isMapped ? mapping : undefined,
    ...props.settings?.(form),
    decimal: readSetting(form, `${name}-decimal`, t().decimal, t().decimals),
  } as Own;
  // The user's columns are changes to those that the preview finds.
  const waits = isMapped && !preview && previewing.status !== "failed";
  const reading = useJob(file && !waits ? (engine) => props.read(engine, file, options) : undefined, [
    file,
    waits,
    JSON.stringify(options),
  ]);

  function onType(control: string, text: string): void {
    closeAdoptionOffer();
    kept.setSettings(typeOver(control === sheetControl ? {} : kept.settings, { [control]: text }));
  }
  function onPick(picked: Picked | undefined): void {
    closeAdoptionOffer();
    kept.pick(picked);
  }
  function reset(): void {
    closeAdoptionOffer();
    kept.setSettings(only(kept.settings, sheetControl));
  }
  const controlsIn = (place: Control["place"]) => (
    <BareControls controls={form.controls.filter((control) => control.place === place)} onType={onType} />
  );
  const isAdjusted = Object.entries(options).some(([key, value]) => key !== "sheet" && value);

  return (
    <>
      <Picker name={name} picked={file} onPick={onPick} />
      {kept.isTooLarge && <p class="muted small">{t().notKept}</p>}
      {form.control(sheetControl) && <div class="fields">{controlsIn("sheet")}</div>}
      <JobStatus job={reading} describe={(error) => `${describeFileRefusal(error)} ${t().basisStays}`} />
      {preview && (
        <Fold
          name={`${name}-columns`}
          title={t().adjust}
          summary={t().adjustSummary}
          open={reading.status === "failed" && wantsAdjusting(reading.error)}
        >
          <div class="fields column-mapping">{controlsIn("columns")}</div>
          <div class="fields">{controlsIn(undefined)}</div>
          {isAdjusted && (
            <div class="row">
              <Button onClick={reset}>{t().reset}</Button>
            </div>
          )}
        </Fold>
      )}
      {file && questions?.(reading, form, onType)}
      {file && reading.value && (
        <>
          <Notes notes={reading.value.notes} />
          {children(reading.value, file)}
        </>
      )}
    </>
  );
}

/** A choice that is left to the file until the user makes it. */
export function readSetting<Value extends string>(
  form: Form,
  name: string,
  label: string,
  labels: Record<Value, string>,
  place?: string,
): Value | undefined {
  return (form.choice<string>(name, label, { "": t().automatic, ...labels }, "", { place }) as Value) || undefined;
}
