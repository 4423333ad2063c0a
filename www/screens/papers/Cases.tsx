import type { Study, StudyCase } from "#full";
import { useState } from "preact/hooks";
import { formatMoney } from "../../kit/i18n/format";
import { describeRefusal } from "../../kit/i18n/refusal";
import { standardBasis } from "../../insurance/bases/stored/held";
import { Button, Card, Notice } from "../../kit/ui";
import { openInCalculator, openInWorkbench } from "../../insurance/handover";
import { importedFor } from "./inputs";
import { t } from "./messages";
import type { Paper } from "./paper";
import { describePlace } from "./words";

export function Cases({ paper, study }: { paper: Paper; study: Study }) {
  const [refusal, setRefusal] = useState<unknown>();
  const name = study.changed ? t().withChanges(paper.authors) : paper.authors;
  const table = importedFor(paper.name);
  const rates = table && { tableName: table.tableName, incidence: table.incidence };

  function toCalculator({ request: { basis, ...contract } }: StudyCase): void {
    try {
      openInCalculator(contract, { basis: { ...standardBasis().file, name, basis, ...rates } });
    } catch (error) {
      setRefusal(error);
    }
  }

  return (
    <Card name="cases" title={t().cases} lead={t().casesLead}>
      <ul class="paper-cases">
        {study.cases.map((one, index) => (
          <li key={index}>
            <p id={`case-${index}`}>
              <strong data-testid="case-premium">{formatMoney(one.netPremium)}</strong>
              <span class="muted small">{describePlace(one.at)}</span>
            </p>
            <div class="row">
              <Button data-open="calculator" aria-describedby={`case-${index}`} onClick={() => toCalculator(one)}>
                {t().calculator}
              </Button>
              <Button
                data-open="workbench"
                aria-describedby={`case-${index}`}
                onClick={() => openInWorkbench(one.request, name, "contract", rates)}
              >
                {t().workbench}
              </Button>
            </div>
          </li>
        ))}
      </ul>
      {refusal !== undefined && <Notice kind="error">{describeRefusal(refusal)}</Notice>}
    </Card>
  );
}
