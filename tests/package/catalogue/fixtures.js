import { readFileSync } from "node:fs";

export const BOOK_TEXT = readFileSync(new URL("../../cases/catalogue-book.json", import.meta.url), "utf8");
export const BOOK = JSON.parse(BOOK_TEXT);

/** The book, after `change` has been at a copy of it. */
export function bookWith(change) {
  const book = JSON.parse(BOOK_TEXT);
  change(book);
  return book;
}

/** A catalogue of one five-year term insurance, with the id "a". */
export const single = (product, more) => ({
  format: "sehidup-catalogue",
  version: 1,
  name: "One",
  products: [
    {
      id: "a",
      name: "A",
      need: "protect",
      benefits: [{ kind: "death", ofCover: 1 }],
      terms: [{ years: 5 }],
      rates: { by: [], rows: [[2]] },
      ...product,
    },
  ],
  ...more,
});
