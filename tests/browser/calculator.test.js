// A couple at the calculator. The figures are the reference implementation's, or Ramadhan et al.'s where named.
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { launch, PHONE, visit } from "../support/browser.js";
import { caughtUp, enter, enterInWorkbench, field, noteOf, textOf, unfold } from "../support/calculator.js";
import { engine } from "../support/engine.js";
import { serve } from "../support/server.js";

let browser, site, page;
beforeAll(async () => ([browser, site] = await Promise.all([launch(), serve()])));
afterAll(() => Promise.all([browser?.close(), site?.close()]));
afterEach(async () => {
  const { faults } = page;
  await page.context().close();
  site.files = {};
  expect(faults).toEqual([]);
});

const open = async (options) => (page = await visit(browser, site.url, options));
const shows = (id) => expect.poll(textOf(page, id));
const ageShown = () => expect.poll(() => field(page, "lives[0].age").inputValue());
const chosen = (controls) => controls.filter(({ checked = true }) => checked).map(({ value }) => value);
const rupiah = (amount) => `Rp${Math.round(amount).toLocaleString("id-ID")}`;

const BASIS = { mortality: { kind: "table", id: "tmi4-2019" }, interest: 0.06 };
const COUPLE = [
  { age: 40, sex: "male" },
  { age: 35, sex: "female" },
];
const TERM = { kind: "term", sumAssured: 500e6, years: 20 };
const priceOf = (request) => engine.price({ lives: COUPLE, product: TERM, basis: BASIS, ...request }).grossPremium;

test("a couple compares first death, last death and two policies, and covers a home loan", async () => {
  await open({ viewport: PHONE });
  await shows("premium").toBe("Rp2.851.420");
  await shows("net-note").toContain("Polis sesungguhnya lebih mahal");
  await shows("claim-chance").toBe("13,7%: sekitar 14 dari 100 pasangan");
  await shows("premium-12").toBe(rupiah(priceOf({ premiums: { frequency: 12 } }) / 12));
  await unfold(page, "compare");
  await shows("separate-0").toBe("Rp2.055.170");
  await shows("separate-1").toBe("Rp823.770");
  await shows("separate").toBe("Rp2.878.940");
  await shows("last-death").toBe("Rp67.082");
  await shows("last-death-other").toBe("Rp69.491");

  await page.getByRole("button", { name: "Pilih: Dibayar setelah semua meninggal" }).click();
  await shows("premium").toBe("Rp67.082");
  await shows("caveats").toContain("Premi tetap dibayar");
  await enter(page, { "premiums.status": "joint" });
  await shows("premium").toBe("Rp69.491");
  await shows("last-death").toBe("Rp69.491");

  await enter(page, { need: "loan", "product.loan": "500 jt", "product.loanRate": "9%", "product.years": 20 });
  await shows("premium").toBe("Rp20.793.723");
  await shows("pays").toContain("dibayar seketika");
  await shows("premiums").toBe("Satu kali, di awal.");
});

test("another age changes the premium, the table and the plot, which is sharp on a dense screen", async () => {
  await open({ deviceScaleFactor: 2 });
  await caughtUp(page);
  const canvas = page.getByTestId("age-plot").locator("canvas");
  const picture = () => canvas.evaluate((plot) => plot.toDataURL());
  await enter(page, { "product.sumAssured": "100 juta", "product.years": 10 });
  await caughtUp(page);
  const before = await picture();

  await enter(page, { "lives[0].age": 35 });
  await shows("premium").toBe("Rp261.793"); // Ramadhan et al., table 4
  await caughtUp(page);
  expect(await page.locator("[data-cell][aria-current=true]").textContent()).toBe("261.793");
  expect(await picture()).not.toBe(before);
  expect(await canvas.evaluate((plot) => plot.width / plot.clientWidth)).toBeCloseTo(2, 1);
  await page.getByTestId("age-plot").getByRole("button", { name: /tabel/i }).click();
  await expect
    .poll(() => page.getByTestId("age-plot").getByRole("row", { name: /^35 / }).textContent())
    .toContain("261.793");
});

test("a cell of the premium table is quoted by a tap or from the keyboard", async () => {
  await open();
  const cell = (ages) => page.locator(`[data-cell="${ages}"]`);
  const listed = await cell("45/30").textContent();
  await cell("45/30").click();
  await shows("premium").toBe(`Rp${listed}`);
  expect([await field(page, "lives[0].age").inputValue(), await field(page, "lives[1].age").inputValue()]).toEqual([
    "45",
    "30",
  ]);
  await caughtUp(page);
  for (const key of ["ArrowUp", "ArrowRight", "Enter"]) await page.keyboard.press(key);
  await shows("premium").toBe("Rp2.851.420");
});

test("what moves the price is what the engine gives for each change", async () => {
  await open();
  await caughtUp(page);
  const older = (years) => COUPLE.map((life) => ({ ...life, age: life.age + years }));
  const changes = [{}, { lives: older(1) }, { lives: older(5) }].concat(
    [{ years: 15 }, { years: 25 }, { sumAssured: 250e6 }, { sumAssured: 1e9 }].map((change) => ({
      product: { ...TERM, ...change },
    })),
  );
  const premiums = await page.getByTestId("changes").locator("td:first-of-type").allTextContents();
  expect(premiums).toEqual(changes.map((change) => rupiah(priceOf(change))));
  await enter(page, { supposedInflation: "4,5" });
  await shows("erosion").toContain(rupiah(500e6 / 1.045 ** 20));
  const indexed = { product: { ...TERM, indexation: "yearly" }, basis: { ...BASIS, inflation: 0.045 } };
  await shows("indexed-premium").toBe(rupiah(priceOf(indexed)));
});

test("every product can be reached from a need", async () => {
  await open();
  const family = [...COUPLE, { age: 10, sex: "female" }, { age: 7, sex: "male" }];
  const income = { payment: 60e6, frequency: 12 };
  const steps = [
    [{ "product.kind": "whole-life" }, { product: { kind: "whole-life", sumAssured: 500e6 } }],
    [{ need: "save" }, { product: { ...TERM, kind: "endowment" } }],
    [{ "product.kind": "pure-endowment" }, { product: { ...TERM, kind: "pure-endowment" } }],
    [
      { need: "income", "product.survivorShare": 60 },
      {
        product: { kind: "annuity", ...income, deferredYears: 20, status: "last-survivor", survivorShare: 0.6 },
        premiums: { years: 20 },
      },
    ],
    [
      { "product.kind": "reversionary-annuity" },
      { product: { kind: "reversionary-annuity", ...income, annuitant: 1 }, premiums: { years: 10 } },
    ],
    [
      { need: "family", "product.incomeByDeaths[1]": "36 jt", "product.refundPremiums": true },
      {
        lives: family,
        product: {
          kind: "family",
          years: 20,
          maturityBenefit: 200e6,
          incomeByDeaths: [24e6, 36e6, 24e6],
          refundPremiums: true,
        },
      },
    ],
    [
      { "product.kind": "term", "product.status": "at-least-3" },
      { lives: family, product: { ...TERM, status: { atLeast: 3 } } },
    ],
  ];
  for (const [inputs, request] of steps) {
    await enter(page, inputs);
    await shows("premium").toBe(rupiah(priceOf(request)));
    await caughtUp(page);
    expect(await page.locator("main").innerText()).not.toMatch(/NaN|undefined|null|\[object|gagal/);
  }
  await enter(page, { "product.kind": "family" });
  await shows("caveats").toMatch(/baru dibayar setelah masa 20 tahun berakhir.*berhenti saat ada lagi yang meninggal/);
});

test("cover on an order of deaths is reached through the workbench", async () => {
  await open();
  await enterInWorkbench(page, { "product.kind": "contingent", "product.life": 1 });
  await shows("premium").toBe(rupiah(priceOf({ product: { ...TERM, kind: "contingent", life: 1, order: 1 } })));
  await shows("special").toMatch(/Pasangan Anda.*Pertama/);
  await caughtUp(page);
  expect(await page.locator("main").innerText()).not.toMatch(/NaN|undefined|null|\[object|gagal/);
});

test("six dependent lives are priced off the main thread, and a seventh cannot be added", async () => {
  await open();
  await enter(page, { need: "family", "product.kind": "term" });
  for (const life of [4, 5]) {
    await field(page, "lives.add").click();
    await enter(page, { [`lives[${life}].age`]: life, [`lives[${life}].sex`]: "male" });
  }
  expect(await field(page, "lives.add").count()).toBe(0);
  await enterInWorkbench(page, {
    "basis.dependence.kind": "clayton",
    "basis.dependence.by": "tau",
    "basis.dependence.tau": "0,25",
  });
  await unfold(page, "assumptions");
  const lives = [...COUPLE, { age: 10, sex: "female" }, ...[7, 4, 5].map((age) => ({ age, sex: "male" }))];
  await shows("premium").toBe(
    rupiah(priceOf({ lives, basis: { ...BASIS, dependence: { kind: "clayton", tau: 0.25 } } })),
  );
  await shows("dependence-effect").toContain("θ = 0,667, τ = 0,25");
  await shows("dependence-effect").toContain(rupiah(priceOf({ lives })));
});

describe("a bad value", () => {
  const mistakes = [
    ["lives[1].age", "abc", "Ketik usia"],
    ["lives[1].age", "112", "usia 0 sampai 111"],
    ["lives[0].age", "31/02/1982", "Tanggal itu tidak ada"],
    ["lives[0].age", "01/01/2199", "setelah tanggal simulasi"],
    ["product.sumAssured", "0", "lebih dari nol"],
    ["product.years", "0", "dari 1 sampai"],
    ["basis.interest", "150", "dari -5% sampai 100%"],
  ];

  test("gets a message beside its field, clears every premium and stays as typed", async () => {
    await open();
    await unfold(page, "assumptions");
    for (const [name, typed, message] of mistakes) {
      await caughtUp(page);
      const good = await field(page, name).inputValue();
      await enter(page, { [name]: typed });
      await expect.poll(noteOf(page, name)).toContain(message);
      await shows("premium").toBe("");
      expect(await field(page, name).inputValue()).toBe(typed);
      // The way back from a changed basis names the premium that it leads to.
      const wayBack = name.startsWith("basis.") ? ["851.420"] : null;
      if (wayBack) await expect.poll(() => field(page, "backToBasis").innerText()).toContain("Rp2.851.420");
      expect((await page.locator("main").innerText()).match(/851\.420/g)).toEqual(wayBack);
      expect(await page.locator("canvas:visible").count()).toBe(0);
      await enter(page, { [name]: good });
      await shows("premium").toBe("Rp2.851.420");
    }
  });

  test("in a closed fold is reached from the message by the price", async () => {
    await open();
    await unfold(page, "assumptions");
    await enter(page, { "basis.interest": "enam" });
    await page.locator('[data-fold="assumptions"] summary').click();
    await page
      .getByTestId("faults")
      .getByRole("button", { name: /Tingkat bunga/ })
      .click();
    await expect.poll(() => page.evaluate(() => document.activeElement.name)).toBe("basis.interest");
  });
});

test("English asks what M means, and a change of language keeps the amount", async () => {
  await open({ locale: "en-GB" });
  await shows("premium").toBe("Rp2,851,420");
  await enter(page, { "product.sumAssured": "1.5 M" });
  await shows("premium").toBe("");
  await page.getByTestId("language").click();
  await expect.poll(noteOf(page, "product.sumAssured")).toBe("Mana yang Anda maksud?");
  await page.getByTestId("language").click();
  await page.getByRole("button", { name: "Rp1.5 billion" }).click();
  await expect.poll(noteOf(page, "product.sumAssured")).toBe("Rp1,500,000,000 (1.5 billion)");

  await page.getByTestId("language").click();
  await enter(page, { "product.sumAssured": "0,5 M" });
  await shows("premium").toBe("Rp2.851.420");
  await page.getByTestId("language").click();
  await shows("premium").toBe("Rp2,851,420");
  expect(await page.getAttribute("html", "lang")).toBe("en");
});

test("a phone gets a number pad, with a key for letters", async () => {
  await open({ viewport: PHONE, isMobile: true, hasTouch: true });
  const modeOf = (name) => field(page, name).getAttribute("inputmode");
  expect(await Promise.all(["lives[0].age", "product.sumAssured", "product.years"].map(modeOf))).toEqual([
    "decimal",
    "decimal",
    "numeric",
  ]);
  await page.getByRole("button", { name: /^abc/ }).tap();
  expect(await modeOf("product.sumAssured")).toBe("text");
});

test("a budget gives the cover it buys, even with the cover left empty", async () => {
  await open();
  await unfold(page, "budget");
  await enter(page, { "product.sumAssured": "", budget: "3 jt", budgetFrequency: 1 });
  // What is paid is the rounded premium, so the exact one may be up to half a rupiah over the budget.
  await shows("budget-cover").toBe(rupiah(Math.floor(((3e6 + 0.5) / priceOf({})) * 500e6)));
  await field(page, "useBudget").click();
  await shows("premium").toBe("Rp3.000.000");
});

test("a reload keeps the draft, mistakes included, and starting afresh can be undone", async () => {
  await open();
  await enter(page, { need: "save", "lives[0].age": "20 Mei 1982", "product.sumAssured": "750 j" });
  await page.reload();
  const typed = () =>
    Promise.all(["lives[0].age", "product.kind", "product.sumAssured"].map((name) => field(page, name).inputValue()));
  expect(await typed()).toEqual(["20 Mei 1982", "endowment", "750 j"]);
  await field(page, "startAfresh").click();
  await shows("premium").toBe("Rp2.851.420");
  await field(page, "undo").click();
  await expect.poll(typed).toEqual(["20 Mei 1982", "endowment", "750 j"]);
});

test("a removed person, and a date of birth that the table replaced, can be had back", async () => {
  await open();
  await enter(page, { "lives[1].age": "05/10/1986" });
  await field(page, "lives[1].remove").click();
  await field(page, "undo").click();
  for (const cell of [0, 1]) {
    await caughtUp(page);
    await page.locator("[data-cell]").nth(cell).click();
  }
  expect(await field(page, "lives[1].age").inputValue()).toMatch(/^\d+$/);
  await field(page, "undo").click();
  expect(await field(page, "lives[1].age").inputValue()).toBe("05/10/1986");
  expect(await field(page, "lives[0].age").inputValue()).toBe("40");
});

test("each need keeps its inputs and people, through another need, language and screen, and a reload", async () => {
  await open({ viewport: PHONE });
  await enter(page, { need: "family", "product.kind": "term", "product.years": 12 });
  for (const life of [3, 1]) await field(page, `lives[${life}].remove`).click();
  const lives = [COUPLE[0], { age: 10, sex: "female" }];
  const premium = rupiah(priceOf({ lives, product: { ...TERM, years: 12 } }));
  await shows("premium").toBe(premium);
  await enter(page, { need: "loan", "product.years": 5 });
  await expect.poll(() => page.locator(".life").count()).toBe(1);
  await ageShown().toBe("40");
  expect(await page.locator('[name="lives[0].sex"]').evaluateAll(chosen)).toEqual(["male"]);
  for (const step of ["#/saved", "#/"]) {
    await page.goto(site.url + step);
    await page.getByTestId("language").click();
  }
  await page.reload();
  await enter(page, { need: "family" });
  await shows("premium").toBe(premium);
});

test("an age that is corrected after a look at another need is carried there", async () => {
  await open({ viewport: PHONE });
  for (const age of [54, 45]) {
    await enter(page, { need: "protect", "lives[0].age": age });
    await enter(page, { need: "loan" });
    await ageShown().toBe(String(age));
    await page.reload();
    await ageShown().toBe(String(age));
  }
  // Once both needs have entries, each keeps its own age, and the other's is pointed out.
  await enter(page, { "lives[0].age": 46, need: "protect" });
  await ageShown().toBe("45");
  await expect.poll(noteOf(page, "lives[0].age")).toContain("Di “Melunasi KPR” Anda mengisi 46.");
});

test("a double tap removes one person, and whatever overwrote inputs is undone step by step", async () => {
  await open();
  await enter(page, { need: "family", "product.kind": "term" });
  const premiums = [await textOf(page, "premium")()];
  const overwriting = async (action) => {
    await action();
    await shows("premium").not.toBe(premiums[0]);
    premiums.unshift(await textOf(page, "premium")());
  };
  await overwriting(() => field(page, "lives[1].remove").dblclick());
  expect(await page.locator(".life").count()).toBe(3);
  await caughtUp(page);
  await overwriting(() => page.locator('[data-cell="45/10"]').click());
  await unfold(page, "budget");
  await enter(page, { budget: "1 jt" });
  await overwriting(() => field(page, "useBudget").click());
  await overwriting(() => field(page, "startAfresh").dblclick());
  for (const [back, premium] of premiums.slice(1).entries()) {
    await field(page, "undo").click();
    // The budget was typed after the table's cell was picked.
    if (back === 2) await field(page, "undo-anyway").click();
    await shows("premium").toBe(premium);
  }
});

test("a quote that is opened over the draft offers the draft back", async () => {
  await open();
  await field(page, "save").click();
  const saved = await page.locator('a[href^="#/saved/"]').getAttribute("href");
  await enter(page, { "product.status": "last-survivor" });
  await page.goto(site.url + saved);
  await page.locator("summary").click();
  await page.getByRole("button", { name: /Hitung ulang hari ini/ }).click();
  await shows("premium").toBe("Rp2.851.420");
  await enter(page, { "product.years": 21 });
  await field(page, "undo").click();
  await field(page, "undo-anyway").click();
  await shows("premium").toBe("Rp67.082");
});

test("what could mislead is spelt out", async () => {
  await open({ locale: "en-GB" });
  await enter(page, { "product.sumAssured": "500" });
  await page.getByRole("button", { name: "Rp500 million" }).click();
  await shows("premium").toBe("Rp2,851,420");
  await enterInWorkbench(page, { "premiums.frequency": "continuous" });
  await expect.poll(noteOf(page, "premiums.frequency")).toContain("In theory only");
  expect(await page.getByTestId("premium-1").count()).toBe(0);

  await enter(page, { "premiums.frequency": 1 });
  await enterInWorkbench(page, { "basis.dependence.kind": "widowhood" });
  await unfold(page, "assumptions");
  await shows("dependence-effect").toBe("mortality × 1.5 once widowed: the same premium as for independent lives.");
  await enter(page, { need: "save" });
  await shows("compare").toMatch(/Chance of a claim on a death.*without the link between your lifetimes/);
  await field(page, "backToBasis").click();
  await enter(page, { need: "income", "lives[0].age": 85, "lives[1].age": 82 });
  await shows("caveats").toMatch(/^It starts at ages 105 and 102/);
  await enter(page, { need: "protect", "lives[0].age": 85, "product.years": 27 });
  await shows("caveats").not.toContain("runs past the last age");
  await enter(page, { "product.years": 28 });
  await shows("caveats").toContain("runs past the last age");
  await enter(page, { "product.years": 20, need: "family" });
  await shows("changes").toMatch(/All benefits halved.*All benefits doubled/);
});

test("markup in a name stays text", async () => {
  await open();
  await unfold(page, "client");
  const name = '<img src=x onerror="alert(1)">';
  await enter(page, { "lives[0].name": name });
  await shows("compare").toContain(name);
  expect(await page.locator("main img").count()).toBe(0);
});

test("paper gets the quote, its lives and its plots, and no controls", async () => {
  await open();
  await caughtUp(page);
  await page.locator("canvas:visible").first().waitFor();
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await page.emulateMedia({ media: "print" });
  const text = await page.locator("body").innerText();
  for (const part of ["Rp2.851.420", "Pasangan Anda: Perempuan, usia 35 tahun", "Usia masuk", "bukan penawaran"])
    expect(text).toContain(part);
  expect(text).not.toMatch(/Tambah orang|Simpan|Ketuk/);
});

describe("on a host's basis", () => {
  const host = (file) => {
    const named = { format: "sehidup-basis", version: 1, name: "Tarif 2027", insurer: "Asuransi Contoh", basis: BASIS };
    site.files = { "basis.json": JSON.stringify({ ...named, ...file }) };
  };

  test("the insurer's rules hold for the headline, the comparison and the table alike", async () => {
    const everyYear = { ofPremium: 0.1, fixed: 100_000 };
    host({
      basis: { ...BASIS, expenses: { firstYear: { ...everyYear, ofSumAssured: 0.002 }, renewal: everyYear } },
      rules: {
        modalFactors: { monthly: 0.09 },
        premiumRounding: { step: 1000, direction: "up" },
        entryAge: { max: 55 },
        ratingClasses: [{ name: "Perokok", rating: { multiplier: 1.5 } }],
      },
    });
    await open();
    await unfold(page, "client");
    await enter(page, {
      date: "15/01/2027",
      "lives[0].age": "20/05/1982",
      "lives[1].age": "05/10/1986",
      "product.sumAssured": "1 M",
    });
    await shows("premium").toBe("Rp9.270.000");
    await expect
      .poll(noteOf(page, "lives[0].age"))
      .toContain("usia 44 tahun menurut ulang tahun terakhir, pada 15 Januari 2027");
    await enter(page, { "lives[0].class": "Perokok", "premiums.frequency": 12 });
    await shows("premium").toBe("Rp1.104.000");
    await shows("premium-1").toBe("Rp12.259.000");
    await shows("first-death").toBe("Rp1.104.000");
    await caughtUp(page);
    expect(await page.locator('[data-cell="44/40"]').textContent()).toBe("1.104.000");
    expect(await page.locator('[data-cell="59/40"]').textContent()).toBe("–");
    expect(await page.locator("main").innerText()).not.toMatch(/premi bersih|perkiraan premi|lebih mahal/i);
    await enter(page, { "lives[0].age": 56 });
    await expect.poll(noteOf(page, "lives[0].age")).toContain("maksimal 55 tahun");
  });

  test("an edit drops the insurer's name and marks the quote as modified, until it is undone", async () => {
    host();
    await open();
    await shows("insurer").toBe("Asuransi Contoh");
    await unfold(page, "assumptions");
    const fingerprint = await textOf(page, "fingerprint")();
    await enter(page, { "basis.interest": "6,25%" });
    await page.reload();
    await shows("premium").toBe(rupiah(priceOf({ basis: { ...BASIS, interest: 0.0625 } })));
    await shows("modified").toBe("Diubah");
    expect(await page.locator("main").innerText()).not.toContain("Asuransi Contoh");
    await unfold(page, "assumptions");
    await shows("fingerprint").not.toBe(fingerprint);
    await field(page, "backToBasis").click();
    await shows("insurer").toBe("Asuransi Contoh");
    await shows("fingerprint").toBe(fingerprint);
  });

  test("typed assumptions that a new basis drops are named as dropped, and can be used again", async () => {
    await open();
    await unfold(page, "assumptions");
    await enter(page, { "basis.interest": 5 });
    host({ rules: { premiumRounding: { step: 1000, direction: "up" } } });
    await page.reload();
    await page.getByRole("button", { name: "Pakai basis baru" }).click();
    await shows("premium").toBe("Rp2.852.000");
    await field(page, "undo").click();
    await shows("premium").toBe(rupiah(priceOf({ basis: { ...BASIS, interest: 0.05 } })));
  });

  test("critical-illness rates speak of diagnosis, say that deaths are ignored, and offer term cover only", async () => {
    const mortality = { kind: "rates", firstAge: 0, unisex: Array(90).fill(0.004) };
    host({ incidence: "critical-illness", tableName: "CI 2027", basis: { ...BASIS, mortality } });
    await open({ locale: "en-GB" });
    // With a constant rate, the premium is one year's chance of a claim, discounted.
    await shows("premium").toBe(`Rp${Math.round((500e6 * (1 - 0.996 ** 2)) / 1.06).toLocaleString("en")}`);
    await shows("pays").toContain("is diagnosed with a critical illness");
    await shows("caveats").toContain("Deaths are ignored");
    await caughtUp(page);
    const said = (await page.locator("main").innerText()).replace(/Deaths are ignored/, "");
    expect(said).not.toMatch(/\b(deaths?|dies|died|alive)\b/i);
    const needs = await page.locator("[name=need]:enabled").evaluateAll((inputs) => inputs.map(({ value }) => value));
    expect(needs).toEqual(["protect", "family"]);
  });
});
