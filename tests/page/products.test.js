// The vocabulary of products: every kind, in both languages, wherever it is put in words.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { initSync } from "#core";
import { standardBasis } from "../../www/insurance/bases/stored/held";
import { summariseBasis } from "../../www/insurance/bases/words";
import { provenanceSheets } from "../../www/insurance/figures/provenance";
import { contentOf } from "../../www/insurance/illustrations/content";
import { illustrate } from "../../www/insurance/illustrations/illustration";
import { summaryOf } from "../../www/insurance/illustrations/summary";
import { chanceInWords, formatChance } from "../../www/insurance/people/events";
import { parseMultiplier } from "../../www/insurance/people/fields";
import { coverOf, kindOf, KINDS, kindsFor, resized, typeOf } from "../../www/insurance/products";
import { describeCover } from "../../www/insurance/products/cover";
import { contractLabels } from "../../www/insurance/products/labels";
import { readPlainContract } from "../../www/insurance/products/plain";
import { readContract } from "../../www/insurance/products/read";
import { contractSummary } from "../../www/insurance/products/words";
import { Form } from "../../www/kit/form/form";
import { language } from "../../www/kit/i18n/language";
import { engine } from "../support/engine.js";

initSync({ module: readFileSync(new URL("../../build/core/sehidup_bg.wasm", import.meta.url)) });
const { file } = standardBasis();
const LIVES = [45, 40, 20].map((age) => ({ age, sex: "female" }));
const UNWORDED = /undefined|NaN|null|false|\[object| {2}/;

/** The kind as the workbench's form starts it. */
const contractOf = (kind, lives = LIVES) =>
  JSON.parse(JSON.stringify(readContract(new Form({ lives, product: { kind } }, {}))));

const wordsOf = (value) =>
  typeof value === "string" ? [value] : value && typeof value === "object" ? Object.values(value).flatMap(wordsOf) : [];

function everythingSaid(contract) {
  const illustration = illustrate(contract, file);
  const forms = [readContract, (form) => readPlainContract(form, [contract.product.kind])].map((read) => {
    const form = new Form(contract, {});
    read(form);
    expect(form.unread).toBeUndefined();
    expect(form.controls.every(({ label }) => label)).toBe(true);
    return form.controls.map(({ label, hint, options = [] }) => [label, hint, options.map(({ label }) => `${label}`)]);
  });
  return wordsOf([forms, contentOf(illustration), summaryOf(illustration), contractSummary(contract)]);
}

test("an export names a field as the form does", () => {
  language.value = "id";
  const benefits = [
    { kind: "death", who: { life: 1 }, ofCover: 1, ofPremiums: 1 },
    { kind: "survival", ofCover: [{ year: 5, share: 0.2 }] },
  ];
  const lives = [{ age: 40, sex: "male", rating: { flatExtra: 0.001 } }, ...LIVES.slice(1)];
  const plan = { kind: "plan", sumAssured: 1e8, years: 10, status: { atLeast: 2 }, benefits };
  const family = { ...contractOf("family").product, incomeBySurvivors: [{ alive: [true, false, false], income: 1 }] };
  const named = (product) => {
    const [{ rows }] = provenanceSheets("", { basis: null, contract: { lives, product } });
    return Object.fromEntries(rows.map(([label, , field]) => [field, label]));
  };
  expect(named(plan)).toMatchObject({
    "lives[0].rating.flatExtra": "Tertanggung 1 › Ekstra tetap",
    "product.sumAssured": "Manfaat › Uang pertanggungan",
    "product.status.atLeast": "Manfaat › Paket berlaku selama",
    "product.benefits[0].who.life": "Manfaat 1 › Dibayar atas",
    "product.benefits[0].ofCover": "Manfaat 1 › Dari uang pertanggungan › Bagian",
    "product.benefits[1].ofCover[0].year": "Manfaat 2, tahap 1 › Tahun",
  });
  expect(named(family)["product.incomeBySurvivors[0].alive[1]"]).toMatch(/Hanya Tertanggung 1 hidup › Tertanggung 2$/);
});

describe.each(KINDS)("%s", (kind) => {
  test.each([2, 3])("on %i lives is worded in full, and differently, in each language", (count) => {
    const [english, indonesian] = ["en", "id"].map((chosen) => {
      language.value = chosen;
      const contract = contractOf(kind, LIVES.slice(0, count));
      expect(everythingSaid(contract).filter((text) => UNWORDED.test(text))).toEqual([]);
      const { title, pays, premiums, caveats } = describeCover(contract, file);
      expect(pays.length).toBeGreaterThan(0);
      return [title, ...pays, premiums, ...caveats];
    });
    expect(indonesian).toHaveLength(english.length);
    expect(english.filter((sentence) => indonesian.includes(sentence))).toEqual([]);
  });

  test("has a label in its form for every field that an export lists", () => {
    const alone = ["contingent", "reversionary-annuity"].includes(kind) ? [] : [LIVES.slice(0, 1)];
    for (const lives of [...alone, LIVES]) {
      const { request } = engine.quote(contractOf(kind, lives), file);
      const [{ rows }] = provenanceSheets("", { basis: null, contract: request });
      const listed = rows.filter(([, , field]) => /^(lives|product|premiums)/.test(field));
      expect(listed.length).toBeGreaterThan(3);
      expect(listed.filter(([label, , field]) => label !== contractLabels(request)(field))).toEqual([]);
    }
  });

  test("names the cover that the engine quotes, and every amount that the premium grows with", () => {
    const contract = contractOf(kind);
    const netPremium = (product) => engine.price({ ...contract, product, basis: file.basis }).netPremium;
    expect(coverOf(contract.product)).toBe(engine.quote(contract, file).cover);
    expect(netPremium(resized(contract.product, 2)) / netPremium(contract.product)).toBeCloseTo(2, 12);
  });

  test("offers the comparison and rates of diagnosis just where the engine does", () => {
    const contract = contractOf(kind);
    const accepts = (call) => {
      try {
        return Boolean(call());
      } catch {
        return false;
      }
    };
    const mortality = { kind: "rates", firstAge: 0, unisex: [...Array(110).fill(0.004), 1] };
    const diagnoses = { ...file, incidence: "critical-illness", basis: { ...file.basis, mortality } };
    const { compared, onDiagnoses } = typeOf({ kind });
    expect(Boolean(compared)).toBe(accepts(() => engine.compareCover(contract, file)));
    expect(Boolean(onDiagnoses)).toBe(accepts(() => engine.quote(contract, diagnoses)));
  });
});

/** Each named plan as a link might spell it, and changes of one detail that its questions could not give. */
const NAMED_PLANS = {
  "family-income": {
    plan: {
      years: 20,
      benefits: [{ kind: "income", while: "always", after: "joint", frequency: 12, timing: "arrears", ofCover: 12 }],
    },
    details: [{ frequency: 4 }, { timing: "advance" }, { ofCover: 6 }, { while: "last-survivor" }],
  },
  "school-fees": {
    plan: {
      years: 16,
      status: "always",
      payer: "joint",
      benefits: [{ kind: "survival", name: "Dana pendidikan", ofCover: [{ from: 13, share: 1 }] }],
    },
    details: [{ name: "Umrah" }, { ofCover: [{ from: 12, share: 1 }] }, { while: "joint" }],
  },
  "premiums-back": {
    plan: {
      years: 20,
      benefits: [
        { kind: "death", ofCover: 1 },
        { kind: "survival", ofPremiums: 1 },
      ],
    },
    details: [{ ofCover: 2 }, { ofPremiums: 1 }, { who: { life: 0 } }, { indexation: "yearly" }],
  },
};

describe.each(Object.entries(NAMED_PLANS))("the named plan %s", (kind, { plan, details }) => {
  const product = { kind: "plan", sumAssured: 1e7, ...plan };
  const lives = LIVES.slice(0, 2);

  test.each(["en", "id"])("is known by the plan that its form gives in %s, also once that is quoted", (chosen) => {
    language.value = chosen;
    const { product: own, premiums } = readPlainContract(new Form({ lives, product: { kind } }, {}), [kind]);
    const { request } = engine.quote({ lives, product: own, premiums }, file);
    expect([own.kind, ...[own, request.product, product].map(kindOf)]).toEqual(["plan", kind, kind, kind]);
  });

  test("is a plain plan once one detail differs", () => {
    const [first, ...others] = product.benefits;
    const changed = [
      ...details.map((detail) => ({ ...product, benefits: [{ ...first, ...detail }, ...others] })),
      { ...product, benefits: [...product.benefits, { kind: "death", ofCover: 1 }] },
      { ...product, payer: "last-survivor" },
    ];
    expect(changed.map(kindOf)).toEqual(changed.map(() => "plan"));
  });
});

test("no two products share a name, and a need lists its own product first", () => {
  for (const chosen of ["en", "id"]) {
    language.value = chosen;
    expect(new Set(KINDS.map((kind) => typeOf({ kind }).words().name)).size).toBe(KINDS.length);
  }
  expect(kindsFor("family")).toEqual(["family", "term", "whole-life"]);
});

test.each(["tontine", "constructor"])("an unknown kind, %s, is named as unknown and never read as another", (kind) => {
  language.value = "en";
  const illustration = illustrate(contractOf("term"), file);
  const request = { ...illustration.request, product: { ...illustration.request.product, kind } };
  expect(summaryOf({ ...illustration, request }).cover).toContain(`Unknown product “${kind}”`);
  expect(contentOf({ ...illustration, request }).benefits).toEqual([expect.stringContaining("Update the app")]);
  const form = new Form(request, {});
  expect(readContract(form).product).toEqual({ kind });
  expect(form.unread).toMatchObject({ name: "product.kind", text: kind });
});

test("the premiums' sentence counts the deferral, and names the status that they stop at", () => {
  language.value = "en";
  const product = { kind: "term", sumAssured: 1e9, years: 10, deferredYears: 5, status: { atLeast: 2 } };
  expect(describeCover({ lives: LIVES, product, premiums: { frequency: 4, status: "joint" } }, file)).toMatchObject({
    pays: ["Rp1 billion to the family if 2 of you have died in years 6 to 15, paid at the end of that policy year."],
    premiums: "Every quarter for 15 years, as long as you are all alive.",
  });
});

test("dependence between critical illnesses is not said in terms of death", () => {
  language.value = "en";
  for (const dependence of [
    { kind: "frank", tau: 0.2 },
    { kind: "widowhood", multipliers: [2, 2] },
  ]) {
    const said = summariseBasis({
      ...file,
      incidence: "critical-illness",
      basis: { ...file.basis, dependence },
    }).join();
    expect(said).toContain("diagnos");
    expect(said).not.toMatch(/death|widow|mortality/);
  }
});

test("a rating is a multiple or a percentage", () => {
  for (const text of ["1,5", "1.5x", "× 1,5", "150%"]) expect(parseMultiplier(text)).toEqual({ ok: true, value: 1.5 });
});

test("a chance never reads as impossible or certain unless it is", () => {
  language.value = "en";
  const chances = [0, 1e-9, 0.00042, 0.1374, 0.99996, 1];
  expect(chances.map(formatChance)).toEqual(["0%", "<0.0001%", "0.04%", "13.7%", "99.996%", "100%"]);
  expect(chanceInWords(0.0042, 2)).toBe("about 4 in 1,000 couples");
  expect(chanceInWords(0.996, 1)).toBe("nearly all people");
});
