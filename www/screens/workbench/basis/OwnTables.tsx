// The tables that the workbench holds. None goes unless the user removes it.
import { ownTableNames, sameRates, sourcesOf } from "../../../insurance/bases/own-tables";
import { Button, Card } from "../../../kit/ui";
import { basisInputs } from "../inputs";
import { basisSource, removeTable, work } from "../work";
import { t } from "./section-messages";

export function OwnTables() {
  const { tables } = basisSource(work.value);
  const { source, draft } = basisInputs.value;
  const inUse = [source.file, draft].flatMap(sourcesOf);
  if (tables.length === 0) return null;
  return (
    <Card name="own-tables" title={t().ownTables} lead={t().ownTablesLead}>
      <ul class="bench-tables">
        {ownTableNames(tables).map((name, place) => (
          <li key={name}>
            <span>{name}</span>
            {inUse.some((used) => sameRates(used, tables[place]?.mortality)) ? (
              <span class="badge">{t().inBasis}</span>
            ) : (
              <Button kind="danger" aria-label={`${t().remove} ${name}`} onClick={() => removeTable(place, name)}>
                {t().remove}
              </Button>
            )}
          </li>
        ))}
      </ul>
    </Card>
  );
}
