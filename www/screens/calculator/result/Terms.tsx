// What the premium buys; or, while there is none, what stands in its way.
import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { describeDependence } from "../../../insurance/bases/words";
import { caveatsOf } from "../../../insurance/illustrations/caveats";
import { chanceInWords, formatChance, personName, sexName } from "../../../insurance/people/events";
import { describeRating } from "../../../insurance/people/ratings";
import { describeCover } from "../../../insurance/products/cover";
import { termsOf } from "../../../insurance/products/product";
import { formatChange, formatDate, formatExactMoney, formatList, formatNumber } from "../../../kit/i18n/format";
import { capitalised } from "../../../kit/i18n/format";
import { Button } from "../../../kit/ui";
import { type Priced, priced } from "../answer";
import { Faults } from "../form";
import { chanceTitle, t } from "../messages";
import { classes, client, incidence, names, personIds } from "../quoted";

export function Terms() {
  const box = useRef<HTMLDivElement>(null);
  const now = priced.value;
  // On a phone the form is below: a box that collapsed at each half-typed figure would pull it from under the finger.
  const minHeight = now ? undefined : `${box.current?.getBoundingClientRect().height ?? 0}px`;
  return (
    <div class="terms" ref={box} style={{ minHeight }}>
      {now ? <Facts {...now} /> : <Faults />}
    </div>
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

function Facts({ quote, request, basis: { file }, independent }: Priced) {
  const words = describeCover(request, file, names.value);
  const { claimChance, dependence } = quote.price;
  const { years } = termsOf(request.product);
  const caveats = caveatsOf({ request, basis: file, quote }, words);
  const people = request.lives.map(({ sex }, life) => {
    const facts = [formatNumber(quote.ages[life], 0, 4), classes.value[life]].filter(Boolean);
    return `${names.value[life]?.trim() || sexName(sex).toLowerCase()} (${facts.join(", ")})`;
  });
  return (
    <dl>
      <div class="fact print-only">
        <dt>{words.title}</dt>
        <Insured request={request} ages={quote.ages} />
      </div>
      <Fact title={t().insured} name="insured">
        {capitalised(formatList(people))}
        <Button
          kind="quiet"
          onClick={() => document.getElementsByName(`lives[${personIds.peek()[0]}].age`)[0]?.focus()}
        >
          {t().edit}
        </Button>
      </Fact>
      <Fact title={t().pays} name="pays">
        {paragraphs(words.pays)}
      </Fact>
      <Fact title={t().premiums} name="premiums">
        {words.premiums}
      </Fact>
      {claimChance != null && years !== undefined && (
        <Fact title={chanceTitle(request.product)} name="claim-chance">
          <strong>{formatChance(claimChance)}</strong>: {chanceInWords(claimChance, quote.ages.length)}
        </Fact>
      )}
      {independent !== undefined && (
        <Fact title={t().dependence} name="dependence-effect">
          {describeDependence(file.basis.dependence, dependence, file.incidence)}:{" "}
          {independent === quote.premium
            ? t().noEffect
            : t().effect(formatChange(independent, quote.premium), formatExactMoney(independent))}
        </Fact>
      )}
      {caveats.length > 0 && (
        <Fact title={t().caveats} name="caveats">
          <ul>
            {caveats.map((line) => (
              <li key={line}>{line}</li>
            ))}
          </ul>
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
    return `${personName(names.value, index)}: ${facts.filter(Boolean).join(", ")}`;
  });
  const heading = [client.value.trim(), formatDate(request.date ?? "")].filter(Boolean).join(", ");
  return <dd>{paragraphs([heading, ...lives])}</dd>;
}
