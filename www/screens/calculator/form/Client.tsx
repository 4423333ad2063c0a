// What an agent notes about the client.
import type { Rating } from "#core";
import { personName } from "../../../insurance/people/events";
import { typedRating, UNRATED } from "../../../insurance/people/fields";
import { Select } from "../../../kit/ui";
import { undoable } from "../../../platform/work";
import { typeAll } from "../draft";
import { contract, personIds, underlyingBasis } from "../quoted";
import { Input, useSelected } from "./Input";
import { t } from "./messages";

const AS_TYPED = -1;
const PARTS = Object.keys(UNRATED) as (keyof Rating)[];

const figuresOf = (rating?: Rating): string => PARTS.map((part) => rating?.[part] ?? UNRATED[part]).join();

/** Undefined while one of them cannot be read. */
function typedFigures(id: number): string | undefined {
  const { form, people } = contract.value;
  const unread = PARTS.some((part) => form.control(`lives[${id}].rating.${part}`)?.error);
  return unread ? undefined : figuresOf(people.find((person) => person.id === id)?.life.rating);
}

/** Picking one of the insurer's classes types its figures. */
function RatingClass({ id }: { id: number }) {
  const figures = useSelected(() => typedFigures(id), id);
  const offered = underlyingBasis.value.file.rules?.ratingClasses ?? [];
  if (offered.length === 0) return null;
  const classes = [{ name: t().standard, rating: {} }, ...offered];
  const chosen = classes.findIndex(({ rating }) => figuresOf(rating) === figures);
  const options = classes.map(({ name }, value) => ({ value, label: name }));
  const pick = (picked: number) => {
    const type = () => typeAll(typedRating(`lives[${id}].rating`, classes[picked]?.rating));
    if (chosen === AS_TYPED) undoable((language) => t(language).ratingReplaced, type);
    else type();
  };
  return (
    <Select
      name={`lives[${id}].class`}
      label={t().labels.rating}
      value={chosen}
      options={chosen === AS_TYPED ? [...options, { value: AS_TYPED, label: t().ownRating }] : options}
      onChange={(picked) => picked !== AS_TYPED && pick(picked)}
    />
  );
}

export const Client = () => (
  <>
    <div class="fields">
      <Input name="client" />
      <Input name="date" />
    </div>
    {personIds.value.map((id, place) => (
      <fieldset key={id} class="subform">
        <legend>{personName([], place)}</legend>
        <div class="fields">
          <Input name={`lives[${id}].name`} />
          <RatingClass id={id} />
        </div>
        <div class="trio">
          {PARTS.map((part) => (
            <Input key={part} name={`lives[${id}].rating.${part}`} />
          ))}
        </div>
      </fieldset>
    ))}
  </>
);
