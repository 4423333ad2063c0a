import type { ComponentChildren } from "preact";
import type { Alternative, CoverComparison } from "#core";
import { events, formatChance } from "../../../insurance/people/events";
import { typeOf } from "../../../insurance/products";
import { perPeriod } from "../../../insurance/products/phrases";
import { termsOf } from "../../../insurance/products/product";
import { capitalised, formatExactMoney, formatMoneyInWords } from "../../../kit/i18n/format";
import { Button } from "../../../kit/ui";
import { undoable } from "../../../platform/work";
import { figuresOf } from "../controls";
import { typeAll } from "../draft";
import { useControl } from "../form/Input";
import { called, contract } from "../quoted";
import { chanceTitle } from "../result/messages";
import { t } from "./messages";
import { Panel, type ViewProps } from "./Panel";

interface WayProps {
  name: string;
  title: string;
  premium?: number | null;
  period: string;
  /** The choices that give this premium, if the calculator can quote it. */
  inputs?: Record<"product.status" | "premiums.status", string>;
  children: ComponentChildren;
}

/** A status may bring up controls that were hidden. They take the figures that the comparison was priced on. */
function choose(inputs: Record<string, string>): void {
  const { product } = contract.peek();
  const type = () => {
    typeAll(inputs);
    typeAll({ ...inputs, ...figuresOf(product) });
  };
  undoable((language) => t(language).wayChosen, type, { run: "compare" });
}

function Way({ name, title, premium, period, inputs, children }: WayProps) {
  const status = useControl("product.status")?.text;
  const premiumStatus = useControl("premiums.status")?.text ?? "product";
  const chosen = !!inputs && inputs["product.status"] === status && inputs["premiums.status"] === premiumStatus;
  const action = chosen ? t().chosen : t().choose;
  return (
    <li class={chosen ? "way chosen" : "way"}>
      <h3>{title}</h3>
      <p class="way-price figure">
        <strong data-testid={name}>{formatExactMoney(premium)}</strong> <span>{period}</span>
      </p>
      <div class="way-facts figure">{children}</div>
      {inputs && premium != null && (
        <Button aria-label={`${action}: ${title}`} aria-pressed={chosen} onClick={() => chosen || choose(inputs)}>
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
  const { compared, coverIs, alsoAtEnd, afterFirstDeath } = typeOf(product);
  const [lives, period, living] = [quote.ages.length, perPeriod(quote), compared === "while-alive"];
  const titles = t().forms[living ? "living" : incidence];
  const cover = formatMoneyInWords(quote.cover);
  const amount = coverIs === "balance" ? t().balance : coverIs === "income" ? t().aYear(cover) : cover;
  const facts = (needed: number, way: Alternative | null) => (
    <>
      <p>
        {living
          ? t().paysLiving(amount, events(incidence).remain(needed, lives))
          : t().paysOnce(amount, events(incidence).happened(lives - needed + 1, lives))}{" "}
        {alsoAtEnd && t().orAtEnd}
      </p>
      {way?.claimChance != null && termsOf(product).years !== undefined && (
        <p>
          {chanceTitle(product)}: {formatChance(way.claimChance)}
        </p>
      )}
    </>
  );
  // The last death's card leads with the way of paying that was chosen.
  const stops = request.premiums?.status === "joint";
  const [leading, other] = stops ? [lastDeathPremiumsStop, lastDeath] : [lastDeath, lastDeathPremiumsStop];
  const afterwards = afterFirstDeath?.(product);
  const onLast = { "product.status": "last-survivor", "premiums.status": stops ? "joint" : "product" };
  return (
    <ul class="ways">
      <Way
        name="first-death"
        title={titles.first}
        premium={firstDeath?.premium}
        period={period}
        inputs={{ "product.status": "joint", "premiums.status": "product" }}
      >
        {facts(lives, firstDeath)}
      </Way>
      <Way name="last-death" title={titles.last} premium={leading?.premium} period={period} inputs={onLast}>
        {facts(1, leading)}
        {afterwards && <p>{afterwards}</p>}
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
            <span>{capitalised(called.value[index] ?? "")}</span>{" "}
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
