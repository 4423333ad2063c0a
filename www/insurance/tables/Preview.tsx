// A table that was read, and the last choices before it becomes the basis's.
import type { Signal } from "@preact/signals";
import { useMemo } from "preact/hooks";
import { type Incidence, type Mortality, type Rates, tableRates } from "#core";
import type { TableFile } from "#full";
import { joinedName, nameOfSex } from "../bases/own-tables";
import { Plot, type PlotSeries, type PlotSpec } from "../figures";
import { guarded } from "../../platform/engine/core";
import { ratesTable, SEXES } from "../figures/rates";
import { language } from "../../kit/i18n/language";
import { Button, Checkbox, Field, Fold, Notice, Segmented } from "../../kit/ui";
import { DataTable } from "../figures/tables";
import { t as shared } from "../files/messages";
import { asTableName, besidePresent, BOTH_SEXES, hasRatesFor, otherSex, type PanelProps } from "../files/model";
import { t } from "./messages";

const ratesIn = (mortality: Mortality): Rates[] =>
  mortality.kind === "by-sex"
    ? [mortality.male, mortality.female].flatMap(ratesIn)
    : mortality.kind === "rates"
      ? [mortality]
      : [];

const setsOf = (all: Rates[]) =>
  all.flatMap((rates) => SEXES.flatMap((sex) => (rates[sex] ? [{ sex, rates, values: rates[sex] }] : [])));

const curve = (name: string, firstAge: number, y: (number | null)[]): PlotSeries => ({
  name,
  x: y.map((_, at) => firstAge + at),
  y,
});

function plotOf(all: Rates[]): PlotSpec {
  const { sexes, age, rate } = shared();
  const sets = setsOf(all);
  const own = sets.flatMap(({ sex, rates: { firstAge, select }, values }) => {
    const firstYear = select?.[sex]?.map((row) => row[0] ?? null);
    const selected = select && firstYear ? [curve(`${sexes[sex]}, ${t().firstYear}`, select.firstAge, firstYear)] : [];
    return [curve(sexes[sex], firstAge, values), ...selected];
  });
  const usual = guarded(() => tableRates("tmi4-2019"));
  const beside = BOTH_SEXES.filter((sex) => sets.some((set) => set.sex !== otherSex(sex)));
  const series = [
    ...own,
    ...beside.map((sex) => curve(`TMI IV, ${sexes[sex].toLowerCase()}`, usual.firstAge, usual[sex])),
  ];
  return { title: t().plot, x: { label: age, unit: "whole" }, y: { label: rate, log: true }, series };
}

/** What the user has said of the table, apart from how to read it. */
export interface Choices {
  typedName?: string;
  incidence?: Incidence;
  keepsOther?: boolean;
}

export function Preview({
  table,
  choices,
  present,
  onUse,
}: PanelProps & { table: TableFile; choices: Signal<Choices> }) {
  const { mortality } = table;
  const { typedName = table.name, incidence = "death", keepsOther = false } = choices.value;
  const choose = (changes: Choices) => (choices.value = { ...choices.value, ...changes });
  const all = ratesIn(mortality);
  const spec = useMemo(() => plotOf(all), [mortality, language.value]);
  const name = asTableName(typedName) || t().pasted;

  const lacking = BOTH_SEXES.find((sex) => !hasRatesFor(mortality, sex));
  // Rates of deaths and of diagnoses cannot share a basis.
  const canKeep =
    lacking && (present.incidence ?? "death") === incidence && hasRatesFor(present.basis.mortality, lacking);
  const keeps = canKeep && keepsOther;
  const use = () => {
    if (!keeps) return onUse({ incidence, mortality, tableName: name });
    const joined = besidePresent(mortality, otherSex(lacking), present.basis.mortality);
    const kept = nameOfSex(present, lacking);
    const [male, female] = lacking === "male" ? [kept, name] : [name, kept];
    onUse({ incidence, mortality: joined, tableName: asTableName(joinedName(male, female)) });
  };

  return (
    <>
      <Notice kind="success">
        <span data-testid="table-covers">
          {setsOf(all)
            .map(({ sex, rates: { firstAge }, values }) =>
              t().covers(shared().sexes[sex], firstAge, firstAge + values.length - 1),
            )
            .join(" · ")}
        </span>
      </Notice>
      <Plot name="table-plot" spec={spec} table={false} />
      <Fold name="table-rates" title={t().allRates}>
        <DataTable name="read-rates" table={ratesTable(name, all)} />
      </Fold>
      <div class="fields">
        <Field
          name="table-name"
          label={t().name}
          value={typedName}
          placeholder={t().pasted}
          onInput={(typedName) => choose({ typedName })}
        />
        <Segmented
          name="table-incidence"
          label={t().counts}
          value={incidence}
          options={(["death", "critical-illness"] as const).map((value) => ({ value, label: t().incidences[value] }))}
          hint={incidence === "critical-illness" && t().illnessHint}
          onChange={(incidence) => choose({ incidence })}
        />
      </div>
      {canKeep && (
        <Checkbox
          name="keep-other-sex"
          label={t().keepOther[lacking]}
          checked={keepsOther}
          onChange={(keepsOther) => choose({ keepsOther })}
        />
      )}
      {lacking && !keeps && <Notice kind="warning">{t().lacks[lacking]}</Notice>}
      <div class="row">
        <Button kind="primary" data-testid="use-table" onClick={use}>
          {t().use}
        </Button>
      </div>
    </>
  );
}
