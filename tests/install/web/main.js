import init, { openCatalogue, price, quoteProduct } from "sehidup";
import file from "./catalogue.json" with { type: "json" };

await init();
const { netPremium } = price({
  lives: [
    { age: 40, sex: "male" },
    { age: 35, sex: "female" },
  ],
  product: { kind: "term", sumAssured: 500_000_000, years: 20 },
  basis: { mortality: { kind: "table", id: "tmi4-2019" }, interest: 0.06 },
});

const catalogue = openCatalogue(JSON.stringify(file));
const { premium } = quoteProduct(
  { product: "berjangka", lives: [{ age: 35, sex: "male" }], cover: 200_000_000, frequency: 12 },
  catalogue,
);
catalogue.free();

// @ts-expect-error The types must be there, and know a number from text.
void (/** @type {typeof netPremium} */ ("text") === "text");

const premiums = `${netPremium.toFixed(0)} ${premium}`;
const output = globalThis.document?.querySelector("output");
if (output) output.textContent = premiums;
else console.log(premiums);
