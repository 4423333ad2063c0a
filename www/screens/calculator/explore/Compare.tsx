import type { ComponentChildren } from "preact";
import type { Alternative, CoverComparison } from "#core";
import { formatExactMoney, formatMoneyInWords, formatTypedPercent } from "../../../kit/i18n/format";
import { Button } from "../../../kit/ui";
import { change } from "../draft";
import { paysTheLiving } from "../form/Cover";
import { useInput } from "../form/inputs";
import { names } from "../form/shape";
import { chanceTitle } from "../messages";
import type { Draft } from "../model";
import { perPeriod } from "../../../insurance/products/cover";
import { typeOf } from "../../../insurance/products";
import { events, formatChance, personName } from "../../../insurance/people/events";
import { t } from "./messages";
import { Panel, type ViewProps } from "./Panel";

interface WayProps {
  name: string;
  title: string;
  premium?: number | null;
  period: string;
  /** The inputs that give this premium, if the calculator can quote it. */
  inputs?: Partial<Draft>;
  children: ComponentChildren;
}

function Way({ name, title, premium, period, inputs, children }: WayProps) {
  const [status, premiumStatus] = [useInput("status"), useInput("premiumStatus")];
  const chosen = inputs?.status === status && inputs.premiumStatus === premiumStatus;
  const action = chosen ? t().chosen : t().choose;
  return (
    <li class={chosen ? "way chosen" : "way"}>
      <h3>{title}</h3>
      <p class="way-price figure">
        <strong data-testid={name}>{formatExactMoney(premium)}</strong> <span>{period}</span>
      </p>
      <div class="way-facts figure">{children}</div>
      {inputs && premium != null && (
        <Button aria-label={`${action}: ${title}`} aria-pressed={chosen} onClick={() => chosen || change(inputs)}>
          {action}
        </Button>
      )}
    </li>
  );
}

function Ways({ priced: { quote, request, basis, independent }, figures }: ViewProps<CoverComparison>) {
  const { firstDeath, lastDeath, lastDeathPremiumsStop, separate, separateTotal } = figures;
  const { product } = request;
  const { incidence = "death" } = basis.file;
  const [lives, period, living] = [quote.ages.length, perPeriod(quote), paysTheLiving(product.kind)];
  const titles = t().forms[living ? "living" : incidence];
  const cover = formatMoneyInWords(quote.cover);
  const amount = product.kind === "mortgage" ? t().balance : product.kind === "annuity" ? t().aYear(cover) : cover;
  const facts = (needed: number, way: Alternative | null) => (
    <>
      <p>
        {living
          ? t().paysLiving(amount, events(incidence).remain(needed, lives))
          : t().paysOnce(amount, events(incidence).happened(lives - needed + 1, lives))}{" "}
        {product.kind === "endowment" && t().orAtEnd}
      </p>
      {way?.claimChance != null && "years" in product && (
        <p>
          {chanceTitle(product.kind)}: {formatChance(way.claimChance)}
        </p>
      )}
    </>
  );
  // The last death's card leads with the way of paying that was chosen.
  const stops = request.premiums?.status === "joint";
  const [leading, other] = stops ? [lastDeathPremiumsStop, lastDeath] : [lastDeath, lastDeathPremiumsStop];
  const share = product.kind === "annuity" ? (product.survivorShare ?? 1) : 1;
  const onLast = {
    status: "last-survivor",
    premiumStatus: stops ? "joint" : "as-cover",
    survivorShare: formatTypedPercent(share),
  } as const;
  return (
    <ul class="ways">
      <Way
        name="first-death"
        title={titles.first}
        premium={firstDeath?.premium}
        period={period}
        inputs={{ status: "joint", premiumStatus: "as-cover" }}
      >
        {facts(lives, firstDeath)}
      </Way>
      <Way name="last-death" title={titles.last} premium={leading?.premium} period={period} inputs={onLast}>
        {facts(1, leading)}
        {share !== 1 && <p>{typeOf(product).afterFirstDeath?.(product)}</p>}
        {!quote.single && other && (
          <p>
            <b data-testid="last-death-other">{formatExactMoney(other.premium)}</b>{" "}
            {stops ? t().goingOn : t().stopping[incidence]}.
          </p>
        )}
      </Way>
      <Way name="separate" title={t().separate(lives)} premium={separateTotal} period={period}>
        {separate.map((policy, index) => (
          <p key={index} class="way-part">
            <span>{personName(names.value, index)}</span>{" "}
            <b data-testid={`separate-${index}`}>{formatExactMoney(policy?.premium)}</b>
          </p>
        ))}
        <p>{t().paysEach(amount)}</p>
        {independent !== undefined && <p>{t().apart}</p>}
      </Way>
    </ul>
  );
}

export const Compare = () => (
  <Panel
    name="compare"
    title={t().compare}
    lead={t().compareLead}
    work={({ request, basis }, run) => run.compareCover(request, basis.file)}
    View={Ways}
  />
);
