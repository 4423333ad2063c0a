// What a table's file leaves to the user: the ages that its select rates go by, and whether to close it.
import { useRef } from "preact/hooks";
import type { TableFile, TableSettings } from "#full";
import { isRefusal } from "../../kit/refusal";
import type { Form } from "../../kit/form/form";
import { BareControls } from "../../kit/form/FormView";
import type { Job } from "../../platform/worker";
import { readSetting } from "../files/FileReading";
import { t } from "./messages";

interface Props {
  reading: Job<TableFile>;
  form: Form;
  onType: (name: string, text: string) => void;
}

export const readQuestions = (form: Form): TableSettings => ({
  selectAges: readSetting(form, "table-select-ages", t().selectAges, t().ageKinds, "select"),
  ultimateAges: readSetting(form, "table-ultimate-ages", t().ultimateAges, t().ageKinds, "select"),
  close: form.flag("table-close", t().close, false, { place: "close" }) || undefined,
});

export function Questions({ reading, form, onType }: Props) {
  // A control must stay, and keep the focus, while its answer has the file read again.
  const codes = useRef<string[]>([]);
  if (reading.value) codes.current = reading.value.notes.map(({ code }) => code);
  else if (reading.status === "failed") codes.current = isRefusal(reading.error) ? [reading.error.code] : [];
  const has = (...wanted: string[]) => wanted.some((code) => codes.current.includes(code));

  const [select = [], close = []] = ["select", "close"].map((place) =>
    form.controls.filter((it) => it.place === place),
  );

  return (
    <>
      {(has("select", "ambiguous-select") || select.some(({ text }) => text)) && (
        <div class="fields">
          <BareControls controls={select} onType={onType} />
        </div>
      )}
      {has("not-closed", "closed-by-choice") && <BareControls controls={close} onType={onType} />}
    </>
  );
}
