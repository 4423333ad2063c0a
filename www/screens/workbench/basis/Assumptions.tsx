import { isRule } from "../../../insurance/bases/rules/read";
import { summariseBasis } from "../../../insurance/bases/words";
import { formatMoney, formatNumber, formatPercent } from "../../../kit/i18n/format";
import { FormView } from "../../../kit/form/FormView";
import { basisInputs, hasDependence } from "../inputs";
import { type Priced, usePriced, usePricingRefusal } from "../pricing";
import { typeInBasis } from "../work";
import { t as common } from "../../../insurance/bases/messages";
import { t as fields } from "../../../insurance/bases/field-messages";
import { CurvePlot } from "./CurvePlot";
import { t } from "./section-messages";

export function basisSummary(): string {
  const { held } = basisInputs.value;
  return held ? summariseBasis(held.file).join(" · ") : t().incomplete;
}

const signedPercent = (share: number): string => (share > 0 ? "+" : "") + formatPercent(share, 2);

function dependenceEffect({ price, independent }: Priced): string {
  const { tau, theta } = price.dependence;
  const figure = (value: number) => formatNumber(value, 0, 4);
  const change = independent && price.netPremium / independent.netPremium - 1;
  return [
    tau != null && t().strength(figure(tau), theta == null ? undefined : figure(theta)),
    Number.isFinite(change) && t().effect(signedPercent(change ?? 0), formatMoney(independent?.netPremium)),
  ]
    .filter(Boolean)
    .join(" ");
}

export function Assumptions() {
  const priced = usePriced();
  const inputs = basisInputs.value;
  const effect = hasDependence(inputs.draft.basis) && (
    <p class="bench-effect" data-testid="dependence-effect" role="status">
      {priced && dependenceEffect(priced)}
    </p>
  );
  return (
    <FormView
      form={inputs.form}
      only={(control) => !isRule(control)}
      onType={typeInBasis}
      refusal={usePricingRefusal()}
      notes={{
        [fields().economy]: typeof inputs.draft.basis.interest === "object" && <CurvePlot />,
        [common().dependence]: effect,
      }}
    />
  );
}
