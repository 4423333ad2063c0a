// For a contract that follows inflation on a basis that has none.
import { t as phrases } from "../../../insurance/products/phrases";
import { focusInput } from "../../../kit/form/Faults";
import { Button, Notice } from "../../../kit/ui";
import { basisInUse, shape } from "../quoted";
import { t } from "./messages";

export const lacksInflation = (): boolean =>
  shape.value.indexed && !!basisInUse.value && !basisInUse.value.file.basis.inflation;

export const NoInflation = () =>
  lacksInflation() ? (
    <Notice kind="warning">
      <p>{phrases().caveats.noInflation}</p>
      <Button name="setInflation" onClick={() => focusInput("basis.inflation", "assumptions")}>
        {t().setInflation}
      </Button>
    </Notice>
  ) : null;
