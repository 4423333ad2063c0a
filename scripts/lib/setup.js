// Installs whatever a build lacks. Imports no npm package, since it runs before they exist.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { fail, outputOf, root, run, say } from "./run.js";

export const WASM_TARGET = "wasm32-unknown-unknown";
const CONDA_RUST = "1.96.0";
const RUSTUP_PATIENCE_MS = 30_000;
export const cache =
  process.env.SEHIDUP_CACHE ?? join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "sehidup");

export function installPackages() {
  const stamp = join(root, "node_modules", ".sehidup-lock");
  const lock = createHash("sha256")
    .update(readFileSync(join(root, "package-lock.json")))
    .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === lock) return;
  say("installing npm packages");
  run("npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"]);
  writeFileSync(stamp, lock);
}

/** @param {NodeJS.ProcessEnv} env */
function hasWasmTarget(env) {
  const folder = outputOf("rustc", ["--print", "target-libdir", "--target", WASM_TARGET], { env });
  return folder !== undefined && existsSync(folder);
}

const findConda = () =>
  process.platform !== "win32" && ["micromamba", "conda"].find((name) => outputOf(name, ["--version"]));

/**
 * The environment in which cargo can compile to wasm.
 * @returns {NodeJS.ProcessEnv}
 */
export function wasmEnvironment() {
  if (!outputOf("cargo", ["--version"])) fail("Rust is missing: install it from https://rustup.rs and run this again");
  if (hasWasmTarget(process.env)) return process.env;

  const prefix = join(cache, `rust-${CONDA_RUST}`);
  const withConda = { ...process.env, PATH: join(prefix, "bin") + delimiter + process.env.PATH };
  if (hasWasmTarget(withConda)) return withConda;

  // A Rust that rustup did not install has no use for rustup's targets.
  if (outputOf("rustup", ["--version"])) {
    say("adding Rust's wasm target with rustup");
    // Behind a firewall rustup waits for ever, so it is stopped if there is another way.
    outputOf("rustup", ["target", "add", WASM_TARGET], { timeout: findConda() ? RUSTUP_PATIENCE_MS : undefined });
    if (hasWasmTarget(process.env)) return process.env;
  }
  if (installFromCondaForge(prefix, [`rust=${CONDA_RUST}`, `rust-std-${WASM_TARGET}=${CONDA_RUST}`])) return withConda;
  return fail(`Rust's wasm target is missing: run \`rustup target add ${WASM_TARGET}\`, then run this again`);
}

/**
 * Returns false if there is no conda to do it with.
 * @param {string} prefix
 * @param {string[]} packages
 */
export function installFromCondaForge(prefix, packages) {
  const conda = findConda();
  if (!conda) return false;
  say(`installing ${packages.join(", ")} into ${prefix}`);
  run(conda, ["create", "-y", "-q", "-p", prefix, "--override-channels", "-c", "conda-forge", ...packages]);
  return true;
}

/** The wasm-bindgen CLI of the same version as the crate, which is the only one that can read its output. */
export function wasmBindgen() {
  const version = /^wasm-bindgen = .*"=([\d.]+)"/m.exec(readFileSync(join(root, "Cargo.toml"), "utf8"))?.[1];
  const prefix = join(cache, `wasm-bindgen-${version}`);
  const own = join(prefix, "bin", "wasm-bindgen");
  const found = ["wasm-bindgen", own].find((program) => outputOf(program, ["--version"])?.split(" ")[1] === version);
  if (found) return found;
  say(`installing wasm-bindgen ${version} into ${prefix} (a few minutes, once)`);
  const env = { ...process.env, CARGO_PROFILE_RELEASE_OPT_LEVEL: "1" };
  run("cargo", ["install", "wasm-bindgen-cli", `--version=${version}`, "--bin=wasm-bindgen", "--root", prefix], {
    env,
  });
  return own;
}
