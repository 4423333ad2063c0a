import { Segmented, Select } from "../../../kit/ui";
import { typeOf } from "../../../insurance/products";
import { withKind } from "../changes";
import { change, draft } from "../draft";
import { CHOICES, type Choices, type Kind, neededAlive, NEEDS, uses } from "../model";
import { incidence } from "../quoted";
import { capitalised } from "../../../kit/i18n/format";
import { modeName } from "../../../insurance/products/cover";
import { events, personName } from "../../../insurance/people/events";
import { Amount, AmountField, optionsOf, Percent, Pick, Tick, useChoice, Years } from "./controls";
import { useProblem, useSelected } from "./inputs";
import { t } from "./messages";
import { onOffer } from "./Needs";
import { names, shape } from "./shape";

/** From the one that fails soonest. */
const statusesFor = (lives: number): Choices["status"][] => [
  "joint",
  ...CHOICES.status.filter((status) => typeof status === "number" && status < lives).reverse(),
  "last-survivor",
];

/** Whether a product pays for being alive, and not on a death. */
export const paysTheLiving = (kind: Kind): boolean => kind === "annuity" || kind === "pure-endowment";

function KindOfCover() {
  const choice = useChoice("kind");
  const kinds: readonly Kind[] = NEEDS[shape.value.need];
  if (kinds.filter(onOffer).length < 2 && !choice.error) return null;
  return (
    <Select
      {...choice}
      options={kinds.map((kind) => ({ value: kind, label: t().kinds[kind], disabled: !onOffer(kind) }))}
      onChange={(kind) => change(withKind(draft.peek(), kind))}
      hint={typeOf({ kind: choice.value }).words().name}
    />
  );
}

function Status() {
  const { kind, lives } = shape.value;
  const say = events(incidence.value);
  const label = (status: Choices["status"]) => {
    const needed = neededAlive(status, lives);
    return capitalised(paysTheLiving(kind) ? say.remain(needed, lives) : say.happened(lives - needed + 1, lives));
  };
  const choice = useChoice("status");
  return (
    <Segmented
      stacked
      {...choice}
      label={paysTheLiving(kind) ? t().paysWhile : choice.label}
      options={optionsOf(statusesFor(lives), label)}
    />
  );
}

function IncomeAfter({ index }: { index: number }) {
  const name = `incomeByDeaths.${index}`;
  const type = (text: string) =>
    change({ incomeByDeaths: draft.peek().incomeByDeaths.map((old, at) => (at === index ? text : old)) });
  const value = useSelected(() => draft.value.incomeByDeaths[index] ?? "", index);
  return (
    <AmountField name={name} label={t().incomeAfter(index + 1)} value={value} onInput={type} {...useProblem(name)} />
  );
}

const Person = ({ name }: { name: "life" | "beneficiary" }) => (
  <Pick
    name={name}
    among={CHOICES[name].slice(0, names.value.length)}
    say={(index) => personName(names.value, index)}
  />
);

export function Cover() {
  const { kind, lives, hasTerm, mayStopEarlier } = shape.value;
  return (
    <section class="form-part">
      <h2>{t().theCover}</h2>
      <KindOfCover />
      <div class="amount-and-term">
        {uses(kind, "sumAssured") && <Amount name="sumAssured" />}
        {uses(kind, "payment") && <Amount name="payment" />}
        {kind === "mortgage" && <Amount name="loan" />}
        {kind === "family" && <Amount name="lumpSum" />}
        {hasTerm && <Years name="years" />}
        {uses(kind, "payment") && <Years name="deferredYears" />}
        {kind === "mortgage" && <Percent name="loanRate" />}
      </div>
      {uses(kind, "lifelong") && <Tick name="lifelong" />}
      {kind === "family" && Array.from({ length: lives - 1 }, (_, index) => <IncomeAfter key={index} index={index} />)}
      {kind === "family" && <Tick name="refundPremiums" />}
      {kind === "reversionary-annuity" && <Person name="beneficiary" />}
      {kind === "contingent" && (
        <div class="fields">
          <Person name="life" />
          <Pick name="order" among={CHOICES.order.slice(0, lives)} say={(order) => t().orders[order - 1] ?? ""} />
        </div>
      )}
      {uses(kind, "status") && lives > 1 && <Status />}
      {kind === "annuity" && mayStopEarlier && <Percent name="survivorShare" />}
    </section>
  );
}

export function Premiums() {
  const { kind, lives, status, paying, hasTerm, mayStopEarlier } = shape.value;
  const throughout = kind === "annuity" ? t().untilIncome : hasTerm ? t().choices.paying.throughout : t().forLife;
  const needed = (choice: Choices["premiumStatus"]) => neededAlive(choice === "as-cover" ? status : choice, lives);
  const sooner = statusesFor(lives).filter((choice) => needed(choice) > needed(status));
  return (
    <section class="form-part">
      <h2>{t().thePremiums}</h2>
      <div class="pair">
        <Pick
          name="paying"
          among={CHOICES.paying.filter((choice) => choice !== "throughout" || kind !== "reversionary-annuity")}
          say={(choice) => (choice === "throughout" ? throughout : t().choices.paying[choice])}
        />
        {paying !== "once" && <Pick name="frequency" say={modeName} />}
      </div>
      {paying === "limited" && <Years name="premiumYears" />}
      {paying !== "once" && mayStopEarlier && (
        <Pick
          name="premiumStatus"
          among={["as-cover", ...sooner]}
          say={(choice) => capitalised(events(incidence.value).remain(needed(choice), lives))}
        />
      )}
    </section>
  );
}
