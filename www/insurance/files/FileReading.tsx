// From picking a file to what it holds: its sheets, its columns, and why it was refused.
import type { Signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import type { DecimalMark, FileContent, FileNote, FilePreview } from "#full";
import { Button, Fold, Select } from "../../kit/ui";
import { type Job, JobStatus, type Remote, useJob } from "../../platform/worker";
import { closeAdoptionOffer } from "./adoption";
import { type Mapped, Mapping, type Meaning } from "./Mapping";
import { t } from "./messages";
import { Notes } from "./Notes";
import { type Picked, Picker } from "./Picker";
import { describeFileRefusal, wantsAdjusting } from "./refusals";

interface Options<Column> {
  sheet?: string | null;
  columns?: Column[] | null;
  decimal?: DecimalMark | null;
}

/** Held outside the component, so that a visit to another part of the workbench loses nothing. */
export type Chosen<Own> = Signal<{ file: Picked; options: Own } | undefined>;

interface Props<Column extends Mapped, Own extends Options<Column>, Content> {
  name: string;
  chosen: Chosen<Own>;
  preview: (engine: Remote, content: FileContent, options: { sheet?: string }) => Promise<FilePreview<Column>>;
  read: (engine: Remote, file: Picked, options: Own) => Promise<Content>;
  meanings: Meaning<Column>[];
  /** Further controls beside the decimal mark. */
  settings?: (options: Own, change: (changes: Partial<Own>) => void) => ComponentChildren;
  /** What the user is asked once the file has been read or refused. */
  questions?: (reading: Job<Content>, options: Own, change: (changes: Partial<Own>) => void) => ComponentChildren;
  children: (content: Content, file: Picked) => ComponentChildren;
}

export function FileReading<Column extends Mapped, Own extends Options<Column>, Content extends { notes: FileNote[] }>(
  props: Props<Column, Own, Content>,
) {
  const { name, chosen, meanings, settings, questions, children } = props;
  const { file, options = {} as Own } = chosen.value ?? {};
  const sheet = options.sheet ?? undefined;
  const reading = useJob(file && ((engine) => props.read(engine, file, options)), [chosen.value]);
  const preview = useJob(file && ((engine) => props.preview(engine, file.content, { sheet })), [file, sheet]).value;
  const start = (file: Picked | undefined, options: Options<Column>) => {
    closeAdoptionOffer();
    chosen.value = file && { file, options: options as Own };
  };
  const change = (changes: Options<Column>) => start(file, { ...options, ...changes });
  const isAdjusted = Object.entries(options).some(([key, value]) => key !== "sheet" && value);

  return (
    <>
      <Picker name={name} picked={file} onPick={(picked) => start(picked, {})} />
      {preview && preview.sheets.length > 1 && (
        <div class="fields">
          <Select
            name={`${name}-sheet`}
            label={t().sheet}
            value={preview.sheet ?? ""}
            options={preview.sheets.map((sheet) => ({ value: sheet, label: sheet }))}
            onChange={(sheet) => start(file, { sheet })}
          />
        </div>
      )}
      <JobStatus job={reading} describe={(error) => `${describeFileRefusal(error)} ${t().basisStays}`} />
      {preview && (
        <Fold
          name={`${name}-columns`}
          title={t().adjust}
          summary={t().adjustSummary}
          open={reading.status === "failed" && wantsAdjusting(reading.error)}
        >
          <Mapping
            columns={preview.columns}
            meanings={meanings}
            mapping={options.columns ?? preview.mapping}
            onChange={(columns) => change({ columns })}
          />
          <div class="fields">
            {settings?.(options, change)}
            <Setting
              name={`${name}-decimal`}
              label={t().decimal}
              labels={t().decimals}
              value={options.decimal}
              onChange={(decimal) => change({ decimal })}
            />
          </div>
          {isAdjusted && (
            <div class="row">
              <Button onClick={() => start(file, { sheet })}>{t().reset}</Button>
            </div>
          )}
        </Fold>
      )}
      {file && questions?.(reading, options, change)}
      {file && reading.value && (
        <>
          <Notes notes={reading.value.notes} />
          {children(reading.value, file)}
        </>
      )}
    </>
  );
}

interface SettingProps<Value extends string> {
  name: string;
  label: string;
  labels: Record<Value, string>;
  value: Value | null | undefined;
  onChange: (value: Value | undefined) => void;
}

/** A choice that is left to the file until the user makes it. */
export function Setting<Value extends string>({ labels, value, onChange, ...select }: SettingProps<Value>) {
  const options = Object.entries<string>({ "": t().automatic, ...labels }).map(([value, label]) => ({ value, label }));
  return (
    <Select {...select} value={value ?? ""} options={options} onChange={(it) => onChange((it as Value) || undefined)} />
  );
}
