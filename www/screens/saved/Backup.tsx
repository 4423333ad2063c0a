import { signal } from "@preact/signals";
import { useEffect, useState } from "preact/hooks";
import { download } from "../../kit/export/download";
import { today } from "../../kit/input/date";
import { activeBasis } from "../../insurance/bases/stored/active";
import { catalogueName } from "../../insurance/catalogues/shelf";
import { basisLabel } from "../../insurance/illustrations/policy-summary";
import { makeBackup, restoreBackup } from "../../insurance/saved/backup";
import { FileButton, useOutcome, type Outcome } from "../../platform/storage/controls";
import { revision } from "../../platform/storage/database";
import { Progress } from "../../platform/worker/JobStatus";
import { Button, Card } from "../../kit/ui";
import { updateRegister } from "./register";
import { t } from "./messages";
import { search } from "./search";

// Either goes on if the user looks at another screen.
export const restoring = signal(false);
const backingUp = signal(false);
const share = signal<number>();
const progress = (done: number) => void (share.value = done);

async function backUp(): Promise<Outcome | undefined> {
  [backingUp.value, share.value] = [true, 0];
  const { file, quotes } = await makeBackup(progress).finally(() => (backingUp.value = false));
  return download(file, `${t().backupName}-${today()}.json`) ? { say: () => t().backedUp(quotes) } : undefined;
}

async function restore(file: File): Promise<Outcome> {
  [restoring.value, share.value] = [true, 0];
  try {
    const { quotes, bases, present, damaged, salvaged, catalogue } = await restoreBackup(file, progress);
    search.value = "";
    // The bar has nothing to measure while the list takes in the new quotes.
    share.value = undefined;
    await updateRegister();
    const inUse = activeBasis.value.file;
    const say = () => [
      salvaged && t().salvaged,
      t().restored(quotes, bases),
      present && t().present(present),
      damaged && t().skipped(damaged),
      t().inUse(basisLabel(inUse)),
      catalogue === null ? t().noCatalogue : catalogue && t().catalogue(catalogueName(catalogue)),
    ];
    return {
      kind: damaged || salvaged || catalogue === null ? "warning" : "success",
      say: () => say().filter(Boolean).join(" "),
    };
  } finally {
    restoring.value = false;
  }
}

export function Backup() {
  const { attempt, report } = useOutcome();
  const [kept, setKept] = useState(false);
  useEffect(() => void navigator.storage?.persisted?.().then(setKept, () => undefined), [revision.value]);
  const busy = restoring.value || backingUp.value;
  return (
    <div class="no-print">
      <Card title={t().backup} lead={kept ? t().persistent : t().evictable} name="backup">
        <div class="row">
          <Button name="back-up" aria-busy={backingUp.value} onClick={() => busy || attempt(backUp)}>
            {t().backUp}
          </Button>
          <FileButton
            name="backup-file"
            label={t().restore}
            onFile={(file) =>
              busy ||
              attempt(
                () => restore(file),
                () => t().notRestored,
              )
            }
          />
        </div>
        {busy && <Progress label={restoring.value ? t().restoring : t().backingUp} share={share.value} />}
        {report}
      </Card>
    </div>
  );
}
