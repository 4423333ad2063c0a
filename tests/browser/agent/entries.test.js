// Inputs outside the calculator's draft and the workbench's contract outlast another screen and a reload.
import { expect, test } from "vitest";
import { enter, field, unfold } from "../../support/calculator.js";
import { device, go, host, pick, sample, saveAs, shown } from "./desk.js";

const valueOf = (page, name) => expect.poll(() => field(page, name).inputValue());
const stepOf = (page) => expect.poll(() => page.locator("[name=step]:checked").inputValue());

async function wanderOff(page) {
  const path = new URL(page.url()).hash;
  await go(page, "/papers");
  await page.reload();
  await go(page, path);
}

test("names that are not yet saved, and picks, are kept", async () => {
  const page = await device((await host()).url);
  await enter(page, { step: 1 });
  await saveAs(page, "Ani");
  const saved = await page.locator('a[href^="#/saved/"]').getAttribute("href");
  await go(page, saved);
  await unfold(page, "change");
  await enter(page, { client: "Ani Lestari" });
  await go(page, "/settings");
  await enter(page, { "rules.entryAge.max": "60", "basis-name": "Tarif saya", "agent.phone": "0812" });
  await go(page, "/papers/ramadhan");
  const picker = page.locator(".paper-pickers select").first();
  const usual = await picker.inputValue();
  const picked = (await picker.locator("option").evaluateAll((all) => all.map(({ value }) => value))).find(
    (value) => value !== usual,
  );
  await picker.selectOption(picked);

  await wanderOff(page);
  await expect.poll(() => picker.inputValue()).toBe(picked);
  await go(page, "/settings");
  await valueOf(page, "basis-name").toBe("Tarif saya");
  await valueOf(page, "agent.phone").toBe("0812");
  await go(page, "/");
  await stepOf(page).toBe("1");
  await go(page, saved);
  await unfold(page, "change");
  await valueOf(page, "client").toBe("Ani Lestari");
  await page.locator("[data-fold=change] .field button").click();
  await field(page, "undo").click();
  await valueOf(page, "client").toBe("Ani");
});

test("pasted data is kept with its columns, and a file too large to keep says so", async () => {
  const page = await device(`${(await host()).url}#/workbench/fit`);
  for (const kind of ["experience", "couples"]) await enter(page, { "fit-kind": kind, [`${kind}-text`]: `${kind} 1` });
  await go(page, "/workbench/tables");
  await enter(page, { "table-text": "usia\tP\n0\t0,1\n1\t0,5\n2\t1", "column-B": "rate female" });
  await enter(page, { "table-name": "Milik kami" });

  await wanderOff(page);
  await shown(page, "table-covers").toBe("Perempuan: usia 0 sampai 2");
  await valueOf(page, "table-name").toBe("Milik kami");
  await pick(page, "table-file", "x".repeat(200_001), "besar.csv");
  await page.getByText("terlalu besar untuk disimpan").waitFor();
  await go(page, "/workbench/fit");
  await valueOf(page, "couples-text").toBe("couples 1");
  await enter(page, { "fit-kind": "experience" });
  await valueOf(page, "experience-text").toBe("experience 1");
});

test("pasted data that is removed, or that a file replaces, comes back with its columns", async () => {
  const page = await device(`${(await host()).url}#/workbench/tables`);
  const text = "usia\tP\n0\t0,1\n1\t0,5\n2\t1";
  await enter(page, { "table-text": text, "column-B": "rate female" });
  for (const displace of [
    () => page.getByTestId("table-drop").getByRole("button", { name: "Hapus" }).dblclick(),
    async () => {
      await pick(page, "table-file", "usia,pria\n40,0.1\n41,1", "pria.csv");
      await shown(page, "table-covers").toContain("usia 40");
    },
  ]) {
    await displace();
    await field(page, "undo").click();
    await valueOf(page, "table-text").toBe(text);
    await shown(page, "table-covers").toBe("Perempuan: usia 0 sampai 2");
  }
});

test("the version 1 records of the entries and of a file are read", async () => {
  const store = (records) =>
    records.forEach(([name, record]) =>
      localStorage.setItem(`sehidup:${location.pathname}:${name}`, JSON.stringify(record)),
    );
  const before = (fresh) => fresh.addInitScript(store, Object.entries(JSON.parse(sample("entries-v1.json"))));
  const page = await device((await host()).url, { before });
  await stepOf(page).toBe("1");
  await go(page, "/workbench/tables");
  await shown(page, "table-covers").toBe("Perempuan: usia 0 sampai 2");
  await valueOf(page, "table-name").toBe("Tiga usia");
});
