import "./calculator.css";
import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { lazy } from "../../kit/ui";
import { priced, priceHeavyCases } from "./answer";
import { Form, formArrives } from "./form";
import { Needs } from "./form/Needs";
import { t } from "./messages";
import { basisInUse, classes, client, flatBasis, followTheDay, names, underlyingBasis } from "./quoted";
import { Result } from "./result/Result";
import { useStickyTop } from "../../kit/ui/useStickyTop";

const Actions = lazy(() => import("../../insurance/saved/Actions"), { silent: true });
const ForWorkbench = lazy(() => import("../../insurance/bases/stored/ForWorkbench"));
const Explore = lazy(() => import("./explore/Explore"));

/** What lies below the form waits for it, so that nothing jumps. */
const hasForm = signal(false);

export function Calculator() {
  useEffect(() => void formArrives.then((arrived) => (hasForm.value = arrived)), []);
  useEffect(priceHeavyCases, []);
  useEffect(followTheDay, []);
  if (!flatBasis.value) {
    return (
      <div class="stack">
        <h1>{t().heading}</h1>
        <ForWorkbench basis={underlyingBasis.value} />
      </div>
    );
  }
  return (
    <div class="calculator">
      <h1 class="no-print">{t().heading}</h1>
      <Needs />
      <div class="calculator-main">
        <div class="calculator-answer" ref={useStickyTop()}>
          <Result />
          <div class="calculator-actions no-print">
            <QuoteActions />
          </div>
        </div>
        <Form />
      </div>
      {hasForm.value && <Explore />}
    </div>
  );
}

const QuoteActions = () => (
  <Actions
    request={priced.value?.request}
    basis={basisInUse.value}
    names={names.value}
    classes={classes.value}
    client={client.value}
  />
);
