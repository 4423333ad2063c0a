// Whose rates these are, and whatever is wrong with them.
import { useMemo } from "preact/hooks";
import type { CatalogueOutline } from "#full";
import { Logo } from "../../insurance/catalogues/Logo";
import { words } from "../../insurance/catalogues/messages";
import { describeValidity } from "../../insurance/catalogues/refusals";
import { hosting } from "../../insurance/catalogues/shelf";
import { markOfLogo } from "../../insurance/catalogues/store";
import { watchedToday } from "../../kit/input/day";
import { formatDate } from "../../kit/i18n/format";
import { Notice } from "../../kit/ui";
import { said } from "../../kit/said";
import { t } from "../../insurance/catalogues/form/messages";

const TABS = { quote: "#/products", proposal: "#/proposal", loans: "#/products/loans" };

export function Letterhead({ outline, tab }: { outline: CatalogueOutline; tab?: keyof typeof TABS }) {
  const { insurer, name, validTo, sample, brand } = outline;
  const mark = useMemo(() => brand.logo && markOfLogo(brand.logo), [brand]);
  const invalid = describeValidity(outline, watchedToday());
  return (
    <>
      <div class="letterhead">
        {mark && <Logo mark={mark} />}
        <p data-testid="insurer">
          {insurer && <strong>{insurer}</strong>}
          <span class="muted small">{said([name, validTo && t().validTo(formatDate(validTo))]).join(" · ")}</span>
        </p>
        {tab && (
          <nav class="no-print" aria-label={t().title}>
            {(["quote", "proposal", "loans"] as const).map((key) => (
              <a key={key} href={TABS[key]} aria-current={key === tab ? "page" : undefined}>
                {t().tabs[key]}
              </a>
            ))}
          </nav>
        )}
      </div>
      {sample && <Notice kind="warning">{words().sample}</Notice>}
      {invalid && (
        <div data-testid="validity">
          <Notice kind="warning">{invalid}</Notice>
        </div>
      )}
      {hosting.value.state === "not-stored" && <Notice kind="warning">{t().notStored}</Notice>}
    </>
  );
}
