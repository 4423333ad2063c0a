// The calculator's draft: what it prices, what it keeps, and what it makes of an older one.
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { beforeEach, describe, expect, test } from "vitest";
import { initSync, quote } from "#core";
import { standardBasis } from "../../www/insurance/bases/stored/held";
import { describeCover } from "../../www/insurance/products/cover";
import { language } from "../../www/kit/i18n/language";
import { revived } from "../../www/platform/work";
import { priced, working } from "../../www/screens/calculator/answer";
import { controls, faults } from "../../www/screens/calculator/controls";
import { draft, draftOf, typeAll, typeIn, withNeed } from "../../www/screens/calculator/draft";
import { ageElsewhere } from "../../www/screens/calculator/form/elsewhere";
import { NEEDS } from "../../www/screens/calculator/needs";
import { client, contract, names, quoted } from "../../www/screens/calculator/quoted";
import { freshDraft, KEEPING } from "../../www/screens/calculator/stored";

const read = (path) => readFileSync(new URL(path, import.meta.url));
initSync({ module: read("../../build/core/sehidup_bg.wasm") });
const { file } = standardBasis();

beforeEach(() => {
  language.value = "en";
  draft.value = freshDraft();
});

const choose = (need, incidence) => void (draft.value = withNeed(draft.value, need, incidence));
const press = (name) => typeIn(controls.value.get(name).list, controls.value.get(name).text);
const textOf = (name) => controls.value.get(name)?.text;
const ages = () => contract.value.people.map(({ life }) => life.age ?? life.born);
const premium = () => quote(quoted.value.request, quoted.value.basis.file, { modes: [] }).premium;

test("a linked couple's home loan is priced between keys for a single premium, and else left to the worker", () => {
  choose("loan");
  typeIn("basis.dependence.kind", "frank");
  expect(priced.value.quote.premium).toBe(premium());
  typeIn("premiums.paying", "throughout");
  expect([priced.value, working.value]).toEqual([undefined, true]);
});

test("whatever the form offers can be priced and put in words, and reopens at the same premium", () => {
  const kinds = new Set();
  const picks = fc.array(fc.nat(), { minLength: 60, maxLength: 60 });
  const property = fc.property(fc.constantFrom(...NEEDS), fc.constantFrom("id", "en"), picks, (need, chosen, picks) => {
    const pick = (count) => picks.pop() % count;
    language.value = chosen;
    draft.value = { ...freshDraft(), need };
    typeIn("lives[]", ["0 1", "0 1 2", "1 2 4 5"][pick(3)]);
    const figures = { age: [55, 25], years: [6, 6], deferredYears: [0, 3], survivorShare: [0, 100] };
    // A control may bring up others, so the form is read again after each.
    for (let at = 0; at < contract.value.form.controls.length; at++) {
      const { name, kind, options } = contract.value.form.controls[at];
      const [least, more] = name === "premiums.years" ? [1, 4] : (figures[name.split(".").pop()] ?? []);
      if (options) typeIn(name, options[pick(options.length)].value);
      else if (kind === "flag") typeIn(name, ["", "yes"][pick(2)]);
      else if (more) typeIn(name, String(least + pick(more + 1)));
    }
    const { request } = quoted.value;
    const [before, words] = [premium(), describeCover(request, file)];
    kinds.add(request.product.kind);
    draft.value = draftOf(request);
    expect(premium()).toBe(before);
    expect(describeCover(quoted.value.request, file)).toEqual(words);
    expect(JSON.stringify(words)).not.toMatch(/undefined|NaN|null|false| {2}|""/);
  });
  fc.assert(property, { seed: 4, numRuns: 200 });
  expect(kinds.size).toBe(9);
});

test("a refusal goes to its input, and says what is allowed there", () => {
  const refused = (need, ...steps) => {
    draft.value = { ...freshDraft(), need };
    steps.forEach((step) => (typeof step === "string" ? press(step) : typeAll(step)));
    return faults.value.map(({ name, message }) => `${name}: ${message}`).join();
  };
  const copula = (kind, by, strength) =>
    refused("protect", {
      "basis.dependence.kind": kind,
      "basis.dependence.by": by,
      [`basis.dependence.${by}`]: strength,
    });
  expect(refused("protect", { "product.years": "99999999999" })).toBe("product.years: This must be from 1 to 200.");
  expect(copula("clayton", "tau", "1")).toBe("basis.dependence.tau: This must be above 0 and below 1.");
  expect(copula("gumbel", "theta", "0.3")).toBe("basis.dependence.theta: This must be at least 1.");
  expect(copula("frank", "tau", "0")).toMatch(/^basis.dependence.tau: This cannot be 0/);
  expect(
    refused("family", "product.incomeBySurvivors.add", { "product.incomeBySurvivors[0].alive[0]": "yes" }),
  ).toMatch(/^product.incomeBySurvivors\[0\].*: Tick some/);
  expect(refused("family", "lives[0].remove", { "lives[2].age": "120" })).toMatch(
    /^lives\[2\].age: The mortality table/,
  );
  expect(refused("protect", { "lives[1].age": "01/01/2199" })).toMatch(/^lives\[1\].age: The date of birth is after/);
});

test("a person who is named in the product stays the same person when another is removed", () => {
  typeAll({ "product.kind": "contingent", "lives[]": "0 1 2", "lives[2].age": "60", "product.life": "1" });
  press("lives[0].remove");
  expect([ages(), contract.value.product.life]).toEqual([[35, 60], 0]);
});

describe("each need", () => {
  test("keeps its inputs and its people through a look at all the others", () => {
    choose("family");
    ["lives[1].remove", "lives[3].remove", "product.incomeBySurvivors.add"].forEach(press);
    typeAll({
      "product.years": "12",
      "premiums.paying": "limited",
      "product.incomeBySurvivors[0].income": "9 million",
    });
    const before = quoted.value.request;
    expect(before.product.incomeBySurvivors).toEqual([{ alive: [false, true], income: 9e6 }]);
    for (const need of NEEDS.filter((need) => need !== "family")) {
      choose(need);
      typeAll({ "lives[0].age": "51", "product.years": "7" });
    }
    choose("family");
    expect(quoted.value.request).toEqual(before);
  });

  test("starts from the adults and the cover last entered, and a family from its children too", () => {
    typeAll({ "lives[0].age": "20/05/1982", "lives[0].name": "Budi", "product.sumAssured": "1.5 M" });
    language.value = "id";
    choose("save");
    expect([ages(), names.value]).toEqual([
      ["1982-05-20", 35],
      ["Budi", ""],
    ]);
    expect(controls.value.get("product.sumAssured").choices).toHaveLength(2);
    choose("family");
    expect(ages()).toEqual(["1982-05-20", 35, 10, 7]);
    choose("loan");
    expect(ages()).toEqual(["1982-05-20", 35]);
  });

  test("neither lends to a father and child, nor invents more children for them", () => {
    typeIn("lives[1].age", "9");
    choose("family");
    expect(ages()).toEqual([40, 9]);
    choose("loan");
    expect(ages()).toEqual([40]);
  });

  test("that was only looked at takes the people who are entered later", () => {
    [...NEEDS, "protect"].forEach((need) => choose(need));
    typeIn("lives[0].age", "50");
    choose("loan");
    expect(ages()).toEqual([50, 35]);
  });

  test("that was only looked at follows a correction, and loses nobody by way of another", () => {
    typeAll({ "lives[0].age": "54", "lives[1].age": "9" });
    ["loan", "protect"].forEach((need) => choose(need));
    typeIn("lives[0].age", "45");
    choose("loan");
    expect(ages()).toEqual([45]);
    choose("family");
    expect(ages()).toEqual([45, 9]);
  });

  test("that was entered keeps its ages, and points out one that was corrected elsewhere", () => {
    typeIn("lives[0].age", "54");
    choose("loan");
    typeIn("product.years", "10");
    expect(ageElsewhere(0)).toBeUndefined();
    choose("protect");
    typeIn("lives[0].age", "45");
    choose("loan");
    expect([ages(), ageElsewhere(0), ageElsewhere(1)]).toEqual([[54, 35], { need: "protect", text: "45" }, undefined]);
  });

  test("opens on a product that the rates can price", () => {
    choose("family", "critical-illness");
    expect(contract.value.product.kind).toBe("term");
  });
});

describe("a quote that arrives with a plan", () => {
  const benefits = [
    { kind: "death", who: { life: 1 }, ofCover: 1, indexation: "yearly" },
    { kind: "survival", name: "School", while: "always", ofCover: [{ year: -1, share: 0.5 }] },
  ];
  const product = { kind: "plan", sumAssured: 100e6, years: 17, status: "always", payer: { life: 1 }, benefits };
  const lives = [8, 35].map((age) => ({ age, sex: "male" }));
  beforeEach(() => void (draft.value = draftOf({ lives, product, premiums: { years: 10 } }, { names: ["", "Budi"] })));

  test("keeps its benefits and people through edits, another kind, another need and storage", () => {
    expect([controls.value.has("lives[0].remove"), controls.value.has("lives.add")]).toEqual([false, false]);
    typeAll({ "product.kind": "term", "product.sumAssured": "200 million" });
    press("lives[0].remove");
    choose("loan");
    draft.value = revived(KEEPING, JSON.parse(JSON.stringify({ version: 2, ...draft.value })));
    choose("protect");
    typeIn("product.kind", "plan");
    expect(quoted.value.request).toEqual({
      lives,
      product: { ...product, sumAssured: 200e6 },
      premiums: { years: 10, frequency: 1, indexation: "none" },
      date: expect.any(String),
    });
  });

  test("is put in words by its own people", () => {
    expect(describeCover(quoted.value.request, file, names.value)).toMatchObject({
      pays: [expect.stringMatching(/^If Budi dies: Rp100 million/), expect.stringMatching(/^School.*Rp50 million/)],
      premiums: "Every year for 10 years, as long as Budi is alive.",
      caveats: expect.arrayContaining(["Inflation is assumed to be 0%, so nothing rises."]),
    });
  });
});

test("a quote of an unknown kind is not priced as another", () => {
  draft.value = draftOf({ lives: [{ age: 40, sex: "male" }], product: { kind: "tontine", sumAssured: 1e9 } });
  expect(quoted.value).toBeUndefined();
  expect(faults.value).toMatchObject([{ name: "product.kind", message: expect.stringContaining("Update the app") }]);
});

const [V1, V2] = [1, 2].map((version) => JSON.parse(read(`../samples/draft-v${version}.json`)).value);
const open = (record) => void (draft.value = revived(KEEPING, record));

describe("a draft of version 1", () => {
  const life = (age, sex, more) => ({ ...V1.lives[0], age, sex, ...more });
  const THREE = [life("40", "male"), life("35", "female"), life("30", "female")];

  test("opens at its premium", () => {
    open(V1);
    expect(premium()).toBe(2_851_420);
  });

  test.each([
    [
      { years: "7", deferredYears: "2", status: 2, claims: "end-of-month", indexation: "yearly" },
      { kind: "term", sumAssured: 500e6, years: 7, deferredYears: 2, status: { atLeast: 2 }, claims: "end-of-month" },
    ],
    [
      { kind: "contingent", lifelong: true, life: 2, order: 3, sumAssured: "1,2 M", indexation: "continuous" },
      { kind: "contingent", sumAssured: 1.2e9, life: 2, order: 3, claims: "end-of-year" },
    ],
    [
      { need: "loan", kind: "mortgage", loan: "850 jt", loanRate: "7,5", schedule: "flat" },
      { kind: "mortgage", loan: 850e6, loanRate: 0.075, schedule: "flat", years: 20, claims: "end-of-year" },
    ],
    [
      { need: "save", kind: "endowment", maturityBenefit: "100 jt" },
      { kind: "endowment", sumAssured: 500e6, maturityBenefit: 100e6 },
    ],
    [
      { need: "income", kind: "annuity", payment: "84 jt", incomeFrequency: "continuous", timing: "arrears" },
      { payment: 84e6, years: 20, deferredYears: 0, frequency: "continuous", timing: "arrears", status: "joint" },
    ],
    [
      { need: "income", kind: "annuity", status: "last-survivor", survivorShare: "60" },
      { status: "last-survivor", survivorShare: 0.6 },
    ],
    [
      { need: "income", kind: "reversionary-annuity", beneficiary: 2, paying: "limited" },
      { kind: "reversionary-annuity", annuitant: 2, frequency: 12 },
    ],
    [
      {
        need: "family",
        kind: "family",
        lumpSum: "310 jt",
        incomeByDeaths: ["30 jt", "42 jt", "1", "2", "3"],
        incomeBySurvivors: [{ alive: [true, false, true], income: "18 jt" }],
        refundPremiums: true,
      },
      {
        maturityBenefit: 310e6,
        incomeByDeaths: [30e6, 42e6],
        incomeBySurvivors: [{ alive: [true, false, true], income: 18e6 }],
        refundPremiums: true,
      },
    ],
  ])("keeps the product %j", (inputs, product) => {
    open({ ...V1, lives: THREE, ...inputs });
    expect(quoted.value.request.product).toMatchObject(product);
    expect(quoted.value.request.product.indexation ?? "none").toBe(inputs.indexation ?? "none");
    expect("years" in quoted.value.request.product).toBe(!inputs.lifelong);
  });

  test("keeps its people, premiums, client and assumptions", () => {
    const rated = life("20/05/1982", "female", { name: "Siti", multiplier: "150%", flatExtra: "0,2", ageShift: "-1" });
    const premiums = { paying: "limited", premiumYears: "8", frequency: "continuous", premiumIndexation: "yearly" };
    const assumptions = { table: "tmi3-2011", interest: "5,5", inflation: "3", dependence: "joe", measure: "theta" };
    open({
      ...V1,
      ...premiums,
      lives: [rated, ...THREE.slice(1)],
      status: "last-survivor",
      premiumStatus: 2,
      client: "Santoso",
      date: "15/01/2027",
      assumptions: { ...assumptions, strength: "1,125" },
      budget: "750rb",
      budgetFrequency: 1,
      supposedInflation: "4",
    });
    const { request, basis } = quoted.value;
    expect(request).toMatchObject({
      date: "2027-01-15",
      premiums: { years: 8, frequency: "continuous", status: { atLeast: 2 }, indexation: "yearly" },
    });
    expect(request.lives[0]).toEqual({
      born: "1982-05-20",
      sex: "female",
      rating: { multiplier: 1.5, flatExtra: 0.002, ageShift: -1 },
    });
    expect(basis.file.basis).toMatchObject({
      mortality: { id: "tmi3-2011" },
      interest: 0.055,
      inflation: 0.03,
      dependence: { kind: "joe", theta: 1.125 },
    });
    expect([client.value, names.value[0]]).toEqual(["Santoso", "Siti"]);
    expect(draft.value.typed).toMatchObject({ budget: "750rb", budgetFrequency: "1", supposedInflation: "4" });
  });

  test.each([
    [{ dependence: "clayton" }, { tau: 0.3 }],
    [{ dependence: "clayton", measure: "theta" }, { theta: 0.3 }],
    [{ dependence: "widowhood", widowed0: "2", widowed1: "3" }, { multipliers: [2, 3] }],
  ])("keeps the dependence %j", (assumptions, dependence) => {
    open({ ...V1, assumptions });
    expect(quoted.value.basis.file.basis.dependence).toMatchObject(dependence);
  });

  test("keeps half-typed and ambiguous text as it is, in either language", () => {
    open({ ...V1, language: "en", sumAssured: "1.5 M", years: "2o", lives: [life("tiga puluh", "male")] });
    language.value = "id";
    expect(faults.value.map(({ name }) => textOf(name))).toEqual(["tiga puluh", "1.5 M", "2o"]);
  });

  test("keeps what was typed under other needs, and the children who were set aside", () => {
    language.value = "id";
    open({ ...V1, loan: "850 j", payment: "84 jt", maturityBenefit: "9", setAside: [life("11", "female")] });
    const found = {
      loan: "product.loan",
      income: "product.payment",
      save: "product.maturityBenefit",
      family: "lives[2].age",
    };
    const texts = Object.entries(found).map(([need, name]) => (choose(need), textOf(name)));
    expect(texts).toEqual(["850 j", "84 jt", "9", "11"]);
  });
});

describe("a draft of version 2", () => {
  test("opens with each need's case", () => {
    open(V2);
    expect([premium(), client.value]).toEqual([2_851_420, "Keluarga Santoso"]);
    choose("loan");
    expect([premium(), names.value]).toEqual([20_793_723, ["Budi", ""]]);
    choose("save");
    expect(faults.value).toMatchObject([{ name: "product.sumAssured" }]);
  });

  test("opens if it lacks inputs, or has some that this release does not know", () => {
    open({
      version: 2,
      cases: { protect: { typed: { "product.rider": "yes" } }, school: { typed: {} } },
      theme: "dark",
    });
    expect(premium()).toBe(2_851_420);
  });
});

test.each([V1, V2])("a damaged draft of version $version is refused, or else can be read", (sample) => {
  const paths = (value, path = []) =>
    value && typeof value === "object"
      ? Object.entries(value).flatMap(([key, part]) => [[...path, key], ...paths(part, [...path, key])])
      : [];
  const outcomes = { refused: 0, read: 0 };
  const property = fc.property(
    fc.constantFrom(...paths(sample), ["basis"]),
    fc.jsonValue({ maxDepth: 2 }),
    (path, value) => {
      const record = JSON.parse(JSON.stringify(sample));
      path.slice(0, -1).reduce((part, key) => part[key], record)[path[path.length - 1]] = value;
      try {
        open(record);
      } catch {
        outcomes.refused++;
        return;
      }
      outcomes.read++;
      for (const need of Object.keys(draft.value.cases).filter((need) => NEEDS.includes(need))) {
        choose(need);
        if (!quoted.value) expect(faults.value.length).toBeGreaterThan(0);
      }
    },
  );
  fc.assert(property, { seed: 4, numRuns: 1500 });
  expect(Math.min(outcomes.refused, outcomes.read)).toBeGreaterThan(100);
  expect(() => open({ ...sample, version: 3 })).toThrow();
});
