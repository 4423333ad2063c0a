// A browser profile, filled and looked at with nothing that depends on the page's layout or its controls' names.
import { visit } from "../support/browser.js";
import { serve } from "../support/server.js";

const TODAY = "2027-01-15T10:00:00";
const BLANK = "blank.html";

/**
 * A fresh profile on a site of its own, which is `root` or else dist/, with `hosted` as its basis.json. It holds
 * `local` in localStorage, and `databases` as `{ name, version, stores: { name: [[key, record]] } }`.
 */
export async function openDevice(browser, { hosted, local = {}, databases = [] }, root) {
  const files = { [BLANK]: "<!doctype html><title>Blank</title>" };
  if (hosted) files["basis.json"] = typeof hosted === "number" ? hosted : JSON.stringify(hosted);
  // Stored names hold the site's path.
  const site = await serve({ root, base: "/sehidup/", files });
  const page = await visit(browser, site.url + BLANK, { before: (fresh) => fresh.clock.setFixedTime(TODAY) });
  await page.evaluate(fill, { local, databases });
  return {
    page,
    go: (route) => page.goto(`${site.url}#${route}`),
    close: () => page.context().close().then(site.close),
  };
}

async function fill({ local, databases }) {
  for (const [key, text] of Object.entries(local)) localStorage.setItem(key, text);
  for (const { name, version, stores } of databases) {
    const opening = indexedDB.open(name, version);
    opening.onupgradeneeded = () => {
      for (const [store, records] of Object.entries(stores)) {
        const created = opening.result.createObjectStore(store);
        for (const [key, record] of records) created.put(record, key);
      }
    };
    await new Promise((onsuccess, onerror) => Object.assign(opening, { onsuccess, onerror }));
    opening.result.close();
  }
}

/** All that the page says or holds in its inputs, with every fold opened. */
const contentsOf = (page) =>
  page.evaluate(() => {
    for (const fold of document.querySelectorAll("details:not([open])")) fold.open = true;
    const inputs = document.querySelectorAll("input:not([type=radio], [type=checkbox]), textarea");
    return {
      text: document.body.innerText.replace(/\s+/g, " "),
      values: [...inputs].map(({ value }) => value),
      premium: document.querySelector("[data-testid=premium]")?.textContent,
      takesFile: Boolean(document.querySelector("input[type=file]")),
    };
  });

/**
 * What the page lacks of a recorded look: the calculator's `premium`, `texts` anywhere, `values` in its inputs, and
 * whether it `takesFile`.
 */
export async function lacking(page, { premium, texts = [], values = [], takesFile }) {
  const now = await contentsOf(page);
  const said = [now.text, ...now.values].join("\n");
  return [
    premium && now.premium !== premium && `the premium ${premium}, which is now ${now.premium}`,
    takesFile && !now.takesFile && "a file input",
    ...texts.filter((text) => !said.includes(text)).map((text) => `the text ${text}`),
    ...values.filter((value) => !now.values.includes(value)).map((value) => `the input ${value}`),
    /NaN|undefined|\[object|rusak|damaged/.exec(now.text)?.map((word) => `a sound page: it says ${word}`)[0],
  ].filter(Boolean);
}

/** The few things that a look has to do first, each found by its value, type or a word on it. */
export const ACTIONS = {
  chooseFamily: (page) => page.locator('[value="family"]').first().click(),
  backToEarlierWork: (page) =>
    page
      .getByRole("button", { name: /^(Kembali ke pekerjaan|Urungkan)/ })
      .first()
      .click(),
  restoreBackup: (page, { backup }) =>
    page
      .locator("input[type=file]")
      .first()
      .setInputFiles({ name: "cadangan.json", mimeType: "application/json", buffer: Buffer.from(backup) }),
};
