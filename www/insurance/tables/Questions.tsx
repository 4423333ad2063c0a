// What a table's file leaves to the user: the ages that its select rates go by, and whether to close it.
import { useRef } from "preact/hooks";
import type { TableFile, TableSettings } from "#full";
import { isRefusal } from "../../kit/refusal";
import { Checkbox } from "../../kit/ui";
import type { Job } from "../../platform/worker";
import { Setting } from "../files/FileReading";
import { t } from "./messages";

interface Props {
  reading: Job<TableFile>;
  options: TableSettings;
  change: (changes: TableSettings) => void;
}

export function Questions({ reading, options: { selectAges, ultimateAges, close }, change }: Props) {
  // A control must stay, and keep the focus, while its answer has the file read again.
  const codes = useRef<string[]>([]);
  if (reading.value) codes.current = reading.value.notes.map(({ code }) => code);
  else if (reading.status === "failed") codes.current = isRefusal(reading.error) ? [reading.error.code] : [];
  const has = (...wanted: string[]) => wanted.some((code) => codes.current.includes(code));

  return (
    <>
      {(has("select", "ambiguous-select") || selectAges || ultimateAges) && (
        <div class="fields">
          <Setting
            name="table-select-ages"
            label={t().selectAges}
            labels={t().ageKinds}
            value={selectAges}
            onChange={(selectAges) => change({ selectAges })}
          />
          <Setting
            name="table-ultimate-ages"
            label={t().ultimateAges}
            labels={t().ageKinds}
            value={ultimateAges}
            onChange={(ultimateAges) => change({ ultimateAges })}
          />
        </div>
      )}
      {has("not-closed", "closed-by-choice") && (
        <Checkbox
          name="table-close"
          label={t().close}
          checked={Boolean(close)}
          onChange={(close) => change({ close })}
        />
      )}
    </>
  );
}
