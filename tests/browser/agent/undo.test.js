// The shell's one offer to undo, and work that a second tab or a bad record would otherwise cost.
import { expect, test } from "vitest";
import { accessibilityFaults, PHONE, sidewaysOverflow, smallTargets } from "../../support/browser.js";
import { enter, field, unfold } from "../../support/calculator.js";
import { device, go, host, INSURER, pick, sample, saveAs, savedClients, secondTab, shown } from "./desk.js";

const valueOf = (page, name) => expect.poll(() => field(page, name).inputValue());
const focused = (page) => expect.poll(() => page.evaluate(() => document.activeElement.name));

test("the offer stays in view on a phone through a change of language, screen and a reload", async () => {
  const page = await device(`${(await host()).url}#/settings`, { viewport: PHONE });
  await enter(page, { "rules.modalFactors.monthly": "0,09" });
  await pick(page, "basis-file", JSON.stringify({ ...INSURER, rules: {} }));
  await shown(page, "undo-offer").toContain("Basis yang dipakai sekarang Berjangka 2027.");
  await valueOf(page, "rules.modalFactors.monthly").toBe("");
  await go(page, "/papers");
  await page.reload();
  await page.getByTestId("language").click();
  await shown(page, "undo-offer").toContain("The basis in use is now Berjangka 2027.");
  const { y, height } = await page.getByTestId("undo-offer").boundingBox();
  expect([y > 0, y + height <= PHONE.height]).toEqual([true, true]);
  expect([await accessibilityFaults(page), await smallTargets(page), await sidewaysOverflow(page)]).toEqual([
    [],
    [],
    0,
  ]);

  await field(page, "undo").press("Enter");
  await focused(page).toBe("redo");
  await go(page, "/settings");
  await valueOf(page, "rules.modalFactors.monthly").toBe("0.09");
});

test("once the work has changed, the offer leaves the screen and no single tap takes the change back", async () => {
  const page = await device(`${(await host()).url}#/workbench`, { viewport: PHONE, locale: "en-GB" });
  await enter(page, { "product.kind": "plan" });
  await field(page, "product.benefits.add").click();
  await field(page, "product.benefits[0].remove").click();
  await shown(page, "undo-offer").toContain("Removed Benefit 1.");
  await page.reload();
  await field(page, "lives[0].age").waitFor();
  await shown(page, "undo-offer").toContain("Removed Benefit 1.");
  await enter(page, { "lives[0].age": "50" });
  await shown(page, "undo-offer").toBe("");

  await field(page, "undo").dblclick();
  await shown(page, "undo-question").toContain("Removed Benefit 1. What you have changed since would go too.");
  await focused(page).toBe("keep-work");
  await valueOf(page, "lives[0].age").toBe("50");
  expect([await accessibilityFaults(page), await smallTargets(page)]).toEqual([[], []]);
  await enter(page, { "lives[0].age": "51" });
  await shown(page, "undo-question").toBe("");

  await go(page, "/saved");
  await page.reload();
  await page.getByTestId("language").click();
  await shown(page, "quiet-undo").toContain("Perubahan Anda sesudahnya akan ikut ditarik.");
  await shown(page, "undo-offer").toBe("");
  await field(page, "undo").click();
  await field(page, "undo-anyway").click();
  await valueOf(page, "lives[0].age").toBe("40");
  await field(page, "redo").click();
  await valueOf(page, "lives[0].age").toBe("51");
});

test.each(["finger", "mouse"])("a double tap by %s deletes one quote, and brings one back", async (by) => {
  const page = await device((await host()).url, { hasTouch: true });
  for (const client of ["Ani", "Budi", "Citra", "Dewi"]) await saveAs(page, client);
  await go(page, "/saved");
  await savedClients(page).toHaveLength(4);
  const devtools = await page.context().newCDPSession(page);
  /** The second tap carries a time just after the first, however long a busy machine takes to do what `between` awaits. */
  async function twice(button, between) {
    const box = await button.boundingBox();
    const [point, start] = [{ x: box.x + box.width / 2, y: box.y + box.height / 2 }, Date.now() / 1000];
    for (const clickCount of [1, 2]) {
      const timestamp = start + 0.15 * clickCount;
      for (const [touch, mouse, touchPoints] of [
        ["touchStart", "mousePressed", [point]],
        ["touchEnd", "mouseReleased", []],
      ]) {
        if (by === "finger") await devtools.send("Input.dispatchTouchEvent", { type: touch, touchPoints, timestamp });
        else await devtools.send("Input.dispatchMouseEvent", { type: mouse, ...point, button: "left", clickCount });
      }
      await between();
    }
  }
  await twice(page.getByRole("button", { name: "Hapus Dewi" }), () => savedClients(page).toHaveLength(3));
  await page.getByRole("button", { name: "Hapus Ani" }).click();
  await savedClients(page).toEqual(["Budi", "Citra"]);
  await focused(page).toBe("undo");
  await twice(field(page, "undo"), () => savedClients(page).toHaveLength(3));
  await page.reload();
  await savedClients(page).toEqual(["Ani", "Budi", "Citra"]);
});

test("a removed rating class comes back from another screen, and what was typed since can be redone", async () => {
  const site = await host({ files: { "basis.json": JSON.stringify(INSURER) } });
  const page = await device(`${site.url}#/settings`);
  await field(page, "rules.ratingClasses.add").click();
  await valueOf(page, "rules.ratingClasses[1].name").toBe("Kelas 2");
  await field(page, "rules.ratingClasses[0].remove").click();
  await enter(page, { "rules.entryAge.max": "6x" });
  await go(page, "/saved");
  await page.reload();
  await field(page, "undo").click();
  await field(page, "undo-anyway").click();
  await valueOf(page, "rules.ratingClasses[0].name").toBe("Perokok");
  await shown(page, "undo-offer").toContain("Isian Anda sesudahnya");
  await field(page, "redo").click();
  await valueOf(page, "rules.entryAge.max").toBe("6x");
  expect(await field(page, "rules.ratingClasses[0].name").count()).toBe(0);
});

test("a limit that is typed into error leaves the earlier one in use, not its first digits", async () => {
  const site = await host({ files: { "basis.json": JSON.stringify(INSURER) } });
  const page = await device(`${site.url}#/settings`);
  await field(page, "rules.entryAge.max").selectText();
  await page.keyboard.type("6x");
  await page.getByText("Perubahan belum berlaku").waitFor();
  await go(page, "/");
  await shown(page, "insurer").toBe("Asuransi Contoh");
});

test("two workbench tabs keep their own work, and a closed tab's can be opened", async () => {
  const url = `${(await host()).url}#/workbench`;
  const first = await device(url);
  const second = await secondTab(first, url);
  await field(second, "product.years").waitFor();
  await enter(first, { "product.years": "11" });
  await first.reload();
  await enter(second, { "product.years": "22" });
  await second.getByText("Tab lain berisi pekerjaan yang berbeda").waitFor();
  await first.reload();
  await valueOf(first, "product.years").toBe("11");
  await first.close();

  await unfold(second, "history");
  await second.getByTestId("set-aside").getByRole("button", { name: "Buka" }).click();
  await valueOf(second, "product.years").toBe("11");
  await field(second, "undo").click();
  await valueOf(second, "product.years").toBe("22");
});

test("a paper's inputs outlast a reload, and going back to its own can be undone", async () => {
  const page = await device(`${(await host()).url}#/papers/ramadhan`);
  await unfold(page, "inputs");
  await enter(page, { terms: "5; 7" });
  await page.reload();
  await unfold(page, "inputs");
  await page.getByTestId("reset").click();
  await valueOf(page, "terms").not.toBe("5; 7");
  await field(page, "undo").click();
  await valueOf(page, "terms").toBe("5; 7");
});

test("the version 1 records of the papers, the typed rules and work set aside are read", async () => {
  const site = await host({ files: { "basis.json": JSON.stringify(INSURER) } });
  const store = (records) =>
    records.forEach(([name, record]) =>
      localStorage.setItem(`sehidup:${location.pathname}:${name}`, JSON.stringify(record)),
    );
  const before = (fresh) => fresh.addInitScript(store, Object.entries(JSON.parse(sample("kept-v1.json"))));
  const page = await device(`${site.url}#/settings`, { before });
  await valueOf(page, "rules.entryAge.max").toBe("6x");
  await go(page, "/papers/ramadhan");
  await unfold(page, "inputs");
  await valueOf(page, "terms").toBe("5; 7");
  await unfold(page, "history");
  await page.getByTestId("set-aside").getByRole("button", { name: "Buka" }).click();
  await valueOf(page, "terms").toBe("8; 9");
});
