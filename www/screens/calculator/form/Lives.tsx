import { PersonRow, UnderPeople } from "../../../insurance/people/PersonRow";
import { formatDate, formatNumber } from "../../../kit/i18n/format";
import { priced } from "../answer";
import { t as shared } from "../messages";
import { called, clientInputs, contract, personIds } from "../quoted";
import { ageElsewhere } from "./elsewhere";
import { Input, Shown, useControl, useSelected } from "./Input";
import { t } from "./messages";

/** A date of birth is echoed with the age that the insurer's rule makes of it. A whole age needs no echo. */
function echoAge(id: number): string | undefined {
  const { people } = contract.value;
  const place = people.findIndex((person) => person.id === id);
  const { age = 0, born } = people[place]?.life ?? {};
  if (!born) return Number.isInteger(age) ? undefined : t().aged(formatNumber(age, 0, 4));
  const bornOn = t().bornOn(formatDate(born));
  if (!priced.value) return bornOn;
  const { quote, basis } = priced.value;
  const { date } = clientInputs.value;
  const rule = t().ageRules[basis.file.rules?.age ?? "last-birthday"];
  return bornOn + t().ageBy(formatNumber(quote.ages[place]), rule, date ? formatDate(date) : "");
}

function noteOnAge(id: number): string {
  const other = ageElsewhere(id);
  return [other && t().ageElsewhere(shared().needs[other.need], other.text), echoAge(id)].filter(Boolean).join(" ");
}

function Life({ id, place }: { id: number; place: number }) {
  const [age, note] = [useControl(`lives[${id}].age`), useSelected(() => noteOnAge(id), id)];
  if (!age) return null;
  return (
    <PersonRow
      called={called.value[place] ?? ""}
      age={{ ...age, hint: note || age.hint }}
      show={(control) => <Shown control={control} />}
    >
      <Input name={`lives[${id}].sex`} />
      <Input name={`lives[${id}].remove`} />
    </PersonRow>
  );
}

export const Lives = () => (
  <div class="people">
    {personIds.value.map((id, place) => (
      <Life key={id} id={id} place={place} />
    ))}
    <UnderPeople>
      <Input name="lives.add" />
    </UnderPeople>
  </div>
);
