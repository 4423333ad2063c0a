// What is stored of a catalogue that is being built.
import { sample } from "./device.js";
import { expect, test } from "vitest";
import { builderInFull, restoreBuilder, withContents } from "../../../www/insurance/catalogues/parts";
import { language } from "../../../www/kit/i18n/language";
import { listAside } from "../../../www/platform/work/aside";
import { contentOf, readDraft } from "../../../www/screens/workbench/catalogue/assemble";
import { builder, typeIn } from "../../../www/screens/workbench/catalogue/draft";
import { engine } from "../../support/engine.js";

const BACKED = JSON.parse(sample("builder-v1.json"));

async function published() {
  const reading = readDraft(builder.value);
  const products = reading.products.map(({ product }) => product);
  return JSON.parse(await (await withContents(contentOf(reading, products))).text());
}

test("the sample opens whole, and a second restore displaces no later work", async () => {
  await expect(restoreBuilder({ ...BACKED, parts: [] })).rejects.toThrow("lacks a part");
  expect(await restoreBuilder(BACKED)).toBe("opened");
  const request = { product: "p1", lives: [{ age: 41 }], cover: 1e8 };
  expect(engine.quoteProduct(request, await published()).premium).toBe(100_000 * 2.4 + 60_000);
  expect((await builderInFull()).parts).toEqual(BACKED.parts);
  expect(await restoreBuilder(BACKED)).toBeUndefined();

  // A name that looks like a part stays a name.
  const name = JSON.stringify({ $part: builder.value.products[0].source.rates.$part });
  typeIn(undefined, { name });
  expect(await restoreBuilder(BACKED)).toBe("aside");
  expect([(await published()).name, listAside()[0].text]).toEqual([name, BACKED.record]);
});

test("a product that is not open is read again only when it, its surroundings or the language change", () => {
  const item = (id) => ({ id, source: { id: `p${id}`, name: "P" }, typed: {} });
  builder.value = { head: { name: "E" }, typed: {}, products: [item(0), item(1)], riders: [], open: 0 };
  const forms = () => readDraft(builder.value).products.map(({ form }) => form);
  const areKeptBy = (action) => {
    const before = forms();
    action();
    return forms().map((form, at) => form === before[at]);
  };
  expect(areKeptBy(() => typeIn(undefined, { name: "F" }))).toEqual([false, true]);
  expect(areKeptBy(() => typeIn(0, { name: "Q" }))).toEqual([false, true]);
  expect(areKeptBy(() => typeIn(1, { name: "Q" }))).toEqual([false, false]);
  expect(areKeptBy(() => typeIn(undefined, { "rules.age": "next-birthday" }))).toEqual([false, false]);
  expect(areKeptBy(() => (language.value = language.value === "id" ? "en" : "id"))).toEqual([false, false]);
});
