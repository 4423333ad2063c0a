// One description of a quote: the calculator, the saved page, the link and the comparison must agree.
import { INSURER, sample } from "./device.js";
import { beforeEach, describe, expect, test } from "vitest";
import { quote } from "#core";
import { editActiveBasis } from "../../../www/insurance/bases/stored/active";
import { issuedBasis, standardBasis } from "../../../www/insurance/bases/stored/held";
import { contentOf } from "../../../www/insurance/illustrations/content";
import { classesOf, illustrate } from "../../../www/insurance/illustrations/illustration";
import { readPayload, reopen, writePayload } from "../../../www/insurance/saved/link";
import { reviveQuote, saveQuote } from "../../../www/insurance/saved/quotes";
import { language } from "../../../www/kit/i18n/language";
import { revived } from "../../../www/platform/work";
import { priced } from "../../../www/screens/calculator/answer";
import { controls, faults } from "../../../www/screens/calculator/controls";
import { draft, draftOf, typeAll, typeIn, withNeed } from "../../../www/screens/calculator/draft";
import { boughtLater } from "../../../www/screens/calculator/explore/later";
import { classes, quoted, quotedOn } from "../../../www/screens/calculator/quoted";
import { freshDraft, KEEPING } from "../../../www/screens/calculator/stored";
import { tasks } from "../../../www/screens/calculator/work/tasks";
import { comparisonOf } from "../../../www/screens/saved/Comparison";
import { refusalOf } from "../../support/engine.js";

const withClasses = (multipliers) => {
  const ratingClasses = Object.entries(multipliers).map(([name, multiplier]) => ({ name, rating: { multiplier } }));
  return issuedBasis({ ...INSURER, rules: { ...INSURER.rules, ratingClasses } });
};
const frozen = () => illustrate(quoted.value.request, quoted.value.basis.file, "", [], classes.value);
const throughLink = (illustration) => reopen(readPayload(writePayload(illustration)), []).illustration;
const ratingsIn = (illustration) => contentOf(illustration).lives.rows.map((row) => row.at(-1));
const multiplier = (asked = quoted.value) => asked.request.lives[0].rating?.multiplier;

beforeEach(() => {
  language.value = "en";
  editActiveBasis(standardBasis());
  draft.value = freshDraft();
});

describe("a rating class", () => {
  beforeEach(() => editActiveBasis(withClasses({ Obesitas: 1.5, Perokok: 1.5 })));

  test("is printed by name, though another has its figures, when saved and when linked", async () => {
    typeIn("lives[0].class", "Perokok");
    const saved = reviveQuote(await saveQuote(frozen()));
    expect(saved.version).toBe(2);
    for (const one of [saved.illustration, throughLink(frozen())]) {
      expect(ratingsIn(one)).toEqual(["Perokok (death rates × 1.5)", "Standard"]);
    }
  });

  test("takes its figures from the basis that it is requoted on, and is asked for where that lacks it", () => {
    typeIn("lives[0].class", "Perokok");
    const saved = frozen();
    expect(multiplier(quotedOn(withClasses({ Perokok: 2 })))).toBe(2);
    editActiveBasis(withClasses({ Perokok: 2 }));
    draft.value = draftOf(saved.request, { classes: classesOf(saved) });
    expect(multiplier()).toBe(2);
    draft.value = withNeed(draft.value, "loan");
    expect([multiplier(), classes.value]).toEqual([2, ["Perokok", ""]]);
    editActiveBasis(standardBasis());
    expect(quoted.value).toBeUndefined();
    expect(faults.value).toMatchObject([{ name: "lives[0].class", message: expect.stringContaining("“Perokok”") }]);
    typeIn("lives[0].class", "");
    expect(multiplier()).toBeUndefined();
  });

  test("does not lend its name to typed figures, nor lose them", () => {
    editActiveBasis(issuedBasis(INSURER));
    typeIn("lives[0].rating.multiplier", "1.5");
    expect(ratingsIn(throughLink(frozen()))[0]).toBe("death rates × 1.5");
    typeIn("lives[0].rating.multiplier", "3");
    typeIn("lives[0].class", "Perokok");
    expect(multiplier()).toBe(1.5);
    typeIn("lives[0].class", "");
    expect(multiplier()).toBe(3);
    expect(refusalOf(() => throughLink({ ...frozen(), classes: ["Perokok", ""] })).code).toBe("damaged-link");
  });

  test("is known by its figures in a draft, saved quote or link of version 1", () => {
    editActiveBasis(issuedBasis(INSURER));
    const old = JSON.parse(sample("draft-v1.json")).value;
    draft.value = revived(KEEPING, { ...old, lives: [{ ...old.lives[0], multiplier: "1,5" }, old.lives[1]] });
    expect(classes.value).toEqual(["Perokok", ""]);
    const unnamed = illustrate(quoted.value.request, INSURER);
    expect(writePayload(unnamed)).toMatch(/^1\./);
    expect(classesOf(throughLink(unnamed))).toEqual(["Perokok", ""]);
  });

  test("opens from the samples of version 2", () => {
    const linked = reopen(readPayload(sample("link-v2.txt").trim()), []).illustration;
    for (const one of [linked, reviveQuote(JSON.parse(sample("quote-v2.json"))).illustration]) {
      expect([one.quote.premium, classesOf(one)]).toEqual([12_259_000, ["Perokok", ""]]);
    }
  });
});

test.each([
  [
    "income",
    { "lives[0].age": "70", "lives[1].age": "68", "product.deferredYears": "50" },
    /never pay.*runs past.*ages 120 and 118/,
  ],
  ["save", { "lives[0].age": "65", "lives[1].age": "60", "product.years": "50" }, /runs past the last age/],
])("the warnings of %s at %j go wherever the quote goes", (need, inputs, warnings) => {
  draft.value = { ...freshDraft(), need };
  typeAll(inputs);
  for (const one of [frozen(), throughLink(frozen())]) expect(contentOf(one).caveats.join(" ")).toMatch(warnings);
});

test("starting an income five years older buys the same income from the same age", () => {
  draft.value = { ...freshDraft(), need: "income" };
  const { request, basis, quote: now } = priced.value;
  const later = [{ years: 5, request: boughtLater(request, 5) }];
  const [premium] = tasks.changes(request, basis.file, now.ages, { later, terms: [], products: [] }).later;
  typeAll({ "lives[0].age": "45", "lives[1].age": "40", "product.deferredYears": "15" });
  expect(premium).toBe(quote(quoted.value.request, basis.file).premium);
  expect(premium / now.premium - 1).toBeCloseTo(0.58, 2);
  expect(boughtLater(request, 20)).toBeUndefined();
});

test.each([
  [{ "lives[0].rating.multiplier": "1.5" }, "Rating"],
  [{ "premiums.paying": "limited" }, "Premiums are paid"],
  [{ "basis.interest": "5" }, "Assumptions"],
])("a comparison shows %j", (inputs, label) => {
  const before = frozen();
  typeAll(inputs);
  const { cells } = comparisonOf([before, frozen()]).find((row) => row.label === label);
  expect(cells[0]).not.toBe(cells[1]);
});

test("whole life on a table that does not close names its last age", () => {
  const mortality = { kind: "rates", firstAge: 0, unisex: Array(111).fill(0.01) };
  editActiveBasis(issuedBasis({ ...INSURER, basis: { mortality, interest: 0.06 } }));
  typeIn("product.kind", "whole-life");
  expect(faults.value[0].message).toContain("stops at age 110, but this cover is for life");
  language.value = "id";
  expect(faults.value[0].message).toContain("berhenti di usia 110, padahal asuransi ini berlaku seumur hidup");
});

test("a new person is asked for an age, which is no error until something is typed", () => {
  typeIn("lives[]", "0 1 2");
  expect([quoted.value, controls.value.get("lives[2].age").error]).toEqual([undefined, undefined]);
  expect(faults.value).toMatchObject([{ name: "lives[2].age", message: expect.stringContaining("Type an age") }]);
  typeIn("lives[2].age", "");
  expect(controls.value.get("lives[2].age").error).toBe("This is needed.");
});
