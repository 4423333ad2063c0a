// The catalogue builder says so whenever its tables no longer mean what its forms show.
import { readFileSync } from "node:fs";
import readWorkbook from "read-excel-file/node";
import { expect, test } from "vitest";
import { enter, field, unfold } from "../../support/calculator.js";
import { downloadBy, goTo, tap, textOf, undo, useWorkbench } from "./page.js";

const rig = useWorkbench();
const open = (section = "catalogue") => rig.open(section, { locale: "en-GB" });
const SAMPLE = JSON.parse(readFileSync(new URL("../../../www/insurance/catalogues/sample.json", import.meta.url)));
const TERM = {
  id: "p2",
  name: "Term",
  need: "protect",
  benefits: [{ kind: "death", ofCover: 1 }],
  terms: [{ years: 10 }],
  entryAge: { min: 40, max: 41 },
  rates: {
    by: ["age", "sex", "years"],
    rows: [40, 41].flatMap((age) => ["male", "female"].map((sex) => [age, sex, 10, 9])),
  },
};

async function openWith(product, more = {}) {
  const page = await open();
  const file = { format: "sehidup-catalogue", version: 1, name: "Old", products: [product], ...more };
  const buffer = Buffer.from(JSON.stringify(file));
  await field(page, "builder-file").setInputFiles({ name: "catalogue.json", mimeType: "text/plain", buffer });
  await tap(page, "open-0");
  return page;
}

async function generate(page) {
  await unfold(page, "builder-design");
  await tap(page, "generate");
  await textOf(page, "builder-item").toContain("4 figures are in use.");
}

async function publish(page) {
  await tap(page, "review");
  return JSON.parse((await downloadBy(page, field(page, "publish"))).bytes);
}

async function importGrid(page, table, text, answers) {
  await unfold(page, `builder-${table}`);
  await enter(page, { [`${table}-text`]: text });
  await enter(page.getByTestId(`import-${table}`), { per: 1000, ...answers });
  await tap(page, `use-${table}`);
  await textOf(page, `import-${table}`).toContain("figures are in use.");
}

test("generated rates are compared with imported ones, and marked once their settings or basis change", async () => {
  const page = await openWith(TERM);
  await generate(page);
  await publish(page);
  await textOf(page, "changes").toMatch(/4 moved, 0 new, 0 dropped.*age 40, sex Female, term 10: 9 → /);

  await enter(page, { "generate.from": "margin" });
  await textOf(page, "builder-item").toContain("generated with another margin");
  await enter(page, { "generate.from": "basis" });
  await textOf(page, "builder-item").not.toContain("generated with another");
  await goTo(page, "basis");
  await enter(page, { "basis.interest": 4 });
  await goTo(page, "catalogue");
  await page.reload();
  await tap(page, "review");
  await textOf(page, "builder-publish").toContain("Term. Its rates were generated on another basis");
});

test("typing an earlier setting again does not generate over the rates", async () => {
  const page = await openWith(TERM);
  await generate(page);
  await undo(page);
  await enter(page, { "generate.cover": "200 jt" });
  await page.waitForTimeout(200);
  await enter(page, { "generate.cover": "100 jt" });
  await page.waitForTimeout(1000);
  expect((await publish(page)).products[0].rates).toEqual(TERM.rates);
});

test("the changes show cash values that come or go, and benefits that move without their rates", async () => {
  const { basis } = SAMPLE.products.find((product) => product.basis);
  const priced = await openWith({ ...TERM, rates: undefined, basis });
  await enter(priced, { hasCashRule: true });
  await tap(priced, "review");
  await textOf(priced, "changes").toContain("Cash values: changed.");

  const termOf = (years, ofCover) => ({ years, benefits: [{ kind: "death", ofCover }] });
  const page = await openWith({ ...TERM, benefits: undefined, terms: [termOf(10, 1), termOf(15, 2)] });
  await unfold(page, "builder-terms");
  await enter(page, { "terms[0].benefits[0].ofCover": 200, "terms[1].benefits[0].ofCover": 100 });
  await tap(page, "review");
  await textOf(page, "changes").toContain("Its benefits changed, but its rates did not.");
});

test("rates that do not fit the product are pointed out", async () => {
  const terms = [{ years: 10 }, { years: 10, premiumYears: 1 }, { years: 15 }];
  const page = await openWith({ ...TERM, terms, entryAge: { min: 37, max: 42 }, fee: 25_000 });
  await importGrid(page, "rates", "Age;10;20;to age 60\n40;2.1;3.5;3.5\n41;2.2;3.7;3.6");
  await unfold(page, "builder-design");
  await enter(page, { hasCashRule: true });
  await tap(page, "review");
  await textOf(page, "builder-publish").toMatch(
    /no cash values from the share.*do not go by the years of premiums.*: 37–39, 42\..*: 15 years\..*: 19–20 years\./,
  );
  const sheets = await readWorkbook((await downloadBy(page, field(page, "rate-book"))).bytes);
  expect(sheets.at(-1).data).toContainEqual(["Policy fee a year", 25_000]);

  await enter(page, { per: 100 });
  await textOf(page, "import-rates").not.toContain("figures are in use.");
});

test("a grid of cash values needs its policy year, and may be for one entry age", async () => {
  const page = await openWith(TERM);
  await importGrid(page, "cashValues", "Year;10;20\n2;50;20\n3;110;45", {
    down: "year",
    across: "years",
    "blocks[0].age": 40,
  });
  const { by, rows } = (await publish(page)).products[0].cashValues;
  expect([by, rows[0]]).toEqual([
    ["age", "years", "year"],
    [40, 10, 2, 50],
  ]);
  await enter(page, { down: "age" });
  await expect.poll(() => field(page, "use-cashValues").isDisabled()).toBe(true);
});

test("a new item takes no code in use, and no place of a removed rider", async () => {
  const rider = { id: "r2", name: "Accident", rates: { by: ["age"], rows: [[40, 1]] } };
  const page = await openWith({ ...TERM, id: "p4", riders: ["r2"] }, { riders: [rider] });
  await tap(page, "open-1");
  await tap(page, "remove-item");
  await tap(page, "add-rider");
  await tap(page, "add-product");
  expect(await field(page, "id").inputValue()).toBe("p5");
  await tap(page, "open-0");
  await unfold(page, "builder-extras");
  expect(await page.getByRole("checkbox", { name: "New rider" }).isChecked()).toBe(false);
});

test("a contract brings its loan rate and its sexes, and says what it cannot bring", async () => {
  const page = await open("contract");
  await enter(page, { "lives[1].sex": "male", "lives[0].rated": true, "lives[0].rating.multiplier": 2 });
  await enter(page, { "product.kind": "mortgage", "product.loanRate": 7.5 });
  await goTo(page, "catalogue");
  await tap(page, "add-contract");
  await textOf(page, "builder-items").toContain("extra mortality is left out");
  expect(await field(page, "generate.loanRate").inputValue()).toBe("7.5");
  expect(await field(page, "generate.couple").isChecked()).toBe(false);
});

test("a margin that rests on discounting later losses says so", async () => {
  const page = await open("profit");
  await textOf(page, "profit").toContain("Later years lose money");
  await enter(page, { "profit.reserves.kind": "net" });
  await textOf(page, "profit-figures").toContain("Profit margin0.00%");
  await textOf(page, "profit").not.toContain("Later years lose money");
  await enter(page, { "profit.lapses": "x" });
  await textOf(page, "shocks").toContain("Mend the assumptions above first.");
});

test("a new code hides no change, and a fault is named by its product and field", async () => {
  const page = await openWith(TERM);
  await enter(page, { id: "term", fee: 1000 });
  await tap(page, "review");
  await textOf(page, "changes").toMatch(/Code: p2 → term.*Policy fee a year: Rp0 → Rp1,000/);
  await textOf(page, "changes").not.toContain("Withdrawn");
  await unfold(page, "builder-limits");
  await enter(page, { "entryAge.min": 70 });
  await tap(page, "add-rider");
  await tap(page, "remove-item");
  await tap(page, "review");
  await textOf(page, "builder-publish").toContain("Term. Highest entry age: This must be from 70");
});

test("a product on a parent and a child is tested at its filed rates", async () => {
  const page = await openWith({ ...SAMPLE.products.find(({ need }) => need === "education"), riders: undefined });
  await goTo(page, "profit");
  await textOf(page, "filed-table").toMatch(/\d%/);
  await enter(page, { "filed.ageOf[1]": 40 });
  await textOf(page, "filed").toContain("None of these cases is sold");
});

test("a logo that is damaged, or too large for the file, is refused when it is picked", async () => {
  const page = await openWith(TERM);
  const picture = Buffer.from(SAMPLE.brand.logo.split(",")[1], "base64");
  const ofSize = (size) => Buffer.concat([picture, Buffer.alloc(size - picture.length)]);
  const pick = (buffer) => field(page, "logo-file").setInputFiles({ name: "logo.png", mimeType: "image/png", buffer });
  await unfold(page, "builder-brand");
  for (const buffer of [ofSize(90_000), picture.subarray(0, 12)]) {
    await pick(buffer);
    await textOf(page, "builder").toContain("at most 74 KB");
    await page.waitForTimeout(300);
    expect(await page.getByAltText("Logo").count()).toBe(0);
  }
  await pick(ofSize(74_000));
  await page.getByTestId("builder").getByAltText("Logo").waitFor();
  expect((await publish(page)).brand.logo).toMatch(/^data:image\/png/);
});

test("a long generation reports seldom, and can be cancelled", async () => {
  const page = await rig.open("catalogue", {
    locale: "en-GB",
    before: (own) =>
      own.addInitScript(() => {
        window.heard = 0;
        window.Worker = class extends Worker {
          constructor(...given) {
            super(...given);
            this.addEventListener("message", () => window.heard++);
          }
        };
      }),
  });
  await tap(page, "add-contract");
  await tap(page, "generate");
  await textOf(page, "builder-item").toContain("1,444 figures are in use.");
  expect(await page.evaluate(() => window.heard)).toBeLessThan(200);

  await enter(page, { "generate.from": "margin", "generate.couple": false, hasCashRule: true });
  await tap(page, "generate");
  await page.getByTestId("builder-item").getByRole("button", { name: "Cancel" }).click();
  await textOf(page, "builder-item").toMatch(/Cancelled.*1,444 figures, by/);
});

test("a limit that only the engine refuses is marked on its field at once", async () => {
  const page = await openWith(TERM);
  await unfold(page, "builder-limits");
  await enter(page, { "entryAge.min": 99 });
  await textOf(page, "builder-item").toContain("This must be from 99 to 150");
});
