import { deathRates } from "#core";
import type { StudyName } from "#full";
import { useMemo } from "preact/hooks";
import { Plot, type PlotSpec } from "../../insurance/figures";
import { guarded } from "../../platform/engine/core";
import { language } from "../../kit/i18n/language";
import { Button, Card, Fold, lazy, Notice } from "../../kit/ui";
import { chooseImported, imported, type ImportedTable, importTable } from "./inputs";
import { standardBasis } from "../../insurance/bases/stored/held";
import { t } from "./messages";
import { capitalised, heading, phrase } from "./words";

const TablesPanel = lazy(() => import("../../insurance/tables"));

function specOf({ tableName, mortality }: ImportedTable): PlotSpec {
  const series = (["male", "female"] as const).flatMap((sex) => {
    try {
      const { firstAge, rates } = guarded(() => deathRates(mortality, sex));
      return { name: capitalised(phrase("sex", sex)), x: rates.map((_, row) => firstAge + row), y: rates };
    } catch {
      // The table is for the other sex only.
      return [];
    }
  });
  const axes = { x: { label: heading("age"), unit: "whole" }, y: { label: heading("death-rate") } } as const;
  return { title: tableName ?? t().morbidity, ...axes, series };
}

export function Morbidity({ paper, inUse }: { paper: StudyName; inUse: boolean }) {
  const table = imported.value;
  const spec = useMemo(() => table && specOf(table), [table, language.value]);
  return (
    <Card name="morbidity" title={t().morbidity} lead={t().morbidityLead}>
      <Fold name="import" title={t().importTable}>
        <TablesPanel present={standardBasis().file} onUse={importTable} />
      </Fold>
      {spec && (
        <>
          <Plot name="plot-morbidity" spec={spec} />
          <div class="row">
            <Button data-testid="use-morbidity" onClick={() => chooseImported(paper)}>
              {t().useMorbidity}
            </Button>
          </div>
          {inUse && <Notice kind="success">{t().morbidityInUse}</Notice>}
        </>
      )}
    </Card>
  );
}
