// Choosing, importing and keeping bases.
import "../../insurance/bases/stored/record.css";
import { summariseBasis } from "../../insurance/bases/words";
import { capitalised } from "../../kit/i18n/format";
import { download, safeFileName } from "../../kit/export/download";
import {
  activeBasis,
  chooseBasis,
  defaultBasis,
  editActiveBasis,
  sameBasis,
} from "../../insurance/bases/stored/active";
import { basisFile, readBasisFile } from "../../insurance/bases/stored/file";
import { deleteBasis, listBases, saveBasis, type StoredBasis } from "../../insurance/bases/stored/library";
import { markOf, nameAmong } from "../../insurance/bases/stored/names";
import { FileButton, useOutcome, type Outcome } from "../../platform/storage/controls";
import { describeFault } from "../../platform/storage/faults";
import { editBasis, type HeldBasis, isFlat } from "../../insurance/bases/stored/held";
import { useListing } from "../../platform/storage/useListing";
import { entriesOf } from "../../platform/work/entries";
import { Form } from "../../kit/form/form";
import { BareControls } from "../../kit/form/FormView";
import { Button, Card, Notice } from "../../kit/ui";
import ForWorkbench, { t as curve } from "../../insurance/bases/stored/ForWorkbench";
import { openBasisInWorkbench, usePremiumInCalculator } from "../../insurance/handover";
import { t } from "./messages";

/** So that nobody moves a quote to a basis without having seen what it costs there. */
const PremiumOn = ({ basis }: { basis: HeldBasis }) => (
  <p class="small">{t().openQuote(usePremiumInCalculator(basis) ?? "…")}</p>
);

/** An import moves the quote at once, so both premiums are shown while it can still be undone. */
const Moved = ({ from, basis }: { from: string; basis: HeldBasis }) => (
  <> {t().moved(from, usePremiumInCalculator(basis) ?? "…")}</>
);

export function BasisList() {
  const { listing, fault } = useListing(listBases);
  const { attempt, report } = useOutcome();
  const { typed, onType, forget } = entriesOf("settings");
  const form = new Form({}, typed);
  const name = form.text("basis-name", t().keepAs);
  const active = activeBasis.value;
  const premium = usePremiumInCalculator();
  const listed: (HeldBasis | StoredBasis)[] = [defaultBasis.value, ...(listing?.good ?? [])];
  const inUse = listed.find((held) => sameBasis(held, active)) ?? active;
  const unlisted = !listed.includes(inUse);
  const nameOf = (held: HeldBasis) => nameAmong(held, [...listed, active]);

  async function importFile(file: File): Promise<Outcome> {
    const held = await readBasisFile(file);
    if (!isFlat(held)) {
      await saveBasis(held);
      return { say: () => t().importedCurve(held.file.name, held.fingerprint) };
    }
    const imported = () => (
      <>
        {t().imported(held.file.name, held.fingerprint)}
        {premium && !sameBasis(held, active) && <Moved from={premium} basis={held} />}
      </>
    );
    const outcome = await saveBasis(held).then(
      (): Outcome => ({ say: imported }),
      (error: unknown): Outcome => ({
        kind: "warning",
        say: () => [imported(), ` ${t().notListed} ${describeFault(error)}`],
      }),
    );
    chooseBasis(held);
    return outcome;
  }

  async function keep(): Promise<Outcome> {
    const held = editBasis(active, { name: name.trim() });
    await saveBasis(held);
    editActiveBasis(held);
    forget();
    return { say: () => t().kept(held.file.name) };
  }

  function record(held: HeldBasis | StoredBasis) {
    const { name, insurer } = held.file;
    const mark = capitalised(markOf(held));
    const origin = held === defaultBasis.value ? t().isDefault : !listed.includes(held) && t().notKept;
    return (
      <li key={"id" in held ? held.id : origin} class="basis-record" aria-current={held === inUse}>
        <div>
          {held === inUse && <p class="basis-in-use">{t().inUse}</p>}
          <p>
            <strong>{name}</strong> {insurer && `· ${insurer}`} {mark && <span class="badge">{mark}</span>}
          </p>
          <p class="muted small">{summariseBasis(held.file).join(" · ")}</p>
          {isFlat(held) && <PremiumOn basis={held} />}
          <p class="muted small">
            <span class="fingerprint">{held.fingerprint}</span> {origin && `· ${origin}`}
          </p>
        </div>
        <div class="row">
          {held !== inUse && !isFlat(held) && (
            <Button aria-label={`${curve().open}: ${nameOf(held)}`} onClick={() => openBasisInWorkbench(held)}>
              {curve().open}
            </Button>
          )}
          {held !== inUse && (isFlat(held) || held === defaultBasis.value) && (
            <Button
              aria-label={`${t().use} ${nameOf(held)}`}
              onClick={() => attempt(async () => void chooseBasis(held))}
            >
              {t().use}
            </Button>
          )}
          <Button
            aria-label={`${t().export} ${nameOf(held)}`}
            onClick={() => download(basisFile(held), `${safeFileName(name)}.json`)}
          >
            {t().export}
          </Button>
          {"id" in held && held !== inUse && (
            <Button
              kind="danger"
              aria-label={`${t().remove} ${nameOf(held)}`}
              onClick={() => attempt(async () => void (await deleteBasis(held.id)))}
            >
              {t().remove}
            </Button>
          )}
        </div>
      </li>
    );
  }

  const settled = listing !== undefined || fault !== undefined;
  return (
    <Card title={t().basis} lead={t().basisLead} name="bases">
      {!isFlat(active) && <ForWorkbench basis={active} inSettings />}
      {settled && <ul class="records">{(unlisted ? [...listed, active] : listed).map(record)}</ul>}
      {settled && unlisted && (
        <BareControls
          controls={form.controls}
          onType={onType}
          action={
            <Button kind="quiet" disabled={!name.trim()} onClick={() => attempt(keep)}>
              {t().keep}
            </Button>
          }
        />
      )}
      {fault !== undefined && <Notice kind="warning">{describeFault(fault)}</Notice>}
      {!!listing?.damaged.length && <Notice kind="warning">{t().damaged(listing.damaged.length)}</Notice>}
      <div class="row">
        <FileButton
          name="basis-file"
          label={t().import}
          onFile={(file) =>
            attempt(
              () => importFile(file),
              () => t().notImported,
            )
          }
        />
        <a class="button button-quiet" href="#/workbench">
          {t().toWorkbench}
        </a>
      </div>
      {report}
    </Card>
  );
}
