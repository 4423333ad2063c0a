// Each policy with its inputs, and the way to add one.
import { useState } from "preact/hooks";
import { within } from "../../insurance/catalogues/form/read";
import { catalogueName } from "../../insurance/catalogues/shelf";
import { summaryOfPolicy } from "../../insurance/illustrations/policy-summary";
import type { Person } from "../../insurance/people/fields";
import { isChild } from "../../insurance/people/names";
import { typeOf } from "../../insurance/products";
import { isOnOffer } from "../../insurance/products/plain";
import type { CoverKind } from "../../insurance/products/product";
import { MOST_POLICIES } from "../../insurance/proposals/shape";
import type { Fault } from "../../kit/form/Faults";
import { Form, NUMBERS, type Typed, typeOver } from "../../kit/form/form";
import { BareControls, Controls } from "../../kit/form/FormView";
import { capitalised, formatList } from "../../kit/i18n/format";
import { Button, Card, Fold, Notice } from "../../kit/ui";
import { addPolicy, changePolicies, draft, typeInPolicies } from "./draft";
import { t } from "./messages";
import { classesSoldBy, type Context, inPlaces, type PolicyReading } from "./policy";
import type { Outcome } from "./quoting";
import type { PolicyDraft } from "./stored";

const foldOf = ({ policy }: PolicyReading): string => `policy-${policy.id}`;

export function policyFaults(reading: PolicyReading, place: number): Fault[] {
  const title = `${place + 1}. ${reading.name}`;
  const faulty = [...reading.who, ...reading.controls].filter(({ error }) => error);
  const first = reading.who[0]?.name;
  return [
    ...(reading.fault ? [{ label: title, message: reading.fault }] : []),
    ...faulty.map((control) => ({
      name: reading.who.includes(control) || reading.isShown(control) ? control.name : first,
      fold: foldOf(reading),
      label: `${title}, ${control.label}`,
      message: control.error ?? "",
    })),
  ];
}

function Policy({
  reading,
  place,
  outcome,
  isNew,
  isHeldUp,
  onKeep,
}: {
  reading: PolicyReading;
  place: number;
  outcome?: Outcome;
  isNew: boolean;
  /** By a fault in the household. */
  isHeldUp: boolean;
  onKeep(name: string, text: string): void;
}) {
  const { policy, name, people, who, controls, fault } = reading;
  const onType = (control: string, text: string) => onKeep(reading.keptAs(control), text);
  const unshown = controls.filter((control) => control.error && !reading.isShown(control));
  const quoted = outcome?.illustration && summaryOfPolicy(outcome.illustration);
  const isFaulty = policyFaults(reading, place).length > 0;
  const remove = () =>
    changePolicies(
      (language) => t(language).removed(name),
      draft.peek().policies.filter(({ id }) => id !== policy.id),
    );
  const summary = (
    <>
      {capitalised(formatList(people.map(({ called }) => called)))}
      <strong class="policy-premium" data-testid={`policy-premium-${place}`}>
        {quoted ? `${quoted.premium} ${quoted.per}` : isFaulty || isHeldUp ? t().noPremium : "…"}
      </strong>
    </>
  );
  return (
    <Fold name={foldOf(reading)} title={`${place + 1}. ${name}`} summary={summary} open={isNew || isFaulty}>
      {/* A form of its own, since every policy's radio buttons have the same names. */}
      <form class="stack policy" onSubmit={(event) => event.preventDefault()}>
        <fieldset class="field">
          <legend>{t().who}</legend>
          <div class="policy-who">
            <BareControls controls={who} onType={onType} />
          </div>
        </fieldset>
        {fault && <Notice kind="error">{fault}</Notice>}
        {unshown.map(({ name, label, error }) => (
          <Notice key={name} kind="error">{`${label}: ${error}`}</Notice>
        ))}
        <Controls form={new Form({}, {})} controls={controls.filter(reading.isShown)} onType={onType} />
        <p>
          <Button kind="danger" name="removePolicy" aria-label={`${t().remove} ${place + 1}. ${name}`} onClick={remove}>
            {t().remove}
          </Button>
        </p>
      </form>
    </Fold>
  );
}

/** As in the calculator. A month's premium for less is often below what an insurer takes. */
const USUAL_COVER = 500e6;

const ticked = (people: Person[]): Typed => Object.fromEntries(people.map(({ id }) => [`who[${id}]`, "yes"]));

/** What can be added, each as it would start. */
function onOffer(
  { household: { people }, basis, catalogue }: Context,
  isEquipped: boolean,
): { key: string; name: string; policy: Omit<PolicyDraft, "id"> }[] {
  if (!isEquipped) {
    const adults = people.filter(({ life }) => !isChild(life)).slice(0, 2);
    const taken = draft.peek().policies.map(({ typed }) => typed.child);
    const children = people.filter(({ life }) => isChild(life));
    const child = children.find(({ id }) => !taken.includes(String(id))) ?? children[0];
    const kinds = Object.entries(t().kinds) as [CoverKind, string][];
    return kinds
      .filter(([kind]) => isOnOffer(kind, basis?.incidence))
      .map(([kind, name]) => {
        const { followsChild } = typeOf({ kind });
        const typed = {
          ...ticked(adults.length > 0 ? adults : people.slice(0, 1)),
          ...(followsChild && child && { child: String(child.id) }),
        };
        return { key: kind, name, policy: { kind, typed } };
      });
  }
  const products = typeof catalogue === "object" ? catalogue.outline.products : [];
  return products.map((product) => {
    const insured = inPlaces(people, product, product.fewestLives);
    // A smoker in one policy is a smoker in the next.
    const sold = classesSoldBy(product);
    const classes = draft
      .peek()
      .policies.flatMap(({ typed }) =>
        Object.entries(typed).filter(([name, text]) => name.startsWith("class[") && sold.includes(text)),
      );
    const typed = {
      product: product.id,
      ...(product.frequencies.includes(12) && { frequency: "12" }),
      ...(!product.isLoan && { cover: NUMBERS.money.write(within(USUAL_COVER, product.cover)) }),
      ...Object.fromEntries(classes),
      ...ticked(insured),
    };
    return { key: product.id, name: product.name, policy: { typed: typeOver({}, typed) } };
  });
}

/** A class is the person's, so it goes to every other policy that sells it and had the same class as this one. */
function keepIn(policy: PolicyDraft, name: string, text: string, { catalogue }: Context): void {
  const products = name.startsWith("class[") && typeof catalogue === "object" ? catalogue.outline.products : [];
  const follows = ({ typed }: PolicyDraft) =>
    (typed[name] ?? "") === (policy.typed[name] ?? "") &&
    products.some((product) => product.id === typed.product && classesSoldBy(product).includes(text));
  const others = draft.peek().policies.filter(follows);
  typeInPolicies([policy.id, ...others.map(({ id }) => id)], { [name]: text });
}

interface Props {
  context: Context;
  readings: PolicyReading[];
  outcomes?: Outcome[];
  /** New policies come from the catalogue. */
  isEquipped: boolean;
}

export function Policies({ context, readings, outcomes, isEquipped }: Props) {
  const [added, setAdded] = useState<number>();
  const { catalogue } = context;
  const lead = isEquipped && typeof catalogue === "object" && t().from(catalogueName(catalogue.label));
  return (
    <Card title={t().policies} lead={lead} name="policies">
      {readings.length > 0 && (
        <div class="policies">
          {readings.map((reading, place) => (
            <Policy
              key={reading.policy.id}
              reading={reading}
              place={place}
              outcome={outcomes?.[place]}
              isNew={reading.policy.id === added}
              isHeldUp={!!context.household.form.unread}
              onKeep={(name, text) => keepIn(reading.policy, name, text, context)}
            />
          ))}
        </div>
      )}
      {isEquipped && typeof catalogue === "string" && <Notice kind="error">{catalogue}</Notice>}
      {readings.length >= MOST_POLICIES ? (
        <p class="muted small">{t().full(MOST_POLICIES)}</p>
      ) : (
        <div role="group" aria-labelledby="add-policy">
          <h3 id="add-policy">{t().add}</h3>
          <div class="policy-offers">
            {onOffer(context, isEquipped).map(({ key, name, policy }) => (
              <Button key={key} name={`add-${key}`} onClick={() => setAdded(addPolicy(policy))}>
                <span aria-hidden="true">+</span> {name}
              </Button>
            ))}
          </div>
        </div>
      )}
    </Card>
  );
}
