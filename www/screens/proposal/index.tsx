// `#/proposal`: several policies on one household, against its budget.
import "./proposal.css";
import { type ComponentChild, render } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { brandStyle } from "../../insurance/catalogues/colour";
import { hosting } from "../../insurance/catalogues/shelf";
import { arrivingProposal } from "../../insurance/handover";
import { documentOf } from "../../insurance/illustrations/content";
import { policiesOf } from "../../insurance/illustrations/illustration";
import { IllustrationView } from "../../insurance/illustrations/IllustrationView";
import { t as illustrationWords } from "../../insurance/illustrations/messages";
import { PartView } from "../../insurance/illustrations/Parts";
import { Named, StartAfresh } from "../../insurance/people/PersonInputs";
import { perPeriod } from "../../insurance/products/phrases";
import { scenarioParts, totalNotes, wordsFor } from "../../insurance/proposals/describe";
import { paymentParts } from "../../insurance/proposals/document";
import type { Proposal } from "../../insurance/proposals/proposal";
import { QuoteActions } from "../../insurance/saved/Actions";
import { Faults, faultsOf } from "../../kit/form/Faults";
import { formatDate, formatExactMoney } from "../../kit/i18n/format";
import { language } from "../../kit/i18n/language";
import { Card, Notice } from "../../kit/ui";
import { Headline } from "../../kit/ui/Headline";
import { SteadyHeight } from "../../kit/ui/SteadyHeight";
import { JobStatus, useJob } from "../../platform/worker";
import { answers, draft, openProposal, ratesOf } from "./draft";
import { Fit } from "./Fit";
import { readHousehold } from "./household";
import { HouseholdCard } from "./HouseholdCard";
import { t } from "./messages";
import { NewRates } from "./NewRates";
import { Policies, policyFaults } from "./Policies";
import { readPolicy } from "./policy";
import { catalogueOf, quoteAll } from "./quoting";

draft.open();

export default function Screen() {
  const arriving = arrivingProposal.value;
  useLayoutEffect(() => {
    if (arriving) openProposal(arriving.proposal, arriving.today);
    arrivingProposal.value = undefined;
  }, [arriving]);
  return arriving ? null : <ProposalInHand />;
}

function useProposal() {
  const { policies } = draft.value;
  const rates = ratesOf(draft.value);
  const needsCatalogue = !!rates.catalogue || policies.some(({ kind }) => !kind);
  // A file that the browser has cleared may come back from the site.
  const opening = useJob(needsCatalogue ? (engine) => catalogueOf(engine, rates) : undefined, [
    rates.catalogue?.key,
    hosting.value.state,
    language.value,
  ]);
  const household = readHousehold(answers.form(), rates.basis);
  const context = { household, basis: rates.basis, catalogue: opening.value };
  const readings = policies.map((policy) => readPolicy(policy, context));

  const { form, people, client, date, budget, year } = household;
  const inputs = JSON.stringify([
    people,
    client,
    date,
    budget,
    year,
    readings.map((it) => [it.inputs, it.people.map(({ id }) => id), !it.quote]),
  ]);
  const job = useJob(form.unread ? undefined : (engine) => quoteAll(engine, household, readings), [
    inputs,
    rates.basis,
  ]);
  readings.forEach((reading, place) => {
    const { refusal } = job.value?.outcomes[place] ?? {};
    if (refusal) reading.refuse(refusal);
  });
  const faults = [
    ...faultsOf(form, job.value?.refusal),
    ...(form.unread && !job.value ? [] : readings.flatMap(policyFaults)),
  ];
  return { context, readings, inputs, job, opening, faults, isEquipped: !!rates.catalogue };
}

function ProposalInHand() {
  const { context, readings, inputs, job, opening, faults, isEquipped } = useProposal();
  const { household, catalogue } = context;
  const { outcomes, proposal } = job.value ?? {};
  const shown = useMemo(
    () =>
      proposal && {
        // The headline says in plain words that a net premium is too low.
        warnings: documentOf(proposal).warnings.filter((warning) => warning !== illustrationWords().netWarning),
        payments: paymentParts(proposal),
        scenarios: scenarioParts(proposal),
      },
    [proposal, language.value],
  );
  const isOver = proposal && proposal.quote.premium > (household.budget ?? Infinity);
  const isNet = proposal && policiesOf(proposal).some((policy) => !policy.kind && policy.quote.net);
  const total = {
    name: "total",
    title: wordsFor(proposal ? policiesOf(proposal) : []).total,
    text: proposal ? formatExactMoney(proposal.quote.premium) : "",
    unit: perPeriod({ frequency: 12 }),
  };
  return (
    <>
      <div
        class="question answers proposal no-print"
        style={typeof catalogue === "object" ? brandStyle(catalogue.outline.brand.colour) : undefined}
      >
        <h1>{t().heading}</h1>
        <NewRates />
        <div class="question-main">
          <Headline figures={[total]} busy={job.status === "working"} waiting={t().noTotal}>
            <SteadyHeight filled={!!proposal || readings.length === 0 || faults.length > 0}>
              <p class="headline-note" data-testid="budget-note">
                {proposal
                  ? totalNotes(proposal).join(" ")
                  : readings.length === 0
                    ? t().empty
                    : faults[0]?.label && t().heldUp(faults[0].label)}
              </p>
              {isNet && (
                <p class="headline-note" data-testid="net-note">
                  {t().costsMore}
                </p>
              )}
            </SteadyHeight>
          </Headline>
          <div class="question-inputs">
            <HouseholdCard household={household} rated={!isEquipped || readings.some(({ policy }) => policy.kind)} />
            <JobStatus job={opening} />
            <Policies context={context} readings={readings} outcomes={outcomes} isEquipped={isEquipped} />
          </div>
          <div class="question-answer">
            <SteadyHeight filled={!!shown || readings.length === 0}>
              {faults.length > 0 && (
                <div class="card">
                  <Faults faults={faults} />
                </div>
              )}
              {job.status === "failed" && <JobStatus job={job} />}
              {shown && shown.warnings.length > 0 && <Notice kind="warning">{shown.warnings.join(" ")}</Notice>}
              {shown?.payments.map((part) => (
                <PartView key={part.name} part={part} />
              ))}
              {isOver && (
                <Fit context={context} readings={readings} illustrations={policiesOf(proposal)} inputs={inputs} />
              )}
            </SteadyHeight>
            {readings.length > 0 && (
              <QuoteActions
                make={proposal && (() => proposal)}
                inputs={() => inputs + proposal?.quote.fingerprint}
                isProposal
              />
            )}
          </div>
        </div>
        {readings.length > 0 && (
          <Card title={t().gets} name="scenarios">
            <div class="scenario-year">
              <Named form={household.form} name="year" onType={answers.onType} />
            </div>
            <SteadyHeight filled={!!shown}>
              <div class="scenarios">
                {shown?.scenarios.map(({ name, title, lead, bullets = [] }) => (
                  <section key={name} data-testid={name}>
                    <h3>{title}</h3>
                    {lead && <p>{lead}</p>}
                    <ul>
                      {bullets.map((line) => (
                        <li key={line}>{line}</li>
                      ))}
                    </ul>
                  </section>
                ))}
              </div>
              <p class="muted small">{shown?.scenarios[0]?.note}</p>
            </SteadyHeight>
          </Card>
        )}
        <StartAfresh onClick={answers.startAfresh} />
      </div>
      {proposal && <Printed proposal={proposal} />}
    </>
  );
}

/** Paper gets the whole document, which is laid out only when it is asked for. */
function Printed({ proposal }: { proposal: Proposal }) {
  const place = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const show = (content: ComponentChild) => place.current && render(content, place.current);
    const [before, after] = [
      () => show(<IllustrationView illustration={proposal} lead={formatDate(proposal.request.date)} />),
      () => show(null),
    ];
    addEventListener("beforeprint", before);
    addEventListener("afterprint", after);
    return () => {
      removeEventListener("beforeprint", before);
      removeEventListener("afterprint", after);
      after();
    };
  }, [proposal]);
  return <div ref={place} class="print-only" />;
}
