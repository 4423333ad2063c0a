import "./price.css";
import { hasExpenses } from "../../../insurance/bases/words";
import { perPeriod } from "../../../insurance/products/phrases";
import { formatExactMoney } from "../../../kit/i18n/format";
import { Headline } from "../../../kit/ui/Headline";
import { priced, working } from "../answer";
import { t } from "../messages";
import { basisInUse, shape } from "../quoted";

export function Price() {
  const quote = priced.value?.quote;
  const file = basisInUse.value?.file;
  const net = quote?.net ?? !(file && hasExpenses(file));
  const chosen = quote?.frequency === "continuous" ? 1 : quote?.frequency;
  const others = quote?.modes.filter(({ frequency }) => frequency !== chosen && frequency !== "continuous") ?? [];
  const premium = {
    name: "premium",
    title: net ? t().estimate : t().premium,
    text: quote ? formatExactMoney(quote.premium) : "",
    unit: perPeriod(quote ?? shape.value),
  };
  const insurer = file?.insurer && (
    <p class="price-insurer" data-testid="insurer">
      {file.insurer}
    </p>
  );
  return (
    <Headline
      figures={[premium]}
      busy={working.value}
      waiting={working.value ? t().working : t().noPremium}
      caution={net ? t().netShort : undefined}
      above={insurer}
    >
      <p class="price-others">
        {working.value && t().working}
        {others.map((mode) => (
          <span key={mode.frequency}>
            {t().or} <strong data-testid={`premium-${mode.frequency}`}>{formatExactMoney(mode.premium)}</strong>{" "}
            {perPeriod(mode)}{" "}
          </span>
        ))}
      </p>
      {net && (
        <p class="headline-note" data-testid="net-note">
          {t().net}
        </p>
      )}
    </Headline>
  );
}
