// `#/need`: how much cover each earner needs.
import "./need.css";
import { Named, PersonInputs, StartAfresh } from "../../insurance/people/PersonInputs";
import { Faults } from "../../kit/form/Faults";
import { Controls, FormView } from "../../kit/form/FormView";
import { capitalised, formatMoneyInWords } from "../../kit/i18n/format";
import { Card } from "../../kit/ui";
import { Headline } from "../../kit/ui/Headline";
import { SteadyHeight } from "../../kit/ui/SteadyHeight";
import { withSecondModule } from "../../platform/engine/second";
import { t } from "./messages";
import { Picture } from "./Picture";
import { type Earner, readNeed, roundedNeed } from "./read";
import { answers, work } from "./work";

work.open();

function inWords({ answer }: Earner): string {
  const cover = answer && roundedNeed(answer.need);
  return cover === undefined ? "" : cover > 0 ? formatMoneyInWords(cover) : t().enough;
}

function Need() {
  const form = answers.form();
  const { earners, goalNames, faults } = readNeed(form);
  const inputs = { form, onType: answers.onType, onRemove: answers.onRemove };
  const under = (path: string) => form.controls.filter(({ name }) => name.startsWith(path));
  const answered = faults.length === 0;
  const figures = earners.map((earner, place) => ({
    name: `need-${place}`,
    title: capitalised(earner.person.called),
    text: answered ? inWords(earner) : "",
  }));
  return (
    <div class="question answers need">
      <h1>{t().heading}</h1>
      <div class="question-main">
        <Headline figures={figures} waiting={t().none}>
          <p class="headline-note">{Object.keys(work.value.typed).length > 0 ? t().rounded : t().example}</p>
        </Headline>
        <div class="question-inputs no-print">
          <Card title={t().earners}>
            {earners.map(({ person }) => (
              <div key={person.id} class="people earner">
                <PersonInputs {...inputs} person={person} />
                <Controls {...inputs} controls={under(`earners[${person.id}]`)} />
              </div>
            ))}
            <Named {...inputs} name="lives.add" />
          </Card>
          <Card title={t().family}>
            <FormView {...inputs} only={({ name }) => /^(debts|goals)/.test(name)} />
          </Card>
          <Card title={t().rates} lead={t().method}>
            <Controls {...inputs} controls={form.controls.filter(({ place }) => place === "rates")} />
          </Card>
        </div>
        <div class="question-answer">
          <SteadyHeight filled={answered}>
            <Faults faults={faults} />
            {earners.map(
              ({ answer, ...earner }, place) =>
                answered &&
                answer && (
                  <Picture key={earner.person.id} {...earner} answer={answer} place={place} goalNames={goalNames} />
                ),
            )}
          </SteadyHeight>
          <p class="muted small">{t().advice}</p>
          <StartAfresh onClick={answers.startAfresh} />
        </div>
      </div>
    </div>
  );
}

export default withSecondModule(Need);
