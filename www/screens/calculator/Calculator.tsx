import { useEffect } from "preact/hooks";
import { lazy } from "../../kit/ui";
import { priceHeavyCases } from "./answer";
import { Needs } from "./form/Needs";
import { t } from "./messages";
import { flatBasis, underlyingBasis } from "./quoted";
import { Price } from "./result/Price";

// The first premium does not wait for the form, which downloads meanwhile.
const underPrice = import("./UnderPrice");
underPrice.catch(() => undefined);

const Inputs = lazy(() => underPrice);
const Further = lazy<object>(() => underPrice.then(({ Further }) => ({ default: Further })), { silent: true });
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
