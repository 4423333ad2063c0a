// The basis, for whoever asks. Only a departure from the device's own shows unasked.
import { activeBasis, sameBasis } from "../../../insurance/bases/stored/active";
import { describeDependence, hasExpenses } from "../../../insurance/bases/words";
import { formatChange, formatExactMoney } from "../../../kit/i18n/format";
import { Button, Fold } from "../../../kit/ui";
import { priced, usePremium } from "../answer";
import { backToActiveBasis } from "../draft";
import { Assumptions } from "../form/Assumptions";
import { useProblemIn } from "../form/Input";
import { assumptionsSummary, basisInUse } from "../quoted";
import { t } from "./messages";

export function HowMade() {
  const held = basisInUse.value;
  const modified = held?.file.modified && (
    <span class="badge" data-testid="modified">
      {t().modified}
    </span>
  );
  return (
    <>
      {modified && <p>{modified}</p>}
      {!(held && sameBasis(held, activeBasis.value)) && <BackToBasis />}
      <div class="no-print">
        <Fold name="assumptions" title={t().how} open={useProblemIn("assumptions")}>
          <p class="small">
            {t().method} {held && !hasExpenses(held.file) && t().methodNet}
          </p>
          <div class="basis-line" data-testid="basis">
            <p>{assumptionsSummary}</p>
            {held && (
              <p>
                {t().basis} “{held.file.name}” · {t().fingerprint}{" "}
                <code data-testid="fingerprint">{held.fingerprint}</code>
              </p>
            )}
          </div>
          <DependenceEffect />
          <Assumptions />
        </Fold>
      </div>
      <p class="basis-line print-only">
        {assumptionsSummary} · {t().basis} “{held?.file.name}” · {t().fingerprint} {held?.fingerprint}
      </p>
    </>
  );
}

function DependenceEffect() {
  if (priced.value?.independent === undefined) return null;
  const { quote, basis, independent } = priced.value;
  return (
    <p class="small">
      <strong>{t().dependence}.</strong>{" "}
      <span data-testid="dependence-effect">
        {describeDependence(basis.file.basis.dependence, quote.price.dependence, basis.file.incidence)}:{" "}
        {independent === quote.premium
          ? t().noEffect
          : t().effect(formatChange(independent, quote.premium), formatExactMoney(independent))}
      </span>
    </p>
  );
}

function BackToBasis() {
  const active = activeBasis.value;
  return (
    <p class="back-to-basis">
      <Button kind="quiet" name="backToBasis" onClick={backToActiveBasis}>
        {t().backTo(active.file.name)}: {usePremium(active) ?? "…"}
      </Button>
    </p>
  );
}
