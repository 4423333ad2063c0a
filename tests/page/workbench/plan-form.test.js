// Whatever is picked and typed in a plan's form is either priced and put in words, or refused beside a field.
import fc from "fast-check";
import { expect, test } from "vitest";
import { describeCover } from "../../../www/insurance/products/cover";
import { describeBenefit } from "../../../www/insurance/products/plan";
import { EXAMPLE, readContract } from "../../../www/insurance/products/read";
import { describeAt } from "../../../www/kit/form/describe";
import { Form } from "../../../www/kit/form/form";
import { language } from "../../../www/kit/i18n/language";
import { engine } from "../../support/engine.js";

const BASIS = { mortality: { kind: "table", id: "tmi4-2019" }, interest: 0.06, expenses: { renewal: { fixed: 1e4 } } };
const TEXTS = ["", "0", "1", "3", "12", "-2", "30", "500"];

/** Each move acts on one of the controls then in the form. */
function formAfter(moves) {
  const typed = { "product.kind": "plan", "product.benefits[]": "0 1" };
  for (const [which, how] of moves) {
    const form = new Form(EXAMPLE, typed);
    readContract(form);
    const controls = form.controls.filter(({ name }) => /^(lives$|product\.(?!kind|sumAssured))/.test(name));
    const { name, list, text, options } = controls[which % controls.length];
    if (list) typed[list] = text;
    else
      typed[name] = options
        ? options[how % Math.min(options.length, name === "lives" ? 3 : 99)].value
        : TEXTS[how % TEXTS.length];
  }
  return new Form(EXAMPLE, typed);
}

test("a random plan is priced and worded, or refused in Indonesian beside a field of its own", { tags: "slow" }, () => {
  language.value = "id";
  const outcomes = new Set();
  const moves = fc.array(fc.tuple(fc.nat(9999), fc.nat(9999)), { minLength: 4, maxLength: 30, size: "max" });
  for (const some of fc.sample(moves, { numRuns: 1000, seed: 1 })) {
    const form = formAfter(some);
    const contract = readContract(form);
    if (form.unread) continue;
    let refusal;
    try {
      engine.price({ ...contract, basis: BASIS });
    } catch (error) {
      refusal = error;
    }
    outcomes.add(refusal?.code ?? "priced");
    if (refusal) {
      const control = form.blame(refusal);
      const benefitOf = (field) => /^product\.benefits\[\d+\]/.exec(field)?.[0];
      expect(control, refusal.message).toBeDefined();
      expect(benefitOf(control.field), refusal.message).toBe(benefitOf(refusal.field));
      expect(describeAt(control, refusal)).not.toMatch(/undefined|NaN|must|tidak dapat dipakai/);
    } else {
      const { pays } = describeCover(contract, { basis: BASIS });
      expect(pays).toHaveLength(contract.product.benefits.length);
      expect(pays.join()).not.toMatch(/undefined|NaN|Infinity|ke-(-|0)/);
    }
  }
  expect([...outcomes]).toEqual(
    expect.arrayContaining(["priced", "needs-term", "never-ends", "never-paid", "out-of-range"]),
  );
});

test("each benefit has a sentence, with its years counted in the plan's term", () => {
  language.value = "en";
  const benefits = [
    {
      kind: "death",
      who: { life: 0 },
      claims: "immediate",
      ofCover: [
        { to: 2, share: 0.5 },
        { from: 3, share: 1, growth: 0.1 },
      ],
      ofPremiums: 1.1,
    },
    {
      kind: "survival",
      name: "Fees",
      while: "always",
      ofCover: [
        { from: -4, to: -2, share: 0.3 },
        { year: 11, share: 1 },
      ],
    },
    { kind: "survival", ofPremiums: 1 },
    { kind: "income", while: { life: 1 }, after: { life: 0 }, frequency: 12, timing: "arrears", ofCover: 0.12 },
    { kind: "loan", loanRate: 0.12 },
  ];
  const product = { kind: "plan", sumAssured: 1e8, years: 10, benefits };
  expect(describeCover({ ...EXAMPLE, product }, { basis: BASIS }, ["Budi", "Sari"]).pays).toEqual([
    "If Budi dies: Rp50 million in years 1 to 2 and Rp100 million in years 3 to 10 (changing by +10% a year), plus 110% of the premiums due so far, paid at once.",
    "Fees. Whatever happens: Rp30 million a year in years 7 to 9, paid at the end of that year.",
    "If you are both alive: 100% of the premiums due so far at the end of the term.",
    "After Budi dies, if Sari is alive: Rp12 million a year, paid every month in arrears.",
    "If one of you dies: the balance of a loan of Rp100 million, repaid at 12% a year over 120 months, paid at the end of that policy year.",
  ]);
});

const FIRST = "product.benefits[0]";

function planAfter(benefit, typed = {}) {
  language.value = "en";
  const source = { ...EXAMPLE, product: { kind: "plan", sumAssured: 1e8, years: 10, benefits: [benefit] } };
  const form = new Form(source, Object.fromEntries(Object.entries(typed).map(([key, text]) => [FIRST + key, text])));
  const { product } = readContract(form);
  const sentence = describeBenefit(product.benefits[0], product, { lives: 2, names: ["Ayu", "Budi"] });
  return { form, sentence, ...product.benefits[0] };
}

test("steps start by paying what the level share did, and keep their year when they become a run", () => {
  const stepped = planAfter({ kind: "survival", ofCover: 1 }, { ".ofCover": "40", ".ofCover.as": "steps" });
  expect(stepped.ofCover).toEqual([{ year: -1, share: 0.4 }]);
  const typed = { ".ofCover[0].year": "5", ".ofCover[0].span": "years" };
  expect(planAfter({ kind: "survival", ofCover: [{ year: 2, share: 1 }] }, typed).ofCover[0].from).toBe(5);
});

test("a step outside the term says so at its field and in its sentence", () => {
  const { form, sentence } = planAfter({ kind: "survival", ofCover: [{ year: 11, share: 1 }] });
  expect(form.control(`${FIRST}.ofCover[0].year`).hint).toMatch(/^Outside the term/);
  expect(sentence).toMatch(/: nothing within this term\.$/);
});

test("a survivor's income names whose death starts it", () => {
  const { sentence } = planAfter({ kind: "income", while: { life: 0 }, after: "joint", ofCover: 1 });
  expect(sentence).toMatch(/^After Budi dies, if Ayu is alive/);
});
