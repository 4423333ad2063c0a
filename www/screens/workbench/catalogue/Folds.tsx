// A builder's form, a fold for each place of its controls.
import type { ComponentChildren } from "preact";
import type { Control, Form } from "../../../kit/form/form";
import { FormView } from "../../../kit/form/FormView";
import { Fold } from "../../../kit/ui";
import { undoable } from "../../../platform/work";
import { t as workbench } from "../messages";
import { typeIn } from "./draft";
import { t } from "./messages";

interface Props {
  form: Form;
  /** Of the product or rider. The catalogue's own fields have none. */
  id?: number;
  place: string;
  /** The engine's, which is marked on `form` after it was read. Given so that the fields are drawn again. */
  refusal?: unknown;
}

export function Fields({ form, id, place }: Props) {
  const onType = (name: string, text: string) => typeIn(id, { [name]: text });
  const onRemove = (name: string, text: string, { label }: Control) =>
    undoable(
      (language) => workbench(language).removed(label),
      () => onType(name, text),
    );
  return <FormView form={form} onType={onType} onRemove={onRemove} only={(control) => control.place === place} />;
}

export function Folded({
  children,
  ...props
}: Props & { place: keyof ReturnType<typeof t>["folds"]; children?: ComponentChildren }) {
  const { form, place } = props;
  const isFaulty = form.controls.some((control) => control.place === place && control.error);
  return (
    <Fold name={`builder-${place}`} title={t().folds[place]} open={isFaulty}>
      <Fields {...props} />
      {children}
    </Fold>
  );
}
