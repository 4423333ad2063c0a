// @module-tag slow
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import ts from "typescript";
import { expect, onTestFinished, test } from "vitest";
import { scriptOffences, styleOffences } from "../../scripts/lib/compatibility.js";
import { root } from "../../scripts/lib/run.js";

const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
const named = (offences) => offences.map((offence) => /: (\S+) is not/.exec(offence)[1]);

test("the page uses nothing that Safari 15, Chrome 90 or Firefox 102 lacks", () => {
  const styles = readdirSync(join(root, "www"), { recursive: true })
    .filter((path) => path.endsWith(".css"))
    .map((path) => ({ path, text: readFileSync(join(root, "www", path), "utf8") }));
  expect(Math.min(styles.length, fileNames.length)).toBeGreaterThan(10);
  expect([
    ...scriptOffences(ts.createProgram(fileNames, options), (path) => fileNames.includes(path)),
    ...styles.flatMap(styleOffences),
  ]).toEqual([]);
});

test("the lint finds newer calls, and passes those that are older, asked for, excused or the page's own", () => {
  const folder = mkdtempSync(join(tmpdir(), "sehidup-lint-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, "offender.ts");
  const lines = [
    "[1].at(-1); new Float64Array(1).findLast(Boolean); structuredClone({}); Object.hasOwn({}, 'a');",
    "crypto.randomUUID(); AbortSignal.timeout(1); document.body.checkVisibility(); /(?<!a)b/.test('b');",
    "'a'.replaceAll('a', 'b'); ({ at: () => 1 }).at(); navigator.canShare?.({}); typeof BroadcastChannel;",
    "// optional: it only saves time.",
    "requestIdleCallback(() => {});",
  ];
  writeFileSync(path, lines.join("\n"));
  const found = scriptOffences(ts.createProgram([path], { ...options, types: [] }), (it) => it.endsWith("offender.ts"));
  expect(named(found).join(" ")).toBe(
    "at findLast structuredClone hasOwn randomUUID timeout checkVisibility lookbehind",
  );
});

test("the lint finds newer styles", () => {
  const text = `a:has(b):hover {
  container-type: size;
  color: color-mix(in srgb, red, blue);
  height: calc(100dvh - 1px);
}
@layer base;`;
  expect(named(styleOffences({ path: "offender.css", text }))).toEqual([
    "container-type",
    "has",
    "layer",
    "color-mix",
    "dvh",
  ]);
});
