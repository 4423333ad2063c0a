// Checks of a proposal that was stored, or came in a link.
import { fields, figure, listOf, maybe, oneOf, type Shape, text } from "../../platform/storage/shape";
import { MOST_LIVES } from "../people/survivors";
import type { Policy, Proposal } from "./proposal";

export const MOST_POLICIES = 8;

const places = (least: number): Shape => listOf(Number.isInteger, MOST_LIVES, least);

const payout = fields({
  kind: oneOf("death", "loan", "survival", "income"),
  amount: figure,
  frequency: oneOf(1, 2, 4, 12, "continuous"),
  from: figure,
  to: maybe(figure),
  total: maybe(figure),
});

/** What a link and a saved proposal share. `isPolicy` checks each policy's quote, which has a `request` with `lives`. */
export const hasPolicies =
  (isPolicy: Shape): Shape =>
  (value) => {
    const hasShape = fields({
      kind: oneOf("proposal"),
      request: fields({
        date: text,
        lives: listOf(fields({ age: figure, born: maybe(text), sex: oneOf("male", "female") }), MOST_LIVES, 1),
        budget: maybe(figure),
        year: figure,
      }),
      policies: listOf(fields({ people: places(1), illustration: isPolicy }), MOST_POLICIES, 1),
    });
    if (!hasShape(value)) return false;
    const { request, policies } = value as Proposal;
    const fits = ({ people, illustration }: Policy) =>
      new Set(people.filter((life) => request.lives[life])).size === people.length &&
      people.length === illustration.request.lives.length;
    return policies.every(fits);
  };

export const hasFigures = fields({
  client: text,
  names: listOf(text, MOST_LIVES, 1),
  quote: fields({ premium: figure, fingerprint: text }),
  scenarios: listOf(fields({ died: places(0), payouts: listOf(listOf(payout, 20), MOST_POLICIES) }), MOST_LIVES + 2),
  engine: text,
});
