// All of the calculator that comes after the premium.
import "./form/form.css";
import { computed } from "@preact/signals";
import type { QuoteInHand } from "../../insurance/saved/Actions";
import { lazy } from "../../kit/ui";
import { priced } from "./answer";
import { Basics, Choices } from "./form/Form";
import { OtherQuestions } from "./OtherQuestions";
import { classes, client, names } from "./quoted";
import { Terms } from "./result/Terms";

const Actions = lazy(() => import("../../insurance/saved/Actions"), { silent: true });
const Explore = lazy(() => import("./explore/Explore"));

const inHand = computed((): QuoteInHand | undefined => {
  const { request, basis } = priced.value ?? {};
  return request && basis && { request, basis, names: names.value, classes: classes.value, client: client.value };
});

export default function UnderPrice() {
  return (
    <>
      <Basics />
      <div class="question-answer">
        <Terms />
        <div class="calculator-actions no-print">
          <Actions quote={inHand} />
        </div>
      </div>
      <Choices />
    </>
  );
}

export const Further = () => (
  <>
    <OtherQuestions />
    <Explore />
  </>
);
