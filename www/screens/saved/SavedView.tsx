import { openInCalculator } from "../../insurance/handover";
import { formatDate } from "../../kit/i18n/format";
import { Handover } from "../../insurance/illustrations/Handover";
import { classesOf } from "../../insurance/illustrations/illustration";
import { IllustrationView } from "../../insurance/illustrations/IllustrationView";
import { useOutcome } from "../../platform/storage/controls";
import { renameQuote, type SavedQuote } from "../../insurance/saved/quotes";
import { entriesOf } from "../../platform/work/entries";
import { Form } from "../../kit/form/form";
import { BareControls } from "../../kit/form/FormView";
import { Button, Fold } from "../../kit/ui";
import { t } from "./messages";

export function SavedView({ saved }: { saved: SavedQuote }) {
  const { illustration } = saved;
  const { request, basis, names, client } = illustration;
  const classes = classesOf(illustration);
  const { attempt, report } = useOutcome();
  const { typed, onType, forget } = entriesOf(`saved/${saved.id}`);
  const form = new Form({ client }, typed);
  const name = form.text("client", t().client);

  const rename = async () => void (await renameQuote(saved, name.trim(), (chosen) => t(chosen).renamed).then(forget));
  const edit = async () => void openInCalculator(request, { names, client, classes, basis });
  const requote = async () => void openInCalculator({ ...request, date: undefined }, { names, client, classes });

  return (
    <IllustrationView illustration={illustration} lead={t().asQuoted(formatDate(request.date))}>
      <div class="row">
        <Handover make={() => illustration} attempt={attempt} />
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
        <p class="muted small">{t().changeNote}</p>
        <div class="row">
          <Button name="edit" onClick={() => attempt(edit)}>
            {t().edit}
          </Button>
          <Button name="requote" onClick={() => attempt(requote)}>
            {t().requote}
          </Button>
        </div>
      </Fold>
    </IllustrationView>
  );
}
