// An own table: from a file to the basis.
import { tableRates } from "#core";
import type { TableColumn, TableSettings } from "#full";
import { guarded } from "../../platform/engine/core";
import { ExportButtons } from "../figures/ExportButtons";
import { ratesTable } from "../figures/rates";
import type { Form } from "../../kit/form/form";
import { Fold } from "../../kit/ui";
import { FileReading, readSetting } from "../files/FileReading";
import { keptFile } from "../files/kept";
import { bySex } from "../files/Mapping";
import { t as shared } from "../files/messages";
import type { PanelProps } from "../files/model";
import { t } from "./messages";
import { Preview } from "./Preview";
import { Questions, readQuestions } from "./Questions";

const kept = keptFile("table");

const readSettings = (form: Form): TableSettings => ({
  unit: readSetting(form, "table-unit", t().unit, t().units),
  sex: readSetting(form, "table-sex", t().whose, shared().sexes),
  ...readQuestions(form),
});

const MEANINGS: Omit<TableColumn, "column">[] = [
  { role: "age" },
  { role: "sex" },
  ...bySex(["rate", "survivors", "survival"]),
];

export default function TablesPanel(props: PanelProps) {
  return (
    <>
      <FileReading
        kept={kept}
        meanings={MEANINGS}
        preview={(engine, content, options) => engine.previewTable(content, options)}
        read={(engine, file, options: TableSettings) => engine.readTable(file.content, file.name, options)}
        settings={readSettings}
        questions={(reading, form, onType) => <Questions reading={reading} form={form} onType={onType} />}
      >
        {(table) => <Preview table={table} kept={kept} {...props} />}
      </FileReading>
      {!kept.file && <Example />}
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
