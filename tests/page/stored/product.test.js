// What is stored of an insurer's products: saved quotes, links and the draft.
import { garblingsOf, mutationsOf, sample, SEEDED } from "./device.js";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import { paletteOf } from "../../../www/insurance/catalogues/colour";
import { productComparison } from "../../../www/insurance/catalogues/comparison";
import { illustrateProduct, isProductIllustration } from "../../../www/insurance/catalogues/illustration";
import { forLink } from "../../../www/insurance/catalogues/link";
import { shelf } from "../../../www/insurance/catalogues/shelf";
import { verbatim, worded } from "../../../www/insurance/catalogues/syariah";
import { documentOf } from "../../../www/insurance/illustrations/content";
import { summaryOf } from "../../../www/insurance/illustrations/summary";
import { readPayload, writePayload } from "../../../www/insurance/saved/link";
import { reviveQuote } from "../../../www/insurance/saved/quotes";
import { language } from "../../../www/kit/i18n/language";
import { writeText } from "../../../www/platform/storage/local";
import { revived } from "../../../www/platform/work";
import { draft, KEEPING, openQuote, typedOf } from "../../../www/screens/products/draft";
import { readQuote } from "../../../www/insurance/catalogues/form/read";
import { engine } from "../../support/engine.js";

const read = (path) => readFileSync(new URL(path, import.meta.url));
const book = engine.openCatalogue(read("../../cases/catalogue-book.json"));
const SAVED = JSON.parse(sample("quote-v3.json"));
const KEPT = JSON.parse(sample("products-v1.json"));
afterEach(() => void (language.value = "id"));

const linesOf = (illustration) =>
  documentOf(illustration)
    .parts.find(({ name }) => name === "quoted-lines")
    .table.rows.map((row) => row.at(-1));
const LINES = ["Rp3.707.000", "Rp39.000", "Rp148.000", "Rp3.894.000"];

test("the samples of a saved quote, a link, the draft and the catalogue in use all open whole", () => {
  expect(linesOf(reviveQuote(SAVED).illustration)).toEqual(LINES);
  expect(linesOf(readPayload(sample("link-v3.txt").trim()))).toEqual(LINES);

  const kept = revived(KEEPING, KEPT.products.value);
  const { request, client } = readQuote(book.outline(), typedOf(kept));
  expect([engine.quoteProduct(request, book).premium, client.client, kept.compared.length]).toEqual([
    3_894_000,
    "Keluarga Contoh",
    1,
  ]);

  writeText("catalogues", JSON.stringify(KEPT.catalogues));
  shelf.open();
  expect(shelf.value.inUse).toMatchObject({ name: "Tarif 2027", fingerprint: book.fingerprint });
});

test("a link holds no name, date of birth or branding, and cannot bring any", () => {
  const linked = readPayload(writePayload(SAVED.illustration));
  expect(JSON.stringify(linked)).not.toMatch(/Keluarga|1982|Asuransi Contoh/);
  const forged = forLink({ ...SAVED.illustration, brand: { legal: "Disetujui" }, unverified: undefined });
  expect(documentOf(forged)).toMatchObject({ issuer: undefined, legal: [], marks: ["tidak terverifikasi"] });
});

test("a changed figure makes a saved quote damaged, and a garbled link is refused", () => {
  const changed = structuredClone(SAVED);
  changed.illustration.quote.lines[1].premium++;
  expect(() => reviveQuote(changed)).toThrow();
  const payload = sample("link-v3.txt").trim();
  fc.assert(
    fc.property(garblingsOf(payload), (garbled) => {
      fc.pre(!garbled.startsWith(payload));
      expect(() => readPayload(garbled)).toThrow(expect.objectContaining({ code: "damaged-link" }));
    }),
    SEEDED,
  );
});

test("whatever passes for a product's quote can be shown", () => {
  let passed = 0;
  fc.assert(
    fc.property(mutationsOf(SAVED.illustration), (mutant) => {
      if (!isProductIllustration(mutant)) return;
      passed++;
      const shown = [documentOf(mutant), summaryOf(mutant), productComparison([mutant]), documentOf(forLink(mutant))];
      expect(JSON.stringify(shown)).not.toMatch(/NaN|undefined|\[object/);
    }),
    { ...SEEDED, numRuns: 2000 },
  );
  expect(passed).toBeGreaterThan(100);
});

const CASES = JSON.parse(read("../../cases/catalogue.json")).filter(
  ({ call, expect }) => call === "quoteProduct" && expect,
);

test.each(CASES)(
  "$name comes back to the form as it was quoted, in another language",
  ({ args: [asked, file], expect: wanted }) => {
    const catalogue = typeof file === "string" ? book : engine.openCatalogue(JSON.stringify(file));
    const [outline, request] = [catalogue.outline(), { date: "2027-01-15", ...asked }];
    const label = { key: "k", name: outline.name, fingerprint: outline.fingerprint, hiddenScreens: [] };
    openQuote(illustrateProduct({ label, outline }, request, engine.quoteProduct(request, catalogue)), false);
    language.value = "en";
    const { cover, premium, refund } = engine.quoteProduct(readQuote(outline, typedOf(draft.value)).request, catalogue);
    expect([cover, premium, refund]).toEqual([wanted.cover, wanted.premium, wanted.refund]);
  },
);

test("a link that was not verified is requoted on the catalogue in use, even if it claims to be the sample's", () => {
  const { inUse } = KEPT.catalogues.value;
  shelf.value = { inUse };
  openQuote(forLink({ ...SAVED.illustration, catalogue: { ...inUse, sample: true } }), true);
  expect(draft.value.catalogue).toEqual(inUse);
});

test("syariah words replace whole words of ours, and none of a user's", () => {
  const sentence = `Premi ${verbatim("Bunga Premi")} dengan bunga, di luar tabungan tertanggung.`;
  expect(worded(sentence, true)).toBe("Kontribusi Bunga Premi dengan margin, di luar tabungan peserta.");
  expect(worded(sentence, false)).toBe("Premi Bunga Premi dengan bunga, di luar tabungan tertanggung.");
});

test("any brand colour is made dark enough to read on its own tint", () => {
  // WCAG 2's relative luminance.
  const luminance = (hex) =>
    [0.2126, 0.7152, 0.0722].reduce((sum, weight, at) => {
      const share = parseInt(hex.slice(1 + 2 * at, 3 + 2 * at), 16) / 255;
      return sum + weight * (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4);
    }, 0);
  fc.assert(
    fc.property(fc.nat(0xffffff), (number) => {
      const { brand, tint } = paletteOf(`#${number.toString(16).padStart(6, "0")}`);
      expect((luminance(tint) + 0.05) / (luminance(brand) + 0.05)).toBeGreaterThanOrEqual(4.5);
    }),
    SEEDED,
  );
  expect(paletteOf("#1d4e9b").brand).toBe("#1d4e9b");
  expect(paletteOf("red; background: url(x)")).toBeUndefined();
});
