import { useEffect, useState } from "preact/hooks";
import { download } from "../../kit/export/download";
import { today } from "../../kit/input/date";
import { makeBackup, restoreBackup } from "../../insurance/saved/backup";
import { FileButton, useOutcome, type Outcome } from "../../platform/storage/controls";
import { revision } from "../../platform/storage/database";
import { Button, Card } from "../../kit/ui";
import { t } from "./messages";

async function backUp(): Promise<Outcome> {
  const { file, quotes } = await makeBackup();
  download(file, `${t().backupName}-${today()}.json`);
  return { say: () => t().backedUp(quotes) };
}

async function restore(file: File): Promise<Outcome> {
  const { quotes, bases, present, damaged, salvaged } = await restoreBackup(file);
  const say = () => [
    salvaged && t().salvaged,
    t().restored(quotes, bases),
    present && t().present(present),
    damaged && t().skipped(damaged),
  ];
  return { kind: damaged || salvaged ? "warning" : "success", say: () => say().filter(Boolean).join(" ") };
}

export function Backup() {
  const { attempt, report } = useOutcome();
  const [kept, setKept] = useState(false);
  useEffect(() => void navigator.storage?.persisted?.().then(setKept, () => undefined), [revision.value]);
  return (
    <div class="no-print">
      <Card title={t().backup} lead={kept ? t().persistent : t().evictable} name="backup">
        <div class="row">
          <Button name="back-up" onClick={() => attempt(backUp)}>
            {t().backUp}
          </Button>
          <FileButton
            name="backup-file"
            label={t().restore}
            onFile={(file) =>
              attempt(
                () => restore(file),
                () => t().notRestored,
              )
            }
          />
        </div>
        {report}
      </Card>
    </div>
  );
}
