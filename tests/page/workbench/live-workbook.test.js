// The workbook with live formulas, worked out by LibreOffice. `.ci/run` installs that.
import "../stored/device.js";
import { describe, expect, test } from "vitest";
import { language } from "../../../www/kit/i18n/language";
import { liveWorkbook } from "../../../www/screens/workbench/commutation/workbook";
import { engine, refusalOf } from "../../support/engine.js";
import { blanked, hasLibreOffice, recalculated } from "../../support/spreadsheet.js";

language.value = "en";
const BASIS = { mortality: { kind: "table", id: "tmi4-2019" }, interest: 0.06 };
const COUPLE = [
  { age: 35, sex: "male" },
  { age: 35, sex: "female" },
];
const expenses = {
  firstYear: { fixed: 2e5, ofSumAssured: 0.002, ofPremium: 0.4 },
  renewal: { fixed: 5e4, ofPremium: 0.05 },
};
const of = (product, basis, more) => ({
  lives: COUPLE,
  product: { sumAssured: 1e8, ...product },
  basis: { ...BASIS, ...basis },
  ...more,
});
const LAST = { status: "last-survivor" };
const PLAN = {
  kind: "plan",
  years: 12,
  benefits: [
    { kind: "death", name: '=1+1 "x"', who: { life: 0 }, ofCover: [{ share: 1, growth: 0.05 }], ofPremiums: 1 },
    {
      kind: "survival",
      while: "always",
      ofCover: [
        { year: 5, share: 0.2 },
        { year: -1, share: 1 },
      ],
    },
    { kind: "income", while: { life: 1 }, after: { life: 0 }, timing: "arrears", ofCover: 0.1 },
    { kind: "income", while: "last-survivor", indexation: "yearly", ofCover: [{ from: 8, share: 0.05 }] },
    { kind: "survival", ofPremiums: 0.3 },
  ],
};
const ENDOWMENT = of({ kind: "endowment", years: 10 });
const REQUESTS = [
  ENDOWMENT,
  of(
    { kind: "term", years: 20, deferredYears: 3 },
    { expenses },
    { lives: [{ age: 40.5, sex: "male", rating: { multiplier: 2 } }], premiums: { years: 5 } },
  ),
  of({ kind: "whole-life" }, { expenses }),
  of({ kind: "whole-life", ...LAST }, {}, { premiums: { years: 20, status: "joint" } }),
  of(
    { kind: "endowment", years: 15, maturityBenefit: 5e7, ...LAST },
    { expenses, interest: { kind: "by-year", rates: [0.07, 0.06, 0.05] } },
  ),
  of(PLAN, { expenses, inflation: 0.03 }, { premiums: { years: 8, indexation: "yearly" } }),
  of(
    { kind: "term", years: 10, ...LAST },
    { dependence: { kind: "clayton", theta: 1 }, shock: { probability: 0.001, lethality: 0.5 } },
  ),
];

async function workbookOf(request) {
  const { basis, ...contract } = request;
  const version = typeof basis.interest === "number" ? 1 : 2;
  const priced = { contract, basis: { file: { format: "sehidup-basis", version, name: "B", basis } } };
  return new Uint8Array(
    await (await liveWorkbook(priced, engine.commutation(request), engine.reserves(request))).arrayBuffer(),
  );
}

const line = ({ Summary }, label) => Summary.find(([own]) => own === label)?.[1];
const column = ({ Reserves: [headers, ...rows] }, header) => rows.map((row) => row[headers.indexOf(header)]);
const METHODS = ["Prospective", "Retrospective", "Fackler"];
const SETS = {
  "true,true": "All alive",
  "true,false": "Only life 1",
  "false,true": "Only life 2",
  "false,false": "None alive",
};

/** The mean of the engine's reserves over the policies in force, which the first status counts. */
function averageOf(request) {
  const { states } = engine.reserves(request);
  const { l } = engine.commutation(request).statuses[0];
  return states[0].net.map(
    (_, year) => states.reduce((sum, { probability, net }) => sum + probability[year] * net[year], 0) / (l[year] / 1e5),
  );
}

function expectReserves(got, wanted, least) {
  const pairs = wanted.map((figure, year) => [got[year], figure]).filter((pair) => pair.every(Number.isFinite));
  expect(pairs.length).toBeGreaterThanOrEqual(least);
  for (const [own, figure] of pairs) expect(Math.abs(own - figure)).toBeLessThan(1e-7 * 1e8);
}

test.each(REQUESTS)(
  "the engine's three methods for $product.kind give the mean of its reserves by who is alive",
  (request) => {
    const columns = engine.commutation(request);
    for (const method of METHODS) expectReserves(columns[method.toLowerCase()], averageOf(request), 11);
  },
);

test.each([
  ["premiums.frequency", { ...ENDOWMENT, premiums: { frequency: 12 } }],
  ["product", of({ kind: "term", years: 5, claims: "immediate" })],
  ["product", of({ kind: "plan", years: 5, benefits: [{ kind: "loan", loanRate: 0.1 }] })],
  ["lives", { ...ENDOWMENT, lives: [...COUPLE, COUPLE[0]] }],
])("what no column can carry is refused at %s", (field, request) => {
  expect(refusalOf(() => engine.commutation(request)).field).toBe(field);
});

describe.runIf(hasLibreOffice)("in LibreOffice", { tags: "slow" }, () => {
  test("an endowment costs 7,279,875, and at 5% 7,692,322 with a fifth reserve of 43,729,935", async () => {
    const bytes = await workbookOf(ENDOWMENT);
    const broken = blanked(bytes, { 4: { E7: 1 } });
    const [own, changed, rated, wrong] = await recalculated([
      blanked(bytes),
      blanked(bytes, { 1: { B2: 0.05 } }),
      blanked(bytes, { 2: { B4: 0.01 } }),
      broken,
    ]);
    expect([own, changed].map((book) => Math.round(line(book, "Net premium a year")))).toEqual([7_279_875, 7_692_322]);
    expect(METHODS.map((method) => Math.round(column(changed, method)[5]))).toEqual(Array(3).fill(43_729_935));
    expect([own, changed, rated, wrong].map((book) => line(book, "Check"))).toEqual([
      "Agrees with the engine",
      "The inputs are no longer those exported",
      "The inputs are no longer those exported",
      "DIFFERS from the engine",
    ]);
  });

  test("every kind of contract agrees with the engine, and follows its interest cell", async () => {
    const flat = REQUESTS.filter(({ basis }) => basis.interest === 0.06 && !basis.shock);
    const atFour = flat.map((request) => ({ ...request, basis: { ...request.basis, interest: 0.04 } }));
    const books = await recalculated([
      ...(await Promise.all(REQUESTS.map(workbookOf))).map((bytes) => blanked(bytes)),
      ...(await Promise.all(flat.map(workbookOf))).map((bytes) => blanked(bytes, { 1: { B2: 0.04 } })),
    ]);
    for (const [at, request] of [...REQUESTS, ...atFour].entries()) {
      const [book, { price, states }] = [books[at], engine.reserves(request)];
      if (at < REQUESTS.length) expect(line(book, "Check"), `case ${at}`).toBe("Agrees with the engine");
      expect(line(book, "Net premium a year") / price.netPremium).toBeCloseTo(1, 9);
      if (request.basis.expenses) expect(line(book, "Gross premium a year") / price.grossPremium).toBeCloseTo(1, 9);
      for (const method of METHODS) expectReserves(column(book, method), averageOf(request), 11);
      const outlasts = request.product.status || request.product.benefits;
      for (const { alive, net } of outlasts ? states : [])
        expectReserves(column(book, `Prospective: ${SETS[alive]}`), net, 10);
    }
    expect(books[6].Summary.flat().join()).toContain("its chances are pasted values");
  });
});
