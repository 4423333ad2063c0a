// The crate's modules import one way, and from where a thing is defined.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

/** From the bottom up. A module may use those before it. */
const LAYERS =
  "error numerics input basis dependence contract request projection valuation analysis quote household catalogue fitting files studies chart wasm".split(
    " ",
  );
const source = new URL("../../src/", import.meta.url);

function faultsOf(path, code) {
  const own = LAYERS.indexOf(path.split(/[\\/.]/)[0]);
  const used = [...code.replace(/^\s*\/\/.*$/gm, "").matchAll(/\bcrate::(\{|\w+)/g)].map(([, name]) => name);
  const isAllowed = (name) => name === "VERSION" || (LAYERS.includes(name) && LAYERS.indexOf(name) <= own);
  return used.filter((name) => !isAllowed(name)).map((name) => `${path} uses crate::${name}`);
}

test("no module imports from one above it, or through the crate's root", () => {
  const paths = readdirSync(source, { recursive: true }).filter((path) => path.endsWith(".rs") && path !== "lib.rs");
  expect(paths.length).toBeGreaterThan(100);
  expect(paths.flatMap((path) => faultsOf(path, readFileSync(new URL(path, source), "utf8")))).toEqual([]);
});

test("either fault would be seen", () => {
  expect(faultsOf("basis/a.rs", "use crate::error::X;\nuse crate::quote::Y;\nuse crate::{Z};")).toHaveLength(2);
});
