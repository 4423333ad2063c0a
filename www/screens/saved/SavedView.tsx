import { openInCalculator, openInProducts, openInProposal } from "../../insurance/handover";
import { formatDate } from "../../kit/i18n/format";
import { Handover } from "../../insurance/illustrations/Handover";
import { type AnyIllustration, classesOf, policiesOf } from "../../insurance/illustrations/illustration";
import { IllustrationView } from "../../insurance/illustrations/IllustrationView";
import { useOutcome } from "../../platform/storage/controls";
import { renameQuote, type SavedQuote } from "../../insurance/saved/quotes";
import { entriesOf } from "../../platform/work/entries";
import { Form } from "../../kit/form/form";
import { BareControls } from "../../kit/form/FormView";
import { Button, Fold } from "../../kit/ui";
import { t } from "./messages";

/** Throws a refusal if its basis is unsound. */
function reopen(illustration: AnyIllustration, today: boolean): undefined {
  if (illustration.kind === "proposal") return void openInProposal(illustration, today);
  if (illustration.kind) return void openInProducts(illustration, today);
  const { request, basis, names, client } = illustration;
  const opening = { names, client, classes: classesOf(illustration) };
  if (today) openInCalculator({ ...request, date: undefined }, opening);
  else openInCalculator(request, { ...opening, basis });
}

export function SavedView({ saved }: { saved: SavedQuote }) {
  const { illustration } = saved;
  const { request, client } = illustration;
  const isProposal = illustration.kind === "proposal";
  const words = illustration.kind ? t().product : t();
  const { attempt, report } = useOutcome();
  const { typed, onType, forget } = entriesOf(`saved/${saved.id}`);
  const form = new Form({ client }, typed);
  const name = form.text("client", t().client);

  const rename = async () => void (await renameQuote(saved, name.trim(), (chosen) => t(chosen).renamed).then(forget));
  const edit = async () => reopen(illustration, false);
  const requote = async () => reopen(illustration, true);

  return (
    <IllustrationView illustration={illustration} lead={t().asQuoted(formatDate(request.date))}>
      <div class="row">
        <Handover make={() => illustration} attempt={attempt} isProposal={isProposal} />
      </div>
      {report}
      <Fold title={t().change} name="change">
        <BareControls
          controls={form.controls}
          onType={onType}
          action={
            <Button kind="quiet" disabled={name.trim() === client} onClick={() => attempt(rename)}>
              {t().save}
            </Button>
          }
        />
        <p class="muted small">{isProposal ? t().proposalNote : words.changeNote}</p>
        <div class="row">
          {!policiesOf(illustration).some((policy) => policy.kind && policy.unverified) && (
            <Button name="edit" onClick={() => attempt(edit)}>
              {words.edit}
            </Button>
          )}
          <Button name="requote" onClick={() => attempt(requote)}>
            {words.requote}
          </Button>
        </div>
      </Fold>
    </IllustrationView>
  );
}
