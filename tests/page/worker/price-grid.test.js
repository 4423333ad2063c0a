import { expect, test } from "vitest";
import { priceGrid } from "../../../www/platform/worker/price-grid";
import { engine } from "../../support/engine.js";

const REQUEST = {
  lives: [
    { age: 40, sex: "male" },
    { age: 35, sex: "female" },
  ],
  product: { kind: "term", sumAssured: 1e8, years: 10, indexation: "yearly" },
  basis: {
    mortality: { kind: "table", id: "tmi4-2019" },
    interest: 0.06,
    dependence: { kind: "clayton", theta: 1, couples: "survivals" },
    shock: { probability: 0.01, lethality: 0.2 },
    expenses: { firstYear: { ofPremium: 0.3 } },
  },
};

/** Each variable's values, and how a user would put one into a request by hand. */
const VARIABLES = {
  "age-0": [[25, 30.5, 41, 50, 62], (request, value) => (request.lives[0].age = value)],
  "age-1": [[20, 33, 47, 58], (request, value) => (request.lives[1].age = value)],
  term: [[1, 7, 20], (request, value) => (request.product.years = value)],
  interest: [[-0.01, 0, 0.08], (request, value) => (request.basis.interest = value)],
  inflation: [[0, 0.04], (request, value) => (request.basis.inflation = value)],
  theta: [[0.5, 3], (request, value) => (request.basis.dependence.theta = value)],
  tau: [[0.2, 0.6], (request, tau) => (request.basis.dependence = { kind: "clayton", tau, couples: "survivals" })],
  shock: [[0, 0.03], (request, value) => (request.basis.shock.probability = value)],
};

const axis = (variable, values = VARIABLES[variable][0]) => ({ variable, values });
const names = Object.keys(VARIABLES);
const pairs = names
  .flatMap((rows) => names.map((columns) => [rows, columns]))
  .filter((pair) => pair[0] !== pair[1] && !(pair.includes("theta") && pair.includes("tau")));

test.each(pairs)("every cell of %s by %s is the price of that request", (rows, columns) => {
  const { premiums, refusals } = priceGrid(engine, REQUEST, axis(rows), axis(columns), true);
  const [[down, setRow], [across, setColumn]] = [VARIABLES[rows], VARIABLES[columns]];
  const cells = down.flatMap((row) => across.map((column) => [row, column]));
  expect([premiums.length, refusals]).toEqual([cells.length, []]);
  cells.forEach(([row, column], cell) => {
    const request = structuredClone(REQUEST);
    setRow(request, row);
    setColumn(request, column);
    expect(Math.abs(premiums[cell] / engine.price(request).grossPremium - 1)).toBeLessThan(1e-10);
  });
});

test("a refused cell is NaN and never 0, with each reason once", () => {
  const { premiums, refusals } = priceGrid(
    engine,
    REQUEST,
    axis("interest", [0.06, 2, 3]),
    axis("age-1", [35, 130]),
    false,
  );
  expect([...premiums].map(Number.isNaN)).toEqual([false, true, true, true, true, true]);
  expect(refusals.map(({ field }) => field).sort()).toEqual(["basis.interest", "lives[1].age"]);
});

test("no dependence is independence, as in table 4 of Ramadhan et al.", () => {
  const request = {
    ...REQUEST,
    product: { kind: "term", sumAssured: 1e8, years: 10 },
    basis: { mortality: REQUEST.basis.mortality, interest: 0.06, dependence: { kind: "clayton" } },
  };
  const { premiums } = priceGrid(
    engine,
    request,
    axis("age-0", [35]),
    { ...axis("theta", [0, 1]), independentAt: 0 },
    false,
  );
  expect([...premiums].map(Math.round)).toEqual([261_793, 199_023]);
});
