import { personName } from "../../../insurance/people/events";
import { formatDate, formatNumber } from "../../../kit/i18n/format";
import { priced } from "../answer";
import { clientInputs, contract, names, personIds } from "../quoted";
import { ageElsewhere } from "./elsewhere";
import { Input, useSelected } from "./Input";
import { t } from "./messages";

/** A date of birth is echoed with the age that the insurer's rule makes of it. */
function echoAge(id: number): string | undefined {
  const { people } = contract.value;
  const place = people.findIndex((person) => person.id === id);
  const { age, born } = people[place]?.life ?? {};
  if (!born) return age === undefined ? undefined : t().ageHint(formatNumber(age, 0, 4));
  const bornOn = t().bornOn(formatDate(born));
  if (!priced.value) return bornOn;
  const { quote, basis } = priced.value;
  const { date } = clientInputs.value;
  const rule = t().ageRules[basis.file.rules?.age ?? "last-birthday"];
  return bornOn + t().ageBy(formatNumber(quote.ages[place]), rule, date ? formatDate(date) : "");
}

function noteOnAge(id: number): string | undefined {
  const [echo, other] = [echoAge(id), ageElsewhere(id)];
  return other ? `${t().ageElsewhere(t().needs[other.need], other.text)} ${echo}` : echo;
}

const Age = ({ id }: { id: number }) => <Input name={`lives[${id}].age`} hint={useSelected(() => noteOnAge(id), id)} />;

export const Lives = () => (
  <section class="form-part">
    <h2>{t().labels.lives}</h2>
    {personIds.value.map((id, place) => (
      <div key={id} class="life" role="group" aria-label={personName(names.value, place)}>
        <h3>{personName(names.value, place)}</h3>
        <Age id={id} />
        <Input name={`lives[${id}].sex`} />
        <Input name={`lives[${id}].remove`} />
      </div>
    ))}
    <Input name="lives.add" />
  </section>
);
