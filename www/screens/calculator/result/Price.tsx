import { hasExpenses } from "../../../insurance/bases/words";
import { perPeriod } from "../../../insurance/products/phrases";
import { formatExactMoney } from "../../../kit/i18n/format";
import { priced, working } from "../answer";
import { t } from "../messages";
import { basisInUse, shape } from "../quoted";
import { useInView } from "../useInView";

export function Price() {
  const [figure, inView] = useInView<HTMLParagraphElement>({ threshold: 0.6 });
  const quote = priced.value?.quote;
  const file = basisInUse.value?.file;
  const net = quote?.net ?? !(file && hasExpenses(file));
  const premium = quote ? formatExactMoney(quote.premium) : "";
  const period = perPeriod(quote ?? shape.value);
  const others =
    quote?.modes.filter(
      (mode) =>
        mode.frequency !== (quote.frequency === "continuous" ? 1 : quote.frequency) && mode.frequency !== "continuous",
    ) ?? [];
  return (
    <div class="price">
      {file?.insurer && (
        <p class="price-insurer" data-testid="insurer">
          {file.insurer}
        </p>
      )}
      <h2 id="price-title">{net ? t().netPremium : t().premium}</h2>
      <p class={premium.length > 14 ? "price-figure price-long" : "price-figure"} ref={figure}>
        <output data-testid="premium" aria-labelledby="price-title price-period" aria-busy={working.value}>
          {premium}
        </output>{" "}
        <span id="price-period">{period}</span>
      </p>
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
        <p class="price-net" data-testid="net-note">
          {t().net}
        </p>
      )}
      {!inView && (
        <div class="price-strip no-print" aria-hidden="true">
          <p>
            <strong>{premium || (working.value ? t().working : t().noPremium)}</strong> {premium && period}
          </p>
          {net && premium && <p class="price-net">{t().netShort}</p>}
        </div>
      )}
    </div>
  );
}
