import { testCases } from "../support/cases.js";

testCases("engine.json", ["core", "engine", "reserves", "refusals"]);
