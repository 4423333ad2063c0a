// What the premium buys; or, while there is none, what stands in its way.
import "./terms.css";
import type { ComponentChildren } from "preact";
import { caveatsOf } from "../../../insurance/illustrations/caveats";
import { chanceInWords, formatChance, sexName } from "../../../insurance/people/events";
import { describeRating } from "../../../insurance/people/ratings";
import { typeOf } from "../../../insurance/products";
import { describeCover } from "../../../insurance/products/cover";
import { termsOf } from "../../../insurance/products/product";
import { Faults } from "../../../kit/form/Faults";
import type { Control } from "../../../kit/form/form";
import { capitalised, formatDate, formatNumber } from "../../../kit/i18n/format";
import { lazy } from "../../../kit/ui";
import { SteadyHeight } from "../../../kit/ui/SteadyHeight";
import { type Priced, priced } from "../answer";
import { faults, isAwaited } from "../controls";
import { called, classes, client, contract, incidence } from "../quoted";
import { HowMade } from "./HowMade";
import { chanceTitle, t } from "./messages";

const AgentLines = lazy(() => import("../../../insurance/illustrations/AgentLines"), { silent: true });

export const Terms = () => (
  <div class="card terms">
    <FactsOrFaults />
    <HowMade />
    <AgentLines />
  </div>
);

function FactsOrFaults() {
  const now = priced.value;
  const awaited = !now && faults.value.every(({ name }) => isAwaited(name));
  return (
    <SteadyHeight filled={!!now}>
      {now ? (
        <Facts {...now} />
      ) : (
        <Faults faults={faults.value} awaited={awaited} title={awaited ? t().complete : t().correct} />
      )}
    </SteadyHeight>
  );
}

function Fact({ title, name, children }: { title: string; name: string; children: ComponentChildren }) {
  return (
    <div class={`fact fact-${name}`}>
      <dt>{title}</dt>
      <dd data-testid={name}>{children}</dd>
    </div>
  );
}

const paragraphs = (lines: string[]) => lines.map((line, index) => <p key={index}>{line}</p>);

const bullets = (lines: string[]) => (
  <ul>
    {lines.map((line) => (
      <li key={line}>{line}</li>
    ))}
  </ul>
);

/** What only the workbench edits, where it is not as usual. */
function setByActuary({ basis: { file }, independent }: Priced): string[] {
  const { form, kind } = contract.value;
  const { usual, forActuaries } = typeOf({ kind });
  const isUnusual = ({ name, text, options }: Control) => {
    const own = (usual?.product as Record<string, unknown> | undefined)?.[name.slice("product.".length)];
    return text !== (own ?? options?.[0]?.value) || (forActuaries && name !== "product.claims");
  };
  const inWords = ({ label, text, options }: Control) =>
    `${label}: ${options?.find(({ value }) => value === text)?.label}.`;
  return [
    ...form.controls.filter((control) => control.place === "workbench" && isUnusual(control)).map(inWords),
    ...(independent === undefined ? [] : [t().linked]),
    ...(file.basis.shock ? [t().shock] : []),
  ];
}

function Facts(now: Priced) {
  const { quote, request, basis } = now;
  const words = describeCover(request, basis.file, called.value);
  const { claimChance } = quote.price;
  const caveats = caveatsOf({ request, basis: basis.file, quote }, words);
  const special = setByActuary(now);
  return (
    <dl>
      <div class="fact print-only">
        <dt>{words.title}</dt>
        <Insured request={request} ages={quote.ages} />
      </div>
      <Fact title={t().pays} name="pays">
        {paragraphs(words.pays)}
      </Fact>
      <Fact title={t().premiums} name="premiums">
        {words.premiums}
      </Fact>
      {claimChance != null && termsOf(request.product).years !== undefined && (
        <Fact title={chanceTitle(request.product)} name="claim-chance">
          <strong>{formatChance(claimChance)}</strong>: {chanceInWords(claimChance, quote.ages.length)}
        </Fact>
      )}
      {special.length > 0 && (
        <Fact title={t().special} name="special">
          {bullets(special)}
        </Fact>
      )}
      {caveats.length > 0 && (
        <Fact title={t().caveats} name="caveats">
          {bullets(caveats)}
        </Fact>
      )}
    </dl>
  );
}

/** Paper has no form, so it needs the lives spelt out. */
function Insured({ request, ages }: Pick<Priced, "request"> & { ages: number[] }) {
  const lives = request.lives.map(({ sex, born, rating }, index) => {
    const rated = (rating ?? classes.value[index]) && describeRating(rating, classes.value[index], incidence.value);
    const facts = [sexName(sex), born && formatDate(born), t().aged(formatNumber(ages[index], 0, 4)), rated];
    return `${capitalised(called.value[index] ?? "")}: ${facts.filter(Boolean).join(", ")}`;
  });
  const heading = [client.value.trim(), formatDate(request.date ?? "")].filter(Boolean).join(", ");
  return <dd>{paragraphs([heading, ...lives])}</dd>;
}
