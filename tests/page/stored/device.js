// Enough of a browser, and a quote, for the page's storage code to run in Node.
import "fake-indexeddb/auto";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { vi } from "vitest";
import * as core from "#core";
import * as second from "#second";

// Each path is spelt out, so that `npm run test:quick` can lead it to the quick engine.
core.initSync({ module: readFileSync(new URL("../../../build/core/sehidup_bg.wasm", import.meta.url)) });
second.initSync({ module: readFileSync(new URL("../../../build/second/sehidup_bg.wasm", import.meta.url)) });
vi.stubGlobal("location", { pathname: "/", hash: "" });
vi.stubGlobal("navigator", { languages: ["id"] });
vi.stubGlobal("addEventListener", () => {});
vi.stubGlobal("BroadcastChannel", undefined);

export function wipeDevice() {
  const items = new Map();
  vi.stubGlobal("indexedDB", new IDBFactory());
  vi.stubGlobal("localStorage", {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  });
}
wipeDevice();

export const sample = (name) => readFileSync(new URL(`../../samples/${name}`, import.meta.url), "utf8");

export const INSURER = JSON.parse(sample("basis-v1.json"));

/** On `INSURER`: 9.270.000 a year, or 835.000 a month. */
export const REQUEST = {
  lives: [
    { born: "1982-05-20", sex: "male" },
    { born: "1986-10-05", sex: "female" },
  ],
  product: { kind: "term", sumAssured: 1e9, years: 20 },
  date: "2027-01-15",
};

export const SEEDED = { seed: 7, numRuns: 600 };

const pathsOf = (value, path = []) =>
  Object.entries(value && typeof value === "object" ? value : {}).flatMap(([key, inner]) => [
    [...path, key],
    // The rows of a long list are all alike.
    ...(Number(key) > 1 ? [] : pathsOf(inner, [...path, key])),
  ]);

/** Copies of `value` with one part, at any depth, removed or replaced by anything. */
export const mutationsOf = (value) =>
  fc
    .tuple(
      fc.constantFrom(...pathsOf(value)),
      fc.oneof(fc.constantFrom(undefined, null, 0, -1, 1e300, "", "__proto__", [], {}), fc.jsonValue({ maxDepth: 2 })),
    )
    .map(([path, replacement]) => {
      const copy = structuredClone(value);
      path.slice(0, -1).reduce((branch, key) => branch[key], copy)[path.at(-1)] = replacement;
      return JSON.parse(JSON.stringify(copy));
    });

/** Copies of `text` with a few characters dropped, added or changed, or with its end cut off. */
export const garblingsOf = (text) =>
  fc
    .tuple(fc.nat(text.length - 1), fc.constantFrom(0, 1, 1, 2, 5, Infinity), fc.string({ maxLength: 2 }))
    .map(([at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut));
