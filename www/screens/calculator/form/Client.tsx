// What an agent notes about the client.
import { formatDate, formatNumber, formatPercent } from "../../../kit/i18n/format";
import { parseDate } from "../../../kit/input/date";
import { Field, Select } from "../../../kit/ui";
import { changeLife, draft } from "../draft";
import { typedRating } from "../from-request";
import { underlyingBasis } from "../quoted";
import { parseMultiplier } from "../to-request";
import { personName } from "../../../insurance/people/events";
import { PercentField, useText } from "./controls";
import { useLifeText } from "./Lives";
import { t } from "./messages";
import { names } from "./shape";

const AS_TYPED = -1;

function RatingClass({ index }: { index: number }) {
  const offered = underlyingBasis.value.file.rules?.ratingClasses ?? [];
  if (offered.length === 0) return null;
  const classes = [{ name: t().standard, rating: {} }, ...offered];
  const life: Record<string, string> = { ...draft.value.lives[index] };
  const chosen = classes.findIndex(({ rating }) =>
    Object.entries(typedRating(rating)).every(([part, text]) => life[part] === text),
  );
  const options = classes.map(({ name }, value) => ({ value, label: name }));
  return (
    <Select
      name={`lives.${index}.rating`}
      label={t().labels.rating}
      value={chosen}
      options={chosen === AS_TYPED ? [...options, { value: AS_TYPED, label: t().ownRating }] : options}
      onChange={(picked) => picked !== AS_TYPED && changeLife(index, typedRating(classes[picked]?.rating))}
    />
  );
}

function Person({ index }: { index: number }) {
  const multiplier = useLifeText(index, "multiplier");
  const times = parseMultiplier(multiplier.value);
  return (
    <fieldset class="subform">
      <legend>{personName([], index)}</legend>
      <div class="fields">
        <Field {...useLifeText(index, "name")} capitalise />
        <RatingClass index={index} />
      </div>
      <div class="trio">
        <Field
          {...multiplier}
          hint={times.ok && t().ofTable(formatPercent(times.value))}
          inputMode="decimal"
          placeholder={formatNumber(1)}
        />
        <PercentField {...useLifeText(index, "flatExtra")} placeholder={formatNumber(0)} />
        <Field {...useLifeText(index, "ageShift")} placeholder={formatNumber(0)} />
      </div>
    </fieldset>
  );
}

export function Client() {
  const date = useText("date");
  const day = parseDate(date.value);
  return (
    <>
      <div class="fields">
        <Field {...useText("client")} capitalise />
        <Field {...date} inputMode="decimal" placeholder={t().today} hint={day.ok && formatDate(day.value)} />
      </div>
      {names.value.map((_, index) => (
        <Person key={index} index={index} />
      ))}
    </>
  );
}
