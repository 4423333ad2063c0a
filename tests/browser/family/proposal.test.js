// Several policies on one household.
import { expect, test } from "vitest";
import { PHONE } from "../../support/browser.js";
import { enter, field, unfold } from "../../support/calculator.js";
import { device, go, makeLink, makePdf, shown } from "../agent/desk.js";
import { DEARER, equipped, on } from "../products/book.js";
import { amountOf, phone, rupiah } from "./home.js";

const premiumIn = async (page, id) => {
  await shown(page, id).toMatch(/^Rp/);
  return amountOf(await page.getByTestId(id).innerText());
};

async function add(page, ...kinds) {
  for (const [place, kind] of kinds.entries()) {
    await field(page, `add-${kind}`).click();
    await premiumIn(page, `policy-premium-${place}`);
  }
}

test("three policies for a family of four come to what they cost one by one, on screen, paper and link", async () => {
  const page = await phone();
  const alone = [];
  for (const inputs of [{}, { need: "monthly" }, { need: "school", "product.childAge": 10 }]) {
    await enter(page, { ...inputs, "premiums.frequency": 12 });
    alone.push(await premiumIn(page, "premium"));
  }
  expect(new Set(alone).size).toBe(3);
  const total = rupiah(alone[0] + alone[1] + alone[2]);

  await go(page, "/proposal");
  for (const [id, age] of Object.entries({ 2: 10, 3: 7 })) {
    await field(page, "lives.add").click({ delay: 500 });
    await enter(page, { [`lives[${id}].age`]: age });
  }
  await unfold(page, "client");
  await enter(page, { client: "Keluarga <b>Budi</b>", "lives[0].name": "Budi" });
  await add(page, "term", "family-income", "school-fees");
  await page.reload();
  await shown(page, "total").toBe(total);
  await shown(page, "if-0").toMatch(/Jika Budi meninggal.*Rp500 juta sekaligus.*Rp10 juta per bulan.*Rp200 juta/s);
  await shown(page, "if-0-1").toContain("Rp500 juta sekaligus");
  await shown(page, "if-all-live").toMatch(/^[^:]*: seluruhnya Rp200 juta, pada tahun ke-8 sampai ke-11.$/);

  const { text } = await makePdf(page);
  for (const said of [total, ...alone.map(rupiah), "Keluarga <b>Budi</b>"]) expect(text).toContain(said);
  await field(page, "make-message").click();
  expect(await field(page, "message").inputValue()).toContain(`Jumlah premi: ${total} per bulan`);

  const other = await device(await makeLink(page), { viewport: PHONE });
  await expect.poll(() => other.locator("main").innerText()).toContain(total);
  expect(await other.locator("main").innerText()).not.toContain("Budi");

  await field(page, "save").click();
  await page.getByTestId("outcome").getByRole("link").click();
  await page.reload();
  await expect.poll(() => page.locator("main").innerText()).toContain(total);
});

test("a single premium is listed apart, and each way to fit the budget gives the total that it promised", async () => {
  const page = await phone("proposal");
  await add(page, "term", "family-income", "mortgage");
  const [first, second, single] = await Promise.all([0, 1, 2].map((at) => premiumIn(page, `policy-premium-${at}`)));
  await shown(page, "total").toBe(rupiah(first + second));
  await shown(page, "apart").toContain(rupiah(single));

  const budget = first + second - 100_000;
  await enter(page, { budget });
  await shown(page, "budget-note").toContain("Lebih Rp100.000");
  await expect.poll(() => field(page, "fit").count()).toBe(5);
  for (const way of [0, 1, 4]) {
    const promised = amountOf(await page.locator(".way-to-fit strong").nth(way).innerText());
    expect(promised).toBeLessThanOrEqual(budget);
    await field(page, "fit").nth(way).click();
    await shown(page, "total").toBe(rupiah(promised));
    await field(page, "undo").click();
    await shown(page, "total").toBe(rupiah(first + second));
  }
});

test("policies come from the catalogue, and new rates are offered with both totals", async () => {
  const { site, page } = await equipped(undefined, on("2027-01-15", { viewport: PHONE }));
  await page.locator('.letterhead a[href="#/proposal"]').click();
  await add(page, "berjangka");
  await enter(page, { cover: "200 jt" });
  await page.locator("[data-fold=policy-0] [name=frequency][value='1']").check();
  await shown(page, "apart").toContain("Rp1.406.000"); // 200,000 × 6.73 + 60,000
  await page.locator("[data-fold=policy-0] [name=frequency][value='12']").check();
  await shown(page, "apart").toBe("");
  const before = await premiumIn(page, "total");

  site.files["catalogue.json"] = DEARER;
  await page.reload();
  await shown(page, "rates-offer").toMatch(new RegExp(`${rupiah(before)}.*Rp`));
  await shown(page, "total").toBe(rupiah(before));
  const offered = amountOf((await page.getByTestId("rates-offer").innerText()).split(rupiah(before))[1]);
  expect(offered).toBeGreaterThan(1.8 * before);
  await field(page, "take-rates").click();
  await shown(page, "total").toBe(rupiah(offered));
});

const inPolicy = (page, id) => page.locator(`[data-fold=policy-${id}]`);
const premiums = (page) => () => page.locator(".policy-premium").allInnerTexts();

async function withCatalogue(...products) {
  const { page } = await equipped(undefined, on("2027-01-15", { viewport: PHONE }));
  await page.locator('.letterhead a[href="#/proposal"]').click();
  await add(page, ...products);
  return page;
}

async function editAsLinked(page) {
  await page.goto(await makeLink(page));
  await field(page, "edit").click();
}

test("a link that is opened for editing keeps the ages that the insurer counted", async () => {
  const page = await withCatalogue("kembali", "kpr");
  // 39 last birthday, and 40 nearest.
  await enter(page, { "lives[0].age": "20/05/1987" });
  const quoted = ["Rp811.000 per bulan", "Rp534.000 sekaligus"];
  await expect.poll(premiums(page)).toEqual(quoted);
  await editAsLinked(page);
  await page.reload();
  await expect.poll(premiums(page)).toEqual(quoted);
  await enter(page, { "lives[0].age": 38 });
  await shown(page, "policy-premium-1").toBe("Rp301.000 sekaligus");
});

test("a rider stays with its person, and is named beside the payment that includes it", async () => {
  const page = await withCatalogue("berjangka");
  await enter(page, { "who[1]": true, "riders.kritis[1]": true, "riders.kritis[1].cover": "100 jt" });
  await enter(page, { "riders.rawat[0]": true, "who[0]": false });
  const partnersOnly = async () => {
    await shown(page, "monthly").toMatch(/tahun \+ Penyakit kritis \(Pasangan Anda\)/);
    await unfold(page, "policy-0");
    expect(await field(page, "riders.kritis[0].cover").inputValue()).toMatch(/^100( jt|\.000\.000)$/);
  };
  await partnersOnly();
  await editAsLinked(page);
  await partnersOnly();
});

test("a smoker in one policy is a smoker in those that were added before", async () => {
  const page = await withCatalogue("pasangan", "kembali", "berjangka");
  const before = await premiums(page)();
  await enter(inPolicy(page, 2), { "lives[0].class": "perokok" });
  await expect.poll(() => field(inPolicy(page, 0), "lives[0].class").inputValue()).toBe("perokok");
  await shown(page, "policy-premium-1").toBe(before[1]);
  await enter(inPolicy(page, 2), { "lives[0].class": "" });
  await expect.poll(premiums(page)).toEqual(before);
});

test("school fees follow their child on the proposal's date and after a link, and are in the short text", async () => {
  const page = await phone("proposal");
  await field(page, "lives.add").click();
  await unfold(page, "client");
  const year = new Date().getFullYear();
  await enter(page, { "lives[2].age": `01/01/${year - 8}`, date: `02/01/${year + 2}` });
  await add(page, "school-fees");
  await shown(page, "if-all-live").toContain("ke-8 sampai ke-11");
  await field(page, "make-message").click();
  expect(await field(page, "message").inputValue()).toMatch(/Jika semua tetap hidup: .*Rp200 juta/);
  await editAsLinked(page);
  await enter(page, { "lives[2].age": 11 });
  await shown(page, "if-all-live").toContain("ke-7 sampai ke-10");
});

test("a blank total says what it waits for, and a blank year of death is the first", async () => {
  const page = await phone("proposal");
  await add(page, "term");
  await enter(page, { year: "", budget: "banyak" });
  await shown(page, "budget-note").toContain("diperbaiki: Anggaran per bulan");
  await shown(page, "policy-premium-0").toBe("Belum ada angka");
  await enter(page, { budget: "" });
  await shown(page, "scenarios").toContain("tahun polis ke-1,");
});
