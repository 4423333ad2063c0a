// Compiles the crate to the wasm packages that wasm-pack.toml lists.
import { copyFileSync, existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { parse } from "smol-toml";
import { wasmNotices } from "./licences.js";
import { root, run, say } from "./run.js";
import { WASM_TARGET, wasmBindgen, wasmEnvironment } from "./setup.js";

/**
 * @typedef {{ "out-dir": string, profile: string, features: string[], simd: boolean } & Flags} Build
 * @typedef {{ "reference-types"?: boolean, rustc?: string[], rustflags?: string[], bindgen?: string[] }} Flags
 */
/** @typedef {{ target: string, "first-premium-budget-kb": number, builds: Record<string, Build> }} Config */

const CONFIG = join(root, "wasm-pack.toml");
export const config = /** @type {Config} */ (parse(readFileSync(CONFIG, "utf8")));

/**
 * wasm-bindgen passes JavaScript's values as references if the module's list of features allows it. Rust's prebuilt
 * standard library puts them on that list whatever the flags, though it uses none, so they are struck off in a copy.
 * @param {string} compiled
 * @param {string} folder
 */
function withoutReferenceTypes(compiled, folder) {
  const bytes = readFileSync(compiled);
  const at = bytes.lastIndexOf("+\x0freference-types");
  if (at >= 0) bytes.write("-", at);
  const copy = join(folder, "sehidup.wasm");
  writeFileSync(copy, bytes);
  return copy;
}

/**
 * @param {string} name
 * @param {Build} build
 */
function compile(name, build) {
  say(`compiling the ${name} wasm build`);
  // A folder per build, so that one's flags do not throw away another's work.
  const targetDir = join(root, "target", `wasm-${name}`);
  const cargoHome = process.env.CARGO_HOME ?? join(homedir(), ".cargo");
  // Panic messages would otherwise carry the builder's home folder to every visitor.
  const flags = [`--remap-path-prefix=${cargoHome}=cargo`, ...(build.rustflags ?? [])];
  if (build.simd) flags.push("-Ctarget-feature=+simd128");
  if (!build["reference-types"]) flags.push("-Ctarget-feature=-reference-types");
  const env = { ...wasmEnvironment(), CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f") };
  const selection = ["--no-default-features", "--features", build.features.join(), "--profile", build.profile];
  const output = ["--lib", "--crate-type=cdylib", "--target", WASM_TARGET, "--target-dir", targetDir];
  run("cargo", ["rustc", "--locked", ...output, ...selection, "--", ...(build.rustc ?? [])], { env });

  const compiled = join(targetDir, WASM_TARGET, build.profile === "dev" ? "debug" : build.profile, "sehidup.wasm");
  const bound = join(targetDir, "bound");
  const boundWasm = join(bound, "sehidup_bg.wasm");
  const changed = Math.max(statSync(compiled).mtimeMs, statSync(CONFIG).mtimeMs);
  if (!existsSync(boundWasm) || statSync(boundWasm).mtimeMs < changed) {
    const input = build["reference-types"] ? compiled : withoutReferenceTypes(compiled, targetDir);
    const trim = build.profile === "dev" ? [] : ["--remove-name-section", "--remove-producers-section"];
    run(wasmBindgen(), [input, "--target", config.target, "--out-dir", bound, ...trim, ...(build.bindgen ?? [])]);
  }
  return bound;
}

/**
 * @param {string} bound
 * @param {Build} build
 */
function publish(bound, build) {
  const outDir = join(root, build["out-dir"]);
  mkdirSync(outDir, { recursive: true });
  for (const file of ["sehidup.js", "sehidup.d.ts", "sehidup_bg.wasm"])
    copyFileSync(join(bound, file), join(outDir, file));
  // A class's `Symbol.dispose` would fail every program whose TypeScript `lib` is older than `esnext`.
  const types = join(outDir, "sehidup.d.ts");
  writeFileSync(types, readFileSync(types, "utf8").replace(/^ *\[Symbol\.dispose\].*\n/gm, ""));
  if (build !== config.builds.full) return;
  copyFileSync(join(root, "scripts", "package", "node.js"), join(outDir, "node.js"));
  writeFileSync(join(outDir, "licences.txt"), wasmNotices());
}

/** @param {string[]} names keys of `builds` in wasm-pack.toml */
export function buildWasm(names = Object.keys(config.builds)) {
  for (const [name, build] of Object.entries(config.builds)) {
    if (names.includes(name)) publish(compile(name, build), build);
  }
}

/** One barely optimised build with every feature stands in for all of them: seconds instead of minutes. */
export function buildWasmQuickly() {
  const builds = Object.values(config.builds);
  const features = [...new Set(builds.flatMap((build) => build.features))];
  const bindgen = ["--experimental-reset-state-function"];
  const bound = compile("quick", { "out-dir": "", profile: "dev", features, simd: false, bindgen });
  for (const build of builds) publish(bound, build);
}
