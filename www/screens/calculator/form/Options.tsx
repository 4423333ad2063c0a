// The choices that few buyers need.
import { Button, Checkbox } from "../../../kit/ui";
import { change, draft } from "../draft";
import { uses } from "../model";
import { modeName } from "../../../insurance/products/cover";
import { personName } from "../../../insurance/people/events";
import { Amount, AmountField, Pick, Years } from "./controls";
import { useProblem, useSelected } from "./inputs";
import { t } from "./messages";
import { names, shape } from "./shape";

function SurvivorSet({ index, alive }: { index: number; alive: boolean[] }) {
  const name = `incomeBySurvivors.${index}`;
  const sets = () => draft.peek().incomeBySurvivors;
  const edit = (parts: object) =>
    change({ incomeBySurvivors: sets().map((set, at) => (at === index ? { ...set, ...parts } : set)) });
  return (
    <fieldset class="subform">
      <legend>{t().whoSurvives}</legend>
      <div class="pair">
        {alive.map((lives, life) => (
          <Checkbox
            key={life}
            label={personName(names.value, life)}
            checked={lives}
            onChange={(checked) => edit({ alive: alive.map((old, at) => (at === life ? checked : old)) })}
          />
        ))}
      </div>
      <AmountField
        name={name}
        label={t().labels.incomeBySurvivors}
        value={useSelected(() => draft.value.incomeBySurvivors[index]?.income ?? "", index)}
        onInput={(income) => edit({ income })}
        {...useProblem(name)}
      />
      <Button onClick={() => change({ incomeBySurvivors: sets().filter((_, at) => at !== index) })}>
        {t().remove}
      </Button>
    </fieldset>
  );
}

/** The first set of survivors, counting from all but the first life, that has no income of its own yet. */
function unusedSet(lives: number, used: boolean[][]): boolean[] | undefined {
  const everySet = Array.from({ length: 2 ** lives - 2 }, (_, dead) =>
    Array.from({ length: lives }, (_, life) => ((dead + 1) & (1 << life)) === 0),
  );
  return everySet.find((set) => !used.some((other) => String(other) === String(set)));
}

function SurvivorSets() {
  const { lives, survivorSets } = shape.value;
  const alive = unusedSet(lives, survivorSets);
  const add = (alive: boolean[]) => {
    const { incomeBySurvivors, incomeByDeaths } = draft.peek();
    const income = incomeByDeaths[alive.filter((lives) => !lives).length - 1] ?? "";
    change({ incomeBySurvivors: [...incomeBySurvivors, { alive, income }] });
  };
  return (
    <>
      {survivorSets.map((set, index) => (
        <SurvivorSet key={index} index={index} alive={set} />
      ))}
      {alive && (
        <Button name="addSurvivorSet" onClick={() => add(alive)}>
          {t().addSet}
        </Button>
      )}
    </>
  );
}

export function Options() {
  const { kind, paying } = shape.value;
  const { claims, indexation, schedule, timing } = t().choices;
  return (
    <>
      <div class="fields">
        {kind === "endowment" && <Amount name="maturityBenefit" placeholder={t().sameAsCover} />}
        {kind === "mortgage" && <Pick name="schedule" say={(choice) => schedule[choice]} />}
        {uses(kind, "claims") && <Pick name="claims" say={(choice) => claims[choice]} />}
        {uses(kind, "deferredYears") && !uses(kind, "payment") && <Years name="deferredYears" />}
        {uses(kind, "payment") && <Pick name="incomeFrequency" say={modeName} />}
        {uses(kind, "payment") && <Pick name="timing" say={(choice) => timing[choice]} />}
        {kind !== "mortgage" && <Pick name="indexation" say={(choice) => indexation[choice]} />}
        {paying !== "once" && <Pick name="premiumIndexation" say={(choice) => indexation[choice]} />}
      </div>
      {kind === "family" && <SurvivorSets />}
    </>
  );
}
