import type { StudyName } from "#full";
import { formatMoneyInWords } from "../../kit/i18n/format";
import { Button, Field, Fold, Select } from "../../kit/ui";
import { type Control, faultOf, retype } from "./inputs";
import { t } from "./messages";

/** What the printed numbers of lives limit. */
const BOUND_BY_PRINTED_LIVES = ["husbandAge", "wifeAge", "years"];

export function InputsForm({ paper, controls, refusal }: { paper: StudyName; controls: Control[]; refusal: unknown }) {
  const changed = controls.filter((control) => control.changed).map(({ label }) => label);
  const onPrintedLives = controls.some(({ name, text }) => name === "survivors" && text === "printed");
  const errorOf = (control: Control) => {
    const fault = faultOf(control, refusal);
    const wayOut = onPrintedLives && control.reading.ok && BOUND_BY_PRINTED_LIVES.includes(control.name);
    return fault && wayOut ? t().beyondPrinted : fault;
  };
  return (
    <Fold
      name="inputs"
      title={t().inputs}
      summary={changed.length > 0 ? t().changedInputs(changed.join(", ")) : t().ownInputs}
      open={controls.some(errorOf)}
    >
      <div class="fields">
        {controls.map((control) => (
          <Input
            key={control.name}
            control={control}
            error={errorOf(control)}
            onInput={(text) => retype(paper, { [control.name]: text })}
          />
        ))}
      </div>
      <div class="row">
        <Button data-testid="reset" onClick={() => retype(paper, undefined)}>
          {t().reset}
        </Button>
      </div>
    </Fold>
  );
}

function Input({ control, error, onInput }: { control: Control; error?: string; onInput: (text: string) => void }) {
  const { name, kind, label, text, list, options, reading } = control;
  const shared = { name, label, value: text, error };
  if (options) return <Select {...shared} options={options} onChange={onInput} />;
  const inWords = kind === "money" && reading.ok ? formatMoneyInWords(reading.value as number) : undefined;
  return (
    <Field
      {...shared}
      hint={list ? t().separator : inWords}
      choices={reading.ok ? undefined : reading.choices}
      prefix={kind === "money" ? "Rp" : undefined}
      suffix={kind === "percent" ? "%" : undefined}
      // Phones' number pads have no semicolon or minus sign.
      inputMode={kind === "whole" && !list ? "numeric" : "text"}
      onInput={onInput}
    />
  );
}
