import "./result.css";
import { activeBasis, sameBasis } from "../../../insurance/bases/stored/active";
import { Button, lazy } from "../../../kit/ui";
import { usePremium } from "../answer";
import { backToActiveBasis } from "../draft";
import { t } from "../messages";
import { assumptionsSummary, basisInUse } from "../quoted";
import { Price } from "./Price";
import { Terms } from "./Terms";

const AgentLines = lazy(() => import("../../../insurance/illustrations/AgentLines"), { silent: true });

export function Result() {
  return (
    <section class="result" aria-labelledby="price-title">
      <Price />
      <Terms />
      <BasisLine />
      <AgentLines />
    </section>
  );
}

function BasisLine() {
  const [held, active] = [basisInUse.value, activeBasis.value];
  return (
    <div class="basis-line" data-testid="basis">
      <p>{assumptionsSummary}</p>
      {held && (
        <p>
          {t().basis} “{held.file.name}” · {t().fingerprint} <code data-testid="fingerprint">{held.fingerprint}</code>{" "}
          {held.file.modified && (
            <span class="badge" data-testid="modified">
              {t().modified}
            </span>
          )}
        </p>
      )}
      {!(held && sameBasis(held, active)) && <BackToBasis />}
    </div>
  );
}

function BackToBasis() {
  const active = activeBasis.value;
  return (
    <Button kind="quiet" name="backToBasis" onClick={backToActiveBasis}>
      {t().backTo(active.file.name)}: {usePremium(active) ?? "…"}
    </Button>
  );
}
