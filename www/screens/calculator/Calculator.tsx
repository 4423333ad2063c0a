import { useEffect } from "preact/hooks";
import { lazy } from "../../kit/ui";
import { coreState } from "../../platform/engine/core";
import { priceHeavyCases } from "./answer";
import { Needs } from "./form/Needs";
import { t } from "./messages";
import { flatBasis, underlyingBasis } from "./quoted";
import { Price } from "./result/Price";

// The form would slow the engine's download, so it follows that, and comes while the first premium is drawn.
// Both parts wait on one promise, or the lower could be drawn a frame early and then jump.
let download: Promise<typeof import("./UnderPrice")> | undefined;
const underPrice = () => (download ??= import("./UnderPrice"));
coreState.subscribe((state) => state === "ready" && void underPrice().catch(() => undefined));

const Inputs = lazy(underPrice);
const Further = lazy<object>(() => underPrice().then(({ Further }) => ({ default: Further })), { silent: true });
const ForWorkbench = lazy(() => import("../../insurance/bases/stored/ForWorkbench"));

export function Calculator() {
  useEffect(priceHeavyCases, []);
  return (
    <div class="question calculator">
      <h1 class="no-print">{t().heading}</h1>
      {flatBasis.value ? (
        <>
          <Needs />
          <div class="question-main">
            <Price />
            <Inputs />
          </div>
          <Further />
        </>
      ) : (
        <ForWorkbench basis={underlyingBasis.value} />
      )}
    </div>
  );
}
