// Runs the reference cases of tests/cases, whose figures come from outside the engine, against the built package.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { engine } from "./engine.js";

const read = (name) => JSON.parse(readFileSync(new URL(`../cases/${name}`, import.meta.url), "utf8"));

const off = (label, got, wanted, slack) =>
  typeof got === "number" && Math.abs(got - wanted) <= slack ? [] : [`${label} is ${got}, expected ${wanted}`];

const priceFaults = ({ expect: figures, tolerance, scale }, price) =>
  Object.entries(figures).flatMap(([key, wanted]) =>
    off(key, price[key], wanted, tolerance * Math.abs(wanted) + (key === "premiumAnnuity" ? 0 : 1e-12 * scale)),
  );

const reserveFaults = ({ expect: points, tolerance, scale }, { states }) =>
  points.flatMap(({ alive, year, ...wanted }) => {
    const state = states.find((own) => String(own.alive) === String(alive));
    return ["net", "gross"].flatMap((key) => {
      const slack = tolerance * Math.max(scale, Math.abs(wanted[key]));
      return off(`${key}[${year}] with alive ${alive}`, state?.[key]?.[year], wanted[key], slack);
    });
  });

const NOT_MONEY = /(year|payback|margin|irr|Ratio|Yield|Yields\.\d+|ages\.\d+)$/;

/** Everything expected must be there; a result may hold more keys. */
function nestedFaults(one, got, wanted = one.expect, path = "result") {
  if (typeof wanted === "number") {
    return off(path, got, wanted, one.tolerance * Math.max(Math.abs(wanted), NOT_MONEY.test(path) ? 10 : one.scale));
  }
  if (wanted === null || typeof wanted !== "object") {
    return got === wanted ? [] : [`${path} is ${got}, expected ${wanted}`];
  }
  if (Array.isArray(wanted) && got?.length !== wanted.length) {
    return [`${path} has ${got?.length} entries, expected ${wanted.length}`];
  }
  return Object.entries(wanted).flatMap(([key, part]) => nestedFaults(one, got?.[key], part, `${path}.${key}`));
}

function faultsOf(one) {
  // An argument given as a file's name is that file, beside the cases.
  const args = (one.args ?? [one.request]).map((arg) => (typeof arg === "string" ? read(arg) : arg));
  let result;
  try {
    result = engine[one.call](...args);
  } catch ({ code, field, message }) {
    const wanted = one.refusedField && field === one.refusedField && code && code === (one.code ?? code) && message;
    return wanted ? [] : [`threw "${message}" (field ${field}, code ${code})`];
  }
  if (one.refusedField) return ["accepted, expected a refusal"];
  return ({ price: priceFaults, reserves: reserveFaults }[one.call] ?? nestedFaults)(one, result);
}

/** Declares a test for each case of these `groups` in the file `name`. */
export function testCases(name, groups) {
  const all = read(name);
  for (const group of groups) {
    const cases = all.filter((one) => one.group === group);
    if (cases.length === 0) throw new Error(`${name} has no group "${group}"`);
    for (const one of cases) test(`${group}: ${one.name}`, () => expect(faultsOf(one)).toEqual([]));
  }
}
