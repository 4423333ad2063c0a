import { Named, PeopleInputs } from "../../insurance/people/PersonInputs";
import { plainNames } from "../../insurance/people/names";
import { describeRating } from "../../insurance/people/ratings";
import type { Control } from "../../kit/form/form";
import { Controls } from "../../kit/form/FormView";
import { capitalised, formatDate } from "../../kit/i18n/format";
import { Card, Fold } from "../../kit/ui";
import { said } from "../../kit/said";
import { answers } from "./draft";
import type { Household } from "./household";
import { t } from "./messages";

/** A catalogue's products have classes of their own, so ratings are asked for only with `rated`. */
export function HouseholdCard({
  household: { form, people, client, date },
  rated,
}: {
  household: Household;
  rated: boolean;
}) {
  const inputs = { form, onType: answers.onType, onRemove: answers.onRemove };
  const isShown = ({ name, place, error }: Control) =>
    place === "client" && (rated || !!error || !/\.(class|rating)/.test(name));
  const folded = form.controls.filter(isShown);
  // A date or a rating changes the price, so it must show while it is folded away.
  const ratings = people.map(
    ({ called, life, ratingClass }) =>
      rated && life.rating && `${capitalised(called)}: ${describeRating(life.rating, ratingClass)}`,
  );
  const summary = said([client, !!form.control("date")?.text && formatDate(date), ...ratings]).join(" · ");
  // A heading over a single input would only repeat its label.
  const onlyNames = folded.every(({ name }) => !name.startsWith("lives") || name.endsWith(".name"));
  const roles = plainNames(people.map(({ life }) => life));
  const names = (onlyNames ? people : []).flatMap(({ id }, place) => {
    const control = form.control(`lives[${id}].name`);
    return control ? { ...control, label: t().nameOf(roles[place] ?? "") } : [];
  });
  return (
    <Card title={t().household}>
      <PeopleInputs {...inputs} people={people} />
      <Named {...inputs} name="budget" />
      <Fold
        name="client"
        title={t().details}
        summary={summary || t().detailsSummary}
        open={folded.some(({ error }) => error)}
      >
        <Controls {...inputs} controls={[...folded.filter(({ name }) => !name.startsWith("lives")), ...names]} />
        {(onlyNames ? [] : people).map(({ id, called }) => (
          <fieldset key={id} class="field">
            <legend>{capitalised(called)}</legend>
            <Controls {...inputs} controls={folded.filter(({ name }) => name.startsWith(`lives[${id}]`))} />
          </fieldset>
        ))}
      </Fold>
    </Card>
  );
}
