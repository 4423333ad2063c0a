import { adultsInCalculator, answering, type Answers, reviveAnswers } from "../../insurance/people/answers";
import { keep, type Keeping } from "../../platform/work";

export const KEEPING: Keeping<Answers> = {
  name: "offer",
  version: 1,
  fresh: () => ({ typed: {} }),
  revive: reviveAnswers,
};

export const work = keep(KEEPING);

/** Most offers are on one life. */
export const answers = answering(work, KEEPING.fresh, () => adultsInCalculator(1));
