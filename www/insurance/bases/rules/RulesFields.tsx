// Draws the controls of `readRules`, part by part.
import "./rules.css";
import type { Form } from "../../../kit/form/form";
import { FormView } from "../../../kit/form/FormView";
import { undoable } from "../../../platform/work";
import { t } from "./messages";
import { type Part, RATING_CLASSES } from "./read";

interface Props {
  form: Form;
  onType: (name: string, text: string) => void;
  /** What the engine threw, to be shown beside the control that it names. */
  refusal?: unknown;
}

export function RulesFields({ form, onType, refusal }: Props) {
  /** A new class is named at once, so that it does not open with an error. */
  function type(name: string, text: string): void {
    onType(name, text);
    if (name !== `${RATING_CLASSES}[]`) return;
    const id = Number(text.split(" ").pop());
    onType(`${RATING_CLASSES}[${id}].name`, t().ratingClass(id + 1));
  }
  const remove = (name: string, text: string) =>
    undoable(
      (language) => t(language).classRemoved,
      () => onType(name, text),
    );
  const part = (place: Part, lead?: string) => (
    <section class="stack rules-part">
      <header>
        <h3>{t()[place]}</h3>
        {lead && <p class="muted small">{lead}</p>}
      </header>
      <FormView
        form={form}
        only={(control) => control.place === place}
        refusal={refusal}
        onType={type}
        onRemove={remove}
      />
    </section>
  );
  return (
    <div class="stack rules">
      {part("expenses", t().expensesLead)}
      {part("factors", t().factorsLead)}
      {part("rounding")}
      {part("limits")}
      {part("ratings", t().ratingsLead)}
    </div>
  );
}
