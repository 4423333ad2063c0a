// Setting up on other people's machines: Windows' line ends, and each way to Rust's wasm target.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { isAbsolute, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { root } from "../../scripts/lib/run.js";

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "sehidup-setup-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

function evaluate(expression, env) {
  const module = new URL("../../scripts/lib/setup.js", import.meta.url);
  const script = `import * as setup from "${module}"; console.log(${expression})`;
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", script], { env, encoding: "utf8" });
  return output.trim().split("\n").at(-1);
}

test.runIf(existsSync(join(root, ".git")))("a clone with Windows' autocrlf has the same bytes", () => {
  const folder = scratch();
  const git = (...args) => execFileSync("git", args, { cwd: root, encoding: "utf8" });
  for (const autocrlf of [true, false])
    git("-c", `core.autocrlf=${autocrlf}`, "checkout-index", "--all", `--prefix=${folder}/${autocrlf}/`);
  const paths = git("ls-files", "-z").split("\0").filter(Boolean);
  const bytesOf = (autocrlf, path) => readFileSync(join(folder, autocrlf, path));
  expect(paths).toContain("package.json");
  expect(paths.filter((path) => !bytesOf("true", path).equals(bytesOf("false", path)))).toEqual([]);
});

test("tools have a folder where there is no HOME", () => {
  expect(isAbsolute(evaluate("setup.cache", {}))).toBe(true);
});

// The stand-ins are shell scripts.
test.skipIf(process.platform === "win32").each([
  ["works", '/bin/mkdir "$HERE/target"', false],
  ["fails", "exit 1", true],
])("where rustup %s, conda is used only if need be", (_, addTarget, usesConda) => {
  const folder = scratch();
  const bin = join(folder, "bin");
  mkdirSync(bin);
  const programs = {
    cargo: "echo cargo",
    rustc: 'echo "$HERE/target"',
    rustup: `if [ "$1" = target ]; then ${addTarget}; else echo rustup; fi`,
    micromamba: 'if [ "$1" = create ]; then : > "$HERE/conda"; else echo 2; fi',
  };
  for (const [name, body] of Object.entries(programs))
    writeFileSync(join(bin, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  const path = evaluate("setup.wasmEnvironment().PATH", { PATH: bin, HERE: folder, SEHIDUP_CACHE: folder });
  expect([existsSync(join(folder, "conda")), path !== bin]).toEqual([usesConda, usesConda]);
});
