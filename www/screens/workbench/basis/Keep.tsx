// Naming, saving, exporting and issuing the workbench's basis.
import { useEffect } from "preact/hooks";
import { download, safeFileName } from "../../../kit/export/download";
import { activeBasis, chooseBasis, sameBasis } from "../../../insurance/bases/stored/active";
import { basisFile } from "../../../insurance/bases/stored/file";
import { saveBasis, type StoredBasis } from "../../../insurance/bases/stored/library";
import { useBothPremiums } from "../../../insurance/bases/stored/premiums";
import { type Outcome, useOutcome } from "../../../platform/storage/controls";
import { type HeldBasis, reissueBasis } from "../../../insurance/bases/stored/held";
import { Form } from "../../../kit/form/form";
import { BareControls } from "../../../kit/form/FormView";
import { Button, Card, Fold } from "../../../kit/ui";
import { basisInputs } from "../inputs";
import { basisSource, change, openBasis, typeInBasis, typeInOptions, work } from "../work";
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

const BothPremiums = ({ held }: { held: HeldBasis }) => (
  <p class="muted small" data-testid="both-premiums">
    {`${t().inCalculator} ${useBothPremiums(held).sentence}`}
  </p>
);

/** `saved` is the basis on this device that the workbench's came from. */
export function Keep({ saved }: { saved?: StoredBasis }) {
  const { held, source, draft } = basisInputs.value;
  const onCurve = typeof draft.basis.interest === "object";
  const { attempt, clear, report } = useOutcome();
  // "Saved" must not stay beside a basis that has changed since.
  useEffect(clear, [held?.fingerprint, held?.file.name]);
  const { basisTyped, options } = work.value;
  const naming = new Form(source.file, basisTyped);
  naming.text("name", t().name, { placeholder: source.file.name });
  const issuing = new Form(held?.file ?? {}, options);
  const insurer = issuing.text("insurer", t().insurer);
  const renamed = saved && held && saved.file.name !== held.file.name;

  async function issue(held: HeldBasis): Promise<undefined> {
    const issued = reissueBasis(held, held.file.name, insurer.trim() || undefined);
    openBasis((language) => t(language).reissued(insurer.trim()), issued, saved?.id);
  }
  const action = (label: string, run: (held: HeldBasis) => Promise<Outcome | undefined>, kind?: "primary") => (
    <Button kind={kind} disabled={!held} onClick={() => held && attempt(() => run(held))}>
      {label}
    </Button>
  );

  return (
    <Card name="keep" title={t().keep} lead={t().keepLead}>
      <div class="fields">
        <BareControls controls={naming.controls} onType={typeInBasis} />
      </div>
      {held?.original && held.file.insurer && <p class="muted small">{t().issued}</p>}
      <div class="row">
        {!renamed && action(t().save, (held) => save(held, saved?.id), "primary")}
        {saved && action(t().saveNew, save, renamed ? "primary" : undefined)}
        {renamed && action(t().replace(saved.file.name), (held) => save(held, saved.id))}
        {action(t().export, exportFile)}
        {onCurve ? <Button disabled>{t().quoteOn}</Button> : action(t().quoteOn, quoteOn)}
      </div>
      {held && !onCurve && !sameBasis(held, activeBasis.value) && <BothPremiums held={held} />}
      {onCurve && <p class="muted small">{t().curveStays}</p>}
      <Fold name="issue" title={t().issue}>
        <div class="fields">
          <BareControls controls={issuing.controls} onType={typeInOptions} />
        </div>
        <p class="muted small">{t().issueLead}</p>
        <p>{action(t().issueAction, issue)}</p>
      </Fold>
      {report}
    </Card>
  );
}
