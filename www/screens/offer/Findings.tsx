// What an offer comes to, beside its headline.
import type { OfferValue, OfferYear } from "#second";
import { Table } from "../../insurance/illustrations/Table";
import { yearsInWords } from "../../insurance/products/phrases";
import { DASH, formatMoney, formatNumber, formatPercent } from "../../kit/i18n/format";
import { Notice } from "../../kit/ui";
import { Shares } from "../../kit/ui/Shares";
import { t } from "./messages";
import type { Reading } from "./read";

interface Props {
  reading: Reading;
  value: OfferValue;
}

export const lastYearOf = ({ years }: OfferValue): OfferYear => years[years.length - 1] as OfferYear;

/** In whole rupiah of every Rp100. */
export const comesBack = ({ payoutRatio }: OfferValue): number => Math.round(100 * payoutRatio);

export function Meaning({ reading, value }: Props) {
  const back = comesBack(value);
  const { paid, received } = lastYearOf(value);
  const shares = [
    { label: t().benefits, amount: back, text: formatMoney(back), look: 0 },
    { label: t().kept, amount: 100 - back, text: formatMoney(100 - back), look: 3 },
  ];
  return (
    <>
      <Shares shares={shares} whole={Math.max(100, back)} />
      {back > 100 && <Notice kind="warning">{t().generous}</Notice>}
      <p class="small">{t().average(formatPercent(reading.interest))}</p>
      <p class="small">
        {received > 0 ? t().yieldNote(formatMoney(paid), formatMoney(received)) : t().protection}{" "}
        {received > 0 && !!value.termPremium && t().bearsCover}
      </p>
    </>
  );
}

export function GivingUp({ reading: { cashValues }, value }: Props) {
  const { year, paid, back, loss, earns, deposit } = t().columns;
  const rows = value.years.flatMap((row, at) => {
    const cashValue = cashValues[at];
    if (cashValue === undefined) return [];
    const lost = row.loss <= -0.5 ? t().gain(formatNumber(-row.loss)) : formatNumber(row.loss);
    const otherwise = row.received + (row.deposit ?? 0);
    return [
      [
        String(row.year),
        lost,
        formatNumber(row.paid),
        formatNumber(row.received + cashValue),
        formatPercent(value.surrenderYields[at], 2),
        otherwise >= 0 ? formatNumber(otherwise) : DASH,
      ],
    ];
  });
  if (rows.length === 0) return <p class="small">{t().noCashValues}</p>;
  const columns = [year, loss, paid, back, earns, deposit].map((header, at) => ({ header, text: at === 0 }));
  return (
    <>
      <p class="small">
        {t().givingUpLead} {t().inRupiah}.
      </p>
      <Table caption={t().givingUp} table={{ columns, rows }} />
    </>
  );
}

export function Beside({ reading: { offer, request }, value }: Props) {
  const { termPremium = 0 } = value;
  const { years, frequency } = request.premiums ?? {};
  const asPaid = (amount: number) => {
    const money = formatMoney(amount);
    if (years === 1 && frequency === 1) return t().once(money);
    return years ? t().yearlyFor(money, yearsInWords(years)) : t().yearly(money);
  };
  if (termPremium > offer.premium) return <p>{t().dearer(asPaid(termPremium))}</p>;
  const { year, received, deposit = 0 } = lastYearOf(value);
  const rest = asPaid(offer.premium - termPremium);
  const ways = [
    { label: t().theOffer, amount: received, look: 0, name: "offer-gives" },
    { label: t().theOther, amount: received + deposit, look: 2, name: "deposit-gives" },
  ];
  const whole = Math.max(received, received + deposit);
  return (
    <>
      <p>{termPremium > 0 ? t().other(asPaid(termPremium), rest) : t().onlyDeposit(rest)}</p>
      <div>
        <h3 class="small">{t().atTheEnd(yearsInWords(year))}</h3>
        {ways.map((way) => (
          <Shares
            key={way.name}
            shares={[{ ...way, amount: Math.max(way.amount, Number.MIN_VALUE), text: formatMoney(way.amount) }]}
            whole={whole || 1}
          />
        ))}
      </div>
      <p class="small">{t().otherNote}</p>
    </>
  );
}
