import { adultsInCalculator, answering, type Answers, reviveAnswers } from "../../insurance/people/answers";
import { keep, type Keeping } from "../../platform/work";
import { MOST_EARNERS } from "./read";

export const KEEPING: Keeping<Answers> = {
  name: "need",
  version: 1,
  fresh: () => ({ typed: {} }),
  revive: reviveAnswers,
};

export const work = keep(KEEPING);

export const answers = answering(work, KEEPING.fresh, () => adultsInCalculator(MOST_EARNERS));
