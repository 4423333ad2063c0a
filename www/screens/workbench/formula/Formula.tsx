// The equivalence principle for one contract: in symbols, then in figures.
import "./formula.css";
import type { ComponentChildren } from "preact";
import type { CurveRequest, Price } from "#full";
import { typeOf } from "../../../insurance/products";
import { followsInflation } from "../../../insurance/products/words";
import { formatMoney, formatNumber } from "../../../kit/i18n/format";
import { translations } from "../../../kit/i18n/language";
import { t as frame } from "../messages";
import { Fraction } from "./notation";
import { planBenefits, planKey, planRefunds } from "./plan";
import { benefits, premiumAnnuity, refunds } from "./terms";

const t = translations({
  en: {
    formula: "Formula",
    spoken: (premium: string, top: string, bottom: string, result: string) =>
      `${premium}: the present value of what is paid out, ${top}, over that of 1 a year of premium, ${bottom}, is ${result}`,
    net: "P is the net premium for a year.",
    gross: "G is the gross premium, and e the present value of the expenses.",
    indexed: "A raised π marks amounts that follow inflation from issue.",
    curve: "Every symbol discounts along the interest curve, and a power of v is its discount factor to that time.",
    refund: "C is the premiums paid up to that year, per 1 of yearly premium.",
  },
  id: {
    formula: "Rumus",
    spoken: (premium, top, bottom, result) =>
      `${premium}: nilai sekarang pengeluaran, ${top}, dibagi nilai premi 1 per tahun, ${bottom}, adalah ${result}`,
    net: "P adalah premi bersih setahun.",
    gross: "G adalah premi bruto, dan e nilai sekarang biaya.",
    indexed: "Tanda π di atas berarti jumlahnya mengikuti inflasi sejak polis terbit.",
    curve: "Semua simbol didiskonto menurut kurva bunga, dan pangkat v adalah faktor diskontonya hingga saat itu.",
    refund: "C adalah premi yang telah dibayar hingga tahun itu, per 1 premi tahunan.",
  },
});

interface Props {
  request: CurveRequest;
  price: Price;
  /** At the gross premium. */
  refundsValue: number;
}

export function Formula({ request, price, refundsValue }: Props) {
  const { product } = request;
  const loaded = price.expenseValue !== 0;
  const refunded = refundsValue > 0;
  const plan = product.kind === "plan" ? product : undefined;
  const paidOut = plan ? planBenefits(request, plan) : benefits(request);
  const symbols = [
    premiumAnnuity(request, price),
    refunded && [" − ", plan ? planRefunds(request, plan) : refunds(request)],
  ];
  const divisor = [price.premiumAnnuity, ...(refunded ? [refundsValue / price.grossPremium] : [])]
    .map((value) => formatNumber(value, 8))
    .join(" − ");

  function line(letter: string, name: string, outgo: ComponentChildren, values: number[], premium: number) {
    const [top, result] = [values.map((value) => formatNumber(value, 2)).join(" + "), formatMoney(premium, 2)];
    return (
      <p class="math" role="math" aria-label={t().spoken(name, top, divisor, result)}>
        <span class="math-step">
          <span>
            <i>{letter}</i> =
          </span>{" "}
          <Fraction top={outgo} bottom={symbols} />
        </span>
        <span class="math-step">
          <span>=</span> <Fraction top={top} bottom={divisor} />
        </span>
        <span>= {result}</span>
      </p>
    );
  }
  const key = [
    t().net,
    loaded && t().gross,
    followsInflation(request) && t().indexed,
    ...(plan ? planKey(plan) : []),
    typeOf(product).words().notationKey,
    refunded && t().refund,
    typeof request.basis.interest === "object" && t().curve,
  ];
  return (
    <div class="bench-table" data-testid="formula">
      <div class="math-block" role="group" aria-label={t().formula} tabIndex={0}>
        {line("P", frame().netPremium, paidOut, [price.benefitValue], price.netPremium)}
        {loaded &&
          line(
            "G",
            frame().gross,
            [paidOut, " + ", <i>e</i>],
            [price.benefitValue, price.expenseValue],
            price.grossPremium,
          )}
      </div>
      <p class="muted small">{key.filter(Boolean).join(" ")}</p>
    </div>
  );
}
