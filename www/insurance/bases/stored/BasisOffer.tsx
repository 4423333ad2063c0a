// The host's new basis, with what the open quote costs now and would cost on it.
import { useState } from "preact/hooks";
import { translations } from "../../../kit/i18n/language";
import { Button } from "../../../kit/ui";
import { activeBasis, answerNewerDefault, sameBasis } from "./active";
import { type HeldBasis, standardBasis } from "./held";
import { useBothPremiums } from "./premiums";

const t = translations({
  en: {
    offer: (name: string) => `This site has a new basis: ${name}.`,
    take: "Use the new basis",
    stay: "Keep mine",
    later: "Later",
  },
  id: {
    offer: (name) => `Situs ini punya basis baru: ${name}.`,
    take: "Pakai basis baru",
    stay: "Tetap yang lama",
    later: "Nanti",
  },
});

/** The basis that is left behind joins the list in Settings, where storage allows. */
function take(): void {
  const before = activeBasis.peek();
  answerNewerDefault(true);
  if (sameBasis(before, standardBasis())) return;
  import("./library").then(({ saveBasis }) => saveBasis(before)).catch(console.warn);
}

/** "Later" lasts until the next visit or reload. */
export function BasisOffer({ newer }: { newer: HeldBasis }) {
  const [putOff, setPutOff] = useState(false);
  return putOff ? null : <Offer newer={newer} onLater={() => setPutOff(true)} />;
}

function Offer({ newer, onLater }: { newer: HeldBasis; onLater: () => void }) {
  const { sentence, known } = useBothPremiums(newer);
  const { insurer, name } = newer.file;
  return (
    <div class="toast row" data-testid="basis-offer">
      <p>
        {t().offer([insurer, name].filter(Boolean).join(", "))} {sentence}
      </p>
      <Button disabled={!known} onClick={take}>
        {t().take}
      </Button>
      <Button onClick={() => answerNewerDefault(false)}>{t().stay}</Button>
      <Button onClick={onLater}>{t().later}</Button>
    </div>
  );
}
