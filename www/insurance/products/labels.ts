// A contract's fields by the labels of its own form, for exports.
import { type Control, Form } from "../../kit/form/form";
import { COUPLE } from "../people/example";
import { t } from "./messages";
import { type Contract, readContract } from "./read";

function formOf(contract: Contract): Form {
  const form = new Form(contract, {});
  readContract(form);
  return form;
}

/** As in "Life 1 › Age". */
function titled({ groups }: Form, control: Control): string {
  const at = groups.findIndex(({ controls }) => controls.includes(control));
  const { depth, controls: [first] = [] } = groups[at] ?? {};
  // A group without a title goes on from the last one with a title, and may open with the choice that it belongs to.
  const title = groups
    .slice(0, at + 1)
    .filter((group) => group.title && group.depth === depth)
    .pop()?.title;
  const choice = first?.name.startsWith(`${control.name}.`) && first.label;
  return [title, choice, control.label].filter(Boolean).join(" › ");
}

function labelIn(form: Form, field: string): string | undefined {
  const inputs = form.controls.filter(({ list }) => !list);
  // One choice stands for all of a status, such as `product.status.atLeast`.
  const own = inputs.find(
    (control) => control.field === field || (control.options && field.startsWith(`${control.field}.`)),
  );
  if (own) return titled(form, own);
  // A set of survivors has one control, which is named after who is in it.
  const [, set, life] = /^(.*)\.alive\[(\d+)\]$/.exec(field) ?? [];
  const ofSet = set && inputs.find((control) => control.field.startsWith(`${set}.`));
  return ofSet ? `${titled(form, ofSet)} › ${t().life(Number(life) + 1)}` : undefined;
}

/** Gives the label for a path such as `lives[0].age`, or undefined if the form has no control for it. */
export function contractLabels(contract: Contract): (field: string) => string | undefined {
  const form = formOf(contract);
  // A form for one life does not ask for a status, though the contract may have one.
  const forTwo = contract.lives.length === 1 ? formOf({ ...contract, lives: COUPLE }) : form;
  return (field) => labelIn(form, field) ?? labelIn(forTwo, field);
}
