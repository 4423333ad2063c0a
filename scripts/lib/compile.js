// Compiles the crate to one wasm module, and writes its bindings. Imports no npm package, so it need not wait for them.
import { readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { cargo } from "./cargo.js";
import { root, runQuietly } from "./run.js";
import { BINDGEN, WASM_TARGET, wasmEnvironment } from "./setup.js";
import { digestOf, isCurrent, stamp } from "./stamps.js";

/**
 * @typedef {{ profile: string, features?: string[], simd: boolean } & Flags} Build without `features`, it has them all
 * @typedef {{ "reference-types"?: boolean, rustc?: string[], rustflags?: string[], bindgen?: string[] }} Flags
 */

/** The folders under which each build's `out-dir` lies. The quick engine has its own, so that nobody publishes it. */
export const [RELEASE, QUICK] = [".", "build/quick"];

/** What cargo reads. */
export const RUST_SOURCES = ["src", "tables", "Cargo.toml", "Cargo.lock"];

/**
 * One lightly optimised build with every feature, which can stand in for each of the others.
 * @type {Build}
 */
export const QUICK_BUILD = { profile: "quick", simd: false, bindgen: ["--experimental-reset-state-function"] };

/**
 * A folder per build, so that one's flags do not throw away another's work, and none waits for another's lock.
 * @param {string} name
 */
const targetOf = (name) => join(root, "target", `wasm-${name}`);

/**
 * @param {string} name
 * @param {Build} build
 * @param {import("./steps.js").Note} note
 */
export async function compile(name, build, note) {
  const cargoHome = process.env.CARGO_HOME ?? join(homedir(), ".cargo");
  // Panic messages would otherwise carry the builder's home folder to every visitor.
  const flags = [`--remap-path-prefix=${cargoHome}=cargo`, ...(build.rustflags ?? [])];
  if (build.simd) flags.push("-Ctarget-feature=+simd128");
  if (!build["reference-types"]) flags.push("-Ctarget-feature=-reference-types");
  const env = { ...(wasmEnvironment() ?? process.env), CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f") };
  const features = build.features ? ["--no-default-features", "--features", build.features.join()] : ["--all-features"];
  const output = ["--lib", "--crate-type=cdylib", "--target", WASM_TARGET, "--target-dir", targetOf(name)];
  const args = ["rustc", ...output, ...features, "--profile", build.profile, "--", ...(build.rustc ?? [])];
  const warnings = await cargo(args, note, { env });
  if (warnings) console.warn(warnings);
}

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
 * Gives the folder that holds the compiled module and its bindings.
 * @param {string} name
 * @param {Build} build
 * @param {string} target wasm-bindgen's
 */
export async function bind(name, build, target) {
  const compiled = join(targetOf(name), WASM_TARGET, build.profile, "sehidup.wasm");
  const bound = join(targetOf(name), "bound");
  // The quick build keeps its functions' names, for the trace of a panic.
  const trim = build === QUICK_BUILD ? [] : ["--remove-name-section", "--remove-producers-section"];
  const args = ["--target", target, "--out-dir", bound, ...trim, ...(build.bindgen ?? [])];
  const sources = [digestOf([compiled]), BINDGEN, ...args].join(" ");
  if (isCurrent(`bound-${name}`, sources)) return bound;
  const input = build["reference-types"] ? compiled : withoutReferenceTypes(compiled, targetOf(name));
  await runQuietly(BINDGEN, [input, ...args]);
  stamp(`bound-${name}`, sources, [bound]);
  return bound;
}
