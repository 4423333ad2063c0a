// A product as an agent will meet it: the same form, the same answer and the same PDF.
import { brandStyle } from "../../../insurance/catalogues/colour";
import { Answer } from "../../../insurance/catalogues/form/Answer";
import { QuoteForm } from "../../../insurance/catalogues/form/QuoteForm";
import { useQuoting } from "../../../insurance/catalogues/form/quoting";
import type { OpenCatalogue } from "../../../insurance/catalogues/open";
import { offerPdf } from "../../../insurance/illustrations/Handover";
import { IllustrationView } from "../../../insurance/illustrations/IllustrationView";
import { formatDate } from "../../../kit/i18n/format";
import { formatTypedDate, today } from "../../../kit/input/date";
import { Button, Fold } from "../../../kit/ui";
import { useOutcome } from "../../../platform/storage/controls";
import { entriesOf } from "../../../platform/work/entries";
import { t } from "./messages";

export function Preview({ id, catalogue }: { id: number; catalogue: OpenCatalogue }) {
  const { typed, onType, forget } = entriesOf(`preview-${id}`);
  // A catalogue that is not valid today is shown as on its nearest day.
  const { validFrom = "", validTo = "9999" } = catalogue.outline;
  const day = today() < validFrom ? validFrom : today() > validTo ? validTo : undefined;
  const quoting = useQuoting(catalogue, {
    ...(day && { date: formatTypedDate(day), start: formatTypedDate(day) }),
    ...typed,
  });
  const { illustration } = quoting;
  const { attempt, report } = useOutcome();
  const typeIn = (_: unknown, texts: Record<string, string>) =>
    Object.entries(texts).forEach(([name, text]) => onType(name, text));
  return (
    <div class="stack" style={brandStyle(catalogue.outline.brand.colour)}>
      <div class="builder-preview">
        <QuoteForm {...{ catalogue, quoting, typeIn }} startAfresh={forget} />
        <div class="stack">
          <Answer quoting={quoting} />
          <p>
            <Button
              name="pdf"
              disabled={!illustration}
              onClick={() => attempt(async () => illustration && offerPdf(illustration))}
            >
              {t().tryPdf}
            </Button>
          </p>
          {report}
        </div>
      </div>
      <Fold name="builder-document" title={t().document}>
        {illustration && <IllustrationView illustration={illustration} lead={formatDate(illustration.request.date)} />}
      </Fold>
    </div>
  );
}
