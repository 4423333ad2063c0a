// Which catalogue a bank's file is priced on, while the open quote is on another than the one in use.
import { signal } from "@preact/signals";
import { hasBegun } from "../../../insurance/catalogues/validity";
import { type CatalogueLabel, catalogueName } from "../../../insurance/catalogues/shelf";
import { Button, Notice } from "../../../kit/ui";
import { ignoreSecondTap } from "../../../platform/work";
import { t } from "../../../insurance/catalogues/form/messages";

interface Props {
  own: CatalogueLabel;
  newer: CatalogueLabel;
}

/** It lasts until a reload, or the next catalogue. */
const chosen = signal<{ beside: string; isNewer: boolean }>();

/** A file is priced afresh each time, so it takes the new rates. Last month's loans may still need the earlier ones. */
export function ratesForLoans({ own, newer }: Props): CatalogueLabel {
  const isNewer = chosen.value?.beside === newer.key ? chosen.value.isNewer : hasBegun(newer);
  return isNewer ? newer : own;
}

export function LoanRates({ own, newer }: Props) {
  const isNewer = ratesForLoans({ own, newer }) === newer;
  function swap(): void {
    ignoreSecondTap();
    chosen.value = { beside: newer.key, isNewer: !isNewer };
  }
  return (
    <div class="no-print" data-testid="loan-rates">
      <Notice kind={isNewer ? "info" : "warning"}>
        <p>{isNewer ? t().loansOnNewer(own.name) : t().loansOnOwn(catalogueName(newer))}</p>
        <Button name="swap-rates" onClick={swap}>
          {isNewer ? t().takeEarlier : t().take}
        </Button>
      </Notice>
    </div>
  );
}
