// What stands in the premium's way, each with the way to its input.
import { faults, isAwaited } from "../controls";
import { t } from "../messages";
import { focusInput } from "./folds";

export function Faults() {
  if (faults.value.length === 0) return null;
  const onlyAwaited = faults.value.every(({ name }) => isAwaited(name));
  return (
    <div class={onlyAwaited ? "faults faults-awaited" : "faults"} data-testid="faults">
      <p>{onlyAwaited ? t().complete : t().correct}</p>
      {faults.value.map(({ name, label, message }) => {
        if (!name)
          return (
            <p key={message} role="alert">
              {message}
            </p>
          );
        return (
          <button key={name} type="button" onClick={() => focusInput(name)}>
            <strong>{label}</strong> {message}
          </button>
        );
      })}
    </div>
  );
}
