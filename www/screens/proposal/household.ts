// The part of the form that holds for every policy.
import type { BasisFile } from "#core";
import { type Person, readPeople } from "../../insurance/people/fields";
import { parseCover } from "../../insurance/products/plain";
import type { Form } from "../../kit/form/form";
import { watchedToday } from "../../kit/input/day";
import { t } from "./messages";

export interface Household {
  form: Form;
  people: Person[];
  budget?: number;
  client: string;
  date: string;
  /** The policy year in which deaths are supposed. */
  year: number;
}

export function readHousehold(form: Form, basis?: BasisFile): Household {
  const people = readPeople(form, { classes: basis?.rules?.ratingClasses });
  form.group("");
  const folded = { place: "client" };
  return {
    form,
    people,
    budget: form.optional("budget", t().budget, "money", t().noBudget, { parse: parseCover }),
    client: form.text("client", t().client, { ...folded, capitalise: true }).trim(),
    date: form.date("date", t().date, { ...folded, placeholder: t().today }) ?? watchedToday(),
    year: form.optional("year", t().year, "whole", "1", { fallback: 1 }) ?? 1,
  };
}
