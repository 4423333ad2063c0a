import { useEffect } from "preact/hooks";
import { lazy } from "../../kit/ui";
import { isHeldOffline } from "../../platform/offline/held";
import { priceHeavyCases } from "./answer";
import { Needs } from "./form/Needs";
import { t } from "./messages";
import { flatBasis, underlyingBasis } from "./quoted";
import { Price } from "./result/Price";

// The form is fetched after the first premium, whose download it would slow. An offline copy has it at hand.
const underPrice = () => import("./UnderPrice");
if (isHeldOffline()) underPrice().catch(() => undefined);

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
