// Under a premium: save it, or hand it over.
import { useEffect } from "preact/hooks";
import type { QuoteRequest } from "#core";
import { Handover } from "../illustrations/Handover";
import { useOutcome } from "../../platform/storage/controls";
import type { FlatBasis } from "../bases/stored/held";
import { type AnyIllustration, illustrate } from "../illustrations/illustration";
import { saveQuote } from "./quotes";
import { Button } from "../../kit/ui";
import { translations } from "../../kit/i18n/language";

const t = translations({
  en: { save: "Save", savedNow: "Saved on this device.", openSaved: "Open it" },
  id: { save: "Simpan", savedNow: "Tersimpan di perangkat ini.", openSaved: "Buka" },
});

interface Props {
  /** Undefined while the calculator has no premium. */
  request?: QuoteRequest;
  basis?: FlatBasis;
  names: string[];
  classes: string[];
  client?: string;
}

export default function Actions({ request, basis, names, classes, client }: Props) {
  const make = request && basis && (() => illustrate(request, basis.file, client, names, classes));
  return <QuoteActions make={make} inputs={JSON.stringify([request, basis?.fingerprint, names, classes, client])} />;
}

/** `make` is undefined while there is no premium. `inputs` differs whenever the quote does. */
export function QuoteActions({
  inputs,
  ...handed
}: {
  make?: () => AnyIllustration;
  inputs: string;
  isProposal?: boolean;
}) {
  const { make } = handed;
  const { attempt, clear, report } = useOutcome();
  // A link or "saved" that stayed on would seem to be about the new inputs.
  useEffect(clear, [inputs]);

  const save = async () => {
    if (!make) return;
    const { id } = await saveQuote(make());
    return { say: () => <SavedAs id={id} /> };
  };
  return (
    <div class="stack actions no-print">
      <div class="row">
        <Button kind="primary" name="save" disabled={!make} onClick={() => attempt(save)}>
          {t().save}
        </Button>
        <Handover {...handed} attempt={attempt} />
      </div>
      {report}
    </div>
  );
}

const SavedAs = ({ id }: { id: string }) => (
  <>
    {t().savedNow} <a href={`#/saved/${id}`}>{t().openSaved}</a>
  </>
);
