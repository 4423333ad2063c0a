// What a law is fitted to: a table, or a file of deaths and exposures.
import { deathRates, type TableId } from "#core";
import type { ExperienceFile, Exposure, LawData, TableColumn, TableOptions } from "#full";
import { TABLES } from "../../../insurance/bases/tables";
import { guarded } from "../../../platform/engine/core";
import { Form } from "../../../kit/form/form";
import { FormView } from "../../../kit/form/FormView";
import { type OwnTable, ownTableNames, sameRates } from "../../../insurance/bases/own-tables";
import { FileReading, readSetting } from "../../../insurance/files/FileReading";
import { keptFile } from "../../../insurance/files/kept";
import { bySex } from "../../../insurance/files/Mapping";
import { t as shared } from "../../../insurance/files/messages";
import { BOTH_SEXES, hasRatesFor, type PanelProps } from "../../../insurance/files/model";
import { t as tableWords } from "../../../insurance/tables/messages";
import { basisSource, typeInOptions, work } from "../work";
import { LawFits } from "./LawFits";
import { t } from "./messages";

const kept = keptFile("experience");

/** Undefined unless both are understood. */
function readAges(form: Form): { from: number; to: number } | undefined {
  const from = form.number("fit-fromAge", t().fromAge, "whole", { fallback: 20 });
  const to = form.number("fit-toAge", t().toAge, "whole", { fallback: 100 });
  if (to <= from) form.refuse("fit-toAge", t().backwards);
  return form.unread ? undefined : { from, to };
}

export function TableFit({ present, onUse }: PanelProps) {
  const own = basisSource(work.value).tables;
  const builtIn = Object.keys(TABLES).map((id): OwnTable => ({ mortality: { kind: "table", id: id as TableId } }));
  const names = [...Object.values(TABLES), ...ownTableNames(own)];
  const tables = [...builtIn, ...own];
  const inBasis = tables.findIndex(({ mortality }) => sameRates(mortality, present.basis.mortality));

  const form = new Form({}, work.value.options);
  const options = names.map((name) => ({ value: name, label: name }));
  const name = form.choice("fit-table", t().table, options, names[inBasis]);
  const { mortality, incidence } = tables[names.indexOf(name)] as OwnTable;
  const ages = readAges(form);
  const samples = BOTH_SEXES.filter((sex) => hasRatesFor(mortality, sex)).map((sex) => {
    const { firstAge, rates } = guarded(() => deathRates(mortality, sex));
    const inTable = (age = 0) => Math.max(firstAge, Math.min(age, firstAge + rates.length - 1));
    const data: LawData = { kind: "table", mortality, sex, fromAge: inTable(ages?.from), toAge: inTable(ages?.to) };
    return { sex, data };
  });
  return (
    <>
      <FormView form={form} onType={typeInOptions} />
      {ages && (
        <LawFits
          name={name}
          samples={samples}
          incidence={incidence ?? "death"}
          present={present}
          onUse={(model) => {
            // Once a fit is the basis, the table that it came from stays chosen.
            typeInOptions("fit-table", name);
            onUse(model);
          }}
        />
      )}
    </>
  );
}

const MEANINGS: Omit<TableColumn, "column">[] = [{ role: "age" }, { role: "sex" }, ...bySex(["deaths", "exposure"])];

export function ExperienceFit(props: PanelProps) {
  return (
    <>
      <p>{t().experienceLead}</p>
      <FileReading
        kept={kept}
        meanings={MEANINGS}
        preview={(engine, content, options) => engine.previewExperience(content, options)}
        read={(engine, file, options: TableOptions) => engine.readExperience(file.content, file.name, options)}
        settings={(form): TableOptions => ({
          sex: readSetting(form, "experience-sex", tableWords().whose, shared().sexes),
        })}
      >
        {(content, file) => <ExperienceLaws name={file.name || t().data} sets={content.sets} {...props} />}
      </FileReading>
    </>
  );
}

function ExperienceLaws({ name, sets, ...props }: PanelProps & Pick<ExperienceFile, "sets"> & { name: string }) {
  const form = new Form({}, work.value.options);
  const exposure = form.choice<Exposure>("fit-exposure", t().exposure, t().exposures);
  const ages = readAges(form);
  const samples = sets.map(({ sex, ...set }) => {
    const isFitted = set.ages.map((age) => ages && age >= ages.from && age <= ages.to);
    const fitted = (values: number[]) => values.filter((_, at) => isFitted[at]);
    const figures = { ages: fitted(set.ages), deaths: fitted(set.deaths), exposures: fitted(set.exposures) };
    return { sex, data: { kind: "experience", ...figures, exposure } as const };
  });
  return (
    <>
      <FormView form={form} onType={typeInOptions} />
      {ages && <LawFits name={name} samples={samples} incidence="death" {...props} />}
    </>
  );
}
