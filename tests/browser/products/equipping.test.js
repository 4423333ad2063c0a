import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { enter, field, unfold } from "../../support/calculator.js";
import { DIST } from "../../support/server.js";
import {
  device,
  downloadBy,
  go,
  host,
  makeLink,
  makePdf,
  OPENING,
  pick,
  press,
  readyOffline,
  saveAs,
  secondTab,
  shown,
} from "../agent/desk.js";
import { BOOK, DEARER, edited, enterCouple, equipped, FIRST, FIRST_DEARER, on } from "./book.js";

const heading = (page) => expect.poll(() => page.locator("h1").allInnerTexts());
const menu = (page) => expect.poll(() => page.locator("#screens a").allInnerTexts());

test("with the server stopped, the couple is quoted, saved and printed, and outlasts a new catalogue", async () => {
  const { site, page } = await equipped(undefined, on("2027-01-15", { serviceWorkers: "allow" }));
  await heading(page).toEqual(["Berjangka Contoh"]);
  await readyOffline(page);
  await site.close();
  await page.goto("about:blank");
  await page.goto(site.url);

  await enterCouple(page);
  await shown(page, "lines").toMatch(/Rp3\.707\.000[^]*Rp39\.000[^]*Rp148\.000/);
  await shown(page, "medical").toMatch(/Tertanggung 1\s+A[^]*Tertanggung 2\s+A/);
  await saveAs(page, "Keluarga Budi");
  const { text } = await makePdf(page);
  for (const words of ["Simulasi", "Asuransi Contoh", "Rp3.707.000", "Rp39.000", "Rp148.000", "Rp3.894.000 per bulan"])
    expect(text).toContain(words);
  expect(text).not.toMatch(/basis|sidik|biaya|OJK|\w{4}-\w{4}-\w{4}/i);

  await go(page, "#/settings");
  await pick(page, "catalogue-file", DEARER);
  await shown(page, "catalogues").toContain("Tarif baru telah diimpor");
  await page.reload();
  await go(page, "#/saved");
  await enter(page, { search: /Ref\. (\S+)/.exec(text)[1] });
  await page.getByRole("link", { name: "Keluarga Budi" }).click();
  await shown(page, "quoted-premium").toBe("Rp3.894.000");
  expect((await makePdf(page)).text).toBe(text);

  await unfold(page, "change");
  await field(page, "edit").click();
  await shown(page, "premium").toBe("Rp3.894.000");
  await shown(page, "catalogue-offer").toContain("Tarif baru");
});

test("new rates are offered with both premiums, and move the quote only when they are taken", async () => {
  const { site, page } = await equipped();
  await shown(page, "premium").toBe(FIRST);
  await enter(page, { "lives[0].age": "41" });
  site.files["catalogue.json"] = DEARER;
  await page.reload();
  await shown(page, "catalogue-offer").toMatch(new RegExp(`${FIRST}[^]*${FIRST_DEARER}`));
  await press(page, "Nanti");
  await page.reload();
  await shown(page, "catalogue-offer").toContain(FIRST_DEARER);
  await shown(page, "premium").toBe(FIRST);

  const other = await secondTab(page, `${site.url}#/products`);
  await shown(other, "premium").toBe(FIRST);
  await field(page, "take-rates").click();
  await shown(page, "premium").toBe(FIRST_DEARER);
  await shown(other, "premium").toBe(FIRST);
  await press(page, "Urungkan");
  await shown(page, "premium").toBe(FIRST);

  await field(page, "startAfresh").click();
  await shown(page, "premium").toBe(FIRST_DEARER);
});

test("what a new catalogue no longer sells is refused, and never swapped for something else", async () => {
  const { site, page } = await equipped();
  await enter(page, { term: "20", "riders.rawat[0]": true });
  await shown(page, "premium").toBe("Rp1.837.000");
  site.files["catalogue.json"] = edited(({ products: [term] }) =>
    Object.assign(term, { terms: [{ years: 10 }], riders: [] }),
  );
  await page.reload();
  await shown(page, "catalogue-offer").toContain("tidak menjualnya");
  await field(page, "take-rates").click();
  await shown(page, "faults").toMatch(/Masa asuransi[^]*tidak menjualnya[^]*Hapus centangnya/);
  await shown(page, "premium").toBe("");
});

test("a bad catalogue names its product, table and row, and the last good one stays", async () => {
  const { site, page } = await equipped();
  await shown(page, "premium").toBe(FIRST);
  const bad = edited((book) => (book.products[2].rates.rows[4][0] = [25, 39]));
  const fault = /Produk “kpr”, tabel tarif, baris 5 .*juga ada di baris 1\..*Tarif 2027 tetap dipakai/;
  site.files["catalogue.json"] = bad;
  await page.reload();
  await page.getByText(fault).waitFor();
  await shown(page, "premium").toBe(FIRST);

  await go(page, "#/settings");
  await pick(page, "catalogue-file", bad);
  await shown(page, "catalogues").toMatch(fault);
  await pick(page, "catalogue-file", "%PDF-1.7");
  await shown(page, "catalogues").toContain("bukan katalog");
});

test("a draft opens first and the catalogue is offered; a site with none stays as it is", async () => {
  const site = await host();
  const page = await device(site.url, on("2027-01-15"));
  await shown(page, "premium").toBe(OPENING);
  await page.getByRole("link", { name: /coba katalog/ }).waitFor();
  await menu(page).not.toContain("Produk");
  expect(site.requests.filter(({ status }) => status !== 200)).toEqual([]);

  await enter(page, { "product.sumAssured": "250 jt" });
  await shown(page, "premium").toBe("Rp1.425.710");
  site.files["catalogue.json"] = JSON.stringify(BOOK);
  await page.reload();
  await shown(page, "premium").toBe("Rp1.425.710");
  await press(page, "Lihat produknya");
  await shown(page, "premium").toBe(FIRST);
  await page.goto("about:blank");
  await page.goto(site.url);
  await heading(page).toEqual(["Berjangka Contoh"]);
});

test("the insurer's text stays text, its menu hides screens, and their routes still open", async () => {
  const markup = "<img src=x onerror=alert(1)>";
  const { page } = await equipped(
    edited((book) => {
      Object.assign(book, { insurer: markup, hiddenScreens: ["calculator", "workbench", "papers"] });
      book.brand = { colour: "#ffd400", contact: "Jalan Melati 5", legal: { en: "Only in English" } };
      book.products[0].sections = [
        { title: { id: "Pengecualian", en: "Exclusions" }, text: `${markup}\n${"kata ".repeat(1900)}akhir` },
      ];
    }),
  );
  await shown(page, "insurer").toContain(markup);
  await menu(page).toEqual(["Produk", "Tersimpan", "Pengaturan"]);
  expect(await page.locator("main img").count()).toBe(0);
  const { text } = await makePdf(page);
  for (const words of [markup, "Pengecualian", "akhir", "Jalan Melati 5", "Only in English"])
    expect(text).toContain(words);
  expect(text.match(/\bkata\b/g)).toHaveLength(1900);
  await go(page, "#/");
  await shown(page, "premium").toBe(OPENING);
});

test("an expired catalogue says so, and quotes nothing", async () => {
  const { page } = await equipped(undefined, on("2028-01-01"));
  await shown(page, "validity").toContain("kedaluwarsa: berlaku sampai 31 Desember 2027");
  await shown(page, "faults").toContain("kedaluwarsa");
  await shown(page, "premium").toBe("");
});

test("a page that is left open past the last day stops quoting", async () => {
  const { page } = await equipped(undefined, on("2027-12-31"));
  await shown(page, "premium").toBe(FIRST);
  expect((await makePdf(page)).text).toContain("Tarif ini berlaku sampai 31 Desember 2027");
  await page.context().clock.setSystemTime(new Date("2028-01-01T08:00:00"));
  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  await shown(page, "validity").toContain("kedaluwarsa");
  await shown(page, "premium").toBe("");

  await enter(page, { date: "30/12/2027" });
  await page.getByText("Dihitung per 30 Desember 2027, bukan hari ini").waitFor();
  await go(page, "#/settings");
  await shown(page, "catalogues").toContain("Kedaluwarsa");
});

test("rates that are sent ahead do not requote a saved quote before they apply", async () => {
  const { page } = await equipped();
  await shown(page, "premium").toBe(FIRST);
  await saveAs(page, "Budi");
  await go(page, "#/settings");
  await pick(page, "catalogue-file", JSON.stringify({ ...JSON.parse(DEARER), validFrom: "2027-02-01" }));
  await shown(page, "catalogues").toContain("berlaku mulai 1 Februari 2027");
  await go(page, "#/saved");
  await page.getByRole("link", { name: "Budi" }).click();
  await unfold(page, "change");
  await field(page, "requote").click();
  await shown(page, "premium").toBe(FIRST);
});

test("a catalogue that was removed says so, and serves no new quote", async () => {
  const { page } = await equipped();
  await enter(page, { "lives[0].age": "41" });
  await go(page, "#/settings");
  await press(page, "Hapus Tarif 2027");
  await go(page, "#/products");
  await page.getByText("sudah tidak dipakai di perangkat ini").waitFor();
  await shown(page, "premium").toBe(FIRST);
  await field(page, "startAfresh").click();
  await page.getByText("belum memiliki katalog").waitFor();
});

test("the sample leads back to the catalogue in use, and is not offered as its earlier rates", async () => {
  const { page } = await equipped();
  await shown(page, "premium").toBe(FIRST);
  await go(page, "#/products/sample");
  await shown(page, "catalogue-offer").toMatch(/^Anda sedang mencoba contoh.*Tarif 2027\.\s+Buka produknya$/);
  await field(page, "take-rates").click();
  await shown(page, "premium").toBe(FIRST);
});

test("a link is verified on its own catalogue, and marked once that is replaced", async () => {
  const { site, page } = await equipped();
  await enterCouple(page);
  await unfold(page, "client");
  await enter(page, { client: "Budi" });
  const link = await makeLink(page);

  const client = await device(link, on("2027-02-01"));
  await shown(client, "quoted-premium").toBe("Rp3.894.000");
  await shown(client, "illustration").toContain("Asuransi Contoh");
  await shown(client, "illustration").not.toMatch(/terverifikasi|Budi|1982/);

  site.files["catalogue.json"] = DEARER;
  await client.reload();
  await shown(client, "illustration").toMatch(/Rp3\.894\.000[^]*Tidak terverifikasi[^]*Rp3\.707\.000/);
  await shown(client, "illustration").not.toContain("Asuransi Contoh");
  expect((await makePdf(client)).text).toContain("tidak terverifikasi");
});

test("a backup brings the catalogue and its quotes to the single file", async () => {
  const { page } = await equipped();
  await enterCouple(page);
  await saveAs(page, "Budi");
  await go(page, "#/saved");
  const { bytes } = await downloadBy(page, field(page, "back-up"));

  const file = pathToFileURL(join(DIST, "sehidup.html")).href;
  const tablet = await device(`${file}#/saved`, on("2027-01-20"));
  await pick(tablet, "backup-file", bytes);
  await shown(tablet, "backup").toContain("Katalog Asuransi Contoh, Tarif 2027 dipulihkan");
  await shown(tablet, "saved-quote").toContain("Rp3.894.000");
  await tablet.goto("about:blank");
  await tablet.goto(file);
  await shown(tablet, "premium").toBe(FIRST);
});

test("where the worker can read no Blob, as in WebKit from disk, the page reads the catalogue for it", async () => {
  const blind = `if (!self.document) {
    Blob.prototype.arrayBuffer = () => (postMessage({ kind: "blind" }), Promise.reject(new Error()));
  }`;
  const options = on("2027-01-15");
  const before = async (page) => {
    await options.before(page);
    await page.route("**/worker-*.js", async (route) => {
      const response = await route.fetch();
      await route.fulfill({ response, body: blind + (await response.text()) });
    });
    await page.addInitScript(() => {
      window.Worker = class extends Worker {
        constructor(...args) {
          super(...args);
          this.addEventListener("message", ({ data }) => (window.wasBlind ||= data.kind === "blind"));
        }
      };
    });
  };
  const { page } = await equipped(undefined, { before });
  await shown(page, "premium").toBe(FIRST);
  expect(await page.evaluate(() => window.wasBlind)).toBe(true);
  // A fresh worker opens the stored file, where the first one examined the site's.
  await page.reload();
  await enterCouple(page);
});

test("a catalogue that the browser has cleared comes back from the site", async () => {
  const { page } = await equipped();
  await shown(page, "premium").toBe(FIRST);
  await page.evaluate(async () => {
    const { name } = (await indexedDB.databases()).find(({ name }) => name.endsWith(":catalogues"));
    await new Promise((done) => (indexedDB.deleteDatabase(name).onsuccess = done));
  });
  await page.reload();
  await shown(page, "premium").toBe(FIRST);
});
