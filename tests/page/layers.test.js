import { ESLint } from "eslint";
import { expect, test } from "vitest";

const eslint = new ESLint();

async function faults(file, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath: `www/${file}` });
  expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
  return messages.filter(({ ruleId }) => ruleId === "sehidup/layers").map(({ messageId }) => messageId);
}

test.each([
  ["kit/ui/a.ts", `import { route } from "../../platform/route";`, "upward"],
  ["kit/a.ts", `import "../app/app.css";`, "upward"],
  ["platform/a.ts", `import type { Opening } from "../insurance/handover";`, "upward"],
  ["platform/a.ts", `export type A = typeof import("../insurance/handover");`, "upward"],
  ["insurance/a.ts", `export { draft } from "../screens/calculator/draft";`, "upward"],
  ["insurance/a.ts", `export * from "/screens/calculator/draft";`, "upward"],
  ["insurance/a.ts", `void import("../kit/../screens/saved");`, "upward"],
  ["platform/a.ts", `new Worker(new URL("../screens/saved/worker.ts", import.meta.url));`, "upward"],
  ["insurance/a.ts", `import.meta.glob("../screens/*/index.tsx");`, "upward"],
  ["screens/saved/a.tsx", `import { start } from "../../app/start";`, "upward"],
  ["screens/saved/a.tsx", `import { draft } from "../calculator/draft";`, "sideways"],
  ["screens/saved/a.tsx", `void import("../workbench");`, "sideways"],
  ["screens/saved/a.tsx", "void import(`../${name}`);", "computed"],
  ["screens/saved/a.tsx", `import "../../shared/a";`, "homeless"],
  ["shared/a.ts", "export {};", "homeless"],
])("%s may not hold %s", async (file, code, fault) => {
  expect(await faults(file, code)).toEqual([fault]);
});

test.each([
  ["main.tsx", `import "./app/App";`],
  ["app/a.ts", `import "../screens/saved"; import "../screens/link";`],
  ["screens/saved/list/a.ts", `import "../messages"; import "../../../kit/ui"; import "preact";`],
  ["kit/a.ts", `import "#core"; new URL("../../build/chart/sehidup_bg.wasm", import.meta.url);`],
])("%s may hold %s", async (file, code) => {
  expect(await faults(file, code)).toEqual([]);
});
