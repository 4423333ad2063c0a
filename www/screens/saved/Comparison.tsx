import { contentOf } from "../../insurance/illustrations/content";
import { claimChanceOf, modeLabel, summaryOf } from "../../insurance/illustrations/summary";
import { DASH, formatExactMoney } from "../../kit/i18n/format";
import type { Illustration } from "../../insurance/illustrations/illustration";
import type { SavedQuote } from "../../insurance/saved/quotes";
import { Notice, ScrollTable } from "../../kit/ui";
import { t } from "./messages";

export function Comparison({ quotes }: { quotes: SavedQuote[] }) {
  const all = quotes.map(({ illustration }) => illustration);
  const modes = [
    ...new Set(all.flatMap(({ quote }) => quote.modes.map(({ frequency }) => modeLabel(quote, frequency)))),
  ];
  const premiumIn = ({ quote }: Illustration, mode: string) =>
    quote.modes.find(({ frequency }) => modeLabel(quote, frequency) === mode)?.premium;
  const totalOf = ({ quote, schedule: { years } }: Illustration) =>
    `${formatExactMoney(years[years.length - 1]?.totalPaid)} (${modeLabel(quote, quote.frequency).toLowerCase()})`;
  const claims = [...new Set(all.flatMap((one) => claimChanceOf(one)?.label ?? []))];
  const chanceOf = (one: Illustration, label: string) => {
    const claim = claimChanceOf(one);
    return claim?.label === label ? claim.chance : DASH;
  };
  const rows: [string, (illustration: Illustration) => string][] = [
    [t().rows.cover, (one) => summaryOf(one).cover],
    [t().rows.lives, (one) => summaryOf(one).lives],
    ...modes.map((mode): (typeof rows)[number] => [mode, (one) => formatExactMoney(premiumIn(one, mode))]),
    [t().rows.total, totalOf],
    [t().rows.expenses, ({ quote }) => (quote.net ? t().net : t().gross)],
    ...claims.map((label): (typeof rows)[number] => [label, (one) => chanceOf(one, label)]),
    [t().rows.pays, (one) => contentOf(one).benefits.join(" ")],
    [t().rows.basis, (one) => `${summaryOf(one).basis} (${one.quote.fingerprint})`],
    [t().rows.date, (one) => summaryOf(one).date],
  ];
  const lines = rows.map(([label, cell]) => ({ label, cells: all.map(cell) }));

  return (
    <>
      <h1>{t().comparison}</h1>
      {new Set(all.map(({ quote }) => quote.fingerprint)).size > 1 && <Notice kind="warning">{t().basesDiffer}</Notice>}
      <div class="comparison">
        <ScrollTable caption={t().comparisonCaption} name="comparison">
          <thead>
            <tr>
              <th scope="col">{t().client}</th>
              {quotes.map(({ id, illustration }) => (
                <th key={id} scope="col" class="text">
                  <a href={`#/saved/${id}`}>{summaryOf(illustration).who}</a>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {lines
              .filter(({ cells }) => cells.some((cell) => cell !== DASH))
              .map(({ label, cells }) => (
                <tr key={label} class={new Set(cells).size === 1 ? "alike" : undefined}>
                  <th scope="row">{label}</th>
                  {cells.map((cell, at) => (
                    <td key={at} class="text">
                      {cell}
                    </td>
                  ))}
                </tr>
              ))}
          </tbody>
        </ScrollTable>
      </div>
    </>
  );
}
