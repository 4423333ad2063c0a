// Under a premium: save it, or hand it over.
import { type ReadonlySignal, useComputed } from "@preact/signals";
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

export interface QuoteInHand {
  request: QuoteRequest;
  basis: FlatBasis;
  names: string[];
  classes: string[];
  client: string;
}

const illustrationOf = ({ request, basis, client, names, classes }: QuoteInHand) =>
  illustrate(request, basis.file, client, names, classes);

/** `quote` is undefined while there is no premium. It is read at a tap, so typing does not redraw the buttons. */
export default function Actions({ quote }: { quote: ReadonlySignal<QuoteInHand | undefined> }) {
  const isPriced = useComputed(() => quote.value !== undefined).value;
  return (
    <QuoteActions
      make={isPriced ? () => illustrationOf(quote.peek() as QuoteInHand) : undefined}
      inputs={() => JSON.stringify({ ...quote.value, basis: quote.value?.basis.fingerprint })}
    />
  );
}

function OnChange({ of, run }: { of: () => string; run: () => void }) {
  useEffect(run, [of()]);
  return null;
}

/** `make` is undefined while there is no premium. What `inputs` gives differs whenever the quote does. */
export function QuoteActions({
  inputs,
  ...handed
}: {
  make?: () => AnyIllustration;
  inputs: () => string;
  isProposal?: boolean;
}) {
  const { make } = handed;
  const { attempt, clear, report } = useOutcome();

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
      {/* A link or "saved" that stayed on would seem to be about the new inputs. */}
      <OnChange of={inputs} run={clear} />
    </div>
  );
}

const SavedAs = ({ id }: { id: string }) => (
  <>
    {t().savedNow} <a href={`#/saved/${id}`}>{t().openSaved}</a>
  </>
);
