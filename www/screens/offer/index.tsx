// `#/offer`: what an insurer's illustration is worth.
import "./offer.css";
import type { ComponentType } from "preact";
import { type OfferValue, valueOffer } from "#second";
import { PeopleInputs, StartAfresh } from "../../insurance/people/PersonInputs";
import { Faults, faultsOf } from "../../kit/form/Faults";
import { Controls, FormView } from "../../kit/form/FormView";
import { formatMoney, formatPercent } from "../../kit/i18n/format";
import { Card, Fold } from "../../kit/ui";
import { type Figure, Headline } from "../../kit/ui/Headline";
import { SteadyHeight } from "../../kit/ui/SteadyHeight";
import { answerOf, withSecondModule } from "../../platform/engine/second";
import { Beside, comesBack, GivingUp, lastYearOf, Meaning } from "./Findings";
import { t } from "./messages";
import { type Reading, readOffer } from "./read";
import { answers, work } from "./work";

work.open();

function earnings(value?: OfferValue): Pick<Figure, "text" | "unit"> {
  if (!value) return { text: "", unit: t().aYear };
  if (lastYearOf(value).received === 0) return { text: t().nothingBack, unit: t().nothingBackUnit };
  return value.maturityYield === null
    ? { text: "", unit: t().noRate }
    : { text: formatPercent(value.maturityYield, 2), unit: t().aYear };
}

function Offer() {
  const form = answers.form();
  const reading = readOffer(form);
  const { people, request, offer, cashValues, table, interest } = reading;
  const { value, refusal } = form.unread
    ? { value: undefined, refusal: undefined }
    : answerOf(() => valueOffer(request, offer));
  const faults = faultsOf(form, refusal);

  const inputs = { form, onType: answers.onType, onRemove: answers.onRemove };
  const at = (...places: string[]) => form.controls.filter(({ place = "" }) => places.includes(place));
  const fold = (name: string) => ({ name, open: at(name).some(({ error }) => error) });
  const finding = (View: ComponentType<{ reading: Reading; value: OfferValue }>) => (
    <SteadyHeight filled={!!value}>
      {value ? <View reading={reading} value={value} /> : <p class="muted">{t().none}</p>}
    </SteadyHeight>
  );
  const figures = [
    { name: "comes-back", title: t().ratio, text: value ? formatMoney(comesBack(value)) : "", unit: t().comesBack },
    { name: "earns", title: people.length > 1 ? t().earns : t().earnsOne, ...earnings(value) },
  ];
  return (
    <div class="question answers offer">
      <h1>{t().heading}</h1>
      <div class="question-main">
        <Headline figures={figures} waiting={t().none}>
          <p class="headline-note">{Object.keys(work.value.typed).length > 0 ? t().fair : t().example}</p>
        </Headline>
        <div class="question-inputs no-print">
          <Card title={t().insured} lead={people.length > 1 && t().bothNote}>
            <PeopleInputs {...inputs} people={people} />
          </Card>
          <Card title={t().pay}>
            <Controls {...inputs} controls={at("paying", "premiums")} />
          </Card>
          <Card title={t().get} lead={t().guaranteed}>
            <FormView {...inputs} only={({ place }) => place === "benefits"} />
            <div>
              <Fold
                {...fold("cash")}
                title={t().cashValues}
                summary={t().cashSummary(cashValues.filter((it) => it !== undefined).length)}
              >
                <p class="muted small">{t().cashHint}</p>
                <Controls {...inputs} controls={at("cash")} />
              </Fold>
              <Fold {...fold("basis")} title={t().basis} summary={t().basisSummary(table, formatPercent(interest))}>
                <Controls {...inputs} controls={at("basis")} />
              </Fold>
            </div>
          </Card>
        </div>
        <div class="question-answer">
          <Card title={t().meaning} name="meaning">
            <SteadyHeight filled={!!value}>
              {value ? <Meaning reading={reading} value={value} /> : <Faults faults={faults} />}
            </SteadyHeight>
          </Card>
          <Card title={t().beside} lead={t().besideLead} name="beside">
            {finding(Beside)}
            <p class="muted small">{t().supposed}</p>
            <Controls {...inputs} controls={at("beside")} />
          </Card>
        </div>
      </div>
      <Card title={t().givingUp} name="giving-up">
        {finding(GivingUp)}
      </Card>
      <p class="muted small" data-testid="advice">
        {t().advice(table)}
      </p>
      <StartAfresh onClick={answers.startAfresh} />
    </div>
  );
}

export default withSecondModule(Offer);
