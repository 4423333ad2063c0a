import { expect, test } from "vitest";
import { accessibilityFaults, PHONE, sidewaysOverflow, smallTargets } from "../../support/browser.js";
import { enter, field, unfold } from "../../support/calculator.js";
import {
  device,
  downloadBy,
  go,
  host,
  INSURER,
  makeLink,
  makePdf,
  OPENING,
  pick,
  press,
  sample,
  saveAs,
  savedClients,
  shown,
} from "./desk.js";

async function withTwoQuotes(options) {
  const site = await host();
  const page = await device(site.url, options);
  await saveAs(page, "José");
  await enter(page, { "product.sumAssured": "250 jt" });
  await saveAs(page, "Siti");
  await go(page, "/saved");
  await savedClients(page).toEqual(["José", "Siti"]);
  return { site, page };
}

test("quotes are searched, duplicated, deleted with undo, and moved to another device", async () => {
  const { site, page } = await withTwoQuotes();
  await enter(page, { search: "jose" });
  await savedClients(page).toEqual(["José"]);
  await press(page, "Gandakan José");
  await savedClients(page).toEqual(["José", "José (salinan)"]);
  await enter(page, { search: "" });
  await press(page, "Hapus Siti");
  await savedClients(page).toEqual(["José", "José (salinan)"]);
  await press(page, "Urungkan");
  await savedClients(page).toHaveLength(3);

  const { bytes } = await downloadBy(page, field(page, "back-up"));
  const other = await device(`${site.url}#/saved`);
  await pick(other, "backup-file", bytes);
  await savedClients(other).toEqual(["José", "José (salinan)", "Siti"]);
  await shown(other, "saved-quote").toContain("Rp1.425.710");
});

test("every screen of an agent's suits a phone and a screen reader", async () => {
  const { page } = await withTwoQuotes({ viewport: PHONE });
  const expectUsable = async () =>
    expect([await accessibilityFaults(page), await smallTargets(page), await sidewaysOverflow(page)]).toEqual([
      [],
      [],
      0,
    ]);
  for (const box of await page.getByRole("checkbox").all()) await box.check();
  await expectUsable();
  await field(page, "compare").click();
  await shown(page, "comparison").toMatch(/Tahunan\s+Rp1\.425\.710\s+Rp2\.851\.420/);
  await expectUsable();
  await page.getByRole("link", { name: "Siti" }).click();
  await unfold(page, "change");
  const link = await makeLink(page);
  await expectUsable();
  await page.goto(link.slice(0, -20));
  await expect.poll(() => page.getByRole("alert").innerText()).toContain("Tautan rusak");
  await expectUsable();
  await go(page, "/settings");
  await enter(page, { "rules.modalFactors.monthly": "9" });
  await expectUsable();
});

test("saving asks the browser to keep the data, and a PDF goes alone to the share sheet", async () => {
  const before = (page) =>
    page.addInitScript(() => {
      navigator.storage.persist = async () => (window.askedToPersist = true);
      navigator.canShare = () => true;
      navigator.share = async (data) => void (window.shared = [Object.keys(data), data.files[0].type]);
    });
  const page = await device((await host()).url, { before });
  await saveAs(page, "Budi");
  await field(page, "pdf").click();
  const asked = () => page.evaluate(() => [window.askedToPersist, window.shared]);
  await expect.poll(asked).toEqual([true, [["files"], "application/pdf"]]);
});

test("accents, long names and markup stay text on the page, in a link and in the PDF", async () => {
  const markup = `<img src=x onerror=alert(1)>=1+1 (\\)`;
  const long = "Raden Ajeng Nguyễn Thị Đoàn Łukasiewicz-Müller Çağlar de la Peña Kusumawardhani Notonegoro Hadiningrat";
  const site = await host();
  const page = await device(`${site.url}#/settings`);
  const basis = { ...INSURER, name: `${markup}B`, insurer: `${markup}I` };
  await pick(page, "basis-file", JSON.stringify(basis), "<b>.json");
  await shown(page, "outcome").toContain(basis.name);
  await enter(page, { "agent.name": `${markup}A` });
  await go(page, "/");
  await unfold(page, "client");
  await enter(page, { "lives[0].name": long, "lives[1].name": `${markup}L` });
  await saveAs(page, `${markup}C`);
  await go(page, "/saved");
  await page.getByRole("link", { name: `${markup}C` }).click();
  for (const text of [long, ...[..."BILC"].map((end) => markup + end)])
    await shown(page, "illustration").toContain(text);

  const pdf = await makePdf(page);
  const squeezed = (text) => text.replace(/\s/g, "");
  for (const text of [long, ...[..."BILCA"].map((end) => markup + end)]) {
    expect(squeezed(pdf.text)).toContain(squeezed(text));
  }
  expect(pdf.name).toMatch(/^[\w-]+\.pdf$/);

  const client = await device(await makeLink(page));
  await shown(client, "quoted-basis").toContain(basis.name);
  for (const each of [page, client]) expect(await each.locator("main img[src=x], main b").count()).toBe(0);
});

test("a PDF without expenses says that its premium is net, in either language", async () => {
  const page = await device((await host()).url);
  expect((await makePdf(page)).text).toContain(`Premi bersih ${OPENING}`);
  await page.getByTestId("language").click();
  expect((await makePdf(page)).text).toMatch(/^Simulation.*Net premium Rp2,851,420.*A real policy costs more/);
});

test("the version 1 records of localStorage are read", async () => {
  const site = await host();
  const records = Object.entries(JSON.parse(sample("local-v1.json")));
  const store = (all) =>
    all.forEach(([name, record]) =>
      localStorage.setItem(`sehidup:${location.pathname}:${name}`, JSON.stringify(record)),
    );
  site.files["basis.json"] = 503;
  const page = await device(`${site.url}#/settings`, { before: (fresh) => fresh.addInitScript(store, records) });
  expect(await field(page, "agent.name").inputValue()).toBe("Dewi");
  await shown(page, "bases").toMatch(/Asuransi Contoh.*Sedang dipakai\s+Berjangka 2027\s+Diubah/s);
});

test("quotes deleted in a row are each named, and each come back", async () => {
  const { page } = await withTwoQuotes({ viewport: PHONE });
  await press(page, "Hapus Siti");
  await shown(page, "undo-offer").toContain("Siti dihapus: Rp1.425.710");
  await press(page, "Hapus José");
  await savedClients(page).toEqual([]);
  await shown(page, "undo-offer").toContain("José");
  await unfold(page, "history");
  expect([await accessibilityFaults(page), await smallTargets(page), await sidewaysOverflow(page)]).toEqual([
    [],
    [],
    0,
  ]);
  await page.locator(".history li", { hasText: "Siti" }).getByRole("button").click();
  await savedClients(page).toEqual(["Siti"]);
  await field(page, "undo").click();
  await savedClients(page).toEqual(["José", "Siti"]);
  expect(await field(page, "undo").count()).toBe(0);
});

test("a comparison names the mode of each total, and the event of each chance", async () => {
  const page = await device((await host()).url);
  await saveAs(page, "José");
  await go(page, "/settings");
  await enter(page, { "rules.modalFactors.monthly": "0,09" });
  await go(page, "/");
  await enter(page, { "premiums.frequency": 12 });
  await saveAs(page, "Siti");
  await go(page, "/saved");
  await savedClients(page).toHaveLength(2);
  await shown(page, "saved-quote").toMatch(/Sehidup · (\w{4}-\w{4}-\w{4}).*Sehidup · (?!\1)/s);
  for (const box of await page.getByRole("checkbox").all()) await box.check();
  await field(page, "compare").click();
  // 240 × 256,628, and 20 × 2,851,420.
  await shown(page, "comparison").toMatch(/Rp61\.590\.720 \(bulanan\)\s+Rp57\.028\.400 \(tahunan\)/);
  await shown(page, "comparison").toContain("Peluang klaim meninggal dunia");
});

test("Simpan saves while a PDF is being made, and saves once however it is tapped", async () => {
  const page = await device((await host()).url);
  let sendFonts;
  const fontsWanted = new Promise((resolve) => (sendFonts = resolve));
  await page.route("**/*.woff", (route) => fontsWanted.then(() => route.continue()));
  const pdf = makePdf(page);
  await page.locator("[name=pdf][aria-busy=true]").waitFor();
  await field(page, "save").dblclick();
  await shown(page, "outcome").toContain("Tersimpan");
  sendFonts();
  await shown(page, "outcome").toMatch(new RegExp(`Tersimpan.*${(await pdf).name}`, "s"));
  await field(page, "save").press("Enter");
  await shown(page, "outcome").toMatch(/^Tersimpan[^\n]*$/);
  await go(page, "/saved");
  await savedClients(page).toHaveLength(1);
});

test("an old search hides no new quote, and a duplicate's PDF is for the same client", async () => {
  const { page } = await withTwoQuotes();
  await enter(page, { search: "jose" });
  await savedClients(page).toEqual(["José"]);
  await go(page, "/");
  await saveAs(page, "Budi");
  await go(page, "/saved");
  await savedClients(page).toEqual(["Budi", "José", "Siti"]);
  await press(page, "Gandakan Budi");
  await page.getByRole("link", { name: "Budi (salinan)" }).click();
  const { name, text } = await makePdf(page);
  expect(text).toContain("Budi");
  expect(name + text).not.toContain("salinan");
});

test("a deletion leaves the list where it is", async () => {
  const backup = JSON.parse(sample("backup-v1.json"));
  backup.quotes = Array.from({ length: 40 }, (_, index) => ({
    ...backup.quotes[0],
    id: `q${index}`,
    saved: new Date(2027, 0, 1, index).toISOString(),
  }));
  const page = await device(`${(await host()).url}#/saved`, { viewport: PHONE });
  await pick(page, "backup-file", JSON.stringify(backup));
  await press(page, "Tampilkan lagi");
  const rows = page.getByTestId("saved-quote");
  await rows.nth(33).evaluate((row) => row.scrollIntoView({ block: "center" }));
  const place = await rows.nth(32).boundingBox();
  await rows.nth(33).getByRole("button", { name: "Hapus" }).click();
  await savedClients(page).toHaveLength(39);
  await shown(page, "undo-offer").toContain("dihapus");
  expect(await rows.nth(32).boundingBox()).toEqual(place);
});

test("on a new device, a restored quote is requoted on the basis that was in use, with the agent's details", async () => {
  const site = await host();
  const page = await device(`${site.url}#/settings`);
  await pick(page, "basis-file", JSON.stringify(INSURER));
  await shown(page, "outcome").toContain(INSURER.name);
  const details = { name: "Dewi", agency: "Kantor Bogor", licence: "A-1234", phone: "0812", email: "d@example.com" };
  for (const [name, value] of Object.entries(details)) await enter(page, { [`agent.${name}`]: value });
  await go(page, "/");
  await saveAs(page, "Budi");
  const premium = await page.getByTestId("premium").innerText();
  expect(premium).not.toBe(OPENING);
  await go(page, "/saved");
  const { bytes } = await downloadBy(page, field(page, "back-up"));

  const other = await device(`${site.url}#/saved`);
  await pick(other, "backup-file", bytes);
  await shown(other, "outcome").toContain(`Basis yang dipakai: ${INSURER.insurer}`);
  await other.getByRole("link", { name: "Budi" }).click();
  await unfold(other, "change");
  await field(other, "requote").click();
  await shown(other, "premium").toBe(premium);
  const { text } = await makePdf(other);
  for (const detail of Object.values(details)) expect(text).toContain(detail);
});
