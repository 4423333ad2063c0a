// What is entered, quoted policy by policy and put together.
import { openCatalogue } from "../../insurance/catalogues/open";
import { catalogueName } from "../../insurance/catalogues/shelf";
import type { PolicyIllustration } from "../../insurance/illustrations/illustration";
import type { Person } from "../../insurance/people/fields";
import { ageToday } from "../../insurance/people/names";
import { type Proposal, propose } from "../../insurance/proposals/proposal";
import { orRefusal } from "../../kit/refusal";
import type { Remote } from "../../platform/worker";
import type { Household } from "./household";
import { t } from "./messages";
import type { Context, PolicyReading } from "./policy";
import type { Rates } from "./stored";

/** Neither, for a policy whose form cannot be read. */
export interface Outcome {
  illustration?: PolicyIllustration;
  refusal?: unknown;
}

export async function outcomeOf(engine: Remote, { quote }: PolicyReading): Promise<Outcome> {
  if (!quote) return {};
  const { value: illustration, refusal } = await orRefusal(quote(engine));
  return { illustration, refusal };
}

/** The catalogue, or in words why there is none. */
export async function catalogueOf(engine: Remote, { catalogue: label }: Rates): Promise<Context["catalogue"]> {
  if (!label) return t().noCatalogue;
  return (await orRefusal(openCatalogue(engine, label))).value ?? t().gone(catalogueName(label));
}

export interface Quoted {
  outcomes: Outcome[];
  /** Once every policy has a premium. */
  proposal?: Proposal;
  /** Of the proposal as a whole. */
  refusal?: unknown;
}

export async function quoteAll(engine: Remote, household: Household, readings: PolicyReading[]): Promise<Quoted> {
  const outcomes = await Promise.all(readings.map((reading) => outcomeOf(engine, reading)));
  const placeOf = ({ id }: Person) => household.people.findIndex((person) => person.id === id);
  const policies = readings.flatMap(({ people }, place) => {
    const { illustration } = outcomes[place] ?? {};
    return illustration ? { people: people.map(placeOf), illustration } : [];
  });
  if (policies.length === 0 || policies.length < readings.length) return { outcomes };

  const { people, client, date, budget, year } = household;
  const lives = people.map(({ life }) => ({ age: ageToday(life, date) ?? 0, born: life.born, sex: life.sex }));
  const given = {
    client,
    names: people.map(({ name }) => name.trim()),
    request: { date, lives, budget, year },
    policies,
  };
  const { value: proposal, refusal } = await orRefusal(propose(given));
  return { outcomes, proposal, refusal };
}
