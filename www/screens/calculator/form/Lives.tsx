import { useRef } from "preact/hooks";
import { formatDate, formatNumber } from "../../../kit/i18n/format";
import { parseAgeOrBirth } from "../../../kit/input/date";
import { Button, Field, type FieldProps, Segmented } from "../../../kit/ui";
import { FieldNote } from "../../../kit/ui/Field";
import { priced } from "../answer";
import { withoutLife } from "../changes";
import { change, changeLife, draft, losing } from "../draft";
import { type LifeDraft, MAX_LIVES, newLife } from "../model";
import { Undo } from "../Undo";
import { personName, sexName } from "../../../insurance/people/events";
import { optionsOf } from "./controls";
import { useProblem, useSelected } from "./inputs";
import { t } from "./messages";
import { names } from "./shape";

export function useLifeText(index: number, part: Exclude<keyof LifeDraft, "sex">): FieldProps {
  const name = `lives.${index}.${part}`;
  const value = useSelected(() => draft.value.lives[index]?.[part] ?? "", name);
  return {
    name,
    label: t().labels[part],
    value,
    onInput: (text) => changeLife(index, { [part]: text }),
    ...useProblem(name),
  };
}

function echoAge(index: number): string | undefined {
  const typed = parseAgeOrBirth(draft.value.lives[index]?.age ?? "");
  if (!typed.ok) return undefined;
  if ("age" in typed.value) return t().ageHint(formatNumber(typed.value.age, 0, 4));
  const born = t().bornOn(formatDate(typed.value.birthDate));
  if (!priced.value) return born;
  const { quote, request, basis } = priced.value;
  const rule = t().ageRules[basis.file.rules?.age ?? "last-birthday"];
  const day = draft.value.date.trim() && formatDate(request.date ?? "");
  return born + t().ageBy(formatNumber(quote.ages[index]), rule, day);
}

const Age = ({ index }: { index: number }) => (
  <Field {...useLifeText(index, "age")} inputMode="decimal" hint={useSelected(() => echoAge(index), index)} />
);

function Sex({ index }: { index: number }) {
  const name = `lives.${index}.sex`;
  return (
    <Segmented
      name={name}
      label={t().labels.sex}
      value={useSelected(() => draft.value.lives[index]?.sex ?? "male", index)}
      options={optionsOf(["male", "female"] as const, sexName)}
      onChange={(sex) => changeLife(index, { sex })}
      error={useProblem(name).error}
    />
  );
}

export function Lives() {
  const heading = useRef<HTMLHeadingElement>(null);
  const people = names.value;
  const { error } = useProblem("lives");
  const add = () => {
    const { lives } = draft.peek();
    change({ lives: [...lives, newLife("", lives.at(-1)?.sex === "male" ? "female" : "male")] });
    requestAnimationFrame(() => document.getElementsByName(`lives.${lives.length}.age`)[0]?.focus());
  };
  const remove = (index: number) => {
    losing("person", () => change(withoutLife(draft.peek(), index)));
    heading.current?.focus({ preventScroll: true });
  };
  return (
    <section class="form-part">
      <h2 ref={heading} tabIndex={-1}>
        {t().labels.lives}
      </h2>
      {people.map((_, index) => (
        <div key={index} class="life" role="group" aria-label={personName(people, index)}>
          <h3>{personName(people, index)}</h3>
          <Age index={index} />
          <Sex index={index} />
          {people.length > 1 && (
            <Button
              kind="quiet"
              name={`lives.${index}.remove`}
              aria-label={`${t().remove} ${personName(people, index)}`}
              onClick={() => remove(index)}
            >
              {t().remove}
            </Button>
          )}
        </div>
      ))}
      <Undo of={["person"]} />
      <div>
        {people.length < MAX_LIVES && (
          <Button kind="quiet" name="lives" aria-describedby="lives-note" onClick={add}>
            <span aria-hidden="true">+</span> {t().add}
          </Button>
        )}
        <FieldNote id="lives-note" error={error} />
      </div>
    </section>
  );
}
