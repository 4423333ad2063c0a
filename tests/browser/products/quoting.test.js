import { expect, test } from "vitest";
import { accessibilityFaults, PHONE, sidewaysOverflow, smallTargets } from "../../support/browser.js";
import { enter, field, noteOf, unfold } from "../../support/calculator.js";
import { device, go, host, makeLink, makePdf, press, saveAs, shown } from "../agent/desk.js";
import { edited, enterCouple, equipped, FIRST, on } from "./book.js";

const optionsOf = (page, name) =>
  field(page, name).evaluateAll((controls) =>
    controls.flatMap((it) => [...(it.options ?? [it])].map(({ value }) => value)),
  );
const row = (page, label) =>
  expect.poll(() =>
    page.getByTestId("comparison").getByRole("row", { name: label }).first().getByRole("cell").allInnerTexts(),
  );

test("the form asks what the product needs, offers what it sells, and says what would be accepted", async () => {
  const { page } = await equipped();
  await shown(page, "premium").toBe(FIRST);
  expect(await optionsOf(page, "term")).toEqual(["10", "20"]);
  expect(await optionsOf(page, "frequency")).toEqual(["1", "4", "12"]);
  expect(await optionsOf(page, "lives[0].class")).toEqual(["", "perokok"]);

  await enter(page, { "lives[0].age": "17" });
  await expect.poll(noteOf(page, "lives[0].age")).toContain("usia masuk dari 18 sampai 60");
  await shown(page, "premium").toBe("");
  expect(await field(page, "save").isDisabled()).toBe(true);
  await enter(page, { "lives[0].age": "55", term: "20" });
  await expect.poll(noteOf(page, "lives[0].age")).toContain("usia 75 tahun, padahal paling lambat 70");
  await enter(page, { term: "10", "riders.kritis[0]": true });
  await shown(page, "faults").toMatch(/Penyakit kritis[^]*maksimal 54/);

  await enter(page, { need: "save" });
  await shown(page, "faults").toContain("18 sampai 49");
  expect(await optionsOf(page, "product")).toEqual(["kembali", "pasangan"]);
  for (const name of ["lives[0].sex", "lives[0].class", "count", "riders.kritis[0]", "months"])
    expect(await field(page, name).count(), name).toBe(0);
});

test("from a premium to the cover, and with an underwriter's extra, as in the reference cases", async () => {
  const { page } = await equipped();
  await enter(page, { "lives[0].age": "35", term: "20", cover: "300 jt" });
  await shown(page, "premium").toBe("Rp1.401.000");
  await unfold(page, "extra");
  await enter(page, { "loading.ofRate": "50", "loading.perMille": "2" });
  await shown(page, "premium").toBe("Rp2.672.000");
  expect((await makePdf(page)).text).toContain("50% dari tarif dan 2 per 1.000");

  await enter(page, { "loading.ofRate": "", "loading.perMille": "", given: "premium", premium: "2,3 jt" });
  await shown(page, "cover").toContain("Rp562.800.000");
  await enter(page, { premium: "150 rb" });
  await expect.poll(noteOf(page, "premium")).toMatch(/Rp20\.100\.000, padahal harus minimal Rp50\.000\.000/);
});

test("a mode of payment that the next product does not sell gives way, and says so", async () => {
  const { page } = await equipped(edited((book) => (book.products[1].rules = { modalFactors: {} })));
  await enter(page, { cover: "300 jt", frequency: 12, product: "kembali" });
  await page.getByText("Bulanan: tidak dijual untuk produk ini").waitFor();
  await page.locator("#product-period", { hasText: "per tahun" }).waitFor();
});

test("the client is told that riders' premiums do not come back, and a child is called one", async () => {
  const site = await host();
  const page = await device(`${site.url}#/products/sample`, { viewport: { width: 820, height: 1180 } });
  await enter(page, { product: "amanah", "riders.kecelakaan[0]": true });
  await shown(page, "benefits").toContain("Kontribusi asuransi tambahan tidak ikut dikembalikan");
  await enter(page, { product: "pendidikan" });
  await shown(page, "benefits").toContain("Jika anak masih hidup");
  expect((await makePdf(page)).text).toContain("Anak 5");

  const tops = await field(page, "need").evaluateAll((needs) => needs.map((it) => it.getBoundingClientRect().top));
  expect(new Set(tops).size).toBe(1);
});

test("a comparison of both kinds has both kinds' words, and tells an ended policy from one worth nothing", async () => {
  const site = await host();
  const page = await device(`${site.url}#/products/sample`);
  await enter(page, { product: "dwiguna" });
  await field(page, "compare").click();
  await enter(page, { product: "amanah" });
  await row(page, /^Tertanggung atau peserta/).toHaveLength(2);
  await row(page, /^Nilai tunai akhir tahun ke-10/).toEqual([
    "Polis sudah berakhir",
    expect.stringMatching(/^Rp[1-9]/),
  ]);
  await shown(page, "comparison").not.toContain("ke-20");
});

test("a syariah product has its own words on the page, in its PDF and in its link, and leaves names alone", async () => {
  const { page } = await equipped(edited((book) => (book.products = [{ ...book.products[1], name: "Amanah" }])));
  await enter(page, { "lives[0].age": "31", frequency: 4 });
  await shown(page, "premium").toBe("Rp478.000");
  await shown(page, "first-split").toMatch(
    /Ujrah\s+Rp1\.147\.200\s+Tabarru'\s+Rp229\.440\s+Tabungan peserta\s+Rp535\.360/,
  );
  await unfold(page, "extra", "client");
  const CONVENTIONAL = /premi|tertanggung|penanggung|pertanggungan|\bbunga|interest|insured|insurer/i;
  for (const own of [/Kontribusi[^]*Peserta|Peserta[^]*Kontribusi/, /Contribution/]) {
    for (const text of [await page.locator("main").innerText(), (await makePdf(page)).text]) {
      expect(text).toMatch(own);
      expect(text).not.toMatch(CONVENTIONAL);
    }
    await page.getByTestId("language").click();
    await shown(page, "premium").toMatch(/^Rp478.000$/);
  }
  await enter(page, { "lives[0].name": "Bunga Premi" });
  expect((await makePdf(page)).text).toContain("Bunga Premi");
  await page.goto(await makeLink(page));
  await shown(page, "illustration").toContain("Kontribusi");
  await shown(page, "illustration").not.toMatch(CONVENTIONAL);
});

test("products and terms compare for the same client, follow the client, and outlast a reload", async () => {
  const { page } = await equipped();
  await enter(page, { "lives[0].age": "35", cover: "300 jt" });
  await shown(page, "premium").toBe("Rp1.062.000");
  await field(page, "compare").dblclick();
  await enter(page, { term: "20" });
  await row(page, /^Premi /).toEqual(["Rp1.062.000 per tahun", "Rp1.401.000 per tahun"]);
  await field(page, "compare").click();
  await enter(page, { product: "kembali", "lives[0].age": "45" });
  const at45 = ["Rp2.079.000 per tahun", "Rp2.697.000 per tahun", "Rp7.509.000 per tahun"];
  await row(page, /^Premi atau kontribusi/).toEqual(at45);
  await page.reload();
  await row(page, /^Premi atau kontribusi/).toEqual(at45);

  await enter(page, { "lives[0].age": "55" });
  await row(page, /^Sebab/).toEqual(["–", expect.stringContaining("70"), expect.stringContaining("49")]);
  await press(page, "Hapus Pilihan 1");
  await row(page, /^Sebab/).toHaveLength(2);
  await press(page, "Urungkan");
  await row(page, /^Sebab/).toHaveLength(3);
});

test("saved products compare with each other and with the calculator's quote, and clearing is undone", async () => {
  const { page } = await equipped();
  await enterCouple(page);
  await saveAs(page, "Budi");
  await field(page, "startAfresh").dblclick();
  await shown(page, "premium").toBe(FIRST);
  await press(page, "Urungkan");
  await shown(page, "premium").toBe("Rp3.894.000");
  await enter(page, { product: "pasangan", cover: "200 jt" });
  await shown(page, "premium").toBe("Rp1.548.000");
  await saveAs(page, "Budi");
  await go(page, "#/");
  await saveAs(page, "Sari");

  await go(page, "#/saved");
  for (const box of [1, 2]) await page.getByRole("checkbox").nth(box).check();
  await field(page, "compare").click();
  await row(page, /^Nilai tunai akhir tahun ke-5/).toEqual(["Rp73.622.480", "–"]);
  await go(page, "#/saved");
  await page.getByRole("checkbox").first().check();
  await field(page, "compare").click();
  await row(page, /^Per pembayaran/).toEqual([
    "Rp1.548.000 per bulan",
    "Rp3.894.000 per bulan",
    "Rp2.851.420 per tahun",
  ]);
});

test("the sample is one tap away, is marked, quotes every product, and is fit for a phone", async () => {
  const site = await host();
  const page = await device(site.url, on("2031-06-01", { viewport: PHONE }));
  await page.getByRole("link", { name: /coba katalog/ }).click();
  await shown(page, "insurer").toContain("Asuransi Contoh");
  const products = await optionsOf(page, "product");
  expect(products).toHaveLength(5);
  await field(page, "compare").click();
  for (const product of products) {
    await enter(page, { product });
    await shown(page, "premium").toMatch(/^Rp[1-9]/);
    await page.getByTestId("comparison").waitFor();
    expect(await sidewaysOverflow(page)).toBe(0);
    expect(await smallTargets(page)).toEqual([]);
    expect(await accessibilityFaults(page)).toEqual([]);
  }
  const { text, bytes } = await makePdf(page);
  expect(text).toContain("rekaan");
  // The logo and the plot.
  expect(bytes.toString("latin1").match(/\/Subtype \/Image[^]*?\/DeviceRGB/g)).toHaveLength(2);

  await page.goto("about:blank");
  await page.goto(site.url);
  await shown(page, "premium").toBe("Rp2.851.420");
});

test("the insurer's colour fills the premium's panel, and is no text colour on a dark page", async () => {
  const site = await host();
  const page = await device(`${site.url}#/products/sample`);
  const BLUE = "rgb(29, 78, 155)";
  const colourOf = (selector, part) => page.locator(selector).evaluate((it, part) => getComputedStyle(it)[part], part);
  await shown(page, "premium").toMatch(/^Rp/);
  expect([await colourOf("h1", "color"), await colourOf(".product-price", "backgroundColor")]).toEqual([BLUE, BLUE]);
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await colourOf("h1", "color")).not.toBe(BLUE);
  expect(await colourOf(".product-price", "backgroundColor")).toBe(BLUE);
  expect(await accessibilityFaults(page)).toEqual([]);
});
