// A table that was read, and the last choices before it becomes the basis's.
import { useMemo } from "preact/hooks";
import { type Incidence, type Mortality, type Rates, tableRates } from "#core";
import type { TableFile } from "#full";
import { joinedName, nameOfSex } from "../bases/own-tables";
import { Plot, type PlotSeries, type PlotSpec } from "../figures";
import { guarded } from "../../platform/engine/core";
import { ratesTable, SEXES } from "../figures/rates";
import { language } from "../../kit/i18n/language";
import { Form } from "../../kit/form/form";
import { BareControls } from "../../kit/form/FormView";
import { Button, Fold, Notice } from "../../kit/ui";
import { DataTable } from "../figures/tables";
import type { KeptFile } from "../files/kept";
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

export function Preview({ table, kept, present, onUse }: PanelProps & { table: TableFile; kept: KeptFile }) {
  const { mortality } = table;
  const form = new Form({}, kept.answers);
  const typedName = form.text("table-name", t().name, { initial: table.name, placeholder: t().pasted });
  const incidence = form.choice<Incidence>("table-incidence", t().counts, t().incidences, "death", {
    look: "segmented",
    hint: (incidence) => (incidence === "critical-illness" ? t().illnessHint : undefined),
  });
  const all = ratesIn(mortality);
  const spec = useMemo(() => plotOf(all), [mortality, language.value]);
  const name = asTableName(typedName) || t().pasted;

  const lacking = BOTH_SEXES.find((sex) => !hasRatesFor(mortality, sex));
  // Rates of deaths and of diagnoses cannot share a basis.
  const canKeep =
    lacking && (present.incidence ?? "death") === incidence && hasRatesFor(present.basis.mortality, lacking);
  const fields = [...form.controls];
  const keeps = canKeep && form.flag("keep-other-sex", t().keepOther[lacking]);
  const use = () => {
    if (!keeps) return onUse({ incidence, mortality, tableName: name });
    const joined = besidePresent(mortality, otherSex(lacking), present.basis.mortality);
    const other = nameOfSex(present, lacking);
    const [male, female] = lacking === "male" ? [other, name] : [name, other];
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
        <BareControls controls={fields} onType={kept.answer} />
      </div>
      <BareControls controls={form.controls.slice(fields.length)} onType={kept.answer} />
      {lacking && !keeps && <Notice kind="warning">{t().lacks[lacking]}</Notice>}
      <div class="row">
        <Button kind="primary" data-testid="use-table" onClick={use}>
          {t().use}
        </Button>
      </div>
    </>
  );
}
