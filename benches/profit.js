// One profit test on two lives, solved for a margin, with lapses and reserves.
import { engine } from "../tests/support/engine.js";
import { milliseconds, printTable, shown } from "./lib/timing.js";

const TARGET_MS = 50;
const lives = [
  { age: 40, sex: "male" },
  { age: 35, sex: "female" },
];
const last = { sumAssured: 1e9, status: "last-survivor" };
const clayton = { kind: "clayton", theta: 1 };
const CASES = {
  "Endowment, 20 years": [{ kind: "endowment", sumAssured: 1e8, years: 20 }, 1],
  "Home loan, 20 years, monthly": [{ kind: "mortgage", loan: 5e8, loanRate: 0.09, years: 20 }, 12],
  "Last survivor, 20 years, monthly, Clayton": [{ kind: "term", years: 20, ...last }, 12, clayton],
  "Whole life, last survivor": [{ kind: "whole-life", ...last }, 1],
  "Whole life, last survivor, Clayton": [{ kind: "whole-life", ...last }, 1, clayton],
  "Whole life, last survivor, monthly": [{ kind: "whole-life", ...last }, 12],
  "Whole life, last survivor, monthly, Clayton": [{ kind: "whole-life", ...last }, 12, clayton],
};

const rows = Object.entries(CASES).map(([name, [product, frequency, dependence]]) => {
  const basis = (id, interest) => ({ mortality: { kind: "table", id }, interest, dependence });
  const request = { lives, product, premiums: { frequency }, basis: basis("tmi4-2019", 0.06) };
  const reserves = { kind: "net", basis: basis("tmi3-2011", 0.05) };
  const options = {
    target: { margin: 0.08 },
    riskRate: 0.12,
    lapses: [0.15, 0.08, 0.04],
    commission: [0.3, 0.05],
    reserves,
  };
  const time = milliseconds(() => engine.profitTest(request, options));
  if (time > TARGET_MS) process.exitCode = 1;
  return [name, shown(time), time > TARGET_MS ? "no" : "yes"];
});
printTable(["Case", "ms", `Under ${TARGET_MS} ms`], rows);
