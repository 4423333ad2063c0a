// All of the calculator that comes after the premium.
import "./form/form.css";
import { lazy } from "../../kit/ui";
import { priced } from "./answer";
import { Basics, Choices } from "./form/Form";
import { OtherQuestions } from "./OtherQuestions";
import { basisInUse, classes, client, names } from "./quoted";
import { Terms } from "./result/Terms";

const Actions = lazy(() => import("../../insurance/saved/Actions"), { silent: true });
const Explore = lazy(() => import("./explore/Explore"));

const QuoteActions = () => (
  <Actions
    request={priced.value?.request}
    basis={basisInUse.value}
    names={names.value}
    classes={classes.value}
    client={client.value}
  />
);

export default function UnderPrice() {
  return (
    <>
      <Basics />
      <div class="question-answer">
        <Terms />
        <div class="calculator-actions no-print">
          <QuoteActions />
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
