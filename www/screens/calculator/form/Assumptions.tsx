import { Field, Notice, Segmented, Select } from "../../../kit/ui";
import { COPULAS, OWN_RATES, typedAssumptions } from "../assumptions";
import { change, draft } from "../draft";
import type { Assumptions as Typed } from "../model";
import { underlyingBasis } from "../quoted";
import { TABLES } from "../../../insurance/bases/tables";
import { dependenceName, tableName } from "../../../insurance/bases/words";
import { capitalised } from "../../../kit/i18n/format";
import { optionsOf, PercentField } from "./controls";
import { useInput, useProblem } from "./inputs";
import { labelOf, t } from "./messages";
import { names } from "./shape";

const DEPENDENCES = ["independent", ...COPULAS, "widowhood", "comonotonic", "countermonotonic"] as const;

export function Assumptions() {
  const { file } = underlyingBasis.value;
  const original = typedAssumptions(file);
  const typed = { ...original, ...useInput("assumptions") };
  const edit = (name: keyof Typed) => (text: string) =>
    change({ assumptions: { ...draft.peek().assumptions, [name]: text } });
  const control = (name: keyof Typed) => ({ name, label: labelOf(name, names.value) ?? "", value: typed[name] });
  const useTyped = (name: keyof Typed) => ({ ...control(name), onInput: edit(name), ...useProblem(name) });
  const usePicked = (name: keyof Typed) => ({ ...control(name), onChange: edit(name), error: useProblem(name).error });
  const [strength, widowed0, widowed1] = [useTyped("strength"), useTyped("widowed0"), useTyped("widowed1")];
  const measure = usePicked("measure");
  const ownRates = original.table === OWN_RATES ? [{ value: OWN_RATES, label: capitalised(tableName(file)) }] : [];
  return (
    <>
      {file.insurer && <Notice>{t().editWarning(file.insurer)}</Notice>}
      <Select
        {...usePicked("table")}
        options={[...ownRates, ...Object.entries(TABLES).map(([value, label]) => ({ value, label }))]}
        {...(file.incidence === "critical-illness" ? { label: t().illnessTable } : { hint: t().tableHint })}
      />
      <div class="pair">
        <PercentField {...useTyped("interest")} hint={t().interestHint} />
        <PercentField {...useTyped("inflation")} hint={t().inflationHint} />
      </div>
      <Select
        {...usePicked("dependence")}
        options={optionsOf(DEPENDENCES, (kind) => capitalised(dependenceName(kind, file.incidence)))}
        hint={t().dependenceHint}
      />
      {COPULAS.some((kind) => kind === typed.dependence) && (
        <div class="pair">
          <Segmented {...measure} options={optionsOf(["tau", "theta"] as const, (kind) => t().measures[kind])} />
          {/* Frank's can be negative, and a phone's number pad has no minus. */}
          <Field {...strength} inputMode={typed.dependence === "frank" ? "text" : "decimal"} />
        </div>
      )}
      {typed.dependence === "widowhood" && (
        <div class="pair">
          <Field {...widowed0} inputMode="decimal" />
          <Field {...widowed1} inputMode="decimal" />
        </div>
      )}
      <div class="row">
        <a class="button" href="#/settings">
          {t().rules}
        </a>
        <a class="button" href="#/workbench/basis">
          {t().moreAssumptions}
        </a>
      </div>
    </>
  );
}
