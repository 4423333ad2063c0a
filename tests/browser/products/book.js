// A site that hosts the reference catalogue, and a device on a day when it is valid.
import { readFileSync } from "node:fs";
import { enter } from "../../support/calculator.js";
import { device, host, shown } from "../agent/desk.js";

export const BOOK = JSON.parse(readFileSync(new URL("../../cases/catalogue-book.json", import.meta.url), "utf8"));

export const edited = (change) => {
  const book = structuredClone(BOOK);
  change(book);
  return JSON.stringify(book);
};

/** Twice the term product's rates. */
export const DEARER = edited((book) => {
  book.name = "Tarif baru";
  for (const row of book.products[0].rates.rows) row[5] *= 2;
});

export const on = (day, options) => ({
  before: (page) => page.context().clock.setSystemTime(new Date(`${day}T10:00:00`)),
  ...options,
});

export async function equipped(catalogue = JSON.stringify(BOOK), options = on("2027-01-15")) {
  const site = await host({ files: { "catalogue.json": catalogue } });
  return { site, page: await device(site.url, options) };
}

/** The page's first quote: a man of 40 for 10 years, so 100,000 × 6.73 + 60,000. */
export const FIRST = "Rp733.000";
/** The same on `DEARER`. */
export const FIRST_DEARER = "Rp1.406.000";

/** The reference case "a couple, monthly, with riders". */
export async function enterCouple(page) {
  await enter(page, {
    count: 2,
    "lives[0].age": "20/05/1982",
    "lives[0].class": "perokok",
    "lives[1].age": "5/10/1986",
    term: "20",
    cover: "2,5 miliar",
    frequency: 12,
    "riders.kritis[1]": true,
    "riders.kritis[1].cover": "100 jt",
    "riders.bebas[0]": true,
  });
  await shown(page, "premium").toBe("Rp3.894.000");
}
