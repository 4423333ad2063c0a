// The bases that can be opened in the workbench.
import "../../../insurance/bases/stored/record.css";
import { summariseBasis } from "../../../insurance/bases/words";
import { capitalised } from "../../../kit/i18n/format";
import { activeBasis, sameBasis } from "../../../insurance/bases/stored/active";
import { readBasisFile } from "../../../insurance/bases/stored/file";
import { deleteBasis, saveBasis } from "../../../insurance/bases/stored/library";
import { markOf, nameAmong } from "../../../insurance/bases/stored/names";
import { FileButton, useOutcome } from "../../../platform/storage/controls";
import { describeFault } from "../../../platform/storage/faults";
import type { HeldBasis } from "../../../insurance/bases/stored/held";
import { Button, Card, Notice } from "../../../kit/ui";
import { openBasis } from "../work";
import { t } from "./section-messages";

/** `id` is that of a saved basis. */
export type Listed = HeldBasis & { key: string; id?: string };

async function open({ file, fingerprint, original }: HeldBasis, id?: string): Promise<undefined> {
  openBasis((language) => t(language).opened(file.name, fingerprint), { file, fingerprint, original }, id);
}

async function importFile(file: File): Promise<undefined> {
  const held = await readBasisFile(file);
  // It opens even where storage is blocked, which the list then says.
  await saveBasis(held).catch(() => undefined);
  return open(held);
}

export function Library({ listed, fault, damaged }: { listed: Listed[]; fault: unknown; damaged: number }) {
  const { attempt, report } = useOutcome();
  const entry = (held: Listed) => {
    const { id, key, file } = held;
    const [name, mark] = [nameAmong(held, listed), capitalised(markOf(held))];
    const roles = [key === "default" && t().isDefault, sameBasis(held, activeBasis.value) && t().isActive];
    return (
      <li key={key} class="basis-record">
        <div>
          <p>
            <strong>{[file.name, file.insurer].filter(Boolean).join(" · ")}</strong>{" "}
            {mark && <span class="badge">{mark}</span>}
          </p>
          <p class="muted small">{summariseBasis(file).join(" · ")}</p>
          <p class="muted small">{[held.fingerprint, ...roles].filter(Boolean).join(" · ")}</p>
        </div>
        <div class="row">
          <Button aria-label={`${t().open} ${name}`} onClick={() => attempt(() => open(held, id))}>
            {t().open}
          </Button>
          {id && (
            <Button
              kind="danger"
              aria-label={`${t().remove} ${name}`}
              onClick={() => attempt(async () => void (await deleteBasis(id)))}
            >
              {t().remove}
            </Button>
          )}
        </div>
      </li>
    );
  };
  const onFile = (file: File) => attempt(importFile.bind(null, file), () => t().notImported);
  return (
    <Card name="library" title={t().library}>
      <ul class="bench-library">{listed.map(entry)}</ul>
      {fault !== undefined && <Notice kind="warning">{describeFault(fault)}</Notice>}
      {damaged > 0 && <Notice kind="warning">{t().damaged(damaged)}</Notice>}
      <p>
        <FileButton name="basis-file" label={t().import} onFile={onFile} />
      </p>
      {report}
    </Card>
  );
}
