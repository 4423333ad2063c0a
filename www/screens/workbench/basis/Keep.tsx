// Naming, saving, exporting and issuing the workbench's basis.
import { useState } from "preact/hooks";
import { download, safeFileName } from "../../../kit/export/download";
import { chooseBasis } from "../../../insurance/bases/stored/active";
import { basisFile } from "../../../insurance/bases/stored/file";
import { saveBasis } from "../../../insurance/bases/stored/library";
import { type Outcome, useOutcome } from "../../../platform/storage/controls";
import { type HeldBasis, reissueBasis } from "../../../insurance/bases/stored/held";
import { Button, Card, Field, Fold } from "../../../kit/ui";
import { basisInputs } from "../inputs";
import { basisSource, change, openBasis, typeInBasis, work } from "../work";
import { t } from "./section-messages";

async function save(held: HeldBasis, id?: string): Promise<Outcome> {
  const stored = await saveBasis(held, id);
  change({ ...basisSource(work.peek()), basisId: stored.id });
  return { say: () => t().saved(held.file.name) };
}

async function exportFile(held: HeldBasis): Promise<undefined> {
  download(basisFile(held), `${safeFileName(held.file.name)}.json`);
}

async function quoteOn(held: HeldBasis): Promise<Outcome> {
  chooseBasis(held);
  return { say: () => t().quoting(held.file.name) };
}

/** `saved` says whether the basis came from the list on this device. */
export function Keep({ saved }: { saved: boolean }) {
  const { held, source } = basisInputs.value;
  const { attempt, report } = useOutcome();
  const [insurer, setInsurer] = useState("");
  const { basisId, basisTyped } = work.value;

  async function issue(held: HeldBasis): Promise<Outcome> {
    openBasis(reissueBasis(held, held.file.name, insurer.trim() || undefined));
    return { say: () => t().reissued(insurer.trim()) };
  }
  const action = (label: string, run: (held: HeldBasis) => Promise<Outcome | undefined>, kind?: "primary") => (
    <Button kind={kind} disabled={!held} onClick={() => held && attempt(() => run(held))}>
      {label}
    </Button>
  );

  return (
    <Card name="keep" title={t().keep} lead={t().keepLead}>
      <div class="fields">
        <Field
          name="name"
          label={t().name}
          value={basisTyped.name ?? source.file.name}
          placeholder={source.file.name}
          onInput={(text) => typeInBasis("name", text)}
        />
      </div>
      {held?.original && held.file.insurer && <p class="muted small">{t().issued}</p>}
      <div class="row">
        {action(t().save, (held) => save(held, saved ? basisId : undefined), "primary")}
        {saved && action(t().saveNew, save)}
        {action(t().export, exportFile)}
        {action(t().quoteOn, quoteOn)}
      </div>
      <Fold name="issue" title={t().issue}>
        <div class="fields">
          <Field name="insurer" label={t().insurer} value={insurer} onInput={setInsurer} />
        </div>
        <p class="muted small">{t().issueLead}</p>
        <p>{action(t().issueAction, issue)}</p>
      </Fold>
      {report}
    </Card>
  );
}
