// What a law is fitted to: a table, or a file of deaths and exposures.
import { signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { deathRates, type TableId } from "#core";
import type { ExperienceFile, Exposure, LawData, TableColumn, TableOptions } from "#full";
import { TABLES } from "../../../insurance/bases/tables";
import { guarded } from "../../../platform/engine/core";
import { parseWhole } from "../../../kit/input/number";
import { understood, unread } from "../../../kit/input/reading";
import { Field, Select } from "../../../kit/ui";
import { type OwnTable, ownTableNames } from "../../../insurance/bases/own-tables";
import { type Chosen, FileReading, Setting } from "../../../insurance/files/FileReading";
import { bySex } from "../../../insurance/files/Mapping";
import { t as shared } from "../../../insurance/files/messages";
import { BOTH_SEXES, hasRatesFor, type PanelProps } from "../../../insurance/files/model";
import { t as tableWords } from "../../../insurance/tables/messages";
import { basisSource, work } from "../work";
import { LawFits } from "./LawFits";
import { t } from "./messages";

const typedAges = signal({ fromAge: "20", toAge: "100" });
const chosenTable = signal<string>();
const chosenFile: Chosen<TableOptions> = signal();
const exposure = signal<Exposure>("central");

/** The fields for the ages to fit, and those ages if both are understood. */
function ageRange(): { fields: ComponentChildren; ages?: { from: number; to: number } } {
  const [from, last] = [parseWhole(typedAges.value.fromAge), parseWhole(typedAges.value.toAge)];
  const to = from.ok && last.ok ? (last.value > from.value ? understood(last.value) : unread(t().backwards)) : last;
  const fields = (
    [
      ["fromAge", from],
      ["toAge", to],
    ] as const
  ).map(([name, reading]) => (
    <Field
      key={name}
      name={`fit-${name}`}
      label={t()[name]}
      inputMode="numeric"
      value={typedAges.value[name]}
      error={reading.ok ? undefined : reading.message}
      onInput={(text) => (typedAges.value = { ...typedAges.value, [name]: text })}
    />
  ));
  return { fields, ages: from.ok && to.ok ? { from: from.value, to: to.value } : undefined };
}

export function TableFit({ present, onUse }: PanelProps) {
  const builtIn = Object.entries(TABLES).map(([id, name]): OwnTable => ({
    name,
    mortality: { kind: "table", id: id as TableId },
  }));
  const own = basisSource(work.value).tables;
  const tables = [...builtIn, ...own].map((table) => ({
    ...table,
    key: JSON.stringify(table.mortality),
  }));
  // Once a fit is the basis, the table that it came from stays chosen.
  const wanted = chosenTable.value ?? JSON.stringify(present.basis.mortality);
  const index = Math.max(
    0,
    tables.findIndex(({ key }) => key === wanted),
  );
  const { name = t().table, mortality, incidence, key } = tables[index] as (typeof tables)[number];
  const { fields, ages } = ageRange();
  const samples = BOTH_SEXES.filter((sex) => hasRatesFor(mortality, sex)).map((sex) => {
    const { firstAge, rates } = guarded(() => deathRates(mortality, sex));
    const inTable = (age = 0) => Math.max(firstAge, Math.min(age, firstAge + rates.length - 1));
    const data: LawData = { kind: "table", mortality, sex, fromAge: inTable(ages?.from), toAge: inTable(ages?.to) };
    return { sex, data };
  });
  return (
    <>
      <div class="fields">
        <Select
          name="fit-table"
          label={t().table}
          value={index}
          options={[...Object.values(TABLES), ...ownTableNames(own)].map((label, value) => ({ value, label }))}
          onChange={(index) => (chosenTable.value = tables[index]?.key)}
        />
        {fields}
      </div>
      {ages && (
        <LawFits
          name={name}
          samples={samples}
          incidence={incidence ?? "death"}
          present={present}
          onUse={(model) => {
            chosenTable.value = key;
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
        name="experience"
        chosen={chosenFile}
        meanings={MEANINGS}
        preview={(engine, content, options) => engine.previewExperience(content, options)}
        read={(engine, file, options) => engine.readExperience(file.content, file.name, options)}
        settings={({ sex }, change) => (
          <Setting
            name="experience-sex"
            label={tableWords().whose}
            labels={shared().sexes}
            value={sex}
            onChange={(sex) => change({ sex })}
          />
        )}
      >
        {(content, file) => <ExperienceLaws name={file.name || t().data} sets={content.sets} {...props} />}
      </FileReading>
    </>
  );
}

function ExperienceLaws({ name, sets, ...props }: PanelProps & Pick<ExperienceFile, "sets"> & { name: string }) {
  const { fields, ages } = ageRange();
  const samples = sets.map(({ sex, ...set }) => {
    const isFitted = set.ages.map((age) => ages && age >= ages.from && age <= ages.to);
    const fitted = (values: number[]) => values.filter((_, at) => isFitted[at]);
    const figures = { ages: fitted(set.ages), deaths: fitted(set.deaths), exposures: fitted(set.exposures) };
    return { sex, data: { kind: "experience", ...figures, exposure: exposure.value } as const };
  });
  return (
    <>
      <div class="fields">
        <Select
          name="fit-exposure"
          label={t().exposure}
          value={exposure.value}
          options={(["central", "initial"] as const).map((value) => ({ value, label: t().exposures[value] }))}
          onChange={(value) => (exposure.value = value)}
        />
        {fields}
      </div>
      {ages && <LawFits name={name} samples={samples} incidence="death" {...props} />}
    </>
  );
}
