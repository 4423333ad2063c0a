import { coverInWords, hasSeveralAmounts, resized } from "../../../insurance/products";
import { perPeriod, yearsInWords } from "../../../insurance/products/phrases";
import { formatChange, formatExactMoney, formatMoneyInWords } from "../../../kit/i18n/format";
import { ScrollTable } from "../../../kit/ui";
import type { Priced } from "../answer";
import type { Changes, Tasks } from "../work/tasks";
import { boughtLater, isDeferredIncome } from "./later";
import { t } from "./messages";
import { Panel, type ViewProps } from "./Panel";
import { termOf } from "./ranges";

/** Multiples of the cover. */
const SIZES = [0.5, 2];

function changesTo(priced: Priced): Changes {
  const term = termOf(priced);
  const terms = term === undefined ? [] : [term - 5, term + 5].filter((years) => years > 0);
  const later = [1, 5].flatMap((years) => {
    const request = boughtLater(priced.request, years);
    return request ? { years, request } : [];
  });
  return { later, terms, products: SIZES.map((size) => resized(priced.request.product, size)) };
}

function Rows({ priced, figures }: ViewProps<ReturnType<Tasks["changes"]>>) {
  const { quote } = priced;
  const { later, terms } = changesTo(priced);
  const several = hasSeveralAmounts(priced.request.product);
  const older = isDeferredIncome(priced.request) ? t().laterIncome : t().later;
  const rows = [
    ...later.map(({ years }, at) => [older(yearsInWords(years)), figures.later[at]] as const),
    ...terms.map((years, at) => [t().term(yearsInWords(years)), figures.terms[at]] as const),
    ...SIZES.map(
      (size, at) =>
        [
          several
            ? t().allBenefits(size)
            : t().size(coverInWords(priced.request.product, formatMoneyInWords(quote.cover * size))),
          figures.products[at],
        ] as const,
    ),
  ];
  return (
    <ScrollTable name="changes" caption={t().movers} hideCaption>
      <thead>
        <tr>
          <th scope="col">{t().change}</th>
          <th scope="col">{t().premium(perPeriod(quote))}</th>
          <th scope="col">{t().difference}</th>
        </tr>
      </thead>
      <tbody>
        <tr class="as-quoted">
          <th scope="row">{t().asQuoted}</th>
          <td class="figure">{formatExactMoney(quote.premium)}</td>
          <td />
        </tr>
        {rows.map(([label, premium]) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            <td class="figure">{formatExactMoney(premium)}</td>
            <td class="figure">{formatChange(quote.premium, premium)}</td>
          </tr>
        ))}
      </tbody>
    </ScrollTable>
  );
}

export const Movers = () => (
  <Panel
    name="movers"
    title={t().movers}
    lead={t().moversLead}
    work={(priced, run) => run.changes(priced.request, priced.basis.file, priced.quote.ages, changesTo(priced))}
    View={Rows}
  />
);
