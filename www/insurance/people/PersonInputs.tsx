// A person's row, and the button that clears everything, for a screen that draws a whole `Form` at once.
import { ControlView, type Handlers } from "../../kit/form/ControlView";
import type { Form } from "../../kit/form/form";
import { formatDate } from "../../kit/i18n/format";
import { Button } from "../../kit/ui";
import { t } from "./answers";
import type { Person } from "./fields";
import { PersonRow, UnderPeople } from "./PersonRow";

interface Props extends Handlers {
  form: Form;
}

/** Nothing if the form has no such control. */
export function Named({ form, name, onType, onRemove }: Props & { name: string }) {
  const control = form.control(name);
  return control ? <ControlView control={control} onType={onType} onRemove={onRemove} /> : null;
}

export function PersonInputs({ person: { id, called, life }, ...props }: Props & { person: Person }) {
  const age = props.form.control(`lives[${id}].age`);
  if (!age) return null;
  return (
    <PersonRow
      called={called}
      age={{ ...age, hint: life.born && formatDate(life.born) }}
      show={(control) => <ControlView control={control} onType={props.onType} />}
    >
      <Named {...props} name={`lives[${id}].sex`} />
      <Named {...props} name={`lives[${id}].remove`} />
    </PersonRow>
  );
}

/** A row for each, and the button that adds one. */
export const PeopleInputs = ({ people, ...props }: Props & { people: Person[] }) => (
  <div class="people">
    {people.map((person) => (
      <PersonInputs key={person.id} {...props} person={person} />
    ))}
    <UnderPeople>
      <Named {...props} name="lives.add" />
    </UnderPeople>
  </div>
);

export const StartAfresh = ({ onClick }: { onClick: () => void }) => (
  <p class="start-afresh no-print">
    <Button kind="quiet" name="startAfresh" onClick={onClick}>
      {t().afresh}
    </Button>
  </p>
);
