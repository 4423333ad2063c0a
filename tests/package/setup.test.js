// Setting up on other people's machines: Windows' line ends, each way to Rust's wasm target, and the build's steps.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { isAbsolute, join } from "node:path";
import { parse } from "smol-toml";
import { describe, expect, onTestFinished, test } from "vitest";
import { root } from "../../scripts/lib/run.js";
import { digestOf, isCurrent, stamp } from "../../scripts/lib/stamps.js";

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "sehidup-setup-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Runs `body` in a Node of its own, where `setup`, `runSteps` and `runQuietly` are those of scripts/lib. */
function script(body, env) {
  const lib = new URL("../../scripts/lib", import.meta.url);
  const source = `import * as setup from "${lib}/setup.js";
    import { runSteps } from "${lib}/steps.js";
    import { runQuietly } from "${lib}/run.js";
    ${body}`;
  const { status, stdout, stderr } = spawnSync(process.execPath, ["--input-type=module", "-e", source], {
    env,
    encoding: "utf8",
  });
  return { status, lines: stdout.trim().split("\n"), stderr };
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
  expect(isAbsolute(script("console.log(setup.cache)", {}).lines[0])).toBe(true);
});

test("the bindgen program is of the crate's own wasm-bindgen", () => {
  const locked = (folder, crate) =>
    parse(readFileSync(join(root, folder, "Cargo.lock"), "utf8")).package.find(({ name }) => name === crate).version;
  expect(locked("scripts/bindgen", "wasm-bindgen-cli-support")).toBe(locked(".", "wasm-bindgen"));
});

// The stand-ins are shell scripts.
describe.skipIf(process.platform === "win32")("Rust's wasm target", () => {
  const RUSTUP = (addTarget) => `if [ "$1" = target ]; then ${addTarget}; else echo rustup; fi`;
  const CONDA = `if [ "$1" != create ]; then echo 2; exit; fi
    /bin/mkdir -p "$5/bin"; printf '#!/bin/sh\\necho /' > "$5/bin/rustc"; /bin/chmod +x "$5/bin/rustc"`;

  function addTarget(others) {
    const folder = scratch();
    const bin = join(folder, "bin");
    mkdirSync(bin);
    for (const [name, body] of Object.entries({ rustc: 'echo "$HERE/target"', ...others }))
      writeFileSync(join(bin, name), `#!/bin/sh\necho ${name} "$1" >> "$HERE/calls"\n${body}\n`, { mode: 0o755 });
    // The second time, there is nothing to do.
    const twice = "await runSteps([setup.wasmTarget]); await runSteps([setup.wasmTarget]);";
    const env = { PATH: bin, HERE: folder, SEHIDUP_CACHE: folder };
    const { status, lines, stderr } = script(`${twice} console.log(setup.wasmEnvironment().PATH)`, env);
    const installs = readFileSync(join(folder, "calls"), "utf8").match(/^\w+ (target|create)$/gm);
    return { status, stderr, installs, ownRust: lines.at(-1) === bin };
  }

  test("comes from rustup where that works", () => {
    const result = addTarget({ rustup: RUSTUP('/bin/mkdir "$HERE/target"'), micromamba: CONDA });
    expect(result).toMatchObject({ status: 0, installs: ["rustup target"], ownRust: true });
  });

  test("comes from conda where rustup fails", () => {
    const result = addTarget({ rustup: RUSTUP("exit 1"), micromamba: CONDA });
    expect(result).toMatchObject({ status: 0, installs: ["rustup target", "micromamba create"], ownRust: false });
  });

  test("is asked for by its command where neither can add it", () => {
    const { status, stderr } = addTarget({ rustup: RUSTUP("exit 1") });
    expect([status, stderr]).toEqual([1, expect.stringContaining("run `rustup target add wasm32-unknown-unknown`")]);
  });
});

test("steps run side by side, wait for those that they come after, and are numbered without those already done", () => {
  const { lines } = script(`
    let release;
    const old = { title: "old", isDone: () => true };
    const slow = { title: "slow", takes: "long", work: () => new Promise((resolve) => (release = resolve)) };
    const last = { title: "last", takes: "a bit", after: [old, slow], work: async () => {} };
    const beside = { title: "beside", takes: "no time", work: async () => setTimeout(release) };
    await runSteps([old, slow, last, beside]);`);
  expect(lines.map((line) => line.replace(/^sehidup: | in \d+ s$/g, ""))).toEqual([
    "[1/3] slow (long)",
    "[3/3] beside (no time)",
    "[3/3] done",
    "[1/3] done",
    "[2/3] last (a bit)",
    "[2/3] done",
  ]);
});

test("a program that fails ends the script with what it printed, and what comes after it never starts", () => {
  const { status, lines, stderr } = script(`
    const work = () => runQuietly(process.execPath, ["-e", "console.error(6 * 7); process.exit(3)"]);
    const broken = { title: "broken", takes: "no time", work };
    await runSteps([broken, { title: "next", after: [broken] }]);`);
  expect({ status, lines }).toEqual({ status: 1, lines: ["sehidup: [1/2] broken (no time)"] });
  expect(stderr).toMatch(/failed:\n42\n$/);
});

test.each([
  ["an editor leaves a hidden file", true, (at) => writeFileSync(at("src/.a.rs.swp"), "")],
  ["a source is saved unchanged", true, (at) => writeFileSync(at("src/a.rs"), "one")],
  ["a source changes", false, (at) => writeFileSync(at("src/a.rs"), "two")],
  ["a source is added", false, (at) => writeFileSync(at("src/b.rs"), "")],
  ["a quick build overwrites it", false, (at) => writeFileSync(at("pkg/a.wasm"), "slow")],
  ["it is deleted", false, (at) => rmSync(at("pkg"), { recursive: true })],
])("after %s, that a build is current is %s", (_, current, change) => {
  const folder = scratch();
  const at = (path) => join(folder, path);
  for (const name of ["src", "pkg"]) mkdirSync(at(name));
  writeFileSync(at("src/a.rs"), "one");
  writeFileSync(at("pkg/a.wasm"), "fast");
  stamp("test", digestOf([at("src")]), [at("pkg")]);
  change(at);
  expect(isCurrent("test", digestOf([at("src")]))).toBe(current);
});
