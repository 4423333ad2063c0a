import { expect, test } from "vitest";
import { accessibilityFaults, PHONE, sidewaysOverflow } from "../../support/browser.js";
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
  readyOffline,
  sample,
  shown,
} from "./desk.js";

const hosting = (basis) => host({ files: { "basis.json": JSON.stringify(basis) } });
const AGENTS_CASE = { "lives[0].age": "44", "lives[1].age": "40", "product.sumAssured": "1 M" };
const withOwnRates = (changes) => ({
  ...INSURER,
  basis: { mortality: { kind: "rates", firstAge: 0, unisex: Array(100).fill(0.01) }, interest: 0 },
  rules: {},
  ...changes,
});
/** At no interest and a level rate, a year's premium is the cover times 1 − 0.99². */
const ON_OWN_RATES = "Rp9.950.000";

test("a hosted basis carries the insurer's name until it is edited", async () => {
  const page = await device((await hosting(INSURER)).url);
  await enter(page, AGENTS_CASE);
  await shown(page, "premium").toBe("Rp9.270.000");
  await shown(page, "insurer").toBe("Asuransi Contoh");
  await unfold(page, "assumptions");
  const fingerprint = await page.getByTestId("fingerprint").innerText();
  const issued = (await makePdf(page)).text;
  expect(issued).toContain(`Asuransi Contoh, Berjangka 2027, sidik ${fingerprint}`);
  expect(issued).not.toMatch(/diubah/i);

  await go(page, "/settings");
  await enter(page, { "basis.expenses.renewal.ofPremium": "5" });
  await go(page, "/");
  await shown(page, "modified").toMatch(/diubah/i);
  await shown(page, "insurer").toBe("");
  const edited = (await makePdf(page)).text;
  expect(edited).toContain("Basis telah diubah");
  expect(edited).not.toMatch(new RegExp(`Asuransi Contoh|${fingerprint}`));

  await go(page, "/settings");
  await press(page, "Kembalikan ke aslinya");
  await go(page, "/");
  await shown(page, "insurer").toBe("Asuransi Contoh");
});

test("a basis file equips another device, and a bad one changes nothing", async () => {
  const actuary = await device(`${(await hosting(INSURER)).url}#/settings`);
  const { bytes } = await downloadBy(actuary, actuary.getByRole("button", { name: "Ekspor Berjangka 2027" }));
  const page = await device(`${(await host()).url}#/settings`);
  await pick(page, "basis-file", bytes);
  await shown(page, "outcome").toContain(await actuary.locator(".fingerprint").innerText());
  await pick(page, "basis-file", JSON.stringify({ ...INSURER, basis: { ...INSURER.basis, interest: 6 } }));
  await shown(page, "outcome").toMatch(/tidak diimpor.*basis\.interest/);
  await go(page, "/");
  await page.reload();
  await enter(page, AGENTS_CASE);
  await shown(page, "premium").toBe("Rp9.270.000");
});

test("the host's basis works offline, and a new one arrives with no new release", async () => {
  const site = await hosting(INSURER);
  const page = await device(site.url, { serviceWorkers: "allow" });
  await readyOffline(page);
  for (const failure of [403, null]) {
    site.files["basis.json"] = failure;
    await page.reload();
    await shown(page, "insurer").toBe("Asuransi Contoh");
  }

  site.files["basis.json"] = JSON.stringify(withOwnRates());
  await page.reload();
  await press(page, "Pakai basis baru");
  await shown(page, "premium").toBe(ON_OWN_RATES);
});

test.each([
  ["damaged", JSON.stringify(INSURER).slice(0, -9), "tidak dapat dibaca"],
  ["out of reach", 503, "tidak dapat diunduh"],
])("a hosted basis that is %s is reported", async (_, answer, words) => {
  const page = await device((await host({ files: { "basis.json": answer } })).url);
  await page.getByText(words).waitFor();
  await shown(page, "premium").toBe(OPENING);
  await shown(page, "insurer").toBe("");
});

test("a link on a basis with its own rates names it and shows no premium, until it is imported", async () => {
  const [own, plain] = [await hosting(withOwnRates()), await host()];
  const link = await makeLink(await device(own.url));
  const page = await device(link.replace(own.url, plain.url));
  await expect.poll(() => page.getByRole("alert").innerText()).toContain("Asuransi Contoh, Berjangka 2027");
  await pick(page, "basis-file", JSON.stringify(INSURER));
  await shown(page, "outcome").toContain("Itu basis lain");
  expect(await page.locator("main").innerText()).not.toContain("Rp");
  await pick(page, "basis-file", JSON.stringify(withOwnRates()));
  await shown(page, "quoted-premium").toBe(ON_OWN_RATES);
});

test("on critical-illness rates the PDF speaks of diagnosis, and of death only as ignored", async () => {
  const page = await device((await hosting(withOwnRates({ incidence: "critical-illness" }))).url);
  const { text } = await makePdf(page);
  expect(text).toContain(ON_OWN_RATES);
  expect(text).toMatch(/didiagnosis penyakit kritis.*diabaikan/);
  expect(text.split(/[.•]/).filter((sentence) => /meninggal|kematian/i.test(sentence))).toEqual([
    expect.stringContaining("diabaikan"),
  ]);
});

test("the standard basis and an edit of it are told apart in every list and menu", async () => {
  const page = await device(`${(await host()).url}#/settings`);
  await enter(page, { "basis.expenses.renewal.ofPremium": "5" });
  await shown(page, "bases").toMatch(/Sedang dipakai\s+Sehidup\s+Diedit/);
  const [standard, edited] = await page.locator(".fingerprint").allInnerTexts();
  const names = [`Sehidup · ${standard}`, `Sehidup (diedit) · ${edited}`];
  const expectButtons = (verb) =>
    Promise.all(names.map((name) => page.getByRole("button", { name: `${verb} ${name}`, exact: true }).waitFor()));
  await expectButtons("Ekspor");
  await go(page, "/workbench/basis");
  await expectButtons("Buka");
  expect((await page.locator('[name="compare.first"] option').allTextContents()).slice(1)).toEqual(names);
  await shown(page, "comparison").toContain(names[0]);
});

const CURVE = JSON.parse(sample("basis-v2.json"));

test("a hosted basis with a curve gives no premium anywhere, and opens in the workbench", async () => {
  const page = await device((await hosting(CURVE)).url, { viewport: PHONE });
  for (const screen of ["/", "/settings"]) {
    await go(page, screen);
    await page.getByRole("heading", { name: "Pengaturan" }).waitFor({ state: screen === "/" ? "hidden" : "visible" });
    await shown(page, "for-workbench").toContain("Kurva 2027 memakai kurva bunga, jadi basis ini untuk meja kerja");
    expect(await page.getByTestId("premium").count()).toBe(0);
    expect([await accessibilityFaults(page), await sidewaysOverflow(page)]).toEqual([[], 0]);
  }
  await field(page, "open-in-workbench").click();
  await enter(page, { "basis.mortality": "de-moivre", "basis.mortality.omega": "140" });
  await go(page, "/workbench/contract");
  await enter(page, { "product.years": "1", "lives[1].age": "40" });
  // 500 juta × (1 − 0.99²) / 1.05, the curve's first rate.
  await shown(page, "bench-premium").toBe("Rp9.476.190");

  await go(page, "/settings");
  await pick(page, "basis-file", JSON.stringify(withOwnRates()));
  await shown(page, "for-workbench").toBe("");
  await go(page, "/");
  await shown(page, "premium").toBe(ON_OWN_RATES);
});

test("a basis with a curve is imported, exported, backed up and restored, and the quote stays as it was", async () => {
  const site = await host();
  const page = await device(`${site.url}#/settings`);
  await pick(page, "basis-file", JSON.stringify(CURVE));
  await shown(page, "outcome").toContain("untuk meja kerja");
  expect(await page.getByRole("button", { name: "Pakai Kurva 2027" }).count()).toBe(0);
  await go(page, "/");
  await shown(page, "premium").toBe(OPENING);
  await go(page, "/saved");
  const backup = await downloadBy(page, field(page, "back-up"));

  const other = await device(`${site.url}#/saved`);
  await pick(other, "backup-file", backup.bytes);
  await shown(other, "outcome").toContain("1 basis ditambahkan");
  await go(other, "/settings");
  const { bytes } = await downloadBy(other, other.getByRole("button", { name: "Ekspor Kurva 2027" }));
  expect(JSON.parse(bytes)).toMatchObject(CURVE);
  await press(other, "Buka di meja kerja: Kurva 2027");
  await expect.poll(() => field(other, "name").inputValue()).toBe("Kurva 2027");
});
