// An own table: from a file to the basis.
import { computed, signal } from "@preact/signals";
import { tableRates } from "#core";
import type { TableColumn, TableSettings } from "#full";
import { guarded } from "../../platform/engine/core";
import { ExportButtons } from "../figures/ExportButtons";
import { ratesTable } from "../figures/rates";
import { Fold } from "../../kit/ui";
import { type Chosen, FileReading, Setting } from "../files/FileReading";
import { bySex } from "../files/Mapping";
import { t as shared } from "../files/messages";
import type { PanelProps } from "../files/model";
import { t } from "./messages";
import { type Choices, Preview } from "./Preview";
import { Questions } from "./Questions";

const chosen: Chosen<TableSettings> = signal();

// These outlast a second reading of the file and an edit of pasted text, but do not pass to another file.
const choices = signal<Choices>({});
computed(() => chosen.value?.file.name).subscribe(() => (choices.value = {}));

const MEANINGS: Omit<TableColumn, "column">[] = [
  { role: "age" },
  { role: "sex" },
  ...bySex(["rate", "survivors", "survival"]),
];

export default function TablesPanel(props: PanelProps) {
  return (
    <>
      <FileReading
        name="table"
        chosen={chosen}
        meanings={MEANINGS}
        preview={(engine, content, options) => engine.previewTable(content, options)}
        read={(engine, file, options) => engine.readTable(file.content, file.name, options)}
        settings={({ unit, sex }, change) => (
          <>
            <Setting
              name="table-unit"
              label={t().unit}
              labels={t().units}
              value={unit}
              onChange={(unit) => change({ unit })}
            />
            <Setting
              name="table-sex"
              label={t().whose}
              labels={shared().sexes}
              value={sex}
              onChange={(sex) => change({ sex })}
            />
          </>
        )}
        questions={(reading, options, change) => <Questions reading={reading} options={options} change={change} />}
      >
        {(table) => <Preview table={table} choices={choices} {...props} />}
      </FileReading>
      {!chosen.value && <Example />}
    </>
  );
}

function Example() {
  const example = () => {
    const table = guarded(() => tableRates("tmi4-2019"));
    return ratesTable(table.name, [table]);
  };
  return (
    <Fold name="table-example" title={t().example}>
      <ul>
        {t().forms.map((form) => (
          <li key={form}>{form}</li>
        ))}
      </ul>
      <p>{t().exampleLead}</p>
      <ExportButtons table={example} basis={null} />
    </Fold>
  );
}
