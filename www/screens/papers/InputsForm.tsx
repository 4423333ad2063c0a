import type { StudyName } from "#full";
import { FormView } from "../../kit/form/FormView";
import { Button, Fold } from "../../kit/ui";
import { type PaperInputs, resetInputs, typeIn } from "./inputs";
import { t } from "./messages";

export function InputsForm({ paper, form, changed, refusal }: PaperInputs & { paper: StudyName; refusal: unknown }) {
  return (
    <Fold
      name="inputs"
      title={t().inputs}
      summary={changed.length > 0 ? t().changedInputs(changed.join(", ")) : t().ownInputs}
      open={Boolean(form.unread ?? form.blame(refusal))}
    >
      <FormView form={form} refusal={refusal} onType={(name, text) => typeIn(paper, name, text)} />
      <div class="row">
        <Button data-testid="reset" onClick={() => resetInputs(paper)}>
          {t().reset}
        </Button>
      </div>
    </Fold>
  );
}
