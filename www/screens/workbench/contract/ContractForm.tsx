// The contract's form, with each of a plan's benefits in a panel of its own.
import "./plan.css";
import type { ComponentChildren } from "preact";
import { BENEFITS } from "../../../insurance/products/plan-fields";
import type { Control } from "../../../kit/form/form";
import { FormView } from "../../../kit/form/FormView";
import { contractInputs } from "../inputs";
import { usePricingRefusal } from "../pricing";
import { removeFromContract, typeInContract } from "../work";

const isOfBenefit = ({ name }: Control): boolean => name.startsWith(`${BENEFITS}[`);

/** `underBenefit` is shown under the fields of the benefit at that place. */
export function ContractForm({ underBenefit }: { underBenefit?: (place: number) => ComponentChildren }) {
  const { form } = contractInputs.value;
  const view = { form, onType: typeInContract, onRemove: removeFromContract, refusal: usePricingRefusal() };
  const start = form.controls.findIndex(isOfBenefit);
  const later = new Set(start < 0 ? [] : form.controls.slice(start));
  const paths = start < 0 ? [] : form.items(BENEFITS, { least: 1 }).map((id) => `${BENEFITS}[${id}]`);
  return (
    <div class="form-groups">
      <FormView {...view} only={(control) => !later.has(control)} />
      {paths.map((path, place) => (
        <div key={path} class="plan-benefit" data-testid="benefit">
          <FormView {...view} only={({ name }) => name.startsWith(path)} />
          {underBenefit?.(place)}
        </div>
      ))}
      {later.size > 0 && <FormView {...view} only={(control) => later.has(control) && !isOfBenefit(control)} />}
    </div>
  );
}
