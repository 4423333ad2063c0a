// A contract's form for an actuary: every field of the engine's request but the basis.
import type { Frequency, Life, Premiums, Product, Request, Status } from "#core";
import type { Form } from "../../kit/form/form";
import { COUPLE } from "../people/example";
import { readSex, t as people } from "../people/fields";
import { statusKey, statusOfKey } from "../people/status";
import { MOST_LIVES, upTo } from "../people/survivors";
import { KINDS, typeOf } from "./index";
import { t } from "./messages";
import { t as phrases } from "./phrases";
import { readPlan } from "./plan-fields";
import type { Kind, Questions } from "./product";
import { technicalName } from "./words";

export type Contract = Omit<Request, "basis">;

/** Fields that only the workbench shows, in place of a product's own, and so kept out of the first load. */
const EDITORS: Partial<Record<Kind, (ask: Questions) => Product>> = {
  plan: (ask) => readPlan(ask, (path) => actuarialQuestions(ask.form, ask.people.length, path)),
};

/** For a life that is added. */
const USUAL_AGES = [...COUPLE.map(({ age }) => age), 15, 12, 10, 8];

export const EXAMPLE: Contract = {
  lives: COUPLE,
  product: { kind: "term", sumAssured: 500_000_000, years: 20 },
};

/** Options for the numbers from `first` on. */
const numbered = (count: number, first: number, label: (number: number) => string): Record<string, string> =>
  Object.fromEntries(upTo(count).map((index) => [index + first, label(index + 1)]));

export const readLifeCount = (form: Form): number =>
  Number(form.choice("lives", t().lives, numbered(MOST_LIVES, 1, String), String(form.at("lives.length"))));

export function readContract(form: Form): Contract {
  const lives = upTo(readLifeCount(form)).map((index) => readLife(form, index));
  const product = readProduct(form, lives.length);
  return { lives, product, premiums: readPremiums(form, product, lives.length) };
}

function readLife(form: Form, index: number): Life {
  const path = `lives[${index}]`;
  form.group(t().life(index + 1));
  const life: Life = {
    age: form.number(`${path}.age`, t().age, "decimal", { fallback: USUAL_AGES[index] }),
    sex: readSex(form, path, index),
  };
  if (form.flag(`${path}.rated`, t().rated, Boolean(form.at(`${path}.rating`)))) {
    life.rating = {
      multiplier: form.number(`${path}.rating.multiplier`, t().multiplier, "decimal", { fallback: 1 }),
      flatExtra: form.number(`${path}.rating.flatExtra`, people().flatExtra, "decimal", {
        fallback: 0,
        hint: t().flatExtraHint,
      }),
      ageShift: form.number(`${path}.rating.ageShift`, t().ageShift, "decimal", { fallback: 0, signed: true }),
    };
  }
  return life;
}

/** `labels` words the choices other than "at least k". */
function readStatus(form: Form, name: string, label: string, lives: number, labels: Record<string, string>) {
  if (lives === 1) return undefined;
  const given = form.at<Status>(name);
  const between = upTo(lives - 2).map((index) => [statusKey({ atLeast: index + 2 }, lives), t().atLeast(index + 2)]);
  const choices = { ...labels, ...Object.fromEntries(between) };
  const picked = form.choice<string>(name, label, choices, given && statusKey(given, lives));
  return picked === "product" ? undefined : statusOfKey(picked);
}

function readFrequency(form: Form, name: string): Frequency {
  const picked = form.choice<string>(name, t().frequency, t().frequencies);
  return picked === "continuous" ? picked : (Number(picked) as Frequency);
}

/** For the product, or for a part of it at `path`. */
export function actuarialQuestions(form: Form, lives: number, path = "product"): Questions {
  const cover: Questions["cover"] = (key, label, fallback) =>
    form.number(`${path}.${key}`, label, "money", { fallback });
  const statuses = { joint: t().joint, "last-survivor": t().lastSurvivor };
  return {
    form,
    plain: false,
    people: upTo(lives).map((id) => ({ id, name: t().life(id + 1) })),
    cover,
    sumAssured: () => ({ sumAssured: cover("sumAssured", t().sumAssured, 500e6) }),
    years: () => ({ years: form.number(`${path}.years`, t().term, "whole", { fallback: 20 }) }),
    yearsOrLife: () => ({ years: form.optional(`${path}.years`, t().term, "whole", t().forLife) }),
    deferral: () => ({ deferredYears: form.number(`${path}.deferredYears`, t().deferral, "whole", { fallback: 0 }) }),
    status: () => ({ status: readStatus(form, `${path}.status`, t().status, lives, statuses) }),
    claims: () => ({ claims: form.choice(`${path}.claims`, t().claims, phrases().claimTimes) }),
    indexation: () => ({ indexation: form.choice(`${path}.indexation`, t().indexation, t().indexations) }),
    instalments: () => ({
      frequency: readFrequency(form, `${path}.frequency`),
      timing: form.choice(`${path}.timing`, t().timing, t().timings),
    }),
    life: (key, label) => Number(form.choice(`${path}.${key}`, label, numbered(lives, 0, t().life))),
  };
}

function readProduct(form: Form, lives: number): Product {
  form.group(t().benefits);
  // The source's kind is listed even if it is unknown, or the form would show it as the first.
  const kinds = [...new Set([...KINDS, form.at<Kind>("product.kind") ?? []].flat())];
  const choices = kinds.map((kind) => ({ value: kind, label: technicalName({ kind }) }));
  const kind = form.choice("product.kind", t().product, choices);
  const ask = actuarialQuestions(form, lives);
  return (KINDS.includes(kind) && EDITORS[kind]?.(ask)) || typeOf({ kind }).read(ask);
}

function readPremiums(form: Form, product: Product, lives: number): Premiums {
  form.group(t().premiums);
  const statuses = { product: t().productStatus, joint: t().allAlive, "last-survivor": t().anyAlive };
  const hint = product.kind.endsWith("annuity") ? t().annuityPremiumYearsHint : t().premiumYearsHint;
  return {
    years: form.optional("premiums.years", t().premiumYears, "whole", t().usual, { hint }),
    frequency: readFrequency(form, "premiums.frequency"),
    status: typeOf(product).payer ? undefined : readStatus(form, "premiums.status", t().paidWhile, lives, statuses),
    indexation: form.choice("premiums.indexation", t().indexation, t().indexations),
  };
}
