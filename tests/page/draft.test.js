import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { initSync, quote } from "#core";
import { settled } from "../../www/screens/calculator/changes";
import { draftFromRequest } from "../../www/screens/calculator/from-request";
import { locate } from "../../www/screens/calculator/locate";
import { CHOICES, freshDraft, newLife } from "../../www/screens/calculator/model";
import { reviveDraft } from "../../www/screens/calculator/stored";
import { parseMultiplier, readDraft } from "../../www/screens/calculator/to-request";
import { summariseBasis } from "../../www/insurance/bases/words";
import { describeCover } from "../../www/insurance/products/cover";
import { chanceInWords, formatChance } from "../../www/insurance/people/events";
import { language } from "../../www/kit/i18n/language";
import { standardBasis } from "../../www/insurance/bases/stored/held";
import { refusalOf } from "../support/engine.js";

const read = (path) => readFileSync(new URL(path, import.meta.url));
initSync({ module: read("../../build/core/sehidup_bg.wasm") });
const { file } = standardBasis();
const TODAY = "2027-01-15";

const typedWhole = (min, max) => fc.integer({ min, max }).map(String);
const anyDraft = fc
  .record({
    ...Object.fromEntries(Object.entries(CHOICES).map(([name, list]) => [name, fc.constantFrom(...list)])),
    language: fc.constantFrom("id", "en"),
    lives: fc.array(
      fc.tuple(typedWhole(55, 80), fc.constantFrom("male", "female")).map((life) => newLife(...life)),
      { minLength: 2, maxLength: 4 },
    ),
    years: typedWhole(5, 12),
    premiumYears: typedWhole(1, 5),
    deferredYears: typedWhole(0, 3),
    survivorShare: typedWhole(0, 100),
    lifelong: fc.boolean(),
    refundPremiums: fc.boolean(),
  })
  .map((inputs) => settled({ ...freshDraft(), ...inputs }));

test("whatever the form offers can be priced and put in words, and reopens at the same premium", () => {
  const premiumOf = (request) => quote(request, file, { modes: [] }).premium;
  const property = fc.property(anyDraft, (draft) => {
    language.value = draft.language;
    const { request } = readDraft(draft, TODAY);
    const reopened = readDraft(settled(draftFromRequest(request)), TODAY).request;
    expect(premiumOf(reopened)).toBe(premiumOf(request));
    const words = describeCover(request, file);
    expect(describeCover(reopened, file)).toEqual(words);
    expect(JSON.stringify(words)).not.toMatch(/undefined|NaN|null|false| {2}|""/);
  });
  fc.assert(property, { seed: 4, numRuns: 200 });
});

test("a refusal goes to its input, and says what is allowed there", () => {
  language.value = "en";
  const refused = (inputs, dependence = { kind: "independent" }) => {
    const draft = { ...freshDraft(), ...inputs };
    const error = refusalOf(() =>
      quote(readDraft(draft, TODAY).request, { ...file, basis: { ...file.basis, dependence } }),
    );
    return Object.entries(locate(error, draft)).map(([name, { message }]) => `${name}: ${message}`)[0];
  };
  expect(refused({ years: "99999999999" })).toBe("years: This must be from 1 to 200.");
  expect(refused({}, { kind: "clayton", tau: 1 })).toBe("strength: This must be above 0 and below 1.");
  expect(refused({}, { kind: "gumbel", theta: 0.3 })).toBe("strength: This must be at least 1.");
  expect(refused({}, { kind: "frank", tau: 0 })).toMatch(/^strength: This cannot be 0/);
  const incomeBySurvivors = [{ alive: [true, true], income: "1" }];
  expect(refused({ kind: "family", incomeBySurvivors })).toMatch(/^incomeBySurvivors.0: Tick some/);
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

const SAMPLE = JSON.parse(read("../samples/draft-v1.json")).value;

test("a draft of version 1 opens at its premium", () => {
  language.value = "id";
  expect(quote(readDraft(reviveDraft(SAMPLE), TODAY).request, file).premium).toBe(2_851_420);
});

test("a damaged draft is refused, or else can be read", () => {
  const property = fc.property(
    fc.constantFrom(...Object.keys(SAMPLE), "basis"),
    fc.jsonValue({ maxDepth: 2 }),
    (name, value) => {
      let draft;
      try {
        draft = reviveDraft({ ...SAMPLE, [name]: value });
      } catch {
        return;
      }
      const { request, problems } = readDraft(draft, TODAY);
      expect(request === undefined).toBe(Object.keys(problems).length > 0);
    },
  );
  fc.assert(property, { seed: 4, numRuns: 3000 });
  expect(() => reviveDraft({ ...SAMPLE, version: 2 })).toThrow();
});

test("the premiums' sentence counts the deferral, and names the status that they stop at", () => {
  language.value = "en";
  const lives = [{}, {}, {}];
  const product = { kind: "term", sumAssured: 1e9, years: 10, deferredYears: 5, status: { atLeast: 2 } };
  expect(describeCover({ lives, product, premiums: { frequency: 4, status: "joint" } }, file)).toMatchObject({
    pays: ["Rp1 billion if 2 of you have died in years 6 to 15, paid at the end of that policy year."],
    premiums: "Every quarter for 15 years, as long as you are all alive.",
  });
});

test("a chance never reads as impossible or certain unless it is", () => {
  language.value = "en";
  const chances = [0, 1e-9, 0.00042, 0.1374, 0.99996, 1];
  expect(chances.map(formatChance)).toEqual(["0%", "<0.0001%", "0.04%", "13.7%", "99.996%", "100%"]);
  expect(chanceInWords(0.0042, 2)).toBe("about 4 in 1,000 couples");
  expect(chanceInWords(0.996, 1)).toBe("nearly all people");
});
