// How much cover a family needs, and whether an offer is any good.
import { expect, test } from "vitest";
import { sidewaysOverflow } from "../../support/browser.js";
import { enter, field, noteOf, unfold } from "../../support/calculator.js";
import { engine } from "../../support/engine.js";
import { go, shown } from "../agent/desk.js";
import { BASIS, COUPLE, phone, rupiah } from "./home.js";

test("the need is Rp1.991.928.717, is shown rounded, and one tap prices it", async () => {
  const page = await phone("need");
  await enter(page, {
    "earners[0].income": "120 juta",
    "earners[0].per": 1,
    "earners[0].incomeYears": 15,
    "earners[0].coverHeld": "42 jt",
    debts: "400 jt",
    savings: "100 jt",
    "goals[0].cost": "200 jt",
    "goals[0].years": 12,
    "goals[0].growth": 8,
    incomeGrowth: 3,
    interest: 6,
  });
  await page.reload();
  await shown(page, "exact-0").toBe("Rp1.991.928.717");
  await shown(page, "need-0").toBe("Rp2 miliar");

  await field(page, "price-0").tap();
  const product = { kind: "term", sumAssured: 2e9, years: 15 };
  await shown(page, "premium").toBe(rupiah(engine.price({ lives: [COUPLE[0]], product, basis: BASIS }).netPremium));
  await go(page, "/need");
  await shown(page, "need-1").toMatch(/^Rp/);
});

test("an endowment for Rp8,2 juta pays back Rp90 of Rp100, and earns 3,58%", async () => {
  const page = await phone("offer");
  await enter(page, { "lives[0].age": 46, premium: "8,2 juta", years: 10, death: "100 jt", maturity: "100 jt" });
  await shown(page, "comes-back").toBe("Rp90");
  await shown(page, "earns").toBe("3,58%");
  await shown(page, "advice").toMatch(/tabel standar TMI.*bukan nasihat/);

  await unfold(page, "cash");
  await enter(page, { "cashValues[2]": "18 jt" });
  await page.reload();
  await shown(page, "giving-up").toMatch(/3\s+6\.600\.000\s+24\.600\.000\s+18\.000\.000/);

  const term = { lives: [{ age: 46, sex: "male" }], product: { kind: "term", sumAssured: 1e8, years: 10 } };
  const saved = 8.2e6 - 2 * engine.price({ ...term, basis: BASIS }).netPremium;
  await shown(page, "offer-gives").toBe("Rp100.000.000");
  await shown(page, "deposit-gives").toBe(rupiah((saved * 1.032 * (1.032 ** 10 - 1)) / 0.032));
});

test.each([
  ["need", "need-0", "earners[1].incomeYears", "150", /0 sampai 100/],
  ["need", "need-0", "goals[0].growth", "80", /50%/],
  ["need", "need-0", "debts", "banyak", /jt|juta/],
  ["offer", "comes-back", "premium", "0", /./],
  ["offer", "comes-back", "years", "500", /200/],
  ["offer", "comes-back", "beside.depositTax", "120", /100%/],
])("in %s, %s is blank while %s is %s", async (route, figure, name, text, message) => {
  const page = await phone(route);
  await shown(page, figure).toMatch(/^Rp/);
  await enter(page, { [name]: text });
  await shown(page, figure).toBe("");
  expect(await field(page, name).getAttribute("aria-invalid")).toBe("true");
  expect(await noteOf(page, name)()).toMatch(message);
  expect(await page.locator("main").innerText()).not.toMatch(/NaN|undefined/);
});

test("term cover and a deposit are said to be paid as the offer is", async () => {
  const page = await phone("offer");
  await enter(page, { "premiums.paying": "once", premium: "70 jt" });
  await shown(page, "beside").toMatch(/Rp[\d.]+ sekaligus\. Sisanya, Rp[\d.]+ sekaligus,/);
  await enter(page, { "premiums.paying": "limited", "premiums.years": 5, premium: "15 jt" });
  await shown(page, "beside").toMatch(/Sisanya, Rp[\d.]+ per tahun selama 5 tahun,/);
});

test("with text of twice the size, an age can still be read and no screen widens", async () => {
  const page = await phone();
  await page.evaluate(() => void (document.documentElement.style.fontSize = "200%"));
  for (const [route, input] of Object.entries({ "": "save", need: "debts", offer: "death", proposal: "budget" })) {
    await go(page, `/${route}`);
    await field(page, input).waitFor();
    expect((await field(page, "lives[0].age").boundingBox()).width, route).toBeGreaterThan(100);
    expect(await sidewaysOverflow(page), route).toBe(0);
  }
});
