// The product's and the premiums' controls, each in the place that its reader gave it.
import { Input, Inputs, inputsOf, layout, Shown, useControl } from "./Input";
import { NoInflation } from "./NoInflation";

export function KindOfCover() {
  const control = useControl("product.kind");
  const onOffer = control?.options?.filter(({ disabled }) => !disabled) ?? [];
  return control && (onOffer.length > 1 || control.error) ? <Shown control={control} /> : null;
}

/** The choices that few buyers need. */
export function Options() {
  const lists = layout.value.filter(({ controls }) => controls[0]?.place === "sets");
  return (
    <>
      <Inputs place="options" as="fields" />
      <NoInflation />
      {lists.map(({ title, controls }) => {
        const key = controls[0]?.name ?? "";
        if (!title) return <Input key={key} name={key} />;
        return (
          <fieldset key={key} class="subform">
            <legend>{title}</legend>
            <div class="pair">{inputsOf(controls.filter(({ kind }) => kind === "flag"))}</div>
            {inputsOf(controls.filter(({ kind }) => kind !== "flag"))}
          </fieldset>
        );
      })}
    </>
  );
}
